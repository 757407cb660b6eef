package solid

import (
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
)

// split returns the faces whose boxes pass a test, and the others. Both keep all the points.
func (m *Mesh) split(passes func(*geom.Box) bool) (passing, others *Mesh) {
	passing, others = &Mesh{Points: m.Points}, &Mesh{Points: m.Points}
	var box geom.Box
	for _, face := range m.Faces {
		box = geom.NoBox
		for _, n := range face[0] {
			box = box.With(m.Points[n])
		}
		if passes(&box) {
			passing.Faces = append(passing.Faces, face)
		} else {
			others.Faces = append(others.Faces, face)
		}
	}
	return passing, others
}

// mending is a mesh of which only some faces are cut. The others stay as they are, however many they be.
type mending struct {
	cut, spared *Mesh
}

// newMending spares the faces of a long loft that no cutter concerns. Any other mesh is cut whole, which also joins
// its coplanar faces.
func newMending(mesh *Mesh, cutters []*Solid, tolerance float64) mending {
	const manyFaces = 4000 // Joining so many takes some hundredths of a second.
	if mesh.run == nil || len(mesh.Faces) < manyFaces {
		return mending{cut: mesh, spared: &Mesh{}}
	}
	cut, spared := mesh.split(Union(cutters...).concerns(tolerance))
	return mending{cut, spared}
}

// close joins the polygons that the cuts leave to the spared faces.
func (m mending) close(polygons []polygon, tolerance float64, corners cornerRule) ([]*Mesh, error) {
	if len(m.spared.Faces) == 0 {
		return stitch(polygons, tolerance, corners)
	}
	w := newWelder(tolerance)
	original := map[int]int{} // from the welder's numbers to the mesh's
	for _, face := range m.cut.Faces {
		for _, n := range slices.Concat(face...) {
			original[w.number(m.cut.Points[n])] = n
		}
	}
	patch, err := joinFaces(polygons, w, corners)
	if err != nil {
		return nil, err
	}
	for _, face := range patch.Faces {
		for _, loop := range face {
			for at, n := range loop {
				number, isOld := original[n]
				if !isOld {
					number = len(m.spared.Points) + n
				}
				loop[at] = number
			}
		}
	}
	whole := &Mesh{Points: slices.Concat(m.spared.Points, patch.Points)}
	whole.Faces = slices.Concat(patch.Faces, m.spared.Faces)
	whole.dropStraightCorners(len(patch.Faces), tolerance)
	return whole.shells()
}
