package filter

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/command"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/cis2file"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/toolrun"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/verify"
)

// modelLimit is a row of docs/inputs.md, with a model that has n of what it counts.
type modelLimit struct {
	row     string
	limit   int
	warning string // past the limit
	build   func(m *testmodel.Model, n int)
}

// largestQuickLimit parts the models that take milliseconds from those that take seconds.
const largestQuickLimit = 100

var modelLimits = []modelLimit{
	{"Cuts, holes and castellations in a part", 5000, "limit of 5000", withHoles},
	{"Cuts, holes and castellations in a part", 5000, "limit of 5000", withCastellations},
	{"Fasteners in a joint", 10_000, "limit of 10000", withBolts},
	{"Bolts, nuts and washers in one fastener mechanism", 100, "100 fasteners", withWashers},
	{"Runs of an intermittent weld", 10_000, "10000 runs", withWeldRuns},
	{"Points across a deck's ribs", 20_000, "limit of 20000", withRibs},
	{"Pieces of a curve", 100_000, "100000 pieces", withPolylines},
	{"Components of a compound section", 1000, "1000 components", withComponents},
	{"Items of an explicit solid", 10_000, "10000 items", withBlocks},
	{"Locations of a design part", 100_000, "100000 locations", withLocations},
	{"Levels of solids within a solid", 512, "512 deep", withNestedSolids},
	{"Levels of curves within a curve", 64, "64 deep", withNestedCurves},
	{"Levels of sections within a section", 64, "64 deep", withNestedSections},
	{"Offset curves within each other", 2, "2 deep", withOffsets},
	{"Derived parts made from each other", 64, "chain of parts", withDerivedParts},
	{"Levels of assemblies within an assembly", 64, "64 deep", withNestedAssemblies},
}

// lossOfShape matches the warnings that something is left out, uncut or out of its place.
var lossOfShape = regexp.MustCompile(`\[(object-failed|data-failed|no-body|cut-doubtful|solid-unfinished)\]`)

func TestLimitsHoldExactly(t *testing.T) {
	t.Parallel()
	manual := strings.ReplaceAll(content(t, root+"docs/inputs.md"), ",000", "000")
	for _, l := range modelLimits {
		t.Run(l.row, func(t *testing.T) {
			if row := fmt.Sprintf("| %s | %d |", l.row, l.limit); !strings.Contains(manual, row) {
				t.Errorf("docs/inputs.md lacks %s", row)
			}
			if testing.Short() && l.limit > largestQuickLimit {
				t.Skip("the model is large")
			}
			t.Parallel()
			within := messagesOf(t, func(m *testmodel.Model) { l.build(m, l.limit) })
			if lossOfShape.MatchString(within) {
				t.Errorf("at the limit:\n%s", within)
			}
			past := messagesOf(t, func(m *testmodel.Model) { l.build(m, l.limit+1) })
			if !strings.Contains(past, l.warning) {
				t.Errorf("one past the limit:\n%s", past)
			}
		})
	}
}

func TestSizesAreLimitedExactly(t *testing.T) {
	t.Parallel()
	const tenThousandKM = 1e10
	lengths := map[float64]bool{0.01: true, 0.0099: false, tenThousandKM: true, tenThousandKM + 1: false}
	for length, accepted := range lengths {
		messages := messagesOf(t, func(m *testmodel.Model) {
			m.Show("bar", m.Bar(m.Rectangle(200, 100, 5), length, 0), 0)
		})
		if lossOfShape.MatchString(messages) == accepted {
			t.Errorf("a length of %v mm:\n%s", length, messages)
		}
	}
}

func messagesOf(t *testing.T, build func(*testmodel.Model)) string {
	source, _ := verify.Source(t, build)
	got := toolrun.Try(source, "cis2ifc")
	if got.Status != command.ExitDone {
		t.Fatal(got.Messages)
	}
	return got.Messages
}

// inRows returns n points in the y-z plane, 50 apart and 100 to a row.
func inRows(n int) (points []geom.Vec) {
	for k := range n {
		points = append(points, geom.V(0, float64(50+k%100*50), float64(50+k/100*50)))
	}
	return points
}

