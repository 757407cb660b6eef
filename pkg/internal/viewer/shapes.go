package viewer

import (
	"crypto/sha256"
	"math"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2/physical"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/body"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/solid"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/triangles"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
)

// shape is a body, twice: finished, and as its plain stock for seeing from afar.
type shape struct {
	Fine   mesh    `json:"fine"`
	Coarse mesh    `json:"coarse"`
	Detail float32 `json:"detail"` // the size, in metres, of what the coarse mesh lacks
}

// mesh is a stretch of the positions and of the indices. It follows the mesh before it, in the order of the shapes.
// A coarse mesh is empty if the fine one serves as well.
type mesh struct {
	Points    int `json:"points"`
	Corners   int `json:"corners"` // the first points: those of the solid, and not only of its triangles
	Triangles int `json:"triangles"`
}

// bodiedType is a type that waits for its shape.
type bodiedType struct {
	index  int
	source *steel.Type
	src    int64 // its first product
}

// coarseSegments makes a fillet one chamfer, and a tube a square. From afar they are a few pixels wide.
const coarseSegments = 4

// segmentsFor returns the chords to a circle for a model that has so many pieces and cuts. Finishing takes a time in
// proportion to both, so a large model gets coarser holes. Each number is a multiple of 4, to keep a bar's width.
func segmentsFor(pieces int) int {
	const (
		small, middling                 = 500, 2500
		middlingSegments, largeSegments = 24, 12
	)
	switch {
	case pieces <= small:
		return cis2.DefaultSegments
	case pieces <= middling:
		return middlingSegments
	}
	return largeSegments
}

// addShapes gives types their shapes. Those that differ only in their data share one.
func (b *Builder) addShapes(types []bodiedType) {
	fine := b.fine
	if fine.Segments == cis2.DefaultSegments { // Any other number was asked for.
		pieces := 0
		for _, t := range types {
			pieces += len(t.source.Body.Pieces) + len(t.source.Body.Cuts)
		}
		fine.Segments = segmentsFor(pieces)
	}
	shapeOf := map[[sha256.Size]byte]int{}
	for _, t := range types {
		b.key = t.source.Body.AppendKey(b.key[:0], fine.Tolerance)
		digest := sha256.Sum256(b.key)
		index, known := shapeOf[digest]
		if !known {
			index = b.addShape(t, fine)
			shapeOf[digest] = index
		}
		b.head.Types[t.index].Shape = index
	}
}

// addShape returns the new shape's index, or none if it has no triangles.
func (b *Builder) addShape(t bodiedType, fine body.Fineness) int {
	finished := physical.Finished(t.source, t.src, fine, b.model.Store.Log)
	near, corners := b.triangulate(finished.Pieces, fine.Segments)
	if len(near.Indices) == 0 {
		return none
	}
	added := shape{Fine: b.addMesh(near, corners)}
	far, corners := b.triangulate(unpunched(t.source.Body.Pieces), coarseSegments)
	if len(far.Indices) > 0 && len(far.Indices) < len(near.Indices) {
		added.Coarse = b.addMesh(far, corners)
		added.Detail = float32(detailOf(t.source) * b.units.Length)
	}
	b.head.Shapes = append(b.head.Shapes, added)
	return len(b.head.Shapes) - 1
}

// unpunched returns pieces without the holes in their profiles.
func unpunched(pieces []body.Piece) []body.Piece {
	pieces = slices.Clone(pieces)
	for n, piece := range pieces {
		if piece.Mesh == nil {
			pieces[n].Profile = &body.Profile{Region: piece.Profile.Region[:1]}
		}
	}
	return pieces
}

// detailOf returns the size of what a type's coarse stock gets wrong: the edge of a cube of the volume that is cut
// away, that of a square as large as a hole in a profile, or the most that a chord lies off its arc.
func detailOf(t *steel.Type) float64 {
	detail := 0.0
	if len(t.Body.Cuts) > 0 {
		detail = math.Cbrt(max(t.Body.Volume()-t.Quantities.NetVolume, 0))
	}
	sag := 1 - math.Cos(math.Pi/coarseSegments)
	for _, piece := range t.Body.Pieces {
		if piece.Mesh != nil {
			continue
		}
		for _, hole := range piece.Profile.Region[1:] {
			detail = max(detail, math.Sqrt(-hole.Area()))
		}
		outline := piece.Profile.Region[0]
		for n, edge := range outline {
			if edge.Bulge != 0 {
				_, radius, _ := outline.Arc(n)
				detail = max(detail, radius*sag)
			}
		}
	}
	return detail
}

// triangulate returns the triangles of pieces, and how many of the points are corners of the solids.
func (b *Builder) triangulate(pieces []body.Piece, segments int) (_ triangles.Mesh, corners int) {
	builder := triangles.NewBuilder(b.units.Length)
	solids := make([]*solid.Mesh, len(pieces))
	for n, piece := range pieces {
		solids[n] = piece.Facets(segments)
		for _, corner := range solids[n].Points {
			builder.AddCorner(corner)
		}
	}
	corners = len(builder.Mesh.Positions) / len(vector{})
	for _, faceted := range solids {
		for _, polygon := range faceted.Polygons(b.fine.Tolerance) {
			builder.AddPolygon(polygon)
		}
	}
	return builder.Mesh, corners
}

func (b *Builder) addMesh(made triangles.Mesh, corners int) mesh {
	b.positions = append(b.positions, slices.Clone(made.Positions)) // A clone has no spare room.
	b.indices = append(b.indices, slices.Clone(made.Indices))
	return mesh{Points: len(made.Positions) / len(vector{}), Corners: corners, Triangles: len(made.Indices) / 3}
}
