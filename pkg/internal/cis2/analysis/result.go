package analysis

import (
	"github.com/cis2ifc/cis2ifc/pkg/internal/assume"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/guid"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/quote"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// handedResult is all that is kept of a result. It has no model if it could not be read.
type handedResult struct {
	model  *steel.AnalysisModel
	serial int32
}

// place is where a result is.
type place struct {
	on   steel.Carrier
	at   geom.Vec
	axes geom.Frame // that its value is given in, as seen from those that it is handed over in
}

// walkResult hands over a result, unless an earlier set has. Its GUID is derived from that of its first set.
func (r *reader) walkResult(in store.Instance, set guid.GUID) handedResult {
	handed, known := r.results[in.Index]
	if known {
		return handed
	}
	if element := in.GetAny("result_for_element_point", "result_for_element_volume").Peek(); element.Is("element") {
		r.keepResultAsData(in, element)
	} else if result := r.newResult(in, set); result != nil {
		result.Serial = r.resultCount
		r.resultCount++
		handed = handedResult{model: result.On.Model(), serial: result.Serial}
		r.visitor.Result(result)
	}
	r.results[in.Index] = handed
	return handed
}

// newResult returns nil for a result that cannot be read.
func (r *reader) newResult(in store.Instance, set guid.GUID) *steel.Result {
	values := in.Peek("result_values")
	isPlain := values.Is("reaction_force") || values.Is("reaction_displacement")
	var where place
	var value steel.Value
	sound := r.store.Attempt(in, func() {
		where = r.readPlace(in)
		if isPlain || in.Get("result_values").Invalid() != "" {
			value = readPointValue(in.ReadRef("result_values"))
		}
	})
	if !sound {
		return nil
	}
	isSectionForce := false
	if in.Is("analysis_result_element_node") && values.Is("reaction_force") {
		value, isSectionForce = r.inElementAxes(in, value)
	}
	owner := guidOf(where.on).Derive("", set[:]...)
	result := &steel.Result{
		Identity:     r.facts.Identify(in, owner, "result", in.Text("analysis_result_name"), ""),
		On:           where.on,
		At:           where.at,
		Value:        value.Turned(where.axes),
		SectionForce: isSectionForce,
		Data:         r.describeResult(in, isPlain, isSectionForce),
	}
	if isPlain {
		r.settleSigns(in, result)
	}
	return result
}

// settleSigns gives a result the signs that are assumed, and warns of what the source says otherwise.
func (r *reader) settleSigns(in store.Instance, result *steel.Result) {
	if text := in.Text("sign_convention"); text != "" {
		in.Note(note.AnalysisInexact,
			"a result's sign_convention, %q, is only kept as a property, and changes no sign", quote.Short(text))
	}
	if result.On.Node != nil {
		return
	}
	isReversed := !result.SectionForce && r.source.Assume(in, assume.ResultSigns) == assume.Reversed
	if isReversed && in.Peek("result_values").Is("reaction_force") {
		result.Value.Along = geom.Vec{}.Sub(result.Value.Along)
		result.Value.Around = geom.Vec{}.Sub(result.Value.Around)
	}
	if isAcross(result.Value) {
		warnIfExchanged(in, result.On.Member, "result")
	}
}

func (r *reader) describeResult(in store.Instance, isPlain, isSectionForce bool) steel.Data {
	data := r.facts.Describe(in)
	if isSectionForce {
		data.Add(steel.Set{Name: "CIS2_Result", Properties: []steel.Property{steel.Flag("SectionForces", true)}})
	}
	if !isPlain {
		data.Add(r.facts.Attributes("CIS2_Result", in, "analysis_result_name", "results_for_analysis"))
		in.Note(note.AnalysisAsData, "IFC has only forces and displacements as results; "+
			"the values of an %s are a property set of an empty reaction", in.Kind.Name)
	} else if in.Get("sign_convention").IsSet() || in.Get("x_increasing").IsSet() {
		shown := []string{"analysis_result_name", "results_for_analysis", "result_values", "result_position"}
		data.Add(r.facts.Attributes("CIS2_Result", in, shown...))
	}
	return data
}

func (r *reader) readPlace(in store.Instance) (where place) {
	switch {
	case in.Is("analysis_result_node"):
		if n := r.readJoinedNode(in.ReadRef("result_for_node")); n != nil {
			where = place{on: steel.Carrier{Node: n.read}, at: n.read.At, axes: n.place.Axes}
			if r.source.Assume(in, assume.NodeResults) == assume.Local && n.place.Skew != nil {
				where.axes = *n.place.Skew
			}
		}
	case in.Is("analysis_result_element_node"):
		where = r.readPlaceAtEnd(in)
	case in.Is("analysis_result_element_curve"):
		where = r.readPlaceOnCurve(in)
	case in.Is("analysis_result_element_surface"):
		where = r.readPlaceOnSurface(in)
	}
	if where.on == (steel.Carrier{}) {
		in.Fail("what it is a result for is not in the IFC")
	}
	return where
}

// placeAlong returns the place at a distance along a curve member, and whether that is on it.
func (r *reader) placeAlong(m *member, x float64) (place, bool) {
	links := m.asChain(0, false)
	l, along, on := links.find(x, r.slack(links))
	return placeOn(l.member, l.member.PointAt(along)), on
}

func placeOn(m *steel.AnalysisMember, at geom.Vec) place {
	return place{on: steel.Carrier{Member: m}, at: at, axes: geom.World}
}

func (r *reader) readPlaceAtEnd(in store.Instance) place {
	connectivity := in.ReadRef("result_for_element_node")
	m := r.readMember(connectivity.ReadRef("connecting_element"))
	if m == nil {
		return place{}
	}
	for _, end := range m.element.Ends {
		switch {
		case end.Source != connectivity:
		case len(m.read.Parts) == 0:
			return placeOn(m.read, end.At)
		default:
			where, _ := r.placeAlong(m, end.Along)
			return where
		}
	}
	return place{}
}

func (r *reader) readPlaceOnCurve(in store.Instance) place {
	m := r.readMember(in.ReadRef("result_for_element_curve"))
	if m == nil {
		return place{}
	}
	where, on := r.placeAlong(m, in.Get("result_position").ReadLength())
	if !on {
		in.Fail("its position is not on its element")
	}
	if in.Get("x_increasing").ReadFalse() {
		in.Note(note.AnalysisInexact, "a result's x_increasing is false, which is only kept as a property; "+
			"its position is taken from the element's start, and its signs as they are")
	}
	return where
}

func (r *reader) readPlaceOnSurface(in store.Instance) place {
	m := r.readMember(in.ReadRef("result_for_element_surface"))
	at := r.source.ReadPoint(in.Get("result_position"))
	if r.store.Failed() {
		return place{}
	}
	_, points := r.readOnSurface(in, m.asChain(0, false), []geom.Vec{at})
	return placeOn(m.read, points[0])
}
