package testmodel

import (
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/cis2file"
)

// carriers has sites, structures, frames and members that are located, and carry what belongs to them. It has two
// sites and three buildings, and pieces that are described twice.
func carriers(m *Model) {
	m.locatedMembers()
	m.locatedFrames()
	m.handedDown()
	m.describedTwice()
	m.stairs()
	m.shapedAssemblies()
	m.estate()
}

// FlatVolume is the volume of Flat.
const FlatVolume = 1000 * 50 * 120

// Flat writes a slender part, 1000 long, 50 wide and 120 deep.
func (m *Model) Flat() cis2file.Ref { return m.Bar(m.Rectangle(120, 50, 5), 1000, 0) }

// ExpectFlat says that an instance becomes a Flat in a frame.
func (m *Model) ExpectFlat(name string, id cis2file.Ref, frame geom.Frame) *Expected {
	return m.Expect(name, id, frame, FlatVolume).In(0, -25, -60, 1000, 25, 60)
}

// Loose writes a coordinate system that names no parent, for an item that something else carries. So unlike System,
// it stays as it is when the model is moved.
func (m *Model) Loose(frame geom.Frame) cis2file.Ref {
	return m.New("coord_system_cartesian_3d", attrs{"coord_system_dimensionality": 3, "axes_definition": frame})
}

// Place writes a located assembly of a member, a frame or any other assembly.
func (m *Model) Place(assembly, system, parent cis2file.Ref) cis2file.Placed {
	located := m.New("located_assembly", attrs{
		"location": system, "descriptive_assembly": assembly, "parent_structure": parent,
	})
	return cis2file.Placed{Ref: located, System: system}
}

// PartOf writes a design part. It may have no coordinate systems.
func (m *Model) PartOf(name string, part cis2file.Ref, parents []cis2file.Ref, systems ...cis2file.Ref) cis2file.Ref {
	given := attrs{"design_part_name": name, "design_part_spec": part, "parent_assemblies": parents}
	if len(systems) > 0 {
		given["locations"] = systems
	}
	return m.New("design_part", given)
}

// Frame writes a design frame.
func (m *Model) Frame(name string, members ...cis2file.Ref) cis2file.Ref {
	return m.New("assembly_design_structural_frame", attrs{"item_name": name, "frame_members": members})
}

// Turned returns a frame at a point, which is turned a quarter about z and then tilted.
func Turned(x, y, z float64) geom.Frame { return Axes(v(x, y, z), v(0.1, -0.2, 1), v(-0.1, 1, 0)) }

func (m *Model) locatedMembers() {
	within := At(100, 20, 30)
	twice, first := m.Member("Twice", "beam"), Turned(0, 0, 0)
	system := m.Place(twice, m.System(first, 0), m.Root.Ref).System
	m.Place(twice, m.System(Turned(1000, 0, 0), 0), m.Root.Ref)
	part := m.PartOf("Twice", m.Flat(), []ref{twice}, m.System(within, system))
	m.ExpectFlat("located twice", part, first.Place(within))

	marked, frame := m.Member("Marked", "beam"), Turned(2000, 0, 0)
	m.New("located_assembly_marked", attrs{
		"item_name": "B_5[12]", "location": m.System(frame, 0), "descriptive_assembly": marked,
		"parent_structure": m.Root.Ref, "assembly_mark": "[12]", "shipping_mark": "B_5", "client_mark": "K5",
		"prelim_mark": "P5", "bar_code": "0005", "location_on_grid": list{m.gridOffset()},
	})
	support := m.New("assembly_design_structural_connection_external", attrs{"connected_member": marked})
	part = m.PartOf("Marked", m.Flat(), []ref{support, marked})
	m.ExpectFlat("of a member and a connection", part, frame).As("IfcBeam")
}

// gridOffset writes a grid of the model's structure, and a place beside its one crossing.
func (m *Model) gridOffset() ref {
	grid := m.New("grid_of_structure", attrs{"grid_name": "Yard", "grid_for_structure": m.Root.Ref})
	line := func(name string, normal geom.Vec) ref {
		return m.New("gridline", attrs{"name": name, "position": Axes(geom.Vec{}, normal, geom.Z), "parent_grid": grid})
	}
	crossing := m.New("grid_intersection", attrs{"gridlines": list{line("X", geom.X), line("Y", geom.Y)}})
	return m.New("grid_offset", attrs{"intersection": crossing, "offset": list{2000, 0}})
}

