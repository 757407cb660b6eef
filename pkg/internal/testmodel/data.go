package testmodel

import (
	"math"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/cis2file"
)

// data has Lipman's appendix E, Figs 35 to 43, and more.
func data(m *Model) {
	m.places()
	section := m.Girder(8)
	// The strong axis is given as z, as in Fig. 38.
	m.New("section_properties", attrs{"profile": section, "torsional_constant_Ix": 6.7e5, "inertia_moment_Iy": 2.14e7, "inertia_moment_Iz": 2.776e8,
		"section_area_Ax": GirderArea, "plastic_modulus_Sz": 1.567e6, "nominal_mass": 0.0791})
	stock := m.Part("part_prismatic_simple_cambered_absolute", m.Steel("S355J2", 7800), attrs{"profile": section, "cut_length": 6000,
		"absolute_offset_position": 3000, "absolute_offset_y": 0, "absolute_offset_z": 25})
	phase := m.New("zone_of_structure_sequence", attrs{"zone_name": "Sequence 2", "zone_for_structure": m.Root.Ref,
		"parent_zone": m.New("zone_of_structure", attrs{"zone_name": "North", "zone_for_structure": m.Root.Ref})})
	lot := cis2file.Placed{Ref: m.New("zone_of_structure_sequence_lot", attrs{"zone_name": "Lot 7", "zone_for_structure": m.Root.Ref, "parent_zone": phase})}
	var beams []ref
	for n, z := range []float64{3900, 8000} {
		mark := "B" + "12"[n:n+1]
		beams = append(beams, m.Locate(mark+"a", stock, geom.World, m.Assembly(mark, "beam", At(0, 0, z), lot), true).Ref)
		m.Expect(mark, beams[n], At(0, 0, z), 6000*GirderArea).In(0, -100, -400, 6000, 100, 0)
	}

	when := m.New("date_and_time", attrs{"date_component": m.New("calendar_date", attrs{"year_component": 2007, "day_component": 23, "month_component": 1}),
		"time_component": m.New("local_time", attrs{"hour_component": 18, "minute_component": 26, "second_component": 38,
			"zone": m.New("coordinated_universal_time_offset", attrs{"hour_offset": 5, "sense": "behind"})})})
	who := m.New("person_and_organization", attrs{"the_person": m.New("person", attrs{"id": "d1", "last_name": "Detailer"}), "the_organization": m.New("organization", attrs{"name": "Shop"})})
	program := m.New("managed_application_installation", attrs{"application_name": "Detailing program", "application_version": "7"})
	created := m.New("managed_data_creation", attrs{"application": program, "user": who, "processing_date": when})
	m.New("managed_data_item", attrs{"instance_id": "b5d5f30c-0a2e-4138-a912-bee715f7e4d4", "data_item": beams[0], "history": list{created}})

	assign := func(name string, value any) {
		m.New("item_property_assigned", attrs{"item": beams[0], "property": m.New("item_property", attrs{"property_name": name, "property_value": value})})
	}
	assign("ABM mark", cis2file.Raw("DESCRIPTIVE_MEASURE('Page 2')"))
	assign("Setback", m.Measure("length", 12.5))
	assign("Critical", cis2file.Raw("BOOLEAN_VALUE(.T.)"))
	zinc := m.New("coating", attrs{"item_name": "Zinc", "primary_purpose": "corrosion_protection"})
	dip := m.New("surface_treatment_coat", attrs{"item_name": "Galvanizing", "methods": list{"dipped"}, "layer_thicknesses": list{0.085}, "coating_specifications": list{zinc}})
	m.New("structural_frame_item_relationship", attrs{"relationship_name": "Coating", "related_item": stock, "relating_item": dip})
	m.New("item_cost_code_assigned", attrs{"code": m.New("item_cost_code", attrs{"cost_code": "05 12 00"}), "costed_item": beams[0]})
	m.New("structural_frame_item_approved", attrs{"approved_item": beams[0], "assigned_approval": m.New("approval", attrs{"status": m.New("approval_status", attrs{"name": "approved"}), "level": "for fabrication"})})
	file := attrs{"file_date": when, "author": list{who}}
	for _, document := range []ref{
		m.New("media_file_drawing", file.With(attrs{"group_name": "B2", "file_source": `Sheets\B2.pdf`, "drawing_number": "D-102"})),
		m.New("media_file_cnc", file.With(attrs{"group_name": "B2a", "file_source": "NC/B2a.nc1"})),
	} {
		m.New("group_of_structural_data", attrs{"assigned_group": document, "items": list{beams[1]}})
	}
}

func (m *Model) places() {
	m.New("project", attrs{"item_name": "Harbour shed"})
	site := m.New("site", attrs{"item_name": "Quay 4", "site_address": m.New("address", attrs{"town": "Greenwich"})})
	m.New("setting_out_point", attrs{"set_out_site": site, "location": m.New("global_location", attrs{"height_above_datum": 5000,
		"latitude_degrees": 51, "latitude_minutes": 28, "latitude_seconds": 40.5, "longitude_degrees": -1, "longitude_minutes": 30})})
	m.New("building", attrs{"item_name": "Shed"})

	main := m.grid("grid_orthogonal", "Main", geom.Y, 6000, 5000)
	for n, name := range []string{"Ground", "First", "Roof"} {
		m.New("grid_level", attrs{"name": name, "position": At(0, 0, 4000*float64(n)), "parent_grid": main})
	}
	m.grid("grid", "Skewed", v(-0.5, math.Sqrt(3)/2, 0), 3000, 3000)
	fan := m.New("grid_radial", attrs{"grid_name": "Fan"})
	for n := range 4 {
		way := geom.X.Turn(geom.Z, float64(n)*math.Pi/8)
		m.New("gridline", attrs{"name": "R" + "1234"[n:n+1], "position": Axes(v(20000, 0, 0).Add(way.Scale(1000)), geom.Z.Cross(way), geom.Z), "parent_grid": fan})
	}
}

// grid has lines A and B across x, and 1 and 2 across another direction.
func (m *Model) grid(entity, name string, second geom.Vec, spacings ...float64) ref {
	grid := m.New(entity, attrs{"grid_name": name})
	for family, normal := range []geom.Vec{geom.X, second} {
		for n := range 2 {
			tag := []string{"A", "B", "1", "2"}[2*family+n]
			m.New("gridline", attrs{"name": tag, "position": Axes(normal.Scale(spacings[family]*float64(n)), normal, geom.Z), "parent_grid": grid})
		}
	}
	return grid
}
