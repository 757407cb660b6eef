// Package solid makes faceted solids and cuts one with others. It knows neither CIS/2 nor IFC.
//
// A solid is kept twice: as its boundary, and as convex cells. Every question then comes down to clipping
// something convex by a plane.
package solid

import (
	"errors"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
)

// Face is an outer loop of point numbers, anticlockwise from outside, and then its holes.
type Face [][]int

// Mesh is the boundary of a solid.
type Mesh struct {
	Points []geom.Vec
	Faces  []Face
	joined bool // it is known to be one closed solid whose coplanar faces are joined
	run    *Run // if it is a long loft
}

func (m *Mesh) corners(loop []int) []geom.Vec {
	points := make([]geom.Vec, len(loop))
	for n, index := range loop {
		points[n] = m.Points[index]
	}
	return points
}

// Volume returns the volume, which is negative if the faces look inward.
func (m *Mesh) Volume() (volume float64) {
	for _, face := range m.Faces {
		for _, loop := range face {
			volume += geom.Normal(m.corners(loop)).Dot(m.Points[loop[0]].Sub(m.Points[0])) / 6
		}
	}
	return volume
}

// area returns that of the faces.
func (m *Mesh) area() (area float64) {
	for _, face := range m.Faces {
		area += areaOf(m.corners(face[0]))
		for _, hole := range face[1:] {
			area -= areaOf(m.corners(hole))
		}
	}
	return area
}

// Bounds returns the box around the mesh.
func (m *Mesh) Bounds() geom.Box { return geom.NoBox.With(m.Points...) }

// Placed returns the mesh moved out of a frame.
func (m *Mesh) Placed(frame geom.Frame) *Mesh {
	placed := &Mesh{Points: make([]geom.Vec, len(m.Points)), Faces: m.Faces, joined: m.joined}
	for n, p := range m.Points {
		placed.Points[n] = frame.Point(p)
	}
	placed.run = m.run.Moved(frame.Point)
	return placed
}

// Image returns the mesh moved, scaled or mirrored, with its faces still looking outward.
func (m *Mesh) Image(by geom.Similarity) *Mesh {
	image := &Mesh{Points: make([]geom.Vec, len(m.Points)), Faces: m.Faces}
	for n, p := range m.Points {
		image.Points[n] = by.Point(p)
	}
	if by.Mirrors() {
		image.turnInsideOut()
	}
	image.run = m.run.Moved(by.Point)
	return image
}

// turnInsideOut reverses copies of the faces, since meshes share theirs.
func (m *Mesh) turnInsideOut() {
	faces := make([]Face, len(m.Faces))
	for n, face := range m.Faces {
		for _, loop := range face {
			loop = slices.Clone(loop)
			slices.Reverse(loop)
			faces[n] = append(faces[n], loop)
		}
	}
	m.Faces = faces
}

// Polygons returns the boundary as convex polygons, for drawing.
func (m *Mesh) Polygons(tolerance float64) [][]geom.Vec {
	polygons := make([][]geom.Vec, 0, len(m.Faces))
	for _, face := range m.Faces {
		if outer := m.corners(face[0]); len(face) == 1 && turnsOneWay(outer) {
			polygons = append(polygons, outer)
			continue
		}
		for _, part := range m.appendParts(nil, face, tolerance/finerThanWeld) {
			polygons = append(polygons, part.points)
		}
	}
	return polygons
}

// turnsOneWay tells whether a flat loop is plainly convex.
func turnsOneWay(loop []geom.Vec) bool {
	normal := geom.Normal(loop)
	for n, p := range loop {
		in, out := p.Sub(loop[(n+len(loop)-1)%len(loop)]), loop[(n+1)%len(loop)].Sub(p)
		if in.Cross(out).Dot(normal) <= 0 {
			return false
		}
	}
	return true
}

func (m *Mesh) polygons(tolerance float64) (polygons []polygon) {
	for _, face := range m.Faces {
		polygons = m.appendParts(polygons, face, tolerance)
	}
	return polygons
}

// appendParts appends a face as convex polygons.
func (m *Mesh) appendParts(polygons []polygon, face Face, tolerance float64) []polygon {
	outer := m.corners(face[0])
	frame := faceFrame(outer)
	surface := planeAt(outer[0], frame.Z)
	rings := make([][]geom.Point, len(face))
	for n, loop := range face {
		rings[n] = flatten(m.corners(loop), frame)
	}
	for _, part := range geom.ConvexParts(rings, tolerance) {
		polygons = append(polygons, polygon{lift(part, frame, 0), surface})
	}
	return polygons
}

// faceFrame returns a frame in a face. Its x runs along the longest edge, so that dividing keeps rectangles whole.
func faceFrame(outer []geom.Vec) geom.Frame {
	var longest geom.Vec
	for n, p := range outer {
		if edge := outer[(n+1)%len(outer)].Sub(p); edge.Dot(edge) > longest.Dot(longest) {
			longest = edge
		}
	}
	frame, _ := geom.FrameZX(outer[0], geom.Normal(outer), longest) // A face without area gives no parts.
	return frame
}

func flatten(points []geom.Vec, frame geom.Frame) []geom.Point {
	flat := make([]geom.Point, len(points))
	for n, p := range points {
		flat[n] = frame.Flat(p)
	}
	return flat
}

func lift(flat []geom.Point, frame geom.Frame, height float64) []geom.Vec {
	points := make([]geom.Vec, len(flat))
	origin := frame.Origin.Add(frame.Z.Scale(height))
	for n, p := range flat {
		points[n] = origin.Add(frame.X.Scale(p.X)).Add(frame.Y.Scale(p.Y))
	}
	return points
}

// FromFaces makes solids of flat faces given by their points, outer loop first. It fails unless they close.
func FromFaces(faces [][][]geom.Vec, tolerance float64) ([]*Mesh, error) {
	loose, err := Loose(faces)
	if err != nil {
		return nil, err
	}
	return loose.Merged(tolerance)
}

// Loose returns faces as a mesh in which they share no points, turned so that its volume is not negative.
func Loose(faces [][][]geom.Vec) (*Mesh, error) {
	loose := &Mesh{}
	for _, loops := range faces {
		var face Face
		for _, points := range loops {
			if len(points) < 3 {
				return nil, errors.New("a face has fewer than three corners")
			}
			loop := make([]int, len(points))
			for n := range loop {
				loop[n] = len(loose.Points) + n
			}
			loose.Points = append(loose.Points, points...)
			face = append(face, loop)
		}
		loose.Faces = append(loose.Faces, face)
	}
	if len(faces) > 0 && loose.Volume() < 0 {
		loose.turnInsideOut()
	}
	return loose, nil
}

// Merged returns the mesh as connected solids whose coplanar faces are joined.
func (m *Mesh) Merged(tolerance float64) ([]*Mesh, error) {
	const mostJoined = 10_000 // faces of a loft, which is closed as it is made, and has few in one plane
	if m.joined || m.run != nil && len(m.Faces) > mostJoined {
		return []*Mesh{m}, nil
	}
	return stitch(m.polygons(tolerance/finerThanWeld), tolerance, cornersShared)
}
