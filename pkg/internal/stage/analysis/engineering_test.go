package analysis_test

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/cis2file"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/readback"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/toolrun"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/verify"
)

const curveMember = "IfcStructuralCurveMember"

var v = geom.V

// weighed has a taper, a plate of unknown density, and a member whose section is only a name.
func weighed(m *testmodel.Model) {
	model := m.Model("weighed", "space_frame")
	node := func(x, y float64) cis2file.Ref { return m.Node(model, fmt.Sprint(x, y), v(x, y, 0), 0) }
	line := m.Line(v(0, 0, 0), v(3000, 0, 0))
	station := func(at float64) cis2file.Ref {
		return m.New("point_on_curve", attrs{"basis_curve": line, "point_parameter": at})
	}
	m.Connect(m.New("element_curve_complex+element_with_material", attrs{
		"parent_model": model, "material_definition": m.Steel("light", 2000),
		"cross_sections":               list{m.Rectangle(400, 100, 5), m.Rectangle(200, 100, 5)},
		"points_defining_element_axis": list{station(0), station(1)}, "element_orientations": list{geom.Z, geom.Z},
	}), node(0, 0), node(3000, 0))
	plate := m.New("element_surface_simple", attrs{"parent_model": model, "thickness": 10, "shape": "triangle"})
	m.Connect(plate, node(0, 1000), node(3000, 1000), node(0, 4000))
	unknown := m.Element(model, "", m.Section("", "Special", 10, nil), m.Steel("S355", 0), geom.Z)
	m.Connect(unknown, node(0, 9000), node(900, 9000))
	weight := m.New("load_case", attrs{
		"load_case_name": "weight", "load_case_factor": 1.1,
		"time_variation": m.New("physical_action_permanent", attrs{"action_source": "self_weight"}),
	})
	m.Combination("ULS", model, cis2file.Term{Case: weight, Factor: 1.35})
}

func TestSelfWeightIsACoefficientOrLoads(t *testing.T) {
	source, _ := verify.Source(t, weighed)
	verify.Facts(t, verify.Translate(t, source),
		verify.That(loadGroup, "weight", "SelfWeightCoefficients.2", -1.1),
		verify.That(loadGroup, "ULS", "Coefficient", 1),
		verify.That(analysisModel, "weighed", "LoadedBy.#", 1),
		verify.That(analysisModel, "weighed", "LoadedBy.0.Name", "ULS"))

	const g = 9.80665
	taper := readback.ForceAt(v(0, 0, -g*2e-6*300*100*3000), v(3000*4/9.0, 0, 0))
	plate := readback.ForceAt(v(0, 0, -g*7.85e-6*10*4.5e6), v(1000, 2000, 0))
	want := readback.Resultant{}.Plus(1.35*1.1, taper.Plus(1, plate))
	run := toolrun.Try(source, "cis2ifc --schema IFC2X3 --units ft")
	verify.Resultant(t, readback.Read(t, run.Out).Named(loadGroup, "ULS"), want)
	if !strings.Contains(run.Messages, "its weight is left out") {
		t.Errorf("nothing is said of the member without an area:\n%s", run.Messages)
	}
}

func TestProfilesLieOnTheAxisWithTheirProperties(t *testing.T) {
	source, _ := verify.Source(t, func(m *testmodel.Model) {
		model, steel := m.Model("", "space_frame"), m.Steel("S355", 0)
		bar := func(name string, section cis2file.Ref) {
			ends := []cis2file.Ref{m.Node(model, name, geom.Vec{}, 0), m.Node(model, name, v(900, 0, 0), 0)}
			m.Connect(m.Element(model, name, section, steel, geom.Z), ends...)
		}
		bar("hung", m.Rectangle(300, 100, 7))
		sizes := attrs{"depth": 100, "width": 60, "thickness": 10}
		bar("angle", m.Section("_angle", "L", 1, sizes))
		stated := m.Rectangle(200, 100, 5)
		m.New("section_properties", attrs{"profile": stated, "inertia_moment_Iy": 5e7})
		bar("stated", stated)
	})
	for _, schema := range verify.Schemas {
		file := verify.Translate(t, source, "--schema "+schema)
		// Point 1 is the bottom left corner, and left is +y. An angle has its heel there.
		for name, inSteel := range map[string]geom.Vec{"hung": v(-95, -295, 0), "angle": v(-5, 95, 0)} {
			region := file.Named(curveMember, name).Profile().Region()
			if !region.Contains(inSteel) || region.Contains(v(5, inSteel.Y, 0)) {
				t.Errorf("%s: the profile of %s is not on its cardinal point", schema, name)
			}
		}
		for _, c := range []struct {
			member, property string
			want             float64
		}{
			{"hung", "CrossSectionArea", 3e4},
			{"hung", "MomentOfInertiaY", 2.25e8},
			{"hung", "MomentOfInertiaZ", 2.5e7},
			{"angle", "MomentOfInertiaYZ", 1000*10*15 + 500*20*30},
			{"stated", "MomentOfInertiaY", 5e7},
			{"stated", "CrossSectionArea", 2e4},
		} {
			got := sectionValue(file.Named(curveMember, c.member).Profile(), c.property)
			verify.Number(t, schema+": "+c.property+" of "+c.member, got.Number(), c.want)
		}
	}
}

