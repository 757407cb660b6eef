package solid

import (
	"math"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
)

// longLoft is the number of points from which a loft is cut slab by slab.
const longLoft = 1000

// Loft joins a run of sections, each an outer ring and its holes, with the same number of points ring by ring.
// Seen from the end, outer rings run anticlockwise. A side that is not flat becomes two triangles.
// If the last section is the first again, the solid is a hoop, and has no ends.
func Loft(sections [][][]geom.Vec, tolerance float64) *Mesh {
	count := 0
	for _, ring := range sections[0] {
		count += len(ring) * len(sections)
	}
	mesh := &Mesh{Points: make([]geom.Vec, 0, count)}
	for _, section := range sections {
		for _, ring := range section {
			mesh.Points = append(mesh.Points, ring...)
		}
	}
	perSection := len(mesh.Points) / len(sections)
	lastSection := len(mesh.Points) - perSection
	run := Run{len(sections), func(n int) [][]geom.Vec { return sections[n] }}
	isHoop := run.Distinct(tolerance) < run.Count
	if isHoop {
		mesh.Points = mesh.Points[:lastSection]
	}
	if len(sections) > 2 && len(mesh.Points) > longLoft {
		mesh.run = mesh.runOf(sections[0], len(sections))
	}
	next := func(point int) int { return (point + perSection) % len(mesh.Points) }
	mesh.Faces = make([]Face, 0, lastSection+2)
	var start, end Face
	first := 0 // the number of the ring's first point
	for _, ring := range sections[0] {
		near, far := make([]int, len(ring)), make([]int, len(ring))
		for n := range ring {
			near[len(ring)-1-n] = first + n
			far[n] = lastSection + first + n
			for section := 0; section < lastSection; section += perSection {
				a, b := section+first+n, section+first+(n+1)%len(ring)
				mesh.addSide([]int{a, b, next(b), next(a)}, tolerance)
			}
		}
		start = append(start, near)
		end = append(end, far)
		first += len(ring)
	}
	if !isHoop {
		mesh.Faces = append(mesh.Faces, start, end)
	}
	return mesh
}

// runOf returns a loft's points as so many sections like its first.
func (m *Mesh) runOf(like [][]geom.Vec, count int) *Run {
	perSection := len(slices.Concat(like...))
	return &Run{count, func(n int) [][]geom.Vec {
		rest := m.Points[n*perSection%len(m.Points):] // A hoop ends on its first section.
		rings := make([][]geom.Vec, len(like))
		for k, ring := range like {
			rings[k] = rest[:len(ring):len(ring)]
			rest = rest[len(ring):]
		}
		return rings
	}}
}

// Run returns the sections of a long loft, and nil for any other mesh.
func (m *Mesh) Run() *Run { return m.run }

func (m *Mesh) addSide(quad []int, tolerance float64) {
	p := []geom.Vec{m.Points[quad[0]], m.Points[quad[1]], m.Points[quad[2]], m.Points[quad[3]]}
	if warp := math.Abs(geom.Normal(p).Unit().Dot(p[1].Sub(p[0]))); warp <= tolerance/finerThanWeld {
		m.Faces = append(m.Faces, Face{quad})
	} else {
		m.Faces = append(m.Faces, Face{quad[:3]}, Face{{quad[0], quad[2], quad[3]}})
	}
}

// Extrude sweeps an outer ring and its holes along a frame's z.
func Extrude(rings [][]geom.Point, frame geom.Frame, depth float64) *Mesh {
	var near, far [][]geom.Vec
	for _, ring := range rings {
		near = append(near, lift(ring, frame, 0))
		far = append(far, lift(ring, frame, depth))
	}
	anyWarp := math.Inf(1) // the sides of an extrusion are flat
	return Loft([][][]geom.Vec{near, far}, anyWarp)
}
