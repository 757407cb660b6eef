package body

import (
	"cmp"
	"errors"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/solid"
)

// Hollowed returns the body with its cuts made, given that they lie apart from each other and wholly inside it.
func (b *Body) Hollowed(f Fineness) (Body, error) {
	if len(b.Cuts) == 0 {
		return *b, nil
	}
	finished, err := b.Finished(f)
	if err != nil {
		return Body{}, err
	}
	var meshes []*solid.Mesh
	for _, piece := range finished.Pieces {
		meshes = append(meshes, piece.Mesh)
	}
	volume := finished.Volume()
	for _, piece := range b.Pieces {
		volume += piece.Volume() - piece.Facets(f.Segments).Volume()
	}
	for _, cut := range b.Cuts {
		volume -= cut.Volume() - cut.Facets(f.Segments).Volume()
	}
	return ofVolume(meshes, volume), nil
}

// Nested returns the solids that closed surfaces mean, given what each encloses: one that lies wholly inside a solid
// is a void in it.
func Nested(enclosures []Body, f Fineness) (solids []Body, err error) {
	slices.SortStableFunc(enclosures, func(a, b Body) int { return cmp.Compare(b.Volume(), a.Volume()) })
	for _, inner := range enclosures {
		around := slices.IndexFunc(solids, func(outer Body) bool { return outer.holds(&inner, f.Tolerance) })
		if around < 0 {
			solids = append(solids, inner)
		} else {
			solids[around].Cuts = append(solids[around].Cuts, inner.Pieces...)
		}
	}
	for n := range solids {
		if solids[n], err = solids[n].Hollowed(f); err != nil {
			return nil, err
		}
	}
	return solids, nil
}

// holds tells whether another body lies wholly in this one's material, and clear of its bounds.
func (b *Body) holds(other *Body, tolerance float64) bool {
	own, inner := b.Bounds(), other.Bounds()
	low, high := inner.Min.Sub(own.Min), own.Max.Sub(inner.Max)
	if min(low.X, low.Y, low.Z, high.X, high.Y, high.Z) <= tolerance {
		return false
	}
	outside := Body{Pieces: other.Pieces, Cuts: b.Pieces}
	if _, err := outside.Settle(tolerance); !errors.Is(err, solid.ErrEmpty) {
		return false
	}
	inVoids := Body{Pieces: other.Pieces, Cuts: b.Cuts}
	_, err := inVoids.Settle(tolerance)
	return err == nil && len(inVoids.Cuts) == 0
}

// mostHalvings bounds how often a hollow solid is halved, which makes up to 16 solids of it.
const mostHalvings = 4

// subtract makes the cuts. It gives a hollow result as two solids that meet at a plane through the hollow, because
// a closed face set cannot have one, and few receivers draw a B-rep's voids.
func subtract(
	stock *solid.Solid, mesh *solid.Mesh, cutters []*solid.Solid, tolerance float64, halvings int,
) ([]*solid.Mesh, error) {
	meshes, err := stock.Subtract(mesh, cutters, tolerance)
	cavity, hollow := errors.AsType[solid.CavityError](err)
	if !hollow || halvings == 0 {
		return meshes, err
	}
	const offCentre = 0.47 // A symmetric solid has edges in its middle.
	through := cavity.Bounds.Min.Toward(cavity.Bounds.Max, offCentre)
	across := thinnestAxis(stock.Box) // which passes through the most hollows
	for _, side := range []geom.Vec{across, across.Scale(-1)} {
		half := solid.HalfSpace(geom.FrameZ(through, side), stock.Box)
		part, err := subtract(stock, mesh, append(slices.Clip(cutters), half), tolerance, halvings-1)
		if err != nil {
			return nil, err
		}
		meshes = append(meshes, part...)
	}
	return meshes, nil
}

func thinnestAxis(box geom.Box) geom.Vec {
	size := box.Size().Array()
	return []geom.Vec{geom.X, geom.Y, geom.Z}[slices.Index(size[:], slices.Min(size[:]))]
}
