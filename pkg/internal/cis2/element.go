package cis2

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// Element is a curve or surface element of an analysis model, in world coordinates.
type Element struct {
	Ends  []End      // from start to end, or around a surface
	Frame geom.Frame // a curve's x runs along it; a surface's z is its normal, and x its first edge
	Model geom.Frame // the axes of its model

	Length   float64
	Sections []*Section   // one, unless it is tapered
	Stations []geom.Frame // of each section, in Frame

	Corners   int // how many of the ends outline a surface
	Outline   geom.Region
	Thickness float64
}

// End is an element_node_connectivity. At is the element's own point, off the node by any eccentricity.
type End struct {
	Source, Node store.Instance
	At           geom.Vec
}

// ReadModelFrame returns where an analysis model stands in the world. A child that is not located stands with its parent.
func (m *Model) ReadModelFrame(in store.Instance) geom.Frame {
	for depth := 0; !in.Is("analysis_model_located") && in.Is("analysis_model_child") && depth < MostNesting; depth++ {
		in = in.ReadRef("parent_model")
	}
	if in.Is("analysis_model_located") {
		return m.Up.Place(m.ReadFrame(in.ReadRef("model_coord_sys")))
	}
	return m.Up
}

// ReadNodePoint returns where a node is in the world.
func (m *Model) ReadNodePoint(in store.Instance) geom.Vec {
	return m.ReadModelFrame(in.ReadRef("parent_model")).Point(m.ReadPoint(in.Get("node_coords")))
}

// IsCurveOrSurface tells the elements that Element can read.
func IsCurveOrSurface(in store.Instance) bool {
	return in.Is("element_curve") || in.Is("element_surface")
}

// FrameFromEnd is a curve element's frame turned end for end, with the same z.
func (e *Element) FrameFromEnd() geom.Frame {
	return geom.Frame{Origin: e.Frame.Point(geom.X.Scale(e.Length)), X: e.Frame.X.Scale(-1), Y: e.Frame.Y.Scale(-1), Z: e.Frame.Z}
}

// ReadElement reads a curve or surface element.
func (m *Model) ReadElement(in store.Instance) *Element {
	e := &Element{Model: m.ReadModelFrame(in.ReadRef("parent_model")), Frame: geom.World}
	for _, link := range in.Referrers("element_node_connectivity", "connecting_element") {
		link.Use()
		end := End{Source: link, Node: link.ReadRef("connecting_node")}
		end.At = m.ReadNodePoint(end.Node)
		if offset := link.ReadOptionalRef("eccentricity"); offset.Exists() {
			end.At = end.At.Add(e.Model.Direction(geom.V(offset.Get("x_eccentricity").ReadLength(), offset.Get("y_eccentricity").ReadLength(), offset.Get("z_eccentricity").ReadLength())))
			link.Note(note.AnalysisMeaning, "an eccentricity is taken in the model's global axes, from the node to the element")
		}
		e.Ends = append(e.Ends, end)
	}
	slices.SortStableFunc(e.Ends, func(a, b End) int {
		return cmp.Compare(a.Source.Get("connectivity_number").Float(), b.Source.Get("connectivity_number").Float())
	})
	switch {
	case len(e.Ends) < 2 || in.Is("element_surface") && len(e.Ends) < 3:
		in.Fail("it has only %d nodes", len(e.Ends))
	case in.Store.Failed():
	case in.Is("element_surface"):
		m.readSurface(in, e)
	default:
		m.readCurve(in, e)
	}
	return e
}

func (m *Model) readCurve(in store.Instance, e *Element) {
	named := func(name string, otherwise int) int {
		at := slices.IndexFunc(e.Ends, func(end End) bool { return strings.EqualFold(end.Source.Text("connectivity_name"), name) })
		if at < 0 || len(e.Ends) == 2 {
			return otherwise
		}
		return at
	}
	start, end := e.Ends[named("Start Node", 0)].At, e.Ends[named("End Node", len(e.Ends)-1)].At
	if start.Distance(end) < 10*m.Fine.Tolerance {
		in.Fail("it has no length")
		return
	}
	if len(e.Ends) > 2 {
		start, end = m.orderEnds(in, e, start, end.Sub(start).Unit())
	}
	e.Length = start.Distance(end)
	if in.Is("element_curve_complex") {
		m.readStations(in, e, start, end.Sub(start))
		return
	}
	e.Frame = oriented(in, in.Get("element_orientation"), start, end.Sub(start), e.Model)
	e.Sections, e.Stations = []*Section{m.ReadSection(in.ReadRef("cross_section"))}, []geom.Frame{geom.World}
}

