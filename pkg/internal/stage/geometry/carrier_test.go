package geometry_test

import (
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/readback"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/verify"
)

// piecesOf returns the elements that have a shape.
func piecesOf(file *readback.File) (pieces []readback.Value) {
	for _, element := range file.All("IfcElement") {
		if element.Get("Representation").Exists() {
			pieces = append(pieces, element)
		}
	}
	return pieces
}

// wantPieces checks that the file's pieces have these origins, in this order, and that there are no others.
func wantPieces(t *testing.T, file *readback.File, origins ...geom.Vec) {
	t.Helper()
	pieces := piecesOf(file)
	if len(pieces) != len(origins) {
		t.Fatalf("there are %d pieces, want %d: %v", len(pieces), len(origins), pieces)
	}
	for n, piece := range pieces {
		verify.Vec(t, "the origin of "+piece.Name(), piece.Frame().Origin, origins[n])
	}
}

// quarter returns a frame that is turned so that its (x, y) is the world's (-y, x).
func quarter(x, y, z float64) geom.Frame { return testmodel.Axes(v(x, y, z), geom.Z, geom.Y) }

func locateStructure(m *model, system ref) ref {
	return m.New("located_structure", attrs{
		"location": system, "descriptive_structure": m.Root.Ref, "parent_site": m.New("site", nil),
	})
}

// inFrame writes a member with a part at (10, 20, 30), and a frame that has the member.
func inFrame(m *model) (member, frame ref) {
	member = m.Member("B", "beam")
	m.DesignPart("b", m.Flat(), member, at(10, 20, 30))
	return member, m.Frame("F", member)
}

