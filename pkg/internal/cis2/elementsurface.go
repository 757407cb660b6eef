package cis2

import (
	"math"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

var cornersOfShape = map[string]int{"triangle": 3, "quadrilateral": 4}

func (m *Model) readSurfaceElement(in store.Instance, e *Element) {
	e.Thickness = in.Get("thickness").ReadSize()
	// Mid-side nodes come between the corners, and so are on the outline, or else after all of them.
	fault := in.Store.Try(func() { m.readElementOutline(in, e, len(e.Ends)) })
	if corners := cornersOfShape[in.Text("shape")]; fault != nil && corners > 0 && corners < len(e.Ends) {
		fault = in.Store.Try(func() { m.readElementOutline(in, e, corners) })
	}
	in.Store.Fail(fault)
	surface := in.Peek("surface_definition")
	surface.Use()
	if in.Is("element_surface_complex") && !in.Is("element_surface_plane") && !surface.Is("plane") {
		in.Note(note.AnalysisInexact, "a curved or profiled surface element is given as the flat polygon of its nodes")
	}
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
