package physical

import (
	"math"

	"github.com/cis2ifc/cis2ifc/pkg/internal/assume"
	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// How nearly a located part must match a design part to be the same piece of steel.
const (
	twinGapMM = 1 // between their sides, since tables of sections differ a little
	// twinShare is the least of the larger that the smaller must fill. A detailer cuts a member back from its nodes.
	twinShare = 0.8
	// twinCellMM is how far apart their middles may be.
	twinCellMM = 1000
)

// twins finds the design part that is the same piece of steel as a located part.
type twins struct {
	model  *cis2.Model
	inCell map[cell][]twin
	boxes  map[*stock]geom.Box
}

// twin is a design piece, with the box of its stock.
type twin struct {
	piece *designPiece
	box   geom.Box
}

// cell is a cube of space.
type cell [3]int64

func newTwins(model *cis2.Model, pieces []*designPiece) *twins {
	t := &twins{model: model, inCell: map[cell][]twin{}, boxes: map[*stock]geom.Box{}}
	for _, piece := range pieces {
		box := t.boxOf(piece.stock)
		middle := t.cellOf(piece.place.Stand.Frame.Point(box.Centre()))
		t.inCell[middle] = append(t.inCell[middle], twin{piece, box})
	}
	return t
}

func (t *twins) cellOf(p geom.Vec) (c cell) {
	for n, value := range p.Array() {
		c[n] = int64(math.Floor(value / (twinCellMM * t.model.Units.MM())))
	}
	return c
}

// boxOf returns the extents of a stock's body or, if it has none, of its axis and origin.
func (t *twins) boxOf(st *stock) geom.Box {
	if box, known := t.boxes[st]; known {
		return box
	}
	box := geom.NoBox
	for _, piece := range st.pieces {
		box = box.With(piece.Facets(t.model.Fine.Segments).Points...)
	}
	if len(st.pieces) == 0 {
		box = box.With(geom.Vec{}).With(st.axis...)
	}
	t.boxes[st] = box
	return box
}

// take returns the design piece that a located part stands for, or nil. Of several it takes the nearest. member is the
// design member that the source ties the part's assembly to, or None.
func (t *twins) take(part locatedPart, member store.Instance) *designPiece {
	if len(t.inCell) == 0 {
		return nil
	}
	box := t.boxOf(part.stock)
	middle := part.frame.Point(box.Centre())
	var found *designPiece
	nearest := math.Inf(1)
	for _, candidate := range t.near(middle) {
		distance := candidate.piece.place.Stand.Frame.Point(candidate.box.Centre()).Distance(middle)
		if !candidate.piece.isDetailed && distance < nearest && t.isSame(candidate, part, box, member) {
			found, nearest = candidate.piece, distance
		}
	}
	if found == nil || t.model.Assume(found.source, assume.BothViews) == assume.Separate {
		return nil
	}
	found.isDetailed = true
	return found
}

// near returns the pieces whose middles are in a point's cell, or in a cell that touches it.
func (t *twins) near(p geom.Vec) (all []twin) {
	c := t.cellOf(p)
	for x := c[0] - 1; x <= c[0]+1; x++ {
		for y := c[1] - 1; y <= c[1]+1; y++ {
			for z := c[2] - 1; z <= c[2]+1; z++ {
				all = append(all, t.inCell[cell{x, y, z}]...)
			}
		}
	}
	return all
}

// isSame decides whether two parts are one. They are of like size, and overlap along the design part's x. Across it
// they have the same extents or, if the source ties them to one member, they at least meet.
func (t *twins) isSame(design twin, part locatedPart, box geom.Box, member store.Instance) bool {
	a, b := design.piece.stock, part.stock
	if len(a.pieces) == 0 && a.name != b.name || !isAlike(a.quantities.GrossVolume, b.quantities.GrossVolume) {
		return false
	}
	gap := twinGapMM * t.model.Units.MM()
	own, other := design.box, boxIn(design.piece.place.Stand.Frame.Local(part.frame), box)
	overlap := min(own.Max.X, other.Max.X) - max(own.Min.X, other.Min.X)
	if overlap+gap < twinShare*max(own.Size().X, other.Size().X) {
		return false
	}
	if member.Exists() && member.Index == design.piece.place.Member.Index {
		return own.Meets(&other, gap)
	}
	across := func(v geom.Vec) float64 { return max(math.Abs(v.Y), math.Abs(v.Z)) }
	return across(own.Min.Sub(other.Min)) < gap && across(own.Max.Sub(other.Max)) < gap
}

func isAlike(a, b float64) bool { return min(a, b) >= twinShare*max(a, b) }

// boxIn returns the extents of a box that stands in a frame.
func boxIn(frame geom.Frame, box geom.Box) geom.Box {
	placed := geom.NoBox
	for _, x := range []float64{box.Min.X, box.Max.X} {
		for _, y := range []float64{box.Min.Y, box.Max.Y} {
			placed = placed.With(frame.Point(geom.V(x, y, box.Min.Z)), frame.Point(geom.V(x, y, box.Max.Z)))
		}
	}
	return placed
}
