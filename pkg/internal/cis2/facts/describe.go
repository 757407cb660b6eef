package facts

import (
	"cmp"
	"slices"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/account"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// assignments holds the entities that say something about another, and the set that each becomes.
var assignments = []struct{ entity, attribute, set string }{
	{"item_reference_assigned", "assigned_to_item", "CIS2_Reference"},
	{"item_cost_code_assigned", "costed_item", "CIS2_CostCode"},
	{"structural_frame_item_approved", "approved_item", "CIS2_Approval"},
	{"structural_frame_item_certified", "certified_item", "CIS2_Certification"},
	{"structural_frame_item_priced", "priced_item", "CIS2_Price"},
	{"assemble", "resulting_assembly", "CIS2_Process"},
	{"dispatch", "transported_products", "CIS2_Dispatch"},
	{"procure", "purchased_products", "CIS2_Procurement"},
	{"effective_buckling_length", "applicable_member", "CIS2_BucklingLength"},
	{"restraint", "restrained_mbr", "CIS2_Restraint"},
	{"design_result_member", "result_for_member", "CIS2_DesignResult"},
	{"design_result_part", "result_for_part", "CIS2_DesignResult"},
	{"design_result_connection", "result_for_connection", "CIS2_DesignResult"},
	{"design_result_joint_system", "result_for_joint_system", "CIS2_DesignResult"},
	{"loaded_product", "product", "CIS2_ProductLoad"},
}

type describer struct {
	described   []bool        // of each instance: something says more about it. Of most, nothing does.
	descriptive []bool        // of each kind
	describing  []store.Slots // of each kind: the attributes that only describe
	groups      map[int32]*steel.Group
	names       [][]string       // of each kind, once they are needed: those of its attributes, as properties
	scratch     []steel.Property // a set grows here, so that it is allocated once
}

// otherLinks are the ways, beside the assignments, in which an instance says something about another.
var otherLinks = []store.Inverse{
	{Entity: "item_property_assigned", Attribute: "item"},
	{Entity: "structural_frame_item_documented", Attribute: "documented_item"},
	{Entity: "group_assignment", Attribute: "items"},
	{Entity: "structural_frame_item_relationship", Attribute: "related_item"},
	{Entity: "structural_frame_item_relationship", Attribute: "relating_item"},
}

func newDescriber(instances *store.Store) describer {
	d := describer{
		described: make([]bool, instances.Len()),
		groups:    map[int32]*steel.Group{},
		names:     make([][]string, len(instances.Kinds)),
	}
	markTargets := func(entity, attribute string) {
		for _, target := range instances.References(entity, attribute) {
			d.described[target.Index] = true
		}
	}
	for _, link := range otherLinks {
		markTargets(link.Entity, link.Attribute)
	}
	for _, a := range assignments {
		markTargets(a.entity, a.attribute)
	}
	for _, kind := range instances.Kinds {
		d.descriptive = append(d.descriptive, slices.ContainsFunc(descriptive, kind.Is))
		d.describing = append(d.describing, kind.SlotsWhere(func(slot int) bool {
			return account.RoleOf(kind, slot) == account.Describes
		}))
	}
	return d
}

// Describe gathers what other instances say about one.
func (r *Reader) Describe(in store.Instance) (data steel.Data) {
	if !in.Exists() || !r.describer.described[in.Index] {
		return data
	}
	data.Add(itemProperties(in))
	for _, a := range assignments {
		for _, assignment := range in.Referrers(a.entity, a.attribute) {
			data.Add(r.Attributes(a.set, assignment))
		}
	}
	for _, relationship := range in.Referrers("structural_frame_item_relationship", "related_item") {
		data.Add(r.relationship(relationship, relationship.Peek("relating_item")))
	}
	for _, relationship := range in.Referrers("structural_frame_item_relationship", "relating_item") {
		data.Add(r.relationship(relationship, relationship.Peek("related_item")))
	}
	for _, link := range in.Referrers("structural_frame_item_documented", "documented_item") {
		data.Documents = append(data.Documents, documentOf(link))
	}
	for _, assignment := range in.Referrers("group_assignment", "items") {
		r.addGroup(&data, assignment)
	}
	return data
}

func documentOf(link store.Instance) steel.Document {
	usage := link.Peek("document_reference")
	document := usage.Peek("source")
	for _, used := range []store.Instance{link, usage, document, document.Peek("kind")} {
		used.Use()
	}
	return steel.Document{
		Number:      document.Text("id"),
		Name:        document.Text("name"),
		Description: strings.TrimSpace(usage.Text("subject_element") + " " + usage.Text("subject_element_value")),
	}
}

func itemProperties(in store.Instance) steel.Set {
	set := steel.Set{Name: "CIS2_Properties"}
	for _, assigned := range in.Referrers("item_property_assigned", "item") {
		item := assigned.Peek("property")
		name, about := cmp.Or(item.Text("property_name"), "Unnamed"), item.Text("property_description")
		p := propertyOf(name, item.Get("property_value"), cis2.Schema().Type("measure_select"))
		if p.IsEmpty() { // Some exporters put the value into the description.
			p.Text = about
		} else {
			p.Description = about
		}
		if !p.IsEmpty() {
			assigned.Use()
			item.Use()
			set.Add(p)
		}
	}
	return set
}

// relationship keeps a treatment or another process whole, and names any other item.
func (r *Reader) relationship(relationship, other store.Instance) steel.Set {
	if other.Is("structural_frame_process") || other.Is("coating") {
		relationship.Use()
		return r.process(other)
	}
	set := r.Attributes("CIS2_Relationship", relationship)
	set.Add(steel.Words("Item", other.Text("item_name")))
	return set
}

// process returns a process, such as a coating, as a property set.
func (r *Reader) process(process store.Instance) steel.Set {
	name := "CIS2_Process"
	if process.Is("surface_treatment") || process.Is("coating") {
		name = "CIS2_SurfaceTreatment"
	}
	set := r.Attributes(name, process)
	set.Add(steel.Words("Kind", process.Kind.Name))
	return set
}

func (r *Reader) addGroup(data *steel.Data, assignment store.Instance) {
	group := assignment.Peek("assigned_group")
	if !group.Exists() {
		return
	}
	if assignment.Is("group_assignment_approved") || assignment.Is("group_assignment_actioned") {
		data.Add(r.Attributes("CIS2_Approval", assignment, "items"))
	}
	assignment.Use()
	name, description := group.Text("group_name"), group.Text("group_description")
	if !group.Is("media_file") {
		data.Groups = append(data.Groups, r.Group(group, "Group", name, description))
		return
	}
	group.Use()
	if mark := group.Text("current_revision_mark"); mark != "" {
		description = strings.TrimSpace(description + " (revision " + mark + ")")
	}
	data.Documents = append(data.Documents, steel.Document{
		Location:    group.Text("file_source"),
		Number:      group.Text("drawing_number"),
		Name:        name,
		Description: description,
	})
}

// Group returns the one group of a CIS/2 group or zone.
func (r *Reader) Group(in store.Instance, kind, name, description string) *steel.Group {
	if r.describer.groups[in.Index] == nil {
		who := r.Identify(in, r.Root, kind, name, description)
		who.KeepsNumber = false
		r.describer.groups[in.Index] = &steel.Group{Identity: who, Kind: kind}
	}
	return r.describer.groups[in.Index]
}
