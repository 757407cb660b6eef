package solid

import (
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
)

// Enclosed returns the solid inside any closed mesh, by dividing space along its faces.
func Enclosed(mesh *Mesh, tolerance float64) (*Solid, error) {
	const mostFaces = 5 * mostWork // a face here costs about a fifth of a clip in a cut
	epsilon := tolerance / finerThanWeld
	box := mesh.Bounds()
	around := HalfSpace(geom.World.At(box.Min.Sub(box.Size())), box).cells[0]
	undivided := []room{{around, mesh.polygons(epsilon)}}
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
		divider := next.boundary[len(next.boundary)/2].plane
		behind := next.clip(divider, epsilon)
		// Space just behind a face is material, and so is all that no other face parts from it.
		if len(behind.boundary) == 0 && !behind.space.empty() {
			cells = append(cells, behind.space)
		}
		undivided = append(undivided, behind, next.clip(divider.flipped(), epsilon))
	}
	return ofCells(cells), nil
}

// room is a convex piece of space, and what of a solid's boundary passes through it.
type room struct {
	space    cell
	boundary []polygon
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
