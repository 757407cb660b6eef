package analysis

import (
	"github.com/cis2ifc/cis2ifc/pkg/internal/guid"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// loadKinds is the list of loads that are translated. One load may come to several, one on each member.
var loadKinds = []struct {
	entity string
	read   func(*reader, store.Instance) []*steel.Load
}{
	{"load_node", (*reader).readNodeLoad},
	{"load_connection", (*reader).readConnectionLoad},
	{"load_element_thermal", (*reader).readThermalLoad},
	{"load_element_concentrated", (*reader).readPointLoad},
	{"load_member_concentrated", (*reader).readPointLoad},
	{"load_element_distributed_curve", (*reader).readLineLoad},
	{"load_member_distributed_curve", (*reader).readLineLoad},
	{"load_element_distributed_surface", (*reader).readPressure},
	{"load_member_distributed_surface", (*reader).readPressure},
}

func (r *reader) walkLoads() {
	for in := range r.store.All("load") {
		var loads []*steel.Load
		var parent store.Instance
		var destabilizing bool
		sound := r.store.Attempt(in, func() {
			parent = in.ReadRef("parent_load_case")
			destabilizing = in.Get("destablizing_load").ReadTrue() // The schema spells it so.
			loads = r.readLoad(in)
		})
		if !sound {
			continue
		}
		for _, load := range loads {
			load.Case = r.caseOf(parent).read
			load.Case.Models = withModels(load.Case.Models, load.On.Model())
			load.Destabilizing = destabilizing
			r.describeLoad(in, load)
			r.visitor.Load(load)
		}
	}
}

func (r *reader) describeLoad(in store.Instance, load *steel.Load) {
	owner := guidOf(load.On).Derive(load.Case.Name)
	load.Identity = r.facts.Identify(in, owner, "load", in.Text("load_name"), in.Text("load_description"))
	set := steel.Set{Name: "CIS2_Load"}
	set.Add(
		steel.Words("LoadPositionLabel", in.Text("load_position_label")),
		steel.Words("ReferenceSystem", in.Text("reference_system")),
	)
	load.Data = r.facts.Describe(in)
	load.Data.Add(set)
}

func guidOf(carrier steel.Carrier) guid.GUID {
	if carrier.Node != nil {
		return carrier.Node.GUID
	}
	return carrier.Member.GUID
}

func (r *reader) readLoad(in store.Instance) []*steel.Load {
	for _, kind := range loadKinds {
		if in.Is(kind.entity) {
			return kind.read(r, in)
		}
	}
	in.Fail("it does not say what it acts on")
	return nil
}

func (r *reader) readNodeLoad(in store.Instance) []*steel.Load {
	return r.readLoadOnNode(in, in.ReadRef("supporting_node"))
}

func (r *reader) readLoadOnNode(in, loaded store.Instance) []*steel.Load {
	n := r.readJoinedNode(loaded)
	value := readPointValue(in.ReadRef("load_values"))
	if r.store.Failed() {
		return nil
	}
	sample := steel.Sample{Value: value.Turned(n.place.Axes), At: n.read.At}
	return []*steel.Load{{On: steel.Carrier{Node: n.read}, Samples: []steel.Sample{sample}}}
}

// readConnectionLoad puts the load on the one node that all the connected members reach.
func (r *reader) readConnectionLoad(in store.Instance) []*steel.Load {
	members := in.ReadRef("supporting_connection").ReadRefs("connected_members")
	reachedBy := map[store.Instance]int{} // how many of the members, from the first on, reach each node
	var common []store.Instance
	for n, designMember := range members {
		for _, l := range r.readChain(designMember) {
			for _, end := range l.element.Ends {
				if reachedBy[end.Node] != n {
					continue
				}
				reachedBy[end.Node]++
				if reachedBy[end.Node] == len(members) {
					common = append(common, end.Node)
				}
			}
		}
	}
	if len(common) != 1 {
		in.Fail("the members of its connection do not meet at exactly one node")
		return nil
	}
	return r.readLoadOnNode(in, common[0])
}

func readIsLocal(load store.Instance) bool {
	return load.Get("global_or_local").ReadIsFirst("local_load", "global_load")
}

// readIsProjected tells whether a distributed load is per projected length or area. A local load is across its
// member already, so it has nothing to project.
func readIsProjected(load store.Instance) bool {
	projected := load.Get("projected_or_true").ReadIsFirst("projected_length", "true_length")
	if projected && readIsLocal(load) {
		load.Note(note.AnalysisMeaning, "a local load on a projected length is taken on the true length")
		return false
	}
	return projected
}

func (r *reader) readPointLoad(in store.Instance) []*steel.Load {
	links := r.readCarriers(in)
	at := r.source.ReadPoint(in.Get("load_position"))
	local := readIsLocal(in)
	value := readPointValue(in.ReadRef("load_value"))
	if r.store.Failed() {
		return nil
	}
	if links.isSurface() {
		return r.readPointOnSurface(in, links, at, value)
	}
	for _, l := range links {
		if along, on := l.position(at.X, r.slack(links)); on {
			sample := steel.Sample{Value: l.valueAt(value, at, local), At: l.member.PointAt(along)}
			return []*steel.Load{l.newLoad(steel.AtPoint, local, sample)}
		}
	}
	in.Fail("its position, %.6g along, is not on its member", at.X)
	return nil
}
