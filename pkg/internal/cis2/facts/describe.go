package facts

import (
	"cmp"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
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
	// described says, for each instance, whether anything describes it. Most have nothing.
	described   []bool
	groups      map[int32]*steel.Group
	camelled    map[string]string
	descriptive map[*store.Kind]bool
}

type inverse struct{ entity, attribute string }

var (
	properties   = inverse{"item_property_assigned", "item"}
	documented   = inverse{"structural_frame_item_documented", "documented_item"}
	grouped      = inverse{"group_assignment", "items"}
	relatedItem  = inverse{"structural_frame_item_relationship", "related_item"}
	relatingItem = inverse{"structural_frame_item_relationship", "relating_item"}
)

func (s *Reader) findDescriptions() {
	s.describer = describer{described: make([]bool, s.store.Len()), groups: map[int32]*steel.Group{}, camelled: map[string]string{},
		descriptive: map[*store.Kind]bool{}}
	all := []inverse{properties, documented, grouped, relatedItem, relatingItem}
	for _, a := range assignments {
		all = append(all, inverse{a.entity, a.attribute})
	}
	for _, link := range all {
		for _, target := range s.store.References(link.entity, link.attribute) {
			s.describer.described[target.Index] = true
		}
	}
}

func (s *Reader) to(link inverse, in store.Instance) []store.Instance {
	return s.store.Links(link.entity, link.attribute).To(in)
}

// Describe gathers what other instances say about one.
func (s *Reader) Describe(in store.Instance) (data steel.Data) {
	if !in.Exists() || !s.describer.described[in.Index] {
		return data
	}
	data.Add(s.itemProperties(in))
	for _, a := range assignments {
		for _, assignment := range s.to(inverse{a.entity, a.attribute}, in) {
			data.Add(s.Attributes(a.set, assignment))
		}
	}
	for _, ends := range [][2]inverse{{relatedItem, relatingItem}, {relatingItem, relatedItem}} {
		for _, relationship := range s.to(ends[0], in) {
			data.Add(s.relationship(relationship, relationship.Get(ends[1].attribute).Peek()))
		}
	}
	for _, link := range s.to(documented, in) {
		usage := link.Peek("document_reference")
		document := usage.Peek("source")
		for _, used := range []store.Instance{link, usage, document, document.Peek("kind")} {
			used.Use()
		}
		data.Documents = append(data.Documents, steel.Document{Number: document.Text("id"), Name: document.Text("name"),
			Description: strings.TrimSpace(usage.Text("subject_element") + " " + usage.Text("subject_element_value"))})
	}
	for _, assignment := range s.to(grouped, in) {
		s.addGroup(&data, assignment)
	}
	return data
}

func (s *Reader) itemProperties(in store.Instance) steel.Set {
	set := steel.Set{Name: "CIS2_Properties"}
	for _, assigned := range s.to(properties, in) {
		item := assigned.Peek("property")
		p := Property(cmp.Or(item.Text("property_name"), "Unnamed"), item.Get("property_value"), cis2.Schema().Type("measure_select"))
		if p.Description = item.Text("property_description"); p.Measure == "" && p.Text == "" {
			p.Text, p.Description = p.Description, ""
		}
		if p.Measure != "" || p.Text != "" {
			assigned.Use()
			item.Use()
			set.Add(p)
		}
	}
	return set
}

// relationship keeps a treatment or another process whole, and names any other item.
func (s *Reader) relationship(relationship, other store.Instance) steel.Set {
	if other.Is("structural_frame_process") || other.Is("coating") {
		relationship.Use()
		return s.Process(other)
	}
	set := s.Attributes("CIS2_Relationship", relationship)
	set.Add(steel.Words("Item", other.Text("item_name")))
	return set
}

// Process returns a process, such as a coating, as a property set.
func (s *Reader) Process(process store.Instance) steel.Set {
	name := "CIS2_Process"
	if process.Is("surface_treatment") || process.Is("coating") {
		name = "CIS2_SurfaceTreatment"
	}
	set := s.Attributes(name, process)
	set.Add(steel.Words("Kind", process.Kind.Name))
	return set
}

func (s *Reader) addGroup(data *steel.Data, assignment store.Instance) {
	group := assignment.Peek("assigned_group")
	if !group.Exists() {
		return
	}
	if assignment.Is("group_assignment_approved") || assignment.Is("group_assignment_actioned") {
		data.Add(s.Attributes("CIS2_Approval", assignment, "items"))
	}
	assignment.Use()
	if !group.Is("media_file") {
		data.Groups = append(data.Groups, s.Group(group, "Group", group.Text("group_name"), group.Text("group_description")))
		return
	}
	group.Use()
	description := group.Text("group_description")
	if mark := group.Text("current_revision_mark"); mark != "" {
		description = strings.TrimSpace(description + " (revision " + mark + ")")
	}
	data.Documents = append(data.Documents, steel.Document{Location: group.Text("file_source"), Number: group.Text("drawing_number"),
		Name: group.Text("group_name"), Description: description})
}

// Group returns the IFC group of a CIS/2 group or zone.
func (s *Reader) Group(in store.Instance, kind, name, description string) *steel.Group {
	if s.describer.groups[in.Index] == nil {
		who := s.Identify(in, s.Root, kind, name, description)
		who.KeepsNumber = false
		s.describer.groups[in.Index] = &steel.Group{Identity: who, Kind: kind}
	}
	return s.describer.groups[in.Index]
}
