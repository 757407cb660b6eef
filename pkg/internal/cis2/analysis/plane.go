package analysis

import (
	"cmp"
	"math"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/assume"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/quote"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// readDimensions tells from a model's type, or else from its points, whether it is flat.
func readDimensions(in store.Instance) steel.Dimensions {
	isFlat := hasFlatPoints(in)
	switch in.Text("model_type") {
	case "plane_frame", "plane_truss":
		return steel.InPlane
	case "grillage":
		return steel.AcrossPlane
	}
	if isFlat {
		return steel.InPlane
	}
	return steel.Spatial
}

func hasFlatPoints(model store.Instance) bool {
	return model.Get("coordinate_space_dimension").Float() == 2 || model.Is("analysis_model_2D")
}

// leastShare is the share of a force or a moment below which a component of it is only rounding.
const leastShare = 1e-6

// addLoad records in which of its own directions a model is loaded. The value is in the world's axes.
func (m *model) addLoad(v steel.Value) {
	if v.Effect == steel.Temperature {
		return
	}
	for kind, vector := range []geom.Vec{v.Along, v.Around} {
		for axis, component := range m.axes.LocalDirection(vector).Array() {
			if math.Abs(component) > leastShare*vector.Length() {
				m.loaded[3*kind+axis] = true
			}
		}
	}
}

// planeNormals are those of the y-z, x-z and x-y planes, by the number of their axis.
var planeNormals = [3]geom.Vec{geom.X, geom.Y.Scale(-1), geom.Z}

var planeNames = []assume.Value{assume.YZ, assume.XZ, assume.XY}

// keepsLoads tells whether a flat model would carry all its loads, if its plane were square to one of its axes.
func (m *model) keepsLoads(normal int) bool {
	for axis := range planeNormals {
		// A frame takes forces along its plane and moments about the normal, and a grillage takes the others.
		lost := 3 + axis
		if (axis == normal) == (m.read.Dimensions == steel.InPlane) {
			lost = axis
		}
		if m.loaded[lost] {
			return false
		}
	}
	return true
}

// findPlane finds a flat model's plane, since CIS/2 does not name it: one that holds its nodes and keeps its loads.
func (r *reader) findPlane(m *model) {
	var holding, keeping []int
	for _, axis := range likeliestPlanes(m) {
		if m.extent.Size().Array()[axis] >= r.mm {
			continue
		}
		holding = append(holding, axis)
		if m.keepsLoads(axis) {
			keeping = append(keeping, axis)
		}
	}
	name := quote.Short(m.read.Name)
	if len(keeping) == 0 {
		fault := "the nodes of two-dimensional model %q are not in a plane of its axes"
		if len(holding) > 0 {
			fault = "two-dimensional model %q has loads that its plane would not carry"
		}
		m.source.Note(note.AnalysisInexact, fault+", so it is given as three-dimensional", name)
		m.read.Dimensions = steel.Spatial
		return
	}
	normal := planeNormals[r.choosePlane(m, keeping)]
	origin := normal.Scale(m.extent.Min.Dot(normal))
	m.read.Plane = new(m.axes.Place(geom.FrameZ(origin, normal)))
}

// choosePlane returns the normal that is assumed among those that are possible, the likeliest of which comes first.
func (r *reader) choosePlane(m *model, possible []int) int {
	if len(possible) > 1 {
		chosen := slices.Index(planeNames, r.source.Assume(m.source, assume.ModelPlane))
		if slices.Contains(possible, chosen) {
			return chosen
		}
	}
	return possible[0]
}

// likeliestPlanes returns the axes that may be a model's normal. A frame stands upright, unless its points have only
// x and y, and a grillage lies level.
func likeliestPlanes(m *model) []int {
	axes := []int{2, 1, 0}
	if hasFlatPoints(m.source) {
		return axes
	}
	steepness := func(axis int) float64 { return math.Abs(m.axes.Direction(planeNormals[axis]).Z) }
	slices.SortStableFunc(axes, func(a, b int) int {
		if m.read.Dimensions == steel.AcrossPlane {
			a, b = b, a
		}
		return cmp.Compare(steepness(a), steepness(b))
	})
	return axes
}
