package geometry_test

import (
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/cis2file"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/verify"
)

// locate puts a part into an assembly without saying whether it is the main piece.
func locate(m *model, name string, part ref, frame geom.Frame, assembly cis2file.Placed) ref {
	return m.New("located_part", attrs{
		"item_name": name, "location": m.System(frame, assembly.System),
		"descriptive_part": part, "parent_assembly": assembly.Ref,
	})
}

func TestMainPieceComesFirst(t *testing.T) {
	file, _ := translate(t, func(m *model) {
		long := m.Bar(m.Rectangle(120, 50, 5), 2000, 0)
		marked := m.Assembly("Marked", "", at(0, 0, 0), m.Root)
		m.Locate("a", long, at(0, 200, 0), marked, false)
		m.Locate("b", long, at(0, 400, 0), marked, false)
		m.Locate("main", m.Flat(), geom.World, marked, true)
		m.Locate("c", long, at(0, 600, 0), marked, false)

		unmarked := m.Assembly("Unmarked", "", at(0, 0, 900), m.Root)
		locate(m, "plate", m.Plate(100, 0, 0, 0, 900, 0, 900, 900), geom.World, unmarked)
		locate(m, "short", m.Flat(), at(0, 200, 0), unmarked)
		locate(m, "long", long, at(0, 400, 0), unmarked)
	})
	wantNames(t, "the marked parts", file.Named("IfcElementAssembly", "Marked").Parts(), "main", "a", "b", "c")
	wantNames(t, "the others", file.Named("IfcElementAssembly", "Unmarked").Parts(), "long", "plate", "short")
}

func TestAssemblyThatIsItsOwnParentStandsAlone(t *testing.T) {
	_, messages := translate(t, func(m *model) {
		system, described := m.System(at(10, 20, 30), 0), m.New("assembly_manufacturing", nil)
		self := m.New("located_assembly", attrs{
			"location": system, "descriptive_assembly": described, "parent_structure": described + 1,
		})
		part := m.Locate("p", m.Flat(), at(1, 2, 3), cis2file.Placed{Ref: self, System: system}, true)
		m.Expect("p", part.Ref, at(11, 22, 33), testmodel.FlatVolume).In(0, -25, -60, 1000, 25, 60)
	})
	wantMessages(t, messages, "an assembly stands alone")
}

func TestLocatedMemberIsAnAssemblyOnlyIfItHoldsSomething(t *testing.T) {
	file, _ := translate(t, func(m *model) {
		place := func(name string, y float64) cis2file.Placed {
			system := m.System(at(0, y, 0), 0)
			return cis2file.Placed{System: system, Ref: m.New("located_assembly", attrs{
				"item_name": name, "location": system,
				"descriptive_assembly": m.Member(name, "column"), "parent_structure": m.Root.Ref,
			})}
		}
		place("Empty", 0)
		full := place("Full", 500)
		m.ExpectFlat("p", m.Locate("p", m.Flat(), geom.World, full, true).Ref, at(0, 500, 0)).As("IfcColumn")
		m.Joint("weld", m.Weld(6, v(0, 0, 0), v(90, 0, 0)), geom.World, full)
	})
	wantNames(t, "the assemblies", file.All("IfcElementAssembly"), "Full")
}

func TestClassOfAPiece(t *testing.T) {
	plumb := testmodel.Axes(v(0, 0, 0), geom.X, v(0, 0.08, 1))
	sloped := testmodel.Axes(v(0, 0, 0), geom.Y, v(1, 0, 0.3))
	translate(t, func(m *model) {
		girder, stub := m.Bar(m.Girder(5), 1300, 0), m.Bar(m.Girder(5), 1100, 0)
		angle := m.Bar(m.Section("_angle", "L", 1, attrs{"depth": 80, "width": 60, "thickness": 8}), 900, 0)
		rod := m.Bar(m.Section("_circle", "R", 5, attrs{"external_radius": 10}), 900, 0)
		for _, c := range []struct {
			name, use string
			part      ref
			frame     geom.Frame
			isMain    bool
			want      string
		}{
			{"level", "", girder, geom.World, true, "IfcBeam"},
			{"plumb", "", girder, plumb, true, "IfcColumn"},
			{"sloped", "", girder, sloped, true, "IfcMember"},
			{"said column", "Corner column", girder, geom.World, true, "IfcColumn"},
			{"said beam", "Roof purlin", angle, sloped, true, "IfcBeam"},
			{"said brace", "Wind bracing", girder, geom.World, true, "IfcMember"},
			{"said railing", "Guard rail", rod, geom.World, true, "IfcRailing"},
			{"angle", "", angle, geom.World, true, "IfcMember"},
			{"rod", "", rod, geom.World, true, "IfcMember"},
			{"plate", "beam", m.Plate(10, 0, 0, 0, 90, 0, 90, 70), geom.World, true, "IfcPlate"},
			{"second girder", "column", girder, geom.World, false, "IfcBeam"},
			{"stub", "beam", stub, geom.World, false, "IfcMember"},
			{"second bar", "beam", m.Flat(), geom.World, false, "IfcMember"},
		} {
			part := m.Locate(c.name, c.part, c.frame, m.Assembly(c.name, c.use, geom.World, m.Root), c.isMain)
			m.Expect(c.name, part.Ref, c.frame, 0).As(c.want)
		}
	})
}

