package cis2

import (
	"cmp"
	"slices"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// An engineer knows a part by its mark, and not by the number of some instance deep within it. So each warning is
// traced from its instance to the nearest object that uses it.

// owners are the objects that have names of their own.
var owners = []string{
	"located_part", "design_part", "located_joint_system", "design_joint_system", "located_assembly",
	"assembly_design", "element", "node", "load",
}

// ingredients are the entities that serve an owner. The trace passes through no other, such as a grid or a zone.
var ingredients = []string{
	"representation_item", "representation_map", "founded_item", "shape_representation", "coord_system",
	"section_profile", "part", "feature", "assembly", "joint_system", "fastener", "fastener_mechanism",
	"weld_mechanism", "material", "boundary_condition", "release", "applied_load", "element_eccentricity",
}

// attachments are the entities that refer to what they belong to, by one of attachedBy.
var (
	attachments = []string{"located_feature", "element_node_connectivity", "managed_data_item", "section_properties"}
	attachedBy  = []string{"modified_part", "modified_assembly", "connecting_element", "data_item", "profile"}
)

const (
	// mostTraced bounds the work on a file in which everything is wrong. The first warnings are the ones read.
	mostTraced = 10_000
	// mostSteps reaches from a point of a face of a cutter to its part, with room for some booleans.
	mostSteps = 24
)

// NameOwners gives each warning the mark and the assembly of the object that it concerns, if it concerns one. It
// serves raw and normalized models alike.
func NameOwners(instances *store.Store, notes []*note.Note) {
	at := map[int32][]*note.Note{} // the notes whose trace has come to each instance
	for _, n := range notes[:min(len(notes), mostTraced)] {
		if in := instances.ByID(n.Src); in.Exists() {
			at[in.Index] = append(at[in.Index], n)
		}
	}
	for step := 0; step < mostSteps && len(at) > 0; step++ {
		at = traceOn(instances, at)
	}
}

// traceOn names the notes that have come to an owner, and takes the others one step further.
func traceOn(instances *store.Store, at map[int32][]*note.Note) (next map[int32][]*note.Note) {
	next = map[int32][]*note.Note{}
	var wanted []store.Instance
	for index, notes := range at {
		switch in := instances.At(int(index)); {
		case !in.Kind.Loaded:
		case isAny(in.Kind, owners):
			mark, assembly := namesOf(in)
			for _, n := range notes {
				n.Mark, n.Assembly = mark, assembly
			}
		case isAny(in.Kind, attachments):
			if whole := in.GetAny(attachedBy...).Peek(); whole.Exists() {
				next[whole.Index] = append(next[whole.Index], notes...)
			}
		case isAny(in.Kind, ingredients):
			wanted = append(wanted, in)
		}
	}
	for index, user := range instances.FirstUsers(wanted, rankAsUser) {
		next[user.Index] = append(next[user.Index], at[index]...)
	}
	return next
}

// rankAsUser prefers the users that are nearest to an owner. It is 0 for a kind that the trace does not follow.
func rankAsUser(kind *store.Kind) int {
	switch {
	case isAny(kind, owners):
		return 3
	case kind.Is("located_feature") || kind.Is("element_node_connectivity"):
		return 2
	case isAny(kind, ingredients):
		return 1
	}
	return 0
}

func isAny(kind *store.Kind, entities []string) bool { return slices.ContainsFunc(entities, kind.Is) }

func namesOf(owner store.Instance) (mark, assembly string) {
	if owner.Is("located_assembly") {
		return "", nameOf(owner)
	}
	for parent := range owner.GetAny("parent_assembly", "parent_assemblies").Each() {
		return nameOf(owner), nameOf(parent.Peek())
	}
	return nameOf(owner), ""
}

func nameOf(in store.Instance) string {
	if !in.Kind.Loaded {
		return ""
	}
	mark := in.GetAny("piece_mark", "assembly_mark")
	name := in.GetAny("item_name", "design_part_name", "design_joint_system_name", "element_name", "node_name", "load_name")
	return strings.Clone(cmp.Or(strings.TrimSpace(mark.Text()), strings.TrimSpace(name.Text())))
}