func withHoles(m *testmodel.Model, n int) {
	plate := m.Plate(10, 0, 0, 0, 6000, 0, 6000, 3000, 0, 3000)
	holes := m.Holes("circular", 30, cis2file.A{"hole_radius": 5}, inRows(n)...)
	m.Cut("plate", plate, 0, testmodel.On(holes, testmodel.At(-15, 0, 0)))
}

func withCastellations(m *testmodel.Model, n int) {
	const pitch = 400
	m.Show("beam", m.New("part_prismatic_simple_castellated", cis2file.A{
		"profile": m.Girder(8), "cut_length": pitch*n + 50, "part_castellation_type": "circular",
		"end_post_width_1": 100, "end_post_width_2": 100, "castellation_spacing": pitch, "castellation_height": 240,
	}), 0)
}

func withBolts(m *testmodel.Model, n int) {
	m.Joint("joint", m.Bolts(20, 60, inRows(n)...), geom.World, m.Yard())
}

func withWashers(m *testmodel.Model, n int) {
	bolt := m.New("fastener_simple_bolt", cis2file.A{"nominal_diameter": 20, "nominal_length": 600})
	washer := m.New("fastener_simple_washer", cis2file.A{"nominal_diameter": 20})
	fasteners := append(slices.Repeat([]cis2file.Ref{washer}, n-1), bolt)
	system := m.New("joint_system_mechanical", cis2file.A{
		"layout_points": inRows(1),
		"mechanism":     m.New("fastener_mechanism", cis2file.A{"fasteners": fasteners}),
	})
	m.Joint("joint", system, geom.World, m.Yard())
}

// withRibs makes a zigzag deck. Each of its slopes adds a point to the first.
func withRibs(m *testmodel.Model, n int) {
	const slopeWidth = 50
	rib := m.Polyline(geom.V(0, 0, 0), geom.V(30, slopeWidth, 0), geom.V(0, 2*slopeWidth, 0))
	m.Show("deck", m.New("part_sheet_profiled+part_sheet_bounded_simple", cis2file.A{
		"sheet_thickness": 1, "sheet_profile": rib, "cut_y_dimension": slopeWidth * (n - 1), "cut_z_dimension": 1000,
	}), 0)
}

func alongCurve(m *testmodel.Model, axis cis2file.Ref, length int) {
	part := cis2file.A{"profile": m.Rectangle(20, 10, 5), "cut_length": length, "axis_definition": axis}
	m.Show("bar", m.New("part_prismatic_simple_curved", part), 0)
}

// withPolylines makes a straight axis of several polylines, with n pieces of 1 mm in all. The bar follows only
// the first, since a solid along all of them takes seconds.
func withPolylines(m *testmodel.Model, n int) {
	const piecesInEach = 100
	var polylines []cis2file.Ref
	for from := 0; from < n; from += piecesInEach {
		var points []geom.Vec
		for x := from; x <= min(from+piecesInEach, n); x++ {
			points = append(points, geom.V(float64(x), 0, 0))
		}
		polylines = append(polylines, m.Polyline(points...))
	}
	alongCurve(m, m.New("trimmed_curve", cis2file.A{
		"basis_curve": m.Chain("composite_curve", polylines...), "sense_agreement": true,
		"trim_1": cis2file.L{cis2file.Raw("PARAMETER_VALUE(0.)")}, "master_representation": "parameter",
		"trim_2": cis2file.L{cis2file.Raw("PARAMETER_VALUE(100.)")},
	}), piecesInEach)
}

func withNestedCurves(m *testmodel.Model, n int) {
	axis := m.Polyline(geom.Vec{}, geom.V(1000, 0, 0))
	for range n {
		axis = m.Chain("composite_curve", axis)
	}
	alongCurve(m, axis, 1000)
}

func compoundOf(m *testmodel.Model, component cis2file.Ref, n int) cis2file.Ref {
	return m.Section("_compound", "Compound", 5, cis2file.A{
		"component_sections": slices.Repeat(cis2file.L{component}, n),
		"positions":          inRows(n),
		"orientations":       slices.Repeat(cis2file.L{0}, n),
	})
}

