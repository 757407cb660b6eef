package body

import (
	"errors"
	"math"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/solid"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/surface"
)

// Face is a part of a solid's boundary.
type Face struct {
	Surface   *surface.Surface // nil if it is flat
	SameSense bool             // whether the surface's normal points the way that the face looks
	Loops     [][]Edge         // each with the face on its left
}

// Edge is a path that two faces share. Each divides it from the same end, so that they get the same points.
type Edge struct {
	Path     geom.Path
	Reversed bool // whether the loop runs against the path
}

// Run returns the path as the loop runs along it.
func (e Edge) Run() geom.Path {
	if e.Reversed {
		return e.Path.Reversed()
	}
	return e.Path
}

// Enclosure returns the solids that faces enclose. It fails unless they close.
func Enclosure(faces []Face, f Fineness) (Body, error) {
	facets, err := facetsOf(faces, f)
	if err != nil {
		return Body{}, err
	}
	meshes, err := solid.FromFaces(facets, f.Tolerance)
	if err != nil || !slices.ContainsFunc(faces, Face.isCurved) {
		return OfMeshes(meshes), err
	}
	// So fine a mesh has a sphere's volume to 0.03%. It is only measured, and need not be joined.
	const segments = 240
	facets, err = facetsOf(faces, Fineness{segments, f.Tolerance})
	if err != nil {
		return Body{}, err
	}
	fine, err := solid.Loose(facets)
	if err != nil {
		return Body{}, err
	}
	return ofVolume(meshes, fine.Volume()), nil
}

func (face Face) isCurved() bool {
	bends := func(e Edge) bool { return slices.ContainsFunc(e.Path, func(l geom.Leg) bool { return l.Angle != 0 }) }
	return face.Surface != nil || slices.ContainsFunc(slices.Concat(face.Loops...), bends)
}

// facetsOf returns flat faces, each an outer loop and its holes.
func facetsOf(faces []Face, f Fineness) (facets [][][]geom.Vec, err error) {
	for _, face := range faces {
		loops := make([][]geom.Vec, len(face.Loops))
		for n, loop := range face.Loops {
			loops[n] = corners(loop, f)
		}
		if face.Surface == nil {
			face.Surface, err = flatOrWarped(loops, f.Tolerance)
			face.SameSense = true
		}
		if err != nil {
			return nil, err
		}
		if face.Surface == nil {
			facets = append(facets, loops)
			continue
		}
		triangles, err := face.Surface.Facets(loops, face.SameSense, f.Segments, f.Tolerance)
		if err != nil {
			return nil, err
		}
		for _, triangle := range triangles {
			facets = append(facets, [][]geom.Vec{triangle})
		}
		if len(facets) > mostLoftPoints {
			return nil, errors.New("its curved faces need too many facets")
		}
	}
	return facets, nil
}

// corners returns a loop as a polygon.
func corners(loop []Edge, f Fineness) (polygon []geom.Vec) {
	for _, edge := range loop {
		var points []geom.Vec
		for _, leg := range edge.Path {
			points = append(points, leg.From)
			for n, chords := 1, leg.Chords(f.Segments, f.Tolerance); n < chords; n++ {
				p, _ := leg.At(float64(n) / float64(chords))
				points = append(points, p)
			}
		}
		points = append(points, edge.Path[len(edge.Path)-1].To)
		if edge.Reversed {
			slices.Reverse(points)
		}
		polygon = append(polygon, points[:len(points)-1]...)
	}
	return polygon
}

// flatOrWarped puts a flat face's outer loop first. If rounding has warped the face, so that it must be divided into
// triangles, it returns the plane that the face is near.
func flatOrWarped(loops [][]geom.Vec, tolerance float64) (*surface.Surface, error) {
	for n, loop := range loops {
		if geom.Normal(loop).Length() > geom.Normal(loops[0]).Length() {
			loops[0], loops[n] = loop, loops[0]
		}
	}
	if len(loops) == 0 || len(loops[0]) < 3 {
		return nil, errors.New("a face has fewer than three corners")
	}
	normal := geom.Normal(loops[0]).Unit()
	const flat = 0.1 // tolerances: corners that are moved so little onto the plane still weld
	for _, p := range slices.Concat(loops...) {
		if math.Abs(p.Sub(loops[0][0]).Dot(normal)) > flat*tolerance {
			return surface.Plane(geom.FrameZ(loops[0][0], normal)), nil
		}
	}
	return nil, nil
}
