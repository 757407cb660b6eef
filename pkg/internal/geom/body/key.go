package body

import (
	"encoding/binary"
	"math"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/solid"
)

// angleStep is the step to which directions and bulges are rounded in a key: a micrometre in a hundred metres.
const angleStep = 1e-8

// AppendKey appends bytes that two bodies share only if they are the same shape, to within tolerance.
func (b *Body) AppendKey(key []byte, tolerance float64) []byte {
	for _, pieces := range [][]Piece{b.Pieces, b.Cuts} {
		key = binary.AppendVarint(key, int64(len(pieces)))
		for n := range pieces {
			key = pieces[n].appendKey(key, tolerance)
		}
	}
	return key
}

func (p *Piece) appendKey(key []byte, tolerance float64) []byte {
	key = appendVec(key, p.Frame.Origin, tolerance)
	key = appendVec(key, p.Frame.X, angleStep)
	key = appendVec(key, p.Frame.Z, angleStep)
	key = appendRounded(key, p.Depth, tolerance)
	if p.full != nil {
		key = appendRun(key, p.full, tolerance)
	} else if p.Mesh != nil {
		for _, point := range p.Mesh.Points {
			key = appendVec(key, point, tolerance)
		}
	} else if p.Profile != nil {
		for _, loop := range p.Profile.Region {
			key = binary.AppendVarint(key, int64(len(loop)))
			for _, edge := range loop {
				key = appendRounded(key, edge.X, tolerance)
				key = appendRounded(key, edge.Y, tolerance)
				key = appendRounded(key, edge.Bulge, angleStep)
			}
		}
	}
	return key
}

// appendRun appends the points that a run's loft would have.
func appendRun(key []byte, run *solid.Run, tolerance float64) []byte {
	for n := range run.Distinct(tolerance) {
		for _, ring := range run.Section(n) {
			for _, point := range ring {
				key = appendVec(key, point, tolerance)
			}
		}
	}
	return key
}

func appendVec(key []byte, v geom.Vec, step float64) []byte {
	for _, coordinate := range v.Array() {
		key = appendRounded(key, coordinate, step)
	}
	return key
}

func appendRounded(key []byte, v, step float64) []byte {
	return binary.AppendVarint(key, int64(math.Round(v/step)))
}
