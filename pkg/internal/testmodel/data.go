package testmodel

import (
	"fmt"
	"math"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/cis2file"
)

// data has Lipman's appendix E, Figs 35 to 43, and more.
func data(m *Model) {
	m.addSite()
	m.addGrids()
	stock := m.camberedGirder()
	lot := m.lot()
	var beams []ref
	for n, z := range []float64{3900, 8000} {
		mark := fmt.Sprint("B", n+1)
		beam := m.Locate(mark+"a", stock, geom.World, m.Assembly(mark, "beam", At(0, 0, z), lot), true)
		m.Expect(mark, beam.Ref, At(0, 0, z), 6000*GirderArea).In(0, -100, -400, 6000, 100, 0)
		beams = append(beams, beam.Ref)
	}
	when, who := m.moment(), m.detailer()
	m.addHistory(beams[0], when, who)
	m.addProperties(beams[0])
	m.galvanize(stock)
	m.addCostAndApproval(beams[0])
	m.addDocuments(beams[1], when, who)
}

func (m *Model) camberedGirder() ref {
	section := m.Girder(8)
	m.New("section_properties", attrs{
		"profile":               section,
		"torsional_constant_Ix": 6.7e5,
		"inertia_moment_Iy":     2.14e7,
		"inertia_moment_Iz":     2.776e8, // The strong axis is given as z, as in Fig. 38.
		"section_area_Ax":       GirderArea,
		"plastic_modulus_Sz":    1.567e6,
		"nominal_mass":          0.0791,
	})
	return m.Part("part_prismatic_simple_cambered_absolute", m.Steel("S355J2", 7800), attrs{
		"profile": section, "cut_length": 6000,
		"absolute_offset_position": 3000, "absolute_offset_y": 0, "absolute_offset_z": 25,
	})
}

// lot is in a sequence, which is in a zone.
func (m *Model) lot() cis2file.Placed {
	zone := func(kind, name string, parent attrs) ref {
		return m.New("zone_of_structure"+kind, parent.With(attrs{"zone_name": name, "zone_for_structure": m.Root.Ref}))
	}
	sequence := zone("_sequence", "Sequence 2", attrs{"parent_zone": zone("", "North", nil)})
	return cis2file.Placed{Ref: zone("_sequence_lot", "Lot 7", attrs{"parent_zone": sequence})}
}

func (m *Model) moment() ref {
	date := m.New("calendar_date", attrs{"year_component": 2007, "day_component": 23, "month_component": 1})
	zone := m.New("coordinated_universal_time_offset", attrs{"hour_offset": 5, "sense": "behind"})
	clock := attrs{"hour_component": 18, "minute_component": 26, "second_component": 38, "zone": zone}
	return m.New("date_and_time", attrs{"date_component": date, "time_component": m.New("local_time", clock)})
}

func (m *Model) detailer() ref {
	return m.New("person_and_organization", attrs{
		"the_person":       m.New("person", attrs{"id": "d1", "last_name": "Detailer"}),
		"the_organization": m.New("organization", attrs{"name": "Shop"}),
	})
}

func (m *Model) program(version string) ref {
	program := attrs{"application_name": "Detailing program", "application_version": version}
	return m.New("managed_application_installation", program)
}

func (m *Model) addHistory(item, when, who ref) {
	program := m.program("7")
	created := m.New("managed_data_creation", attrs{"application": program, "user": who, "processing_date": when})
	m.New("managed_data_item", attrs{
		"instance_id": "b5d5f30c-0a2e-4138-a912-bee715f7e4d4", "data_item": item, "history": list{created},
	})
}

func (m *Model) addProperties(item ref) {
	assign := func(name string, value any) {
		property := m.New("item_property", attrs{"property_name": name, "property_value": value})
		m.New("item_property_assigned", attrs{"item": item, "property": property})
	}
	assign("ABM mark", cis2file.Raw("DESCRIPTIVE_MEASURE('Page 2')"))
	assign("Setback", m.Measure("length", 12.5))
	assign("Critical", cis2file.Raw("BOOLEAN_VALUE(.T.)"))
}

