// Package body describes the shape of a part as swept profiles less cuts, and works out its finished solids.
// It knows neither CIS/2 nor IFC.
package body

import (
	"errors"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/solid"
)

const (
	// coarseSegments is how many chords stand for a circle in volumes and probes. So few are fast.
	coarseSegments = 16
	// finerParts is how much finer than the tolerance a profile is divided into convex parts, which moves its corners.
	finerParts = 100
)

// Body is the shape of a part: its pieces, which do not overlap, less its cuts.
type Body struct {
	Pieces []Piece
	Cuts   []Piece
	stock  *solid.Solid
}

// Volume returns that of the pieces, before any cut.
func (b *Body) Volume() (volume float64) {
	for _, piece := range b.Pieces {
		volume += piece.Volume()
	}
	return volume
}

// Bounds returns a box that holds the pieces.
func (b *Body) Bounds() geom.Box {
	box := geom.NoBox
	for _, piece := range b.Pieces {
		own := piece.Bounds()
		box = box.With(own.Min, own.Max)
	}
	return box
}

// Stock returns the uncut pieces, coarsely faceted, for probing.
func (b *Body) Stock(tolerance float64) (*solid.Solid, error) {
	if b.stock == nil {
		solids := make([]*solid.Solid, len(b.Pieces))
		for n, piece := range b.Pieces {
			var err error
			if solids[n], err = piece.measured(tolerance); err != nil {
				return nil, err
			}
		}
		b.stock = solid.Union(solids...)
	}
	return b.stock, nil
}

// OfMeshes returns a body of faceted pieces.
func OfMeshes(meshes []*solid.Mesh) (b Body) {
	for _, mesh := range meshes {
		b.Pieces = append(b.Pieces, Piece{Mesh: mesh})
	}
	return b
}

// ofVolume returns meshes as pieces that share the true volume of the curved solid that they stand for.
func ofVolume(meshes []*solid.Mesh, volume float64) Body {
	b := OfMeshes(meshes)
	gain := volume / b.Volume()
	for n := range b.Pieces {
		b.Pieces[n].trueVolume = gain * b.Pieces[n].Volume()
	}
	return b
}

// Image returns the body moved, scaled or mirrored.
func (b *Body) Image(by geom.Similarity) (image Body) {
	for _, piece := range b.Pieces {
		image.Pieces = append(image.Pieces, piece.Image(by))
	}
	for _, cut := range b.Cuts {
		image.Cuts = append(image.Cuts, cut.Image(by))
	}
	return image
}

// Faceted tells whether some piece has no form but its mesh.
func (b *Body) Faceted() bool {
	return slices.ContainsFunc(b.Pieces, func(p Piece) bool { return p.Mesh != nil && p.Turn == nil })
}

// Unfinished returns the pieces as meshes, with the cuts still to be made.
func (b *Body) Unfinished(f Fineness) Body {
	unfinished := Body{Cuts: b.Cuts}
	for _, piece := range b.Pieces {
		unfinished.Pieces = append(unfinished.Pieces, Piece{Mesh: piece.Facets(f.Segments)})
	}
	return unfinished
}

// Finished returns the closed solids that are left after the cuts.
func (b *Body) Finished(f Fineness) (Body, error) {
	var finished []*solid.Mesh
	for _, piece := range b.Pieces {
		mesh := piece.Facets(f.Segments)
		meshes, err := b.finish(piece, mesh, f)
		if err != nil && !errors.Is(err, solid.ErrEmpty) {
			return Body{}, err
		}
		finished = append(finished, meshes...)
	}
	if len(finished) == 0 {
		return Body{}, solid.ErrEmpty
	}
	return OfMeshes(finished), nil
}

func (b *Body) finish(piece Piece, mesh *solid.Mesh, f Fineness) ([]*solid.Mesh, error) {
	if len(b.Cuts) == 0 && piece.Mesh == nil {
		return []*solid.Mesh{mesh}, nil
	}
	if len(b.Cuts) == 0 {
		return mesh.Merged(f.Tolerance)
	}
	stock, err := piece.stock(f)
	if err != nil {
		return nil, err
	}
	cutters, err := b.cutters(f, stock.Box)
	if err != nil {
		return nil, err
	}
	return subtract(stock, mesh, cutters, f.Tolerance, mostHalvings)
}

// cutters returns the cuts for making them. Where there are very many, each has the chords that its size needs.
func (b *Body) cutters(f Fineness, within geom.Box) ([]*solid.Solid, error) {
	const manyCuts = 64 // Fewer take some hundredths of a second at any fineness.
	if len(b.Cuts) <= manyCuts {
		return allCells(b.Cuts, f, within)
	}
	cutters := make([]*solid.Solid, len(b.Cuts))
	for n, cut := range b.Cuts {
		if cut.Mesh == nil && cut.Profile != nil {
			rings := balanced(cut.Profile.Region, f.segmentsOf(cut.Profile.Region))
			cutters[n] = solid.Prism(geom.ConvexParts(rings, f.Tolerance/finerParts), cut.Frame, cut.Depth)
			continue
		}
		var err error
		if cutters[n], err = cut.cells(f, within); err != nil {
			return nil, err
		}
	}
	return cutters, nil
}
