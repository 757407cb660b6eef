package body

import "github.com/cis2ifc/cis2ifc/pkg/internal/geom/solid"

// stockSurface is the surface of a body's uncut pieces.
type stockSurface struct {
	pieces    []Piece
	tolerance float64
	coarse    *solid.Skin // once it is needed
}

func (s *stockSurface) skin() *solid.Skin {
	if s.coarse == nil {
		meshes := make([]*solid.Mesh, len(s.pieces))
		for n, piece := range s.pieces {
			meshes[n] = piece.Facets(coarseSegments)
		}
		s.coarse = solid.NewSkin(meshes, s.tolerance)
	}
	return s.coarse
}

// area is exact for extrusions that do not touch. Other pieces count by their facets.
func (s *stockSurface) area() float64 {
	if len(s.pieces) == 1 && s.pieces[0].Mesh == nil {
		return s.pieces[0].extrudedArea()
	}
	area := s.skin().Area()
	for _, piece := range s.pieces {
		if piece.Mesh == nil && piece.HasArcs() {
			facets := solid.NewSkin([]*solid.Mesh{piece.Facets(coarseSegments)}, s.tolerance)
			area += piece.extrudedArea() - facets.Area()
		}
	}
	return area
}

// netArea returns the area that cutters leave, or 0 if they are too intricate to tell.
func (s *stockSurface) netArea(stock *solid.Solid, cutters []*solid.Solid) float64 {
	gain, err := stock.AreaGained(cutters, s.skin, s.tolerance)
	if err != nil {
		return 0
	}
	gross := s.area()
	if s.coarse != nil { // What is cut off is as much larger than its facets as the whole is.
		gain *= gross / s.coarse.Area()
	}
	return gross + gain
}

// extrudedArea returns the surface area of an extrusion.
func (p Piece) extrudedArea() float64 {
	area := 2 * p.Profile.Region.Area()
	for _, loop := range p.Profile.Region {
		area += loop.Perimeter() * p.Depth
	}
	return area
}