func TestClassOfADesignPart(t *testing.T) {
	translate(t, func(m *model) {
		expect := func(name string, part, member ref, entity string) {
			m.Expect(name, m.DesignPart(name, part, member, geom.World), geom.World, 0).As(entity)
		}
		for _, kind := range [][2]string{{"beam", "IfcBeam"}, {"column", "IfcColumn"}, {"tie", "IfcMember"}} {
			member := m.Member(kind[0], kind[0])
			expect(kind[0], m.Flat(), member, kind[1])
			expect("flat of a "+kind[0], m.Bar(m.Rectangle(200, 10, 5), 900, 0), member, "IfcPlate")
			expect("cleat of a "+kind[0], m.Bar(m.Rectangle(120, 50, 5), 200, 0), member, "IfcMember")
		}
		expect("lone flat", m.Bar(m.Rectangle(200, 10, 5), 900, 0), m.Member("F", "column"), "IfcColumn")
		expect("by its entity", m.Flat(), m.New("assembly_design_structural_member_linear_column",
			attrs{"linear_member_type": "undefined"}), "IfcColumn")
		role := m.New("functional_role", attrs{"functional_role_name": "Balustrade"})
		expect("by its role", m.Flat(), m.New("assembly_design", attrs{"roles": list{role}}), "IfcRailing")
	})
}

func TestDesignPartStandsWithinItsLocatedMember(t *testing.T) {
	turned := testmodel.Axes(v(300, 500, 700), geom.Z, geom.Y)
	_, messages := translate(t, func(m *model) {
		place := func(member, system ref) {
			m.New("located_assembly", attrs{
				"location": system, "descriptive_assembly": member, "parent_structure": m.Root.Ref,
			})
		}
		both := m.Member("Both", "beam")
		place(both, m.System(turned, 0))
		m.ExpectFlat("both", m.DesignPart("both", m.Flat(), both, at(40, 0, 10)), turned.At(v(40, 0, 10)))

		sharing, system := m.Member("Sharing", "beam"), m.System(at(0, 3000, 0), 0)
		place(sharing, system)
		part := m.New("design_part", attrs{
			"design_part_spec": m.Flat(), "parent_assemblies": list{sharing}, "locations": list{system},
		})
		m.Expect("one system for both", part, at(0, 3000, 0), testmodel.FlatVolume).In(0, -25, -60, 1000, 25, 60)

		m.PartOf("nowhere", m.Flat(), []ref{m.Member("Nowhere", "beam")})
	})
	wantMessages(t, messages, "both have a position", "neither it nor its assembly has a location")
}

func TestConnectionHasEveryFastenerOfItsJoints(t *testing.T) {
	file, _ := translate(t, func(m *model) {
		first := m.Locate("first", m.Flat(), geom.World, m.Yard(), true).Ref
		second := m.Locate("second", m.Flat(), at(0, 50, 0), m.Yard(), false).Ref
		m.Joint("other", m.Bolts(16, 120, v(0, 0, 0)), at(900, 0, 0), m.Yard())
		bolts := m.Joint("bolt", m.Bolts(16, 120, v(0, 0, 0), v(0, 0, 40), v(0, 0, 80)), at(100, 0, 0), m.Yard())
		weld := m.Joint("weld", m.Weld(6, v(0, 0, 0), v(90, 0, 0)), geom.World, m.Yard())
		m.New("located_part_joint", attrs{
			"logically_joined_parts": list{first, second}, "required_joints": list{weld, bolts},
		})
	})
	const entity = "IfcRelConnectsWithRealizingElements"
	verify.Facts(t, file,
		verify.That(entity, "", "RelatingElement.Name", "first"),
		verify.That(entity, "", "RelatedElement.Name", "second"))
	wantNames(t, "the fasteners", file.Named(entity, "").List("RealizingElements"), "bolt", "bolt", "bolt", "weld")
}
