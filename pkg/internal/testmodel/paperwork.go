package testmodel

import (
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/cis2file"
)

// paperwork is one beam, with each kind of record that only says more about it.
func paperwork(m *Model) {
	p := papers{m: m}
	p.shop = m.New("organization", attrs{"name": "Shop", "description": "Fabricator"})
	p.who = m.New("person_and_organization", attrs{
		"the_person": m.New("person", attrs{"id": "c1", "last_name": "Checker"}), "the_organization": p.shop,
	})
	p.day = m.New("calendar_date", attrs{"year_component": 2009, "day_component": 14, "month_component": 5})
	p.clause = m.New("document_usage_constraint", attrs{
		"subject_element": "Clause", "subject_element_value": "6.3.2",
		"source": m.New("document", attrs{
			"id": "D-1", "name": "Steel specification", "kind": m.New("document_type", attrs{"product_data_type": "Code"}),
		}),
	})
	p.member = m.New("assembly_design_structural_member_linear", attrs{
		"item_name": "B1", "linear_member_type": "beam",
		"roles":              list{m.New("functional_role", attrs{"functional_role_name": "Carries the hoist"})},
		"governing_criteria": list{m.New("design_criterion", attrs{"criterion_name": "Deflection"})},
	})
	p.stock = m.Bar(m.Girder(8), 3000, 0)
	p.part = m.DesignPart("B1", p.stock, p.member, geom.World)
	m.Expect("B1", p.part, geom.World, 3000*GirderArea).As("IfcBeam")
	p.design()
	p.trade()
	p.approvals()
}

// papers holds what the records of the paperwork refer to.
type papers struct {
	m                      *Model
	shop, who, day, clause ref
	member, stock, part    ref
}

func (p papers) design() {
	m := p.m
	m.New("effective_buckling_length", attrs{
		"effective_length_name": "About z", "effective_length_factor": 0.85, "applicable_member": p.member,
	})
	m.New("restraint_logical", attrs{
		"restraint_name": "Purlin", "restraint_location": v(1500, 0, 0), "restrained_mbr": p.member,
		"restraint_y_displacement": true,
	})
	bending := m.New("resistance_bending", attrs{
		"resistance_type": "Mb", "resistance_factor": 1.1, "bending_resistance_my": 4.2e8,
	})
	m.New("design_result_member", attrs{
		"design_result_name": "Midspan", "design_resistance": bending, "result_for_member": p.member,
		"result_position": v(1500, 0, 0), "position_label": "Middle",
	})
	m.New("design_result_part", attrs{
		"design_result_name": "Section", "design_resistance": bending, "result_for_part": p.part,
	})
}

func (p papers) trade() {
	m := p.m
	source := m.New("item_ref_source_standard", attrs{
		"standardization_organization": "CEN", "name_of_standard": "EN 10025", "year_of_standard": 2004,
	})
	m.New("item_reference_assigned", attrs{
		"assigned_to_item":   p.stock,
		"assigned_reference": m.New("item_reference_standard", attrs{"ref": "1.0577", "source": source}),
	})
	euros := m.New("currency_measure_with_unit", attrs{
		"amount": 412.5, "unit": m.New("currency_unit", attrs{"name": "EUR"}),
	})
	m.New("structural_frame_item_priced", attrs{"priced_item": p.stock, "assigned_price": euros})
	order := m.New("contract", attrs{
		"name": "Order 12", "kind": m.New("contract_type", attrs{"description": "Supply"}),
	})
	m.New("procure", attrs{
		"item_name": "Purchase", "vendors": p.who, "purchaser": p.who, "purchased_products": list{p.stock},
		"sales_contract": order, "delivery_dates": list{p.day},
	})
	yard := m.New("organizational_address", attrs{"town": "Leith", "organizations": list{p.shop}})
	m.New("dispatch", attrs{
		"item_name": "Load 3", "transported_products": list{p.stock}, "dispatch_address": yard,
		"delivery_address": yard, "dispatch_date": p.day, "delivery_date": p.day,
	})
	m.New("project_organization", attrs{
		"project_participant": p.who, "related_project": m.New("project", attrs{"item_name": "Hoist"}),
		"role": m.New("person_and_organization_role", attrs{"name": "Fabricator"}),
	})
}

func (p papers) approvals() {
	m := p.m
	m.New("structural_frame_item_documented", attrs{"documented_item": p.stock, "document_reference": p.clause})
	certificate := m.New("certification", attrs{
		"name": "3.1", "kind": m.New("certification_type", attrs{"description": "Mill certificate"}),
	})
	m.New("structural_frame_item_certified", attrs{"certified_item": p.stock, "assigned_certification": certificate})
	review := m.New("action", attrs{"name": "Review", "chosen_method": m.New("action_method", attrs{"name": "By hand"})})
	m.New("group_of_design_data+group_assignment_actioned", attrs{
		"assigned_group": m.New("group", attrs{"group_name": "To check"}), "items": list{p.part},
		"assigned_action": review,
	})
	m.New("item_property_assigned", attrs{"item": p.member, "property": m.New("item_property", attrs{
		"property_name": "Studs", "property_value": cis2file.Raw("COUNT_MEASURE(14.)"),
	})})
}