// sectionValue finds a property of a profile: in a set, or as an attribute in IFC2X3.
func sectionValue(profile readback.Value, name string) readback.Value {
	holder := profile.Referrers("IfcProfileProperties", "ProfileDefinition")[0]
	for _, p := range holder.Any("Properties").Items() {
		if p.Name() == name {
			return p.Get("NominalValue")
		}
	}
	return holder.Get(name)
}

func TestTheEngineeringFixtureKeepsItsStructure(t *testing.T) {
	source, _ := verify.Write(t, testmodel.Named("engineering"), cis2file.Style{})
	that := verify.That
	for _, schema := range verify.Schemas {
		file := verify.Translate(t, source, "--schema "+schema)
		const edge = "Representation.Representations.0.Items.0."
		verify.Facts(t, file,
			that(curveMember, "bow", edge+"EdgeGeometry.BasisCurve.Radius", 3000),
			that(curveMember, "stay", "PredefinedType", "CABLE"),
			that("IfcRelConnectsWithEccentricity", "Node dependency", "ConnectionConstraint.EccentricityInY", 500),
			that("IfcRelConnectsWithEccentricity", "Node dependency", "RelatingStructuralMember.Name", "mast"))
		parts := file.Named(curveMember+"Varying", "haunched").Parts()
		for n, x := range []float64{1500, 4500, 6000} {
			verify.Vec(t, "the end of a part", parts[n].Member().Corners[1], v(x, 0, 0))
		}
		spring := file.Named("IfcStructuralPointConnection", "3000/3000/0").Node().Support
		verify.Number(t, "the grounded spring", spring.Springs[2], 10000)
		if schema != "IFC2X3" {
			verify.Facts(t, file, that("IfcBoundaryEdgeCondition", "FFFTTT", "RotationalStiffnessByLengthX", false))
		}
	}
}

func TestCurvedAndSteppedElementsHaveTheirSolids(t *testing.T) {
	verify.Shapes(t, func(m *testmodel.Model) {
		model := m.Model("", "space_frame")
		element := func(name string, curve cis2file.Ref, from, to geom.Vec, stations ...[2]float64) cis2file.Ref {
			var points, sections, ups list
			for _, s := range stations {
				points = append(points, m.New("point_on_curve", attrs{"basis_curve": curve, "point_parameter": s[0]}))
				sections = append(sections, m.Rectangle(s[1], 100, 8))
				ups = append(ups, geom.Z)
			}
			made := m.New("element_curve_complex", attrs{
				"parent_model": model, "cross_sections": sections,
				"points_defining_element_axis": points, "element_orientations": ups,
			})
			m.Connect(made, m.Node(model, name, from, 0), m.Node(model, name, to, 0))
			member := m.Member(name, "beam")
			m.Idealize(member, made)
			return member
		}
		type s = [2]float64
		west, east := v(-3000, 0, 0), v(3000, 0, 0)
		frame := testmodel.At(-3000, 0, 0)
		circle := m.New("circle", attrs{"position": geom.World, "radius": 3000})
		bow := element("bow", circle, west, east, s{math.Pi, 300}, s{0, 300})
		m.Expect("bow", bow, frame, 3e4*3000*math.Pi).Rounded().SteelAt(3000, 3000, -290).AirAt(3000, 3000, 10)
		taper := element("taper", circle, west, east, s{math.Pi, 400}, s{0, 200})
		m.Expect("taper", taper, frame, 3e4*3000*math.Pi).Rounded().SteelAt(3000, 3000, -290).AirAt(3000, 3000, -310)
		step := element("step", m.Line(west, east), west, east, s{0, 400}, s{0.25, 400}, s{0.25, 200}, s{1, 200})
		m.Expect("step", step, frame, 100*(1500*400+4500*200)).SteelAt(1490, 0, -390).AirAt(1510, 0, -210)
	})
}
