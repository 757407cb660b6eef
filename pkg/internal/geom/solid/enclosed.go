package solid

import (
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
)

// Enclosed returns the solid inside any closed mesh, by dividing space along its faces.
func Enclosed(mesh *Mesh, tolerance float64) (*Solid, error) {
	const mostFaces = 5 * mostWork // a face here costs about a fifth of a clip in a cut
	epsilon := tolerance / finerThanWeld
	boundary := mesh.polygons(epsilon)
	if isConvex(boundary, mesh.Points, epsilon) {
		return ofCells([]cell{newCell(boundary)}), nil
	}
	box := mesh.Bounds()
	around := HalfSpace(geom.World.At(box.Min.Sub(box.Size())), box).cells[0]
	undivided := []room{{around, boundary}}
	work := 0
	var cells []cell
	for len(undivided) > 0 {
		next := undivided[len(undivided)-1]
		undivided = undivided[:len(undivided)-1]
		work += len(next.boundary) + len(next.space.faces)
		if work > mostFaces {
			return nil, errTooIntricate
		}
		if len(next.boundary) == 0 || next.space.empty() {
			continue
		}
		if low, high, ok := next.halves(epsilon); ok {
			undivided = append(undivided, low, high)
			continue
		}
		divider := next.boundary[len(next.boundary)/2].plane
		behind := next.clip(divider, epsilon)
		// Space just behind a face is material, and so is all that no other face parts from it.
		if len(behind.boundary) == 0 && !behind.space.empty() {
			cells = append(cells, behind.space)
		}
		undivided = append(undivided, behind, next.clip(divider.flipped(), epsilon))
	}
	enclosed := ofCells(cells)
	enclosed.boundary = boundary
	return enclosed, nil
}

// isConvex tells whether the boundary is that of one cell: each face has all the points behind it, and a plane of
// its own.
func isConvex(boundary []polygon, points []geom.Vec, epsilon float64) bool {
	for n, face := range boundary {
		if _, outside := face.reach(points, epsilon); outside {
			return false
		}
		if slices.ContainsFunc(boundary[:n], func(p polygon) bool { return p.normal.Dot(face.normal) > 1-parallel }) {
			return false
		}
	}
	return len(boundary) > 0
}

// room is a convex piece of space, and what of a solid's boundary passes through it.
type room struct {
	space    cell
	boundary []polygon
}

// halves divides a room with many faces across its length. The planes of a curved solid's own faces would each slice
// through much of the rest of it, and make a great many slivers.
func (r room) halves(epsilon float64) (low, high room, ok bool) {
	const (
		manyFaces = 48
		mostShare = 0.7 // of the faces, in either half; with more, too many pass through both
	)
	if len(r.boundary) < manyFaces {
		return low, high, false
	}
	box := geom.NoBox
	for _, face := range r.boundary {
		box = box.With(face.points...)
	}
	fewest := int(mostShare * float64(len(r.boundary)))
	for _, axis := range axes {
		divider := planeAt(box.Min.Toward(box.Max, offCentre), axis)
		below, above, flush := 0, 0, false
		for _, face := range r.boundary {
			inside, outside := divider.reach(face.points, epsilon)
			flush = flush || !inside && !outside
			if inside {
				below++
			}
			if outside {
				above++
			}
		}
		if most := max(below, above); most < fewest && !flush {
			fewest, ok = most, true
			low, high = r.clip(divider, epsilon), r.clip(divider.flipped(), epsilon)
		}
	}
	return low, high, ok
}

// clip returns the part inside the plane, without the faces that lie in the plane.
func (r room) clip(p plane, epsilon float64) room {
	kept := room{space: r.space.clip(p, epsilon)}
	for _, face := range r.boundary {
		inside, outside := p.reach(face.points, epsilon)
		if inside && face.plane != p && face.plane != p.flipped() {
			if outside {
				face.points = p.clip(face.points, epsilon)
			}
			kept.boundary = append(kept.boundary, face)
		}
	}
	return kept
}