func (m *Model) galvanize(part ref) {
	zinc := m.New("coating", attrs{"item_name": "Zinc", "primary_purpose": "corrosion_protection"})
	dip := m.New("surface_treatment_coat", attrs{
		"item_name":              "Galvanizing",
		"methods":                list{"dipped"},
		"layer_thicknesses":      list{0.085},
		"coating_specifications": list{zinc},
	})
	m.New("structural_frame_item_relationship", attrs{
		"relationship_name": "Coating", "related_item": part, "relating_item": dip,
	})
}

func (m *Model) addCostAndApproval(item ref) {
	code := m.New("item_cost_code", attrs{"cost_code": "05 12 00"})
	m.New("item_cost_code_assigned", attrs{"code": code, "costed_item": item})
	status := m.New("approval_status", attrs{"name": "approved"})
	approval := m.New("approval", attrs{"status": status, "level": "for fabrication"})
	m.New("structural_frame_item_approved", attrs{"approved_item": item, "assigned_approval": approval})
}

func (m *Model) addDocuments(item, when, who ref) {
	file := func(name, source string) attrs {
		return attrs{"group_name": name, "file_source": source, "file_date": when, "author": list{who}}
	}
	drawing := m.New("media_file_drawing", file("B2", `Sheets\B2.pdf`).With(attrs{"drawing_number": "D-102"}))
	nc := m.New("media_file_cnc", file("B2a", "NC/B2a.nc1"))
	for _, document := range []ref{drawing, nc} {
		m.New("group_of_structural_data", attrs{"assigned_group": document, "items": list{item}})
	}
}

func (m *Model) addSite() {
	m.New("project", attrs{"item_name": "Harbour shed"})
	site := m.New("site", attrs{"item_name": "Quay 4", "site_address": m.New("address", attrs{"town": "Greenwich"})})
	location := m.New("global_location", attrs{
		"height_above_datum": 5000,
		"latitude_degrees":   51, "latitude_minutes": 28, "latitude_seconds": 40.5,
		"longitude_degrees": -1, "longitude_minutes": 30,
	})
	m.New("setting_out_point", attrs{"set_out_site": site, "location": location})
	m.New("building", attrs{"item_name": "Shed"})
}

func (m *Model) addGrids() {
	main := m.grid("grid_orthogonal", "Main", geom.Y, 6000, 5000)
	for n, name := range []string{"Ground", "First", "Roof"} {
		m.addLevel(main, name, 4000*float64(n))
	}
	m.grid("grid", "Skewed", v(-0.5, math.Sqrt(3)/2, 0), 3000, 3000)
	fan := m.New("grid_radial", attrs{"grid_name": "Fan"})
	for n := range 4 {
		way := geom.X.Turn(geom.Z, float64(n)*math.Pi/8)
		m.addGridline(fan, fmt.Sprint("R", n+1), v(20000, 0, 0).Add(way.Scale(1000)), geom.Z.Cross(way))
	}
}

// grid has lines A and B across x, and 1 and 2 across another direction.
func (m *Model) grid(entity, name string, other geom.Vec, letterSpacing, numberSpacing float64) ref {
	grid := m.New(entity, attrs{"grid_name": name})
	m.addGridline(grid, "A", geom.Vec{}, geom.X)
	m.addGridline(grid, "B", geom.X.Scale(letterSpacing), geom.X)
	m.addGridline(grid, "1", geom.Vec{}, other)
	m.addGridline(grid, "2", other.Scale(numberSpacing), other)
	return grid
}

func (m *Model) addGridline(grid ref, name string, through, normal geom.Vec) ref {
	return m.New("gridline", attrs{"name": name, "position": Axes(through, normal, geom.Z), "parent_grid": grid})
}

func (m *Model) addLevel(grid ref, name string, z float64) {
	m.New("grid_level", attrs{"name": name, "position": At(0, 0, z), "parent_grid": grid})
}
