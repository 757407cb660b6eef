package mapper

import (
	"slices"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/report/account"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// Domain is the half of a model that a mapper answers for. What is in neither, such as a section or a curve, is
// answered for by each mapper that uses it.
type Domain []string

// The two halves, by the entities that head them.
var (
	Physical = Domain{
		"located_item", "located_part_joint", "design_part", "design_joint_system", "assembly", "part", "feature",
		"joint_system", "fastener", "fastener_mechanism", "weld_mechanism", "grid", "gridline", "grid_level", "zone",
		"assembly_map", "element_mapping", "part_map", "assembly_relationship", "representation_relationship",
	}
	Analytical = Domain{
		"analysis_model", "node", "node_dependency", "element", "element_node_connectivity", "load", "load_case",
		"loading_combination", "load_combination_occurrence", "analysis_result", "analysis_results_set",
	}
)

func (d Domain) holds(kind *store.Kind) bool { return slices.ContainsFunc(d, kind.Is) }

// selfActing holds the entities that mean something though nothing refers to them. If one has an attribute here, it
// matters only when what that refers to is in the IFC.
var selfActing = []store.Inverse{
	{Entity: "located_feature_for_part", Attribute: "modified_part"},
	{Entity: "located_feature_for_located_part", Attribute: "modified_part"},
	{Entity: "located_feature_for_design_part", Attribute: "modified_part"},
	{Entity: "located_feature_for_assembly", Attribute: "modified_assembly"},
	{Entity: "located_feature_for_located_assembly", Attribute: "modified_assembly"},
	{Entity: "located_part"},
	{Entity: "located_joint_system"},
	{Entity: "design_part"},
	{Entity: "design_joint_system"},
	{Entity: "representation_relationship", Attribute: "rep_1"},
	{Entity: "representation_relationship", Attribute: "rep_2"},
	{Entity: "managed_data_item", Attribute: "data_item"},
	{Entity: "element"},
	{Entity: "element_node_connectivity", Attribute: "connecting_element"},
	{Entity: "node_dependency", Attribute: "slave_node"},
	{Entity: "load"},
	{Entity: "analysis_result"},
}

// auditor reports what a mapper has passed over, so that no form of input that the code does not know can go by in
// silence.
type auditor struct {
	instances *store.Store
	foreign   Domain   // the other mapper's half
	omitted   []string // the entities that the user asked to leave out
}

func (a auditor) answersFor(kind *store.Kind) bool {
	return kind.Loaded && !a.foreign.holds(kind) && !slices.ContainsFunc(a.omitted, kind.Is)
}

func (a auditor) run() {
	unread := a.instances.UnreadByKind()
	a.reportAttributes(unread, account.Bears, note.AttributeIgnored, "set, but without effect on the IFC")
	a.reportAttributes(unread, account.Describes, note.AttributeDropped, "set, but not kept in the IFC")
	a.reportInstances()
}

// reportAttributes notes the values of a role that used instances have, and that nothing has asked for.
func (a auditor) reportAttributes(unread []store.Slots, role account.Role, code note.Code, verdict string) {
	for _, kind := range a.instances.Kinds {
		if !a.answersFor(kind) {
			continue
		}
		slots := kind.SlotsWhere(func(slot int) bool { return account.RoleOf(kind, slot) == role })
		if slots&unread[kind.Number] == 0 {
			continue
		}
		messages := map[store.Slots]string{}
		for in := range a.instances.OfKind(kind) {
			ignored := ignoredOf(in, slots)
			if ignored == 0 {
				continue
			}
			if messages[ignored] == "" {
				messages[ignored] = kind.Name + " has " + namesOf(kind, ignored) + " " + verdict
			}
			a.instances.Log.Add(code, in.ID, "%s", messages[ignored])
		}
	}
}

func ignoredOf(in store.Instance, among store.Slots) (ignored store.Slots) {
	unread := in.Unread() & among
	if unread == 0 || !in.Used() || in.HasFailed() {
		return 0
	}
	for slot, v := range in.Values() {
		if unread.Has(slot) && !saysNothing(v) {
			ignored |= 1 << slot
		}
	}
	return ignored
}

// saysNothing tells the values that exporters write where they have none, and those that were reported as invalid.
func saysNothing(v store.Value) bool {
	switch {
	case v.IsList():
		for item := range v.Each() {
			if !saysNothing(item) {
				return false
			}
		}
		return true
	case v.IsNumber():
		return v.Float() == 0
	case v.IsString():
		return v.Text() == "" || v.Text() == "UNKNOWN" || strings.HasPrefix(v.Text(), "undefined")
	}
	return !v.IsSet() || v.Invalid() != ""
}

func namesOf(kind *store.Kind, slots store.Slots) string {
	var names []string
	for slot, a := range kind.Attributes {
		if slots.Has(slot) {
			names = append(names, a.Name)
		}
	}
	return strings.Join(names, ", ")
}

// reportInstances warns of those that should have acted by themselves, and of which nothing has been said.
func (a auditor) reportInstances() {
	for _, kind := range a.instances.Kinds {
		for _, acting := range selfActing {
			if kind.Is(acting.Entity) && a.answersFor(kind) {
				a.reportUnused(kind, acting.Attribute)
			}
		}
	}
}

func (a auditor) reportUnused(kind *store.Kind, attribute string) {
	for in := range a.instances.OfKind(kind) {
		if in.Used() || in.HasFailed() {
			continue
		}
		if attribute == "" {
			in.Note(note.InstanceIgnored, "a %s has no effect on the IFC", kind.Name)
		} else if subject := in.Peek(attribute); subject.Exists() && subject.Used() && a.answersFor(subject.Kind) {
			a.reportFor(in, subject)
		}
	}
}

func (a auditor) reportFor(in, subject store.Instance) {
	switch {
	case !in.Is("managed_data_item"):
		in.Note(note.InstanceIgnored, "a %s has no effect on its %s in the IFC", in.Kind.Name, subject.Kind.Name)
	case in.Text("instance_id") != "": // One that cis2-normalize took out is reported already.
		in.Note(note.GUIDUnused, "the GUID (instance_id) of a %s is not in the IFC, which has no object to carry it",
			subject.Kind.Name)
	}
}