var carrierCases = []struct {
	name  string
	build func(m *model, member ref)
	want  []geom.Vec
}{
	{"a member located twice repeats its part", func(m *model, member ref) {
		m.Place(member, m.System(at(100, 0, 0), 0), m.Root.Ref)
		second := m.Place(member, m.System(quarter(0, 5000, 0), 0), m.Root.Ref)
		m.PartOf("b", m.Flat(), []ref{member}, m.System(at(10, 20, 30), second.System))
	}, []geom.Vec{v(110, 20, 30), v(-20, 5010, 30)}},
	{"a part listed for each location is not repeated", func(m *model, member ref) {
		for _, y := range []float64{1000, 2000} {
			located := m.Place(member, m.System(at(0, y, 0), 0), m.Root.Ref)
			m.PartOf("b", m.Flat(), []ref{member}, m.System(at(10, 0, 0), located.System))
		}
	}, []geom.Vec{v(10, 1000, 0), v(10, 2000, 0)}},
	{"a member located twice at one place is one", func(m *model, member ref) {
		m.Place(member, m.System(at(100, 0, 0), 0), m.Root.Ref)
		m.Place(member, m.System(at(100.05, 0, 0), 0), m.Root.Ref)
		m.Place(member, m.System(at(100.5, 0, 0), 0), m.Root.Ref)
		m.PartOf("b", m.Flat(), []ref{member})
	}, []geom.Vec{v(100, 0, 0), v(100.5, 0, 0)}},
	{"locations multiply", func(m *model, _ ref) {
		member, frame := inFrame(m)
		for _, x := range []float64{0, 100} {
			m.Place(member, m.Loose(at(x, 0, 0)), m.Root.Ref)
			m.Place(frame, m.Loose(quarter(50*x, 0, 0)), m.Root.Ref)
		}
	}, []geom.Vec{v(-20, 10, 30), v(4980, 10, 30), v(-20, 110, 30), v(4980, 110, 30)}},
	{"the nearer of two wholes carries", func(m *model, _ ref) {
		member, frame := inFrame(m)
		floor := m.New("assembly_design_structural_member_cubic", attrs{"cubic_member_components": list{member}})
		m.Place(floor, m.Loose(at(0, 0, 4000)), m.Place(frame, m.Loose(at(700, 0, 0)), m.Root.Ref).Ref)
	}, []geom.Vec{v(710, 20, 4030)}},
	{"a part and its member hang from one system", func(m *model, member ref) {
		global := m.System(at(0, 0, 500), 0)
		m.Place(member, m.System(at(100, 0, 0), global), m.Root.Ref)
		m.PartOf("b", m.Flat(), []ref{member}, m.System(at(110, 0, 0), global))
	}, []geom.Vec{v(110, 0, 500)}},
	{"a part hangs from another system than its member", func(m *model, member ref) {
		locateStructure(m, m.Loose(at(0, 9000, 0)))
		m.Place(member, m.Loose(at(100, 0, 0)), m.Root.Ref)
		m.PartOf("b", m.Flat(), []ref{member}, m.System(at(110, 0, 0), m.Loose(at(0, 0, 500))))
	}, []geom.Vec{v(110, 9000, 500)}},
	{"a shared identity ties nothing", func(m *model, member ref) {
		identity := m.Loose(geom.World)
		m.Place(member, m.Loose(at(100, 0, 0)), locateStructure(m, identity))
		m.PartOf("b", m.Flat(), []ref{member}, identity)
	}, []geom.Vec{v(100, 0, 0)}},
	{"a structure located twice repeats its assemblies", func(m *model, _ ref) {
		locateStructure(m, m.Loose(at(0, 0, 0)))
		locateStructure(m, m.Loose(quarter(8000, 0, 0)))
		inner := m.Assembly("inner", "", at(0, 20, 0), m.Assembly("outer", "", at(10, 0, 0), m.Root))
		m.Locate("p", m.Flat(), at(0, 0, 30), inner, true)
		m.Joint("w", m.Weld(6, v(0, 0, 0), v(90, 0, 0)), at(0, 0, 90), inner)
	}, []geom.Vec{v(10, 20, 30), v(10, 20, 90), v(7980, 10, 30), v(7980, 10, 90)}},
	{"a structure that is a parent counts once", func(m *model, _ ref) {
		system := m.Loose(quarter(8000, 0, 0))
		structure := locateStructure(m, system)
		assembly := m.Place(m.New("assembly_manufacturing", nil), m.System(at(10, 0, 0), system), structure)
		m.Locate("p", m.Flat(), geom.World, assembly, true)
	}, []geom.Vec{v(8000, 10, 0)}},
	{"a connection goes with its member's structure", func(m *model, member ref) {
		m.Place(member, m.Loose(at(100, 0, 0)), locateStructure(m, m.Loose(at(0, 9000, 0))))
		support := m.New("assembly_design_structural_connection_external", attrs{"connected_member": member})
		own := m.Loose(at(0, 0, 30))
		m.PartOf("of both", m.Flat(), []ref{support, member}, own, own)
		m.PartOf("of the connection", m.Flat(), []ref{support}, m.Loose(at(70, 0, 0)))
	}, []geom.Vec{v(100, 9000, 30), v(70, 9000, 0)}},
	{"a member that is its own parent", func(m *model, member ref) {
		self := m.New("assembly_design_child", attrs{"parent_assemblies": list{member + 1}})
		m.DesignPart("b", m.Flat(), self, at(10, 20, 30))
	}, []geom.Vec{v(10, 20, 30)}},
}

func TestCarriers(t *testing.T) {
	for _, c := range carrierCases {
		t.Run(c.name, func(t *testing.T) {
			file, _ := translate(t, func(m *model) { c.build(m, m.Member("M", "beam")) })
			wantPieces(t, file, c.want...)
		})
	}
}

func TestWhatIsCarriedKeepsItsDataAndItsBuilding(t *testing.T) {
	file, _ := translate(t, testmodel.Named("carriers").Build)
	wantNames(t, "the buildings of Works", file.Named("IfcSite", "Works").Parts(), "Hall", "Store")
	wantNames(t, "the buildings of Yard", file.Named("IfcSite", "Yard").Parts(), "test")
	for name, height := range map[string]float64{"Hall": 3000, "Store": 3500} {
		storey := file.Named("IfcBeam", name).Container()
		wantNames(t, "the storeys of "+name, file.Named("IfcBuilding", name).Parts(), name+" floor")
		wantNames(t, "the containers in "+name, []readback.Value{storey}, name+" floor")
		verify.Number(t, "the height of "+storey.Name(), storey.Frame().Origin.Z, height)
	}
	// The store's origin is at (20000, 20000), and its x runs along the world's y.
	wantAxis(t, file, "A", v(18700, 20200, 0), v(20700, 20200, 0))
	wantNames(t, "the building of a member", []readback.Value{file.Named("IfcBeam", "Heir").Container().Whole()}, "test")

	wantNames(t, "the stairs", file.All("IfcStair"), "Stair")
	wantNames(t, "the stair's parts", file.Named("IfcStair", "").Parts(), "Stringer", "Stringer", "Stringer", "Tread")
	verify.Vec(t, "the shaped assembly", file.Named("IfcMember", "Ladder").Frame().Origin, v(16000, 0, 0))
	verify.Number(t, "its volume", file.Named("IfcMember", "Ladder").Body().Volume(), testmodel.FlatVolume)
	wantNames(t, "the heir's material", []readback.Value{file.Named("IfcBeam", "Heir").Material()}, "S275")
	verify.Facts(t, file,
		verify.That("IfcBeam", "Marked", "Tag", "B_5"),
		verify.That("IfcBeam", "Marked", "property AssemblyMark", "[12]"),
		verify.That("IfcBeam", "Heir", "GlobalId", "2rrVCC2Yv1EAaIlkSLz_JK"),
		verify.That("IfcSite", "Works", "property ZoneName", "Phase 1"))
	// Twice has two, and the brace that is in both views has one.
	verify.Number(t, "the number of pieces", float64(len(piecesOf(file))), 24)
}

