package analysis

import (
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/guid"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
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
	if result := r.newResult(in, set); result != nil {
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
	in.Peek("results_for_analysis").Use()
	owner := guidOf(where.on).Derive("", set[:]...)
	return &steel.Result{
		Identity: r.facts.Identify(in, owner, "result", in.Text("analysis_result_name"), ""),
		On:       where.on,
		At:       where.at,
		Value:    value.Turned(where.axes),
		Data:     r.describeResult(in, isPlain),
	}
}

func (r *reader) describeResult(in store.Instance, isPlain bool) steel.Data {
	data := r.facts.Describe(in)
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

func (m *member) placeAt(at geom.Vec) place {
	return place{on: steel.Carrier{Member: m.read}, at: at, axes: geom.World}
}

func (r *reader) readPlaceAtEnd(in store.Instance) place {
	connectivity := in.ReadRef("result_for_element_node")
	m := r.readMember(connectivity.ReadRef("connecting_element"))
	if m == nil {
		return place{}
	}
	for _, end := range m.element.Ends {
		if end.Source == connectivity {
			in.Note(note.AnalysisMeaning,
				"results on an element are taken in the element's own axes, with their signs as they are")
			return m.placeAt(end.At)
		}
	}
	return place{}
}

func (r *reader) readPlaceOnCurve(in store.Instance) place {
	m := r.readMember(in.ReadRef("result_for_element_curve"))
	if m == nil {
		return place{}
	}
	l := m.asLink()
	along, on := l.position(in.Get("result_position").ReadLength(), r.slack(chain{l}))
	if !on {
		in.Fail("its position is not on its element")
	}
	in.Note(note.AnalysisMeaning,
		"a result along an element is placed from the element's start, in its own axes; x_increasing is kept as data")
	return m.placeAt(m.read.PointAt(along))
}

func (r *reader) readPlaceOnSurface(in store.Instance) place {
	m := r.readMember(in.ReadRef("result_for_element_surface"))
	at := r.source.ReadPoint(in.Get("result_position"))
	if r.store.Failed() {
		return place{}
	}
	_, points := r.readOnSurface(in, chain{m.asLink()}, []geom.Vec{at}, geom.World)
	return m.placeAt(points[0])
}
