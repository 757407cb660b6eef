package analysis

import (
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/ifc"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// action is a load that has been read, on one node or member. A CIS/2 load may come to several.
type action struct {
	on               ifc.Object
	model            *model
	local, projected bool
	write            func(*ifc.Activity) ifc.Object
}

// loadKinds is the list of loads that are translated.
var loadKinds = []struct {
	entity string
	read   func(*translator, store.Instance) []action
}{
	{"load_node", (*translator).nodeLoad},
	{"load_connection", (*translator).connectionLoad},
	{"load_element_thermal", (*translator).thermalLoad},
	{"load_element_concentrated", (*translator).pointLoad},
	{"load_member_concentrated", (*translator).pointLoad},
	{"load_element_distributed_curve", (*translator).lineLoad},
	{"load_member_distributed_curve", (*translator).lineLoad},
	{"load_element_distributed_surface", (*translator).surfaceLoad},
	{"load_member_distributed_surface", (*translator).surfaceLoad},
}

func (m *translator) loads() {
	for in := range m.store.All("load") {
		var actions []action
		var loadCase store.Instance
		var destabilizing bool
		if !m.store.Attempt(in, func() {
			loadCase, destabilizing, actions = in.ReadRef("parent_load_case"), in.Get("destablizing_load").ReadTrue(), m.readLoad(in)
		}) {
			continue
		}
		group := m.loadGroup(loadCase)
		for _, a := range actions {
			who := m.facts.Identify(in, a.on.GUID.Derive(group.name), "load", in.Text("load_name"), in.Text("load_description"))
			activity := &ifc.Activity{Identity: who, On: a.on.ID, Local: a.local, Projected: a.projected, Destabilizing: destabilizing, Data: m.facts.Describe(in)}
			set := steel.Set{Name: "CIS2_Load"}
			set.Add(steel.Words("LoadPositionLabel", in.Text("load_position_label")), steel.Words("ReferenceSystem", in.Text("reference_system")))
			activity.Data.Add(set)
			group.items = append(group.items, a.write(activity).ID)
			group.actsOn(a.model)
		}
	}
}

func (m *translator) readLoad(in store.Instance) []action {
	for _, kind := range loadKinds {
		if in.Is(kind.entity) {
			return kind.read(m, in)
		}
	}
	in.Fail("it does not say what it acts on")
	return nil
}

func (m *translator) nodeLoad(in store.Instance) []action {
	return m.onNode(in, m.writtenNode(in.ReadRef("supporting_node")))
}

func (m *translator) onNode(in store.Instance, n *node) []action {
	value := turned(valueOf(in.ReadRef("load_values"), steel.Force, steel.Displacement), n.axes)
	if m.store.Failed() {
		return nil
	}
	return []action{{on: n.Object, model: m.model(n.owner), write: func(a *ifc.Activity) ifc.Object { return m.b.PointAction(a, nil, value) }}}
}

// connectionLoad goes to the one node that all the connected members reach.
func (m *translator) connectionLoad(in store.Instance) []action {
	members, reached := in.ReadRef("supporting_connection").ReadRefs("connected_members"), map[int32]int{}
	var common []*node
	for k, designMember := range members {
		for _, l := range m.chain(designMember) {
			for _, end := range l.Ends {
				if reached[end.Node.Index] != k {
					continue
				}
				if reached[end.Node.Index]++; k == len(members)-1 {
					common = append(common, m.writtenNode(end.Node))
				}
			}
		}
	}
	if len(common) != 1 {
		in.Fail("the members of its connection do not meet at exactly one node")
		return nil
	}
	return m.onNode(in, common[0])
}

func isLocal(in store.Instance) bool {
	return in.Get("global_or_local").ReadIsFirst("local_load", "global_load")
}

// isProjected is for a distributed load. A local load is across its member already, so it has nothing to project.
func isProjected(in store.Instance) bool {
	projected := in.Get("projected_or_true").ReadIsFirst("projected_length", "true_length")
	if projected && isLocal(in) {
		in.Note(note.AnalysisMeaning, "a local load on a projected length is taken on the true length")
		return false
	}
	return projected
}

func (m *translator) pointLoad(in store.Instance) []action {
	links, at, local := m.carriers(in), m.source.ReadPoint(in.Get("load_position")), isLocal(in)
	value := valueOf(in.ReadRef("load_value"), steel.Force, steel.Displacement)
	if m.store.Failed() {
		return nil
	}
	if links[0].isSurface() {
		return m.pointOnSurface(in, links, at, value)
	}
	for _, l := range links {
		if along, on := l.position(at.X, m.slack(links)); on {
			value := l.inOwnAxes(offAxis(value, at, l, local), local)
			point := l.Frame.Point(geom.X.Scale(along))
			return []action{l.action(local, false, func(a *ifc.Activity) ifc.Object { return m.b.PointAction(a, &point, value) })}
		}
	}
	in.Fail("its position, %.6g along, is not on its member", at.X)
	return nil
}

// offAxis adds the moment of a force that acts beside the axis.
func offAxis(v steel.Value, at geom.Vec, l link, local bool) steel.Value {
	arm := geom.V(0, at.Y, at.Z)
	if !local {
		arm = l.Model.LocalDirection(l.axes.Direction(arm))
	}
	if v.Effect != steel.Displacement {
		v.Around = v.Around.Add(arm.Cross(v.Along))
	}
	return v
}

func (m *translator) lineLoad(in store.Instance) (actions []action) {
	links, path, local, projected := m.carriers(in), m.source.ReadPath(in.ReadRef("curve_definition")), isLocal(in), isProjected(in)
	per := in.Get("per_length").ReadNumberOr(1)
	intensity := func(name string) steel.Value {
		v := valueOf(in.ReadRef(name), steel.Force)
		v.Effect, v.Along, v.Around = steel.LineForce, v.Along.Scale(1/per), v.Around.Scale(1/per)
		return v
	}
	start, end, first, last := path[0].From, path[len(path)-1].To, intensity("start_load_value"), intensity("end_load_value")
	if length := start.Distance(end); !(per > 1e-9) || length < 10*m.source.Fine.Tolerance || path.Length() > 1.001*length {
		in.Fail("its line is not straight, or has no length")
	}
	if m.store.Failed() {
		return nil
	}
	if links[0].isSurface() {
		return m.lineOnSurface(in, links, [2]geom.Vec{start, end}, [2]steel.Value{first, last})
	}
	if start.X > end.X {
		start, end, first, last = end, start, last, first
	}
	if end.X-start.X < 0.999*start.Distance(end) {
		in.Fail("its line does not run along its member's x")
		return nil
	}
	covered := 0.0
	for _, l := range links {
		from, to := max(start.X, l.start), min(end.X, l.start+l.Length)
		if to-from < 10*m.source.Fine.Tolerance {
			continue
		}
		covered += to - from
		sample := func(x float64) (s steel.Sample) {
			t := (x - start.X) / (end.X - start.X)
			along, _ := l.position(x, 100*m.source.Fine.Tolerance)
			s.Value = l.inOwnAxes(offAxis(blend(first, last, t), start.Toward(end, t), l, local), local)
			s.At, s.Local = l.Frame.Point(geom.X.Scale(along)), geom.P(along, 0)
			return s
		}
		a, b := sample(from), sample(to)
		if l.reversed {
			a, b = b, a
		}
		whole := a.Local.X == 0 && b.Local.X == l.Length
		actions = append(actions, l.action(local, projected, func(activity *ifc.Activity) ifc.Object { return m.b.LineAction(activity, a, b, whole, false) }))
	}
	if len(actions) == 0 {
		in.Fail("its line is not on its member")
	} else if end.X-start.X-covered > m.slack(links) {
		in.Note(note.AnalysisInexact, "part of a line load lies beyond its member, and is left out")
	}
	return actions
}

// thermalLoad reads a change of temperature, and then differences or gradients across y and z.
func (m *translator) thermalLoad(in store.Instance) []action {
	links := m.carriers(in)
	if m.store.Failed() {
		return nil
	}
	l, changes, n := links[0], [3]float64{}, 0
	for v := range in.Get("temperature_gradients").ReadItems() {
		changes[n%3] = v.Bare().ReadNumber()
		across := [3]float64{0, 0, l.Thickness}
		if !l.isSurface() && len(l.Sections[0].Placed) > 0 {
			across = [3]float64{0, l.Sections[0].Bounds.Size().X, l.Sections[0].Bounds.Size().Y}
		}
		if kind := v.Field("type").Text(); kind == "temperature_gradient_measure" && across[n%3] > 0 {
			changes[n%3] *= across[n%3]
		} else if kind != "thermodynamic_temperature_measure" && changes[n%3] != 0 || n > 2 {
			v.Fail("up to three temperatures, or gradients across a known size")
		}
		n++
	}
	in.Note(note.AnalysisMeaning, "a thermal load's values are taken as the uniform change, then the differences across y and across z")
	value := steel.Value{Effect: steel.Temperature, Along: geom.V(changes[0], changes[1], changes[2]), Given: [6]bool{true}}
	return []action{l.action(true, false, func(a *ifc.Activity) ifc.Object {
		if l.isSurface() {
			return m.b.SurfaceAction(a, l.Frame, l.corners(), true, []steel.Sample{{Value: value}})
		}
		return m.b.LineAction(a, steel.Sample{Value: value, At: l.Frame.Origin}, steel.Sample{Value: value, At: l.Frame.Point(geom.X.Scale(l.Length))}, true, false)
	})}
}