// orderEnds sorts the nodes along the element, and puts the element's own points on the line between the outer two.
func (m *Model) orderEnds(in store.Instance, e *Element, origin, way geom.Vec) (start, end geom.Vec) {
	slices.SortStableFunc(e.Ends, func(a, b End) int { return cmp.Compare(a.At.Sub(origin).Dot(way), b.At.Sub(origin).Dot(way)) })
	start, end = e.Ends[0].At, e.Ends[len(e.Ends)-1].At
	way = end.Sub(start).Unit()
	for n, between := range e.Ends {
		onLine := start.Add(way.Scale(between.At.Sub(start).Dot(way)))
		if onLine.Distance(between.At) > m.Units.MM() {
			in.Note(note.AnalysisInexact, "an element's inner node is off the line between its ends; the member is straight, and joins the node eccentrically")
			e.Ends[n].At = onLine
		}
	}
	return start, end
}

func oriented(in store.Instance, v store.Value, origin, x geom.Vec, axes geom.Frame) geom.Frame {
	frame, guess := ReadOriented(v, origin, x, axes)
	if guess != "" {
		in.Note(note.AnalysisMeaning, "%s", guess)
	}
	return frame
}

func (m *Model) readStations(in store.Instance, e *Element, start, x geom.Vec) {
	sections, points := in.ReadRefs("cross_sections"), m.ReadPoints(in.Get("points_defining_element_axis"))
	orientations := slices.Collect(in.Get("element_orientations").ReadItems())
	if len(sections) == 0 || len(points) != len(sections) || len(orientations) != len(sections) {
		in.Fail("it needs one point and one orientation for each section")
		return
	}
	e.Frame = oriented(in, orientations[0], start, x, e.Model)
	prismatic, whole := true, points[0].Distance(points[len(points)-1])
	for n, section := range sections {
		share := float64(n) / float64(max(len(sections)-1, 1))
		if whole > 0 {
			share = points[0].Distance(points[n]) / whole
		}
		station := e.Frame.Local(oriented(in, orientations[n], start.Add(x.Scale(share)), x, e.Model))
		e.Sections, e.Stations = append(e.Sections, m.ReadSection(section)), append(e.Stations, station)
		prismatic = prismatic && e.Sections[n].SameOutline(e.Sections[0]) && station.Parallel(geom.World)
	}
	if prismatic {
		e.Sections, e.Stations = e.Sections[:1], e.Stations[:1]
	}
}

// SameOutline tells whether two sections draw the same, whatever they are called.
func (s *Section) SameOutline(other *Section) bool {
	return s == other || len(s.Placed) == 1 && len(other.Placed) == 1 && s.Placed[0].Placement == other.Placed[0].Placement &&
		slices.EqualFunc(s.Placed[0].Profile.Region, other.Placed[0].Profile.Region, slices.Equal)
}

func (m *Model) readSurface(in store.Instance, e *Element) {
	e.Thickness = in.Get("thickness").ReadSize()
	// Mid-side nodes come between the corners or after them.
	counts := []int{len(e.Ends)}
	if corners := map[string]int{"triangle": 3, "quadrilateral": 4}[in.Text("shape")]; corners > 0 && corners < len(e.Ends) {
		counts = append(counts, corners)
	}
	var fault error
	for _, e.Corners = range counts {
		if fault = in.Store.Try(func() { m.readOutlineOf(in, e) }); fault == nil {
			break
		}
	}
	in.Store.Fail(fault)
	if in.Is("element_surface_complex") && !in.Is("element_surface_plane") && !in.Peek("surface_definition").Is("plane") {
		in.Note(note.AnalysisInexact, "a curved or profiled surface element is given as the flat polygon of its nodes")
	}
	in.Peek("surface_definition").Use()
}

func (m *Model) readOutlineOf(in store.Instance, e *Element) {
	points := make([]geom.Vec, e.Corners)
	for n := range points {
		points[n] = e.Ends[n].At
	}
	frame, ok := geom.FrameZX(points[0], geom.Normal(points), points[1].Sub(points[0]))
	for n, p := range points {
		ok = ok && p.Distance(points[(n+1)%len(points)]) > 10*m.Fine.Tolerance
	}
	if !ok {
		in.Fail("its nodes enclose no area, or two of them are at one place")
		return
	}
	e.Frame, e.Outline = frame, m.ReadRegion(in, []geom.Path{geom.Polyline(points...)}, frame)
	if slices.ContainsFunc(points, func(p geom.Vec) bool { return math.Abs(frame.LocalPoint(p).Z) > m.Units.MM() }) {
		in.Note(note.AnalysisInexact, "a surface element's nodes are not in one plane; its face and its plate are flat")
	}
}
