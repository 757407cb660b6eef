package check_test

import (
	"strings"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/cis2file"
)

// cantilever runs along X from a support at node "root", through "mid" at 3000, to "tip" at 5000. Member "inner" has
// a line load that rises from 1 to 3 N/mm, "outer" 700 N at 500, and the tip 400 N, all downward.
type cantilever struct {
	support   string     // as Support takes it, or ""
	signs     [2]float64 // turn the forces on a member's start and end into its results
	factor    float64    // of the combination
	weight    float64    // N/mm that the results hold and no load gives
	tipLoad   float64    // beyond the 400 N that the results hold
	slip      float64    // N mm that the moment at the root is off by
	isSAP2000 bool       // the results are in that program's axes
	reaction  float64    // the share of the true reaction that is given, or 0 for none
}

func (c cantilever) build(m *testmodel.Model) {
	model := m.Model("Frame", "space_frame")
	var support cis2file.Ref
	if c.support != "" {
		support = m.Support(c.support)
	}
	root, mid, tip := m.Node(model, "root", v(0, 0, 0), support), m.Node(model, "mid", v(3000, 0, 0), 0),
		m.Node(model, "tip", v(5000, 0, 0), 0)
	section, steel := m.Rectangle(200, 100, 5), m.Steel("S", 7850)
	inner, outer := m.Element(model, "inner", section, steel, geom.Z), m.Element(model, "outer", section, steel, geom.Z)
	ends := append(m.Connect(inner, root, mid), m.Connect(outer, mid, tip)...)

	dead := m.Case("dead", "_permanent", "dead")
	m.Load("element", "distributed_curve_line", "line", dead, inner, m.Spread(0, 3000, v(0, 0, -1), v(0, 0, -3)))
	m.Load("element", "concentrated", "point", dead, outer, m.Concentrated(v(500, 0, 0), v(0, 0, -700)))
	m.NodeLoad("end", dead, tip, m.Force(v(0, 0, -400-c.tipLoad)))

	// The shear and the moment that hold up all that lies beyond the root, the middle and the tip.
	shears := []float64{7100 + 5000*c.weight, 1100 + 2000*c.weight, 400}
	moments := []float64{
		-(3000*1500 + 3000*2000 + 700*3500 + 400*5000 + c.weight*5000*2500) + c.slip,
		-(700*500 + 400*2000 + c.weight*2000*1000), 0,
	}
	method := m.New("analysis_method", attrs{"analysis_name": "linear"})
	result := func(kind string, on cis2file.Ref, node int, share float64) cis2file.Ref {
		share *= c.factor
		values := attrs{"reaction_force_fz": share * shears[node], "reaction_force_my": share * moments[node]}
		if c.isSAP2000 {
			values = attrs{"reaction_force_fy": share * shears[node], "reaction_force_mz": -share * moments[node]}
		}
		return m.New("analysis_result_"+kind, attrs{
			"results_for_analysis": method, "result_for_" + kind: on, "result_values": m.New("reaction_force", values),
		})
	}
	var results cis2file.L
	for n, end := range ends {
		results = append(results, result("element_node", end, (n+1)/2, []float64{c.signs[0], -c.signs[1]}[n%2]))
	}
	if c.reaction != 0 {
		results = append(results, result("node", root, 0, c.reaction))
	}
	m.New("analysis_results_set_combined", attrs{
		"results_set_name": "ULS", "component_results": results,
		"loading_combination_ref": m.Combination("ULS", model, cis2file.Term{Factor: c.factor, Case: dead}),
	})
}

func TestBalance(t *testing.T) {
	const over = "warning unbalanced: the loads and results of "
	for _, c := range []struct {
		name   string
		change func(*cantilever)
		want   string
	}{
		{"forces on the ends", func(*cantilever) {}, ""},
		{"section forces", func(c *cantilever) { c.signs = [2]float64{-1, 1} }, ""},
		{"forces on the other face", func(c *cantilever) { c.signs = [2]float64{1, -1} }, ""},
		{"forces on the nodes", func(c *cantilever) { c.signs = [2]float64{-1, -1} }, ""},
		{"own weight", func(c *cantilever) { c.weight = 1.54 }, ""}, // 0.02 m² x 7850 x 9.81 per metre
		{"reaction", func(c *cantilever) { c.reaction = 1 }, ""},
		{"reaction on the ground", func(c *cantilever) { c.reaction = -1 }, ""},
		{"wrong reaction", func(c *cantilever) { c.reaction = 0.8 }, over + "node root leave 2130 N over in ULS"},
		{"node", func(c *cantilever) { c.tipLoad = 100 }, over + "node tip leave 150 N over in ULS"},
		{"moment", func(c *cantilever) { c.slip = 2e6 }, over + "member inner leave 3000000 N mm over in ULS"},
	} {
		t.Run(c.name, func(t *testing.T) {
			frame := cantilever{support: "FFFFFF", signs: [2]float64{1, 1}, factor: 1.5}
			c.change(&frame)
			expect(t, []string{strings.Join(findings(checked(t, normalized(t, metric, frame.build))), "\n")}, c.want)
		})
	}
	sound := cantilever{support: "FFFFFF", signs: [2]float64{1, 1}, factor: 1.5, reaction: 1}
	expect(t, findings(checked(t, normalized(t, turnedInches, sound.build))))
}

// SAP2000 gives the shear along z as its V2, in the place of fy, and the moment about y as minus its M3.
func TestResultsGiveTheirAxesAway(t *testing.T) {
	frame := cantilever{support: "FFFFFF", signs: [2]float64{-1, 1}, factor: 1, isSAP2000: true}
	input := normalized(t, metric, frame.build)
	expect(t, assumed(checked(t, input), "doubtful"), "result-axes=sap2000")
	expect(t, findings(checked(t, input, "--apply")))
	frame.isSAP2000 = false
	expect(t, assumed(checked(t, normalized(t, metric, frame.build)), "confirmed"), "result-axes=auto")
}

func TestSupport(t *testing.T) {
	for support, want := range map[string]string{
		"":       "warning unsupported: no support holds member inner and the 1 joined to it",
		"FFTFFF": "warning unsupported: no support holds member inner and the 1 joined to it against a load along Z",
	} {
		frame := cantilever{support: support, signs: [2]float64{1, 1}, factor: 1}
		expect(t, findings(checked(t, normalized(t, metric, frame.build)))[:1], want)
	}
}

func TestAMemberThatEndsOnAnotherIsHeld(t *testing.T) {
	for y, want := range map[float64][]string{0: nil, 40: {"warning unsupported: no support holds member joist"}} {
		build := func(m *testmodel.Model) {
			model, section, steel := m.Model("Floor", "space_frame"), m.Rectangle(200, 100, 5), m.Steel("S", 0)
			node := func(x, y float64) cis2file.Ref { return m.Node(model, "", v(x, y, 0), 0) }
			fixed := m.Node(model, "", v(0, 0, 0), m.Support("FFFFFF"))
			m.Connect(m.Element(model, "girder", section, steel, geom.Z), fixed, node(4000, 2000))
			m.Connect(m.Element(model, "joist", section, steel, geom.Z), node(1000, 500+y), node(1000, 3000))
		}
		expect(t, findings(checked(t, normalized(t, metric, build))), want...)
	}
}
