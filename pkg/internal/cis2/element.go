package cis2

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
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
	Source, Node Instance
	At           geom.Vec
}

// ModelFrame returns where an analysis model stands in the world. A child that is not located stands with its parent.
func (in Instance) ModelFrame() geom.Frame {
	for depth := 0; !in.Is("analysis_model_located") && in.Is("analysis_model_child") && depth < MostNesting; depth++ {
		in = in.Ref("parent_model")
	}
	if in.Is("analysis_model_located") {
		return in.Model.Up.Place(in.Ref("model_coord_sys").Frame())
	}
	return in.Model.Up
}

// NodePoint returns where a node is in the world.
func (in Instance) NodePoint() geom.Vec {
	return in.Ref("parent_model").ModelFrame().Point(in.Get("node_coords").Point())
}

// IsCurveOrSurface tells the elements that Element can read.
func (in Instance) IsCurveOrSurface() bool { return in.Is("element_curve") || in.Is("element_surface") }

// FrameFromEnd is a curve element's frame turned end for end, with the same z.
func (e *Element) FrameFromEnd() geom.Frame {
	return geom.Frame{Origin: e.Frame.Point(geom.X.Scale(e.Length)), X: e.Frame.X.Scale(-1), Y: e.Frame.Y.Scale(-1), Z: e.Frame.Z}
}

// Element reads a curve or surface element.
func (in Instance) Element() *Element {
	e := &Element{Model: in.Ref("parent_model").ModelFrame(), Frame: geom.World}
	for _, link := range in.Model.Links("element_node_connectivity", "connecting_element").To(in) {
		link.Use()
		end := End{Source: link, Node: link.Ref("connecting_node")}
		end.At = end.Node.NodePoint()
		if offset := link.OptionalRef("eccentricity"); offset.Exists() {
			end.At = end.At.Add(e.Model.Direction(geom.V(offset.Get("x_eccentricity").Length(), offset.Get("y_eccentricity").Length(), offset.Get("z_eccentricity").Length())))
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
	case in.Model.Failed():
	case in.Is("element_surface"):
		in.readSurface(e)
	default:
		in.readCurve(e)
	}
	return e
}

func (in Instance) readCurve(e *Element) {
	named := func(name string, otherwise int) int {
		at := slices.IndexFunc(e.Ends, func(end End) bool { return strings.EqualFold(end.Source.Text("connectivity_name"), name) })
		if at < 0 || len(e.Ends) == 2 {
			return otherwise
		}
		return at
	}
	start, end := e.Ends[named("Start Node", 0)].At, e.Ends[named("End Node", len(e.Ends)-1)].At
	if start.Distance(end) < 10*in.Model.Fine.Tolerance {
		in.Fail("it has no length")
		return
	}
	if len(e.Ends) > 2 {
		start, end = in.orderEnds(e, start, end.Sub(start).Unit())
	}
	e.Length = start.Distance(end)
	if in.Is("element_curve_complex") {
		in.readStations(e, start, end.Sub(start))
		return
	}
	e.Frame = in.oriented(in.Get("element_orientation"), start, end.Sub(start), e.Model)
	e.Sections, e.Stations = []*Section{in.Ref("cross_section").Section()}, []geom.Frame{geom.World}
}

// orderEnds sorts the nodes along the element, and puts the element's own points on the line between the outer two.
func (in Instance) orderEnds(e *Element, origin, way geom.Vec) (start, end geom.Vec) {
	slices.SortStableFunc(e.Ends, func(a, b End) int { return cmp.Compare(a.At.Sub(origin).Dot(way), b.At.Sub(origin).Dot(way)) })
	start, end = e.Ends[0].At, e.Ends[len(e.Ends)-1].At
	way = end.Sub(start).Unit()
	for n, between := range e.Ends {
		onLine := start.Add(way.Scale(between.At.Sub(start).Dot(way)))
		if onLine.Distance(between.At) > in.Model.Units.MM() {
			in.Note(note.AnalysisInexact, "an element's inner node is off the line between its ends; the member is straight, and joins the node eccentrically")
			e.Ends[n].At = onLine
		}
	}
	return start, end
}

func (in Instance) oriented(v Value, origin, x geom.Vec, axes geom.Frame) geom.Frame {
	frame, guess := v.Oriented(origin, x, axes)
	if guess != "" {
		in.Note(note.AnalysisMeaning, "%s", guess)
	}
	return frame
}

func (in Instance) readStations(e *Element, start, x geom.Vec) {
	sections, points := in.Refs("cross_sections"), in.Get("points_defining_element_axis").Points()
	orientations := slices.Collect(in.Get("element_orientations").Items())
	if len(sections) == 0 || len(points) != len(sections) || len(orientations) != len(sections) {
		in.Fail("it needs one point and one orientation for each section")
		return
	}
	e.Frame = in.oriented(orientations[0], start, x, e.Model)
	prismatic, whole := true, points[0].Distance(points[len(points)-1])
	for n, section := range sections {
		share := float64(n) / float64(max(len(sections)-1, 1))
		if whole > 0 {
			share = points[0].Distance(points[n]) / whole
		}
		station := e.Frame.Local(in.oriented(orientations[n], start.Add(x.Scale(share)), x, e.Model))
		e.Sections, e.Stations = append(e.Sections, section.Section()), append(e.Stations, station)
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

func (in Instance) readSurface(e *Element) {
	e.Thickness = in.Get("thickness").Size()
	// Mid-side nodes come between the corners or after them.
	counts := []int{len(e.Ends)}
	if corners := map[string]int{"triangle": 3, "quadrilateral": 4}[in.Text("shape")]; corners > 0 && corners < len(e.Ends) {
		counts = append(counts, corners)
	}
	var fault error
	for _, e.Corners = range counts {
		if fault = in.Model.Try(func() { in.readOutlineOf(e) }); fault == nil {
			break
		}
	}
	in.Model.Fail(fault)
	if in.Is("element_surface_complex") && !in.Is("element_surface_plane") && !in.Get("surface_definition").Peek().Is("plane") {
		in.Note(note.AnalysisInexact, "a curved or profiled surface element is given as the flat polygon of its nodes")
	}
	in.Get("surface_definition").Peek().Use()
}

func (in Instance) readOutlineOf(e *Element) {
	points := make([]geom.Vec, e.Corners)
	for n := range points {
		points[n] = e.Ends[n].At
	}
	frame, ok := geom.FrameZX(points[0], geom.Normal(points), points[1].Sub(points[0]))
	for n, p := range points {
		ok = ok && p.Distance(points[(n+1)%len(points)]) > 10*in.Model.Fine.Tolerance
	}
	if !ok {
		in.Fail("its nodes enclose no area, or two of them are at one place")
		return
	}
	e.Frame, e.Outline = frame, in.Region([]geom.Path{geom.Polyline(points...)}, frame)
	if slices.ContainsFunc(points, func(p geom.Vec) bool { return math.Abs(frame.LocalPoint(p).Z) > in.Model.Units.MM() }) {
		in.Note(note.AnalysisInexact, "a surface element's nodes are not in one plane; its face and its plate are flat")
	}
}
