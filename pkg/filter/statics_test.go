package filter

import (
	"math"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/cis2file"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/readback"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/verify"
)

const activity, loadGroup = "IfcStructuralActivity", "IfcStructuralLoadGroup"

// weight is a downward force at a point of the ground.
func weight(force, x, y float64) readback.Resultant {
	return readback.ForceAt(geom.V(0, 0, -force), geom.V(x, y, 0))
}

func sum(resultants ...readback.Resultant) (total readback.Resultant) {
	for _, r := range resultants {
		total = total.Plus(1, r)
	}
	return total
}

func checkCondition(t *testing.T, what string, got readback.Condition, letters string, springs ...float64) {
	t.Helper()
	if got.Letters != letters {
		t.Errorf("%s is %q, want %q", what, got.Letters, letters)
	}
	for n, stiffness := range springs {
		verify.Number(t, "a spring of "+what, got.Springs[n], stiffness)
	}
}

// The fixture is in inches and kips, and its IFC in inches and pounds.
func TestTextbookFramesKeepTheirStatics(t *testing.T) {
	// A trapezoid from a to b over l has its centroid at l (a + 2b) / 3 (a + b).
	dead := sum(weight(3000*(2+8)/2, 1000+3000*18/30, 0), weight(4000*5, 2000, 10000), weight(6000*6/2, 6000, 15000))
	live := sum(weight(12000, 4500, 0), readback.ForceAt(geom.V(10000, 0, 0), geom.V(0, 5000, 4000)))
	eachSchema(t, func(t *testing.T, schema string) {
		file := verify.Translate(t, fixture(t, "textbook"), schema)
		verify.Resultant(t, file.Named(loadGroup, "dead"), dead)
		verify.Resultant(t, file.Named(loadGroup, "live"), live)
		verify.Resultant(t, file.Named(loadGroup, "ULS"), sum().Plus(1.35, dead).Plus(1.5, live))

		checkCondition(t, "the prop", file.Named(node, "prop").Node().Support, "TFFTTT")
		checkCondition(t, "the spring", file.Named(node, "spring").Node().Support, "TTSTTT", 0, 0, 2000)
		checkCondition(t, "the knee", file.Named(node, "left knee").Node().Support, "")
		verify.Vec(t, "a column's z", file.Named(member, "left column").Member().Frame.Z, geom.X)
		beam := file.Named(member, "portal beam")
		verify.Number(t, "the beam's area", beam.Profile().Region().Area(), testmodel.GirderArea)
		checkCondition(t, "the beam's start", beam.Member().Ends[0].Release, "")
		checkCondition(t, "the beam's end", beam.Member().Ends[1].Release, "FFFFTF")
	})
}

func TestSupportsAndMembersKeepTheirAxes(t *testing.T) {
	cos30 := math.Sqrt(3) / 2
	eachSchema(t, func(t *testing.T, schema string) {
		file := verify.Translate(t, fixture(t, "analysis"), schema, "--units m")
		skewed := file.Named(node, "skewed root").Node()
		checkCondition(t, "the skewed support", skewed.Support, "TFFTTT")
		verify.Vec(t, "its place", skewed.Frame.Origin, geom.V(0, 6000, 0))
		verify.Vec(t, "its x", skewed.Frame.X, geom.V(cos30, 0.5, 0))
		verify.Vec(t, "its z", skewed.Frame.Z, geom.Z)
		checkCondition(t, "the plain support", file.Named(node, "plain root").Node().Support, "FTFUFT")
		sprung := file.Named(node, "warping root").Node()
		checkCondition(t, "the springs", sprung.Support, "SSSSST", 100, 200, 300, 4e6, 5e6)
		verify.Vec(t, "a turned member's z", file.Named(member, "warping").Member().Frame.Z, geom.V(0, -0.5, cos30))
		rafter := file.Named(member, "rafter").Member().Frame
		verify.Vec(t, "the rafter's x", rafter.X, geom.V(0, 0.8, 0.6))
		verify.Vec(t, "the rafter's z", rafter.Z, geom.V(0, -0.6, 0.8))
	})
}

func TestLoadsAndResultsKeepTheirResultants(t *testing.T) {
	const plainY = 2000 // the member named plain runs along x here
	loads := map[string]readback.Resultant{
		"projected": weight(2*3000, 1500, plainY),
		"off axis":  weight(1000, 1000, plainY+50),
		"whole":     weight(0.002*4000*3000, 8000, 1500),
		"patch":     weight(0.004*1000*500, 6500, 250),
		"drift":     weight(0.003/2*4000*3000, 6000+4000*2/3.0, 1500),
		"wheel":     weight(900, 6500, 700),
		"wall":      weight(2000*(1+3)/2, 6500+2000*7/12.0, 0),
	}
	couple := readback.Resultant{Moment: geom.V(0, 2.5e6, 0)}
	results := map[string]readback.Resultant{
		"held":  sum(couple, readback.ForceAt(geom.V(0, 0, 7000), geom.V(0, plainY, 0))),
		"along": sum(couple, readback.ForceAt(geom.V(10, 0, 20), geom.V(1200, plainY, 0))),
		"end":   sum(couple, readback.ForceAt(geom.V(100, 200, 300), geom.V(3000, plainY, 0))),
	}
	eachSchema(t, func(t *testing.T, schema string) {
		file := verify.Translate(t, fixture(t, "analysis"), schema)
		var total readback.Resultant
		for name, want := range loads {
			verify.Resultant(t, file.Named(activity, name), want)
			total = total.Plus(1, want)
		}
		verify.Resultant(t, file.Named(loadGroup, "SLS"), sum().Plus(0.7, total))
		for name, want := range results {
			verify.Resultant(t, file.Named(activity, name), want)
		}
		verify.Resultant(t, file.Named("IfcStructuralResultGroup", "basic"), sum(results["held"], results["along"]))
		moved := file.Named(activity, "moved").Samples()[0]
		verify.Vec(t, "the displacement", moved.Along, geom.V(0, 1.5, 0))
		verify.Vec(t, "the rotation, in milliradians", moved.Around.Scale(1000), geom.V(0, 0, 2))
		verify.Vec(t, "the settlement", file.Named(activity, "settlement").Samples()[0].Along, geom.V(0, 0, -5))
	})
}