func TestIFC2X3HasOneSite(t *testing.T) {
	file, messages := translate(t, func(m *model) {
		for _, name := range []string{"East", "West"} {
			building := m.New("building", attrs{"item_name": name, "building_structures": list{m.Root.Ref}})
			m.New("building_complex", attrs{"building_site": m.New("site", nil), "buildings": list{building}})
		}
	}, "--schema IFC2X3")
	wantNames(t, "the buildings", file.Named("IfcSite", "").Parts(), "East", "West")
	wantMessages(t, messages, "allows one site")
}

func TestEachLocationOfAStairIsAWhole(t *testing.T) {
	file, _ := translate(t, func(m *model) {
		grid := m.New("grid", nil)
		for n, name := range []string{"Ground", "First"} {
			m.New("grid_level", attrs{"name": name, "position": at(0, 0, 3000*float64(n)), "parent_grid": grid})
		}
		stair := m.New("assembly_design_structural_member", attrs{"item_description": "Escape stair"})
		for _, z := range []float64{0, 3000} {
			m.Place(stair, m.Loose(at(0, 0, z)), m.Root.Ref)
		}
		m.DesignPart("top", m.Flat(), stair, at(0, 0, 2900))
		m.DesignPart("foot", m.Flat(), stair, at(0, 0, 100))

		ramp := m.New("assembly_design_structural_member_planar", attrs{"planar_member_type": "ramp_element"})
		elementsOf(m, ramp, m.Rectangle(120, 50, 5), 0, [2]float64{0, 800}, [2]float64{900, 1700})

		detailed := m.New("assembly_design_structural_member_cubic", attrs{"cubic_member_type": "ramp"})
		located := m.Place(detailed, m.Loose(at(0, 9000, 0)), m.Root.Ref)
		m.Locate("left", m.Flat(), geom.World, located, true)
		m.Locate("right", m.Flat(), at(0, 900, 0), located, false)
	})
	var storeys []readback.Value
	for _, stair := range file.All("IfcStair") {
		wantNames(t, "a stair's parts", stair.Parts(), "top", "foot")
		storeys = append(storeys, stair.Container())
	}
	wantNames(t, "the stairs' storeys", storeys, "Ground", "First")
	for _, ramp := range file.All("IfcRamp") {
		verify.Number(t, "the number of a ramp's parts", float64(len(ramp.Parts())), 2)
	}
	verify.Number(t, "the number of ramps", float64(len(file.All("IfcRamp"))), 2)
}

func TestShapeOfAnAssembly(t *testing.T) {
	file, messages := translate(t, func(m *model) {
		shape := m.BlockShape(at(0, -25, -60), 1000, 50, 120)
		m.ExpectFlat("not located", m.New("assembly_design+assembly_with_shape", attrs{"shape": shape}), geom.World)
		withParts := m.New("assembly_design+assembly_with_shape", attrs{"shape": shape})
		m.DesignPart("part", m.Flat(), withParts, at(0, 700, 0))
		box := m.New("assembly_manufacturing+assembly_with_bounding_box", attrs{"shape": shape})
		m.Place(box, m.Loose(at(0, 900, 0)), m.Root.Ref)
	})
	wantPieces(t, file, v(0, 700, 0), v(0, 0, 0))
	wantMessages(t, messages, "only a bounding box", "its own shape is not drawn")
}