func (m *Model) locatedFrames() {
	outer, middle, inner := Turned(4000, 0, 0), At(0, 300, 2000), Axes(v(10, 20, 30), geom.Z, v(1, 0.2, 0))
	rafter, tie := m.Member("Rafter", "beam"), m.Member("Tie", "tie")
	knee := m.New("assembly_design_structural_connection_internal", attrs{"connected_members": list{rafter, tie}})
	portal := m.New("assembly_design_structural_frame", attrs{
		"item_name": "Portal", "type_of_frame": "plane_frame", "continuity": "continuous", "sway_frame": true,
		"braced_frame": false, "bracing_frame": false,
		"frame_members": list{rafter, tie}, "frame_connections": list{knee},
	})
	located := m.Place(portal, m.System(outer, 0), m.Root.Ref)
	m.Place(rafter, m.Loose(middle), located.Ref)
	m.ExpectFlat("in a member in a frame", m.PartOf("Rafter", m.Flat(), []ref{rafter}, m.Loose(inner)),
		outer.Place(middle).Place(inner))
	m.ExpectFlat("in a frame", m.PartOf("Tie", m.Flat(), []ref{tie}, m.Loose(inner)), outer.Place(inner))
	haunch := m.PartOf("Knee", m.Flat(), []ref{knee}, m.Loose(At(0, 600, 0)))
	m.ExpectFlat("in a connection", haunch, outer.At(v(0, 600, 0)))

	stiffener, wallFrame := m.Member("Stiffener", "undefined"), Turned(6000, 0, 0)
	wall := m.New("assembly_design_structural_member_planar_wall", attrs{"planar_member_components": list{stiffener}})
	m.Place(wall, m.System(wallFrame, 0), m.Root.Ref)
	m.ExpectFlat("in a wall", m.PartOf("Stiffener", m.Flat(), []ref{stiffener}, m.Loose(inner)), wallFrame.Place(inner))
}

// Window writes a feature that takes 30 along x and 40 along z out of a Flat, from a corner at its origin.
func (m *Model) Window() cis2file.Ref {
	return m.New("feature_volume_complex", attrs{"feature_shape": m.BlockShape(At(0, -100, 0), 30, 200, 40)})
}

// WindowVolume is what Window takes.
const WindowVolume = 30 * 50 * 40

// BlockShape writes the shape of a block, with a corner at a frame's origin.
func (m *Model) BlockShape(frame geom.Frame, x, y, z float64) cis2file.Ref {
	return m.Shape(m.Block(frame, x, y, z))
}

// handedDown has members whose feature, material and GUID go to their only part.
func (m *Model) handedDown() {
	frame, within := Turned(8000, 0, 0), At(100, 0, 0)
	member := m.New("assembly_design_structural_member_linear+structural_frame_product_with_material", attrs{
		"item_name": "Heir", "linear_member_type": "beam", "material_definition": m.Steel("S275", 7850),
	})
	m.New("managed_data_item", attrs{"instance_id": "b5d5f30c-0a2e-4138-a912-bee715f7e4d4", "data_item": member})
	located := m.Place(member, m.System(frame, 0), m.Root.Ref)
	part := m.PartOf("Heir", m.Flat(), []ref{member}, m.Loose(within))
	feature := func(kind, attribute string, owner, system ref) {
		m.New("located_feature_for_"+kind, attrs{
			"location": system, "descriptive_feature": m.Window(), attribute: owner,
		})
	}
	feature("design_part", "modified_part", part, m.System(At(300, 0, 0), located.System))
	feature("assembly", "modified_assembly", member, m.Loose(At(500, 0, 0)))
	feature("located_assembly", "modified_assembly", located.Ref, m.System(At(700, 0, 0), located.System))
	m.Expect("features of a member", part, frame.Place(within), FlatVolume-3*WindowVolume).
		AirAt(215, 0, 20).AirAt(415, 0, 20).AirAt(615, 0, 20).SteelAt(315, 0, 20).SteelAt(715, 0, 20)

	frame = Turned(9000, 0, 0)
	shop := m.Assembly("Single", "", frame, m.Root)
	only := m.Locate("s1", m.Flat(), within, shop, true)
	feature("located_assembly", "modified_assembly", shop.Ref, m.System(At(300, 0, 0), shop.System))
	m.Expect("feature of an assembly", only.Ref, frame.Place(within), FlatVolume-WindowVolume).AirAt(215, 0, 20)
}

// describedTwice has a brace that the detailer has cut back from its nodes and raised, in both views.
func (m *Model) describedTwice() {
	frame, member := Turned(11000, 0, 0), m.Member("Both", "brace")
	m.DesignPart("Both", m.Bar(m.Rectangle(120, 50, 5), 1100, 0), member, frame.At(v(0, 0, -60)))
	described := m.New("assembly_manufacturing", attrs{"item_name": "X1"})
	m.New("assembly_relationship", attrs{"related_assembly": member, "relating_assembly": described})
	whole := m.Place(described, m.System(frame, 0), m.Root.Ref)
	part := func(name string, at geom.Frame, assembly cis2file.Placed, isMain bool) ref {
		return m.New("located_part_marked", attrs{
			"item_name": name, "location": m.System(at, assembly.System), "descriptive_part": m.Flat(),
			"parent_assembly": assembly.Ref, "piece_mark": name, "prelim_mark": "P", "bar_code": "0001",
			"quantity": 1, "main_piece": isMain,
		})
	}
	m.ExpectFlat("in both views", part("x1", At(50, 0, 0), whole, true), frame.At(v(50, 0, 0))).As("IfcMember")

	system := m.System(At(0, 200, 0), whole.System)
	child := m.New("assembly_manufacturing_child", attrs{"parent_assembly": described, "assembly_use": "Column"})
	inner := m.New("located_assembly_child+located_assembly_marked", attrs{
		"location": system, "descriptive_assembly": child, "parent_structure": whole.Ref, "assembly_mark": "X1a",
	})
	located := part("x2", geom.World, cis2file.Placed{Ref: inner, System: system}, true)
	m.ExpectFlat("in a subassembly", located, frame.At(v(0, 200, 0))).As("IfcColumn")
}