// The member runs along the world's y, so its own y is the world's -x.
func TestEachEndKeepsItsReleaseAndEccentricity(t *testing.T) {
	source, _ := verify.Source(t, func(m *testmodel.Model) {
		frame := m.Model("Frame", "space_frame")
		beam := m.Element(frame, "beam", m.Girder(10), m.Steel("S355", 0), geom.Z)
		end := func(release string, alongY float64) cis2file.A {
			offset := cis2file.A{"x_eccentricity": 30, "y_eccentricity": alongY, "z_eccentricity": -50}
			return cis2file.A{"fixity": m.Release(release), "eccentricity": m.New("element_eccentricity", offset)}
		}
		m.End(beam, 2, m.Node(frame, "far", geom.V(0, 5000, 0), 0), end("TFFFFT", -200))
		m.End(beam, 1, m.Node(frame, "near", geom.V(0, 0, 0), 0), end("FFTTFF", 100))
	})
	eachSchema(t, func(t *testing.T, schema string) {
		beam := verify.Translate(t, source, schema).Named(member, "beam").Member()
		for n, want := range []struct {
			node, release    string
			at, eccentricity geom.Vec
		}{
			{"near", "FFTTFF", geom.V(30, 100, -50), geom.V(100, -30, -50)},
			{"far", "TFFFFT", geom.V(30, 4800, -50), geom.V(-200, -30, -50)},
		} {
			end := beam.Ends[n]
			if end.Node.Name() != want.node {
				t.Errorf("end %d is at %s, want %s", n, end.Node.Name(), want.node)
			}
			checkCondition(t, "the release at "+want.node, end.Release, want.release)
			verify.Vec(t, "the eccentricity at "+want.node, end.Eccentricity, want.eccentricity)
			verify.Vec(t, "the member's end at "+want.node, beam.Corners[n], want.at)
		}
	})
}

// A rafter rises 3 in 4 along x. Its upper element runs down against it.
func TestLoadsCrossAReversedElement(t *testing.T) {
	x, z := geom.V(0.8, 0, 0.6), geom.V(-0.6, 0, 0.8)
	skew := geom.V(1, 2, -3)
	skewInWorld := x.Add(geom.Y.Scale(2)).Add(z.Scale(-3))
	source, _ := verify.Source(t, func(m *testmodel.Model) {
		frame, rafter := m.Model("Roof", "space_frame"), m.Member("rafter", "beam")
		section, steel := m.Girder(10), m.Steel("S355", 0)
		lower, upper := m.Element(frame, "lower", section, steel, z), m.Element(frame, "upper", section, steel, z)
		splice := m.Node(frame, "splice", x.Scale(6000), 0)
		m.Connect(lower, m.Node(frame, "eaves", geom.Vec{}, 0), splice)
		m.Connect(upper, m.Node(frame, "ridge", x.Scale(10000), 0), splice)
		m.Idealize(rafter, upper, lower)

		load := func(name, kind string, values cis2file.A) {
			m.Load("member", kind, name, m.Case(name, "_permanent", "dead"), rafter, values)
		}
		local := cis2file.A{"global_or_local": "local_load"}
		triangle := func() cis2file.A { return m.Spread(3000, 9000, geom.Vec{}, skew) }
		load("global", "distributed_curve_line", triangle())
		load("local", "distributed_curve_line", triangle().With(local))
		projected := cis2file.A{"projected_or_true": "projected_length"}
		load("projected", "distributed_curve_line", triangle().With(projected))
		load("point", "concentrated", m.Concentrated(geom.V(7000, 0, 0), skew).With(local))
	})
	eachSchema(t, func(t *testing.T, schema string) {
		file := verify.Translate(t, source, schema)
		// The triangle is 6000 long, and has its centroid where the point load is.
		for name, force := range map[string]geom.Vec{
			"global":    skew.Scale(3000),
			"local":     skewInWorld.Scale(3000),
			"projected": geom.V(0.6*1, 2, 0.8*-3).Scale(3000),
			"point":     skewInWorld,
		} {
			verify.Resultant(t, file.Named(loadGroup, name), readback.ForceAt(force, x.Scale(7000)))
		}
	})
}
