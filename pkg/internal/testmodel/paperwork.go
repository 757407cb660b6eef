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
	p.settingOut()
	p.analysed()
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
	splice := m.New("assembly_design_structural_connection", attrs{"item_name": "Splice"})
	cover := m.DesignPart("cover", m.Flat(), splice, At(0, 500, 0))
	m.ExpectFlat("cover", cover, At(0, 500, 0))
	m.New("design_result_connection", attrs{
		"design_result_name": "Moment", "design_resistance": bending, "result_for_connection": splice,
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
	catalogue := m.New("item_ref_source_proprietary", attrs{
		"manufacturers_name": p.shop, "manufacturers_range": "Girders", "year_of_range": 2008,
	})
	library := m.New("item_ref_source_library", attrs{
		"library_owner": p.who, "library_name": "Stock list", "date_of_library": p.day,
	})
	for _, reference := range []ref{
		m.New("item_reference_proprietary", attrs{"ref": "G-400", "source": catalogue}),
		m.New("item_reference_library", attrs{"ref": "0412", "source": library}),
	} {
		m.New("item_reference_assigned", attrs{"assigned_to_item": p.stock, "assigned_reference": reference})
	}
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

// settingOut adds an assembly that says where on the grid it stands.
func (p papers) settingOut() {
	m := p.m
	grid := m.New("grid", attrs{"grid_name": "Main"})
	lines := list{m.addGridline(grid, "A", geom.Vec{}, geom.X), m.addGridline(grid, "1", geom.Vec{}, geom.Y)}
	onMap := m.New("map_location", attrs{"height_above_datum": 0, "eastings": 12000, "northings": 7000})
	crossing := m.New("grid_intersection_resolved", attrs{
		"grid_intersection_name": "A1", "gridlines": lines, "resolution_point": onMap,
	})
	system := m.System(At(0, 1000, 0), 0)
	post := m.New("located_assembly", attrs{
		"item_name": "Post", "location": system, "parent_structure": m.Root.Ref,
		"descriptive_assembly": m.New("assembly_manufacturing", attrs{"item_name": "Post"}),
		"location_on_grid":     list{m.New("grid_offset", attrs{"intersection": crossing, "offset": list{0, 1000}})},
	})
	part := m.Locate("p1", m.Flat(), geom.World, cis2file.Placed{Ref: post, System: system}, true)
	m.ExpectFlat("on the grid", part.Ref, At(0, 1000, 0))
}

// analysed adds the element that stands for the beam.
func (p papers) analysed() {
	m := p.m
	model := m.Model("Hoist", "space_frame")
	element := m.Element(model, "E1", m.Girder(8), m.Steel("S355", 0), geom.Z)
	m.End(element, 1, m.Node(model, "N1", geom.Vec{}, m.Support("FFFFFF")), nil)
	m.End(element, 2, m.Node(model, "N2", v(3000, 0, 0), 0), nil)
	m.New("part_map", attrs{"represented_part": p.stock, "representing_elements": list{element}})
}
