package compare_test

import (
	"slices"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/compare"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/cis2file"
)

// frame has a beam AB with loads, and a post CD that grows.
func frame(r revision) {
	model := r.File.Model(either(r, "Monday", "Friday"), "space_frame")
	a := r.Node(model, "A", v(0, 0, 0), r.Support(either(r, "FFFFFF", "FFFFTF")))
	b := r.Node(model, "B", v(6000, 0, 0), 0)
	beam := r.Element(model, "AB", r.Rectangle(either(r, 120.0, 140), 50, 10), r.steel, geom.Z)
	r.End(beam, 1, a, nil)
	r.End(beam, 2, b, cis2file.A{"fixity": r.Release(either(r, "FFFFFF", "FFFFFT"))})
	post := r.Element(model, "CD", r.Rectangle(120, 50, 10), r.steel, geom.X)
	r.Connect(post, r.Node(model, "C", v(0, 900, 0), 0), r.Node(model, "D", v(0, 900, either(r, 3000.0, 3250)), 0))

	dead, live := r.Case("Dead", "_permanent", "dead"), r.Case("Live", "_variable_long_term", "live")
	r.NodeLoad(either(r, "L1", "L7"), dead, b, r.Force(v(2000, 0, -10000)))
	r.NodeLoad("L2", live, b, r.Force(v(2000, 0, either(r, -10000.0, -12500))))
	r.Load("element", "concentrated", "L3", live, beam, r.Concentrated(v(either(r, 1000.0, 1500), 0, 0), v(0, 700, 0)))
	if r.isNew {
		r.Load("element", "distributed_curve_line", "L4", dead, beam, r.Spread(0, 6000, v(0, 0, -2), v(0, 0, -8)))
	}
	imposed := cis2file.Term{Factor: either(r, 1.5, 1.6), Case: live}
	r.Combination("ULS", model, imposed, cis2file.Term{Factor: 1.35, Case: dead})
}

func TestAnalysisModels(t *testing.T) {
	changes := changesOf(t, frame, "")
	changes = slices.DeleteFunc(changes, func(c compare.Change) bool { return c.Latest().Object == compare.Part })
	expect(t, changes, 0,
		"changed node A: support: about y fixed to free",
		"moved node D: moved 250 mm",
		"changed member AB: section's depth 120 to 140 mm; end at node B: about z fixed to free",
		"changed member CD: length 3000 to 3250 mm; moved 250 mm",
		"added load Dead/L4: qz -2 kN/m .. qz -8 kN/m",
		"moved load Live/L3: moved 500 mm",
		"changed load Live/L2: Fx 2 kN, Fz -10 kN to Fx 2 kN, Fz -12.5 kN",
		"changed combination ULS: factors 1.35 Dead + 1.5 Live to 1.35 Dead + 1.6 Live",
	)
}