func (m *Model) stairs() {
	frame, hanger := Turned(13000, 0, 0), m.Member("Hanger", "tie")
	stair := m.New("assembly_design_structural_member_cubic", attrs{
		"item_name": "Stair", "cubic_member_type": "stair", "cubic_member_components": list{hanger},
	})
	m.Place(stair, m.System(frame, 0), m.Root.Ref)
	stringer := m.New("assembly_design_structural_member_linear+assembly_design_child", attrs{
		"item_name": "Stringer", "linear_member_type": "undefined", "parent_assemblies": list{stair},
	})
	for n, member := range []ref{stringer, stair, hanger} {
		within := Axes(v(0, 400*float64(n), 0), v(-1, 0, 2), v(2, 0, 1))
		part := m.PartOf("Stringer", m.Flat(), []ref{member}, m.Loose(within))
		m.ExpectFlat("stringer", part, frame.Place(within)).As("IfcMember")
	}
	level := Axes(v(400, 0, 300), geom.X, geom.Z)
	tread := m.PartOf("Tread", m.Plate(10, 0, 0, 0, -800, 0, -800, 250, 0, 250), []ref{stair}, m.Loose(level))
	m.Expect("tread", tread, frame.Place(level), 10*800*250).As("IfcPlate")
}

func (m *Model) shapedAssemblies() {
	shape, frame := m.BlockShape(At(0, -25, -60), 1000, 50, 120), Turned(15000, 0, 0)
	member := m.New("assembly_design_structural_member_linear+assembly_with_shape", attrs{
		"item_name": "Casting", "linear_member_type": "column", "shape": shape,
	})
	m.Place(member, m.System(frame, 0), m.Root.Ref)
	m.ExpectFlat("member with a shape", member, frame).As("IfcColumn")

	bought := m.New("assembly_manufacturing+assembly_with_shape", attrs{"item_name": "Ladder", "shape": shape})
	m.Place(bought, m.System(Turned(16000, 0, 0), 0), m.Root.Ref)

	frame = Turned(17000, 0, 0)
	boxed := m.New("assembly_manufacturing+assembly_with_bounding_box", attrs{"item_name": "Boxed", "shape": shape})
	part := m.Locate("b1", m.Flat(), geom.World, m.Place(boxed, m.System(frame, 0), m.Root.Ref), true)
	m.ExpectFlat("in a bounding box", part.Ref, frame)
}

// estate has a located site with two buildings, each with its located structure. The model's own structure is a third
// building, on another site.
func (m *Model) estate() {
	project := m.New("project", attrs{"item_name": "Estate"})
	phase := m.New("zone_of_project", attrs{"zone_name": "Phase 1", "zone_for_project": project})
	m.New("site", attrs{"item_name": "Yard"})
	site, land := m.New("site", attrs{"item_name": "Works"}), Axes(v(0, 20000, 0), geom.Z, geom.Y)
	locatedSite := m.New("located_site", attrs{
		"location": m.System(land, 0), "descriptive_site": site, "parent_project": phase,
	})
	plot := m.New("zone_of_site", attrs{"zone_name": "Plot", "zone_for_site": site})
	var buildings []ref
	for n, parent := range []ref{locatedSite, plot} {
		name, own := []string{"Hall", "Store"}[n], At(0, -10000*float64(n+1), 500*float64(n))
		structure := m.New("structure", attrs{"item_name": name})
		building := m.New("building", attrs{"item_name": name, "building_structures": list{structure}})
		buildings = append(buildings, building)
		located := m.New("located_structure", attrs{
			"location": m.Loose(own), "descriptive_structure": structure, "parent_site": parent,
		})
		storey := m.New("zone_of_building_storey", attrs{
			"zone_name": name + " floor", "zone_for_building": building, "storey_level": 3000, "storey_height": 4000,
		})
		for k, in := range []ref{structure, located, storey} {
			within := At(200, 1000*float64(k), 3000)
			assembly := m.Place(m.New("assembly_manufacturing", nil), m.Loose(within), in)
			part := m.Locate(name, m.Flat(), At(0, 0, 10), assembly, true)
			m.ExpectFlat("in a located structure", part.Ref, land.Place(own).Place(within).At(v(0, 0, 10)))
		}
	}
	m.New("building_complex", attrs{"item_name": "Plant", "building_site": site, "buildings": buildings})
	grid := m.New("grid_of_building", attrs{"grid_name": "Store", "grid_for_building": buildings[1]})
	m.New("gridline", attrs{"name": "A", "position": Axes(v(200, 0, 0), geom.X, geom.Z), "parent_grid": grid})
	m.New("gridline", attrs{"name": "1", "position": Axes(v(0, 300, 0), geom.Y, geom.Z), "parent_grid": grid})
}
