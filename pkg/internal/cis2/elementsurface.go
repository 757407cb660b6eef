package cis2

import (
	"math"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

var cornersOfShape = map[string]int{"triangle": 3, "quadrilateral": 4}

func (m *Model) readSurfaceElement(in store.Instance, e *Element) {
	e.Thickness = in.Get("thickness").ReadSize()
	// Mid-side nodes come between the corners, and so are on the outline, or else after all of them.
	fault := in.Store.Try(func() { m.readElementOutline(in, e, len(e.Ends)) })
	corners := cornersOfShape[in.Text("shape")]
	if fault != nil && corners > 0 && corners < len(e.Ends) {
		fault = in.Store.Try(func() { m.readElementOutline(in, e, corners) })
	}
	in.Store.Fail(fault)
	if corners > 0 && corners != len(e.Ends) {
		code := note.AnalysisMeaning
		if len(e.Ends) < 2*corners { // too few for one in the middle of each side
			code = note.AnalysisInexact
		}
		in.Note(code, "an element whose shape is a %s has %d nodes; its outline joins the first %d",
			in.Text("shape"), len(e.Ends), e.Corners)
	}
	if in.Is("element_surface_complex") && !m.liesInItsSurface(in, e) {
		in.Note(note.AnalysisInexact, "a surface element is curved, profiled or off the surface that it names, "+
			"and is given as the flat polygon of its nodes")
	}
}

// liesInItsSurface tells whether the surface that an element names is the plane of its nodes.
func (m *Model) liesInItsSurface(in store.Instance, e *Element) (lies bool) {
	fault := in.Store.Try(func() {
		surface := in.ReadRef("surface_definition")
		if basis := surface.ReadOptionalRef("basis_surface"); basis.Exists() {
			surface = basis
		}
		plane := e.Model.Place(m.ReadPlane(surface))
		lies = !slices.ContainsFunc(e.Ends, func(end End) bool {
			return min(math.Abs(plane.LocalPoint(end.NodeAt).Z), math.Abs(plane.LocalPoint(end.At).Z)) > m.Units.MM()
		})
	})
	return fault == nil && lies && !in.Is("element_surface_profiled")
}

// readElementOutline takes so many of the element's ends as its corners.
func (m *Model) readElementOutline(in store.Instance, e *Element, corners int) {
	points := make([]geom.Vec, corners)
	for n := range points {
		points[n] = e.Ends[n].At
	}
	frame, sound := geom.FrameZX(points[0], geom.Normal(points), points[1].Sub(points[0]))
	warped := false
	for n, p := range points {
		sound = sound && p.Distance(points[(n+1)%corners]) > m.ShortestEdge()
		warped = warped || math.Abs(frame.LocalPoint(p).Z) > m.Units.MM()
	}
	if !sound {
		in.Fail("its nodes enclose no area, or two of them are at one place")
		return
	}
	e.Corners = corners
	e.Frame = frame
	e.Outline = m.ReadRegion(in, []geom.Path{geom.Polyline(points...)}, frame)
	if warped {
		in.Note(note.AnalysisInexact, "a surface element's nodes are not in one plane; its face and its plate are flat")
	}
}
