package body

import (
	"errors"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/solid"
	"github.com/cis2ifc/cis2ifc/pkg/internal/section"
)

// roughSegments is how many chords stand for a circle in a cut of a rough body. Each adds cells to what is left.
const roughSegments = 8

// mostRoughFacets bounds the meshes that are divided into cells, to keep that within about a tenth of a second.
const mostRoughFacets = 1500

var errTooCurved = errors.New("it has too many facets")

// Rough is a body in few cells, for comparing it with others. It has no root fillets, which fittings may ride on, and
// its small holes are listed instead of cut.
type Rough struct {
	Solid *solid.Solid
	Holes []Piece // extrusions
	IsCut bool    // by more than those holes
}

// Roughening says what a rough body takes for a small hole.
type Roughening struct {
	WidestHole float64
	IsSheet    bool // the voids of its outline may be holes, as those of a hollow section are not
	Tolerance  float64
}

// Rough returns the body for comparing it with others.
func (b *Body) Rough(how Roughening) (Rough, error) {
	if countFacets(b.Pieces)+countFacets(b.Cuts) > mostRoughFacets {
		return Rough{}, errTooCurved
	}
	var rough Rough
	pieces := slices.Clone(b.Pieces)
	for n, piece := range pieces {
		switch {
		case piece.Mesh != nil:
		case piece.Profile.Shape != nil:
			pieces[n].Profile = piece.Profile.withoutFillets()
		case how.IsSheet:
			pieces[n].Profile = rough.takeHoles(piece, how.WidestHole)
		}
	}
	solids, err := allCells(pieces, Fineness{coarseSegments, how.Tolerance}, geom.NoBox)
	if err != nil {
		return Rough{}, err
	}
	stock := solid.Union(solids...)
	var cuts []Piece
	for _, cut := range b.Cuts {
		if cut.isHole(how) {
			rough.Holes = append(rough.Holes, cut)
		} else {
			cuts = append(cuts, cut)
		}
	}
	cutters, err := allCells(cuts, Fineness{roughSegments, how.Tolerance}, stock.Box)
	if err != nil {
		return Rough{}, err
	}
	rough.IsCut = len(cuts) > 0
	rough.Solid, err = stock.Without(cutters, how.Tolerance)
	return rough, err
}

func countFacets(pieces []Piece) (facets int) {
	for _, piece := range pieces {
		if piece.Mesh != nil {
			facets += len(piece.Mesh.Faces)
		}
	}
	return facets
}

// Cutter returns an extrusion as coarse cells that have its true volume.
func (p Piece) Cutter(tolerance float64) *solid.Solid {
	return solid.Prism(p.Profile.balancedParts(tolerance), p.Frame, p.Depth)
}

func (p *Profile) withoutFillets() *Profile {
	if p.sharp != nil {
		return p.sharp
	}
	switch shape := *p.Shape; shape.Kind {
	case section.I, section.AsymmetricI, section.T, section.Channel, section.Angle:
		shape.RootRadius, shape.EdgeRadius = 0, 0
		shape.Bottom.RootRadius, shape.Bottom.EdgeRadius = 0, 0
		p.sharp = Parametric(p.Name, shape)
	default:
		p.sharp = p
	}
	return p.sharp
}

// takeHoles lists the small voids of a sheet, and returns its profile without them.
func (r *Rough) takeHoles(sheet Piece, widest float64) *Profile {
	region := geom.Region{sheet.Profile.Region[0]}
	for _, void := range sheet.Profile.Region[1:] {
		if size := void.Bounds().Size(); min(size.X, size.Y) > widest {
			region = append(region, void)
		} else {
			r.Holes = append(r.Holes, Piece{Profile: Outline(void), Frame: sheet.Frame, Depth: sheet.Depth})
		}
	}
	return &Profile{Region: region}
}

// isHole tells a narrow cut that is drawn round its axis, as a hole is, from one that is drawn from a corner.
func (p Piece) isHole(how Roughening) bool {
	if p.Mesh != nil || p.Profile == nil {
		return false
	}
	box := p.Profile.Region[0].Bounds()
	size := box.Size()
	return min(size.X, size.Y) <= how.WidestHole && box.Centre().Length() <= how.Tolerance
}