func withComponents(m *testmodel.Model, n int) {
	m.Show("bar", m.Bar(compoundOf(m, m.Rectangle(20, 10, 5), n), 1000, 0), 0)
}

func withNestedSections(m *testmodel.Model, n int) {
	section := m.Rectangle(20, 10, 5)
	for range n {
		section = compoundOf(m, section, 1)
	}
	m.Show("bar", m.Bar(section, 1000, 0), 0)
}

// withBlocks makes a balanced tree of unions, with n items in all.
func withBlocks(m *testmodel.Model, n int) {
	x := 0.0
	var tree func(items int) cis2file.Ref
	tree = func(items int) cis2file.Ref {
		switch items {
		case 1:
			x += 50
			return m.Block(testmodel.At(x, 0, 0), 10, 20, 30)
		case 2:
			return m.New("csg_solid", cis2file.A{"tree_root_expression": tree(1)})
		}
		inFirst := (items - 1) / 2
		return unionOf(m, tree(inFirst), tree(items-1-inFirst))
	}
	m.Show("blocks", m.New("part_complex", cis2file.A{"part_shape": m.Shape(tree(n))}), 0)
}

func unionOf(m *testmodel.Model, first, second cis2file.Ref) cis2file.Ref {
	return m.New("boolean_result", cis2file.A{"operator": "union", "first_operand": first, "second_operand": second})
}

func withNestedSolids(m *testmodel.Model, n int) {
	solid := m.Block(geom.World, 10, 20, 30)
	for _, at := range inRows(n) {
		solid = unionOf(m, solid, m.Block(geom.World.At(at), 10, 20, 30))
	}
	m.Show("blocks", m.New("part_complex", cis2file.A{"part_shape": m.Shape(solid)}), 0)
}

// withLocations gives one place n times, so that only one beam is written.
func withLocations(m *testmodel.Model, n int) {
	m.New("design_part", cis2file.A{
		"design_part_name":  "bar",
		"design_part_spec":  m.Bar(m.Rectangle(20, 10, 5), 1000, 0),
		"parent_assemblies": cis2file.L{m.Member("bar", "beam")},
		"locations":         slices.Repeat(cis2file.L{m.System(geom.World, 0)}, n),
	})
}

func withNestedAssemblies(m *testmodel.Model, n int) {
	assembly := m.Yard()
	for level := range n {
		assembly = m.Assembly(fmt.Sprint("A", level), "", testmodel.At(10, 0, 0), assembly)
	}
	m.Locate("bar", m.Bar(m.Rectangle(20, 10, 5), 1000, 0), geom.World, assembly, true)
}

func withWeldRuns(m *testmodel.Model, n int) {
	const pitch = 100
	fillet := m.New("weld_mechanism_fillet_intermittent", cis2file.A{
		"weld_mechanism_type": "fillet_weld", "leg_length_y": 6, "fillet_weld_length": 40, "fillet_weld_spacing": pitch,
	})
	path := m.Chain("composite_curve", m.Polyline(geom.Vec{}, geom.V(float64(n*pitch), 0, 0)))
	weld := m.New("joint_system_welded_linear", cis2file.A{"weld_specification": fillet, "weld_path": path})
	m.Joint("weld", weld, geom.World, m.Yard())
}

func withOffsets(m *testmodel.Model, n int) {
	axis := m.Polyline(geom.Vec{}, geom.V(1000, 0, 0))
	for range n {
		axis = m.New("offset_curve_3d", cis2file.A{"basis_curve": axis, "distance": 10, "ref_direction": geom.Z})
	}
	alongCurve(m, axis, 1000)
}

func withDerivedParts(m *testmodel.Model, n int) {
	part := m.Bar(m.Rectangle(20, 10, 5), 1000, 0)
	for range n {
		part = m.New("part_derived", cis2file.A{"made_from": part})
	}
	m.Show("bar", part, 0)
}
