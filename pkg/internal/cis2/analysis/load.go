package analysis

import (
	"regexp"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/guid"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/quote"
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
		var parent *steel.LoadCase
		var destabilizing bool
		sound := r.store.Attempt(in, func() {
			parent = r.readCase(in.ReadRef("parent_load_case"))
			destabilizing = in.Get("destablizing_load").ReadTrue() // The schema spells it so.
			loads = r.readLoad(in)
		})
		if !sound {
			continue
		}
		noteReferenceSystem(in)
		for _, load := range loads {
			load.Case = parent
			load.Destabilizing = destabilizing
			r.describeLoad(in, load)
			r.recordLoad(in, load)
			r.visitor.Load(load)
		}
	}
}

// recordLoad tells a load's case and model of it.
func (r *reader) recordLoad(in store.Instance, load *steel.Load) {
	owner := load.On.Model()
	load.Case.Models = withModels(load.Case.Models, owner)
	for _, sample := range load.Samples {
		if owner.Dimensions != steel.Spatial {
			r.gatheredFor(owner).addLoad(load.InWorld(sample))
		}
		if load.Local && isAcross(sample.Value) {
			warnIfExchanged(in, load.On.Member, "local load")
		}
	}
}

// isAcross tells whether a local value has a component in y or z.
func isAcross(v steel.Value) bool {
	return v.Along != geom.X.Scale(v.Along.X) || v.Around != geom.X.Scale(v.Around.X)
}

// ownAxesWords are those with which a load's reference_system agrees that it is placed in its member's axes.
var ownAxesWords = regexp.MustCompile(
	`(?i)^\W*(local|element|member)(\W+(local|element|member|ax[ei]s|coordinates?|system))*\W*$`)

// noteReferenceSystem warns of the free text with which a load may say that it is placed in other axes.
func noteReferenceSystem(load store.Instance) {
	if text := load.Text("reference_system"); text != "" && !ownAxesWords.MatchString(text) {
		load.Note(note.AnalysisInexact,
			"a load's reference_system, %q, is not followed; the load may be in the wrong place", quote.Short(text))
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
	at = r.alongChain(in, links, at)
	if local {
		value = r.inMemberAxes(in, value)
	}
	l, along, on := links.find(at.X, r.slack(links))
	if !on {
		in.Fail("its position, %.6g along, is not on its member", at.X)
	}
	r.warnIfFarOff(in, l, at)
	return []*steel.Load{l.newLoad(steel.AtPoint, local, l.sampleAt(along, value, at, local))}
}
