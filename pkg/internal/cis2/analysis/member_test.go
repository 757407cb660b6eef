package analysis_test

import (
	"fmt"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/cis2file"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/verify"
)

func TestSupportsTurnWithTheirModel(t *testing.T) {
	var exchanged, slanted, allRound ref
	w := walk(t, func(r *rig) {
		r.locate("space_frame", quarterTurn)
		exchanged = r.supported(v(10, 20, 30), r.Support("FTUTUF"))
		r.bar(v(10, 20, 30), v(1000, 0, 0))
		r.locate("space_frame", testmodel.Axes(origin, geom.Z, v(3, 4, 0)))
		slanted = r.supported(origin, r.Support("FFFTTF"))
		allRound = r.supported(v(1000, 0, 0), r.Support("FFFTTT"))
		r.bar(origin, v(1000, 0, 0))
	})
	verify.Vec(t, "the node", w.nodes[exchanged].At, v(130, 210, 320))
	equal(t, "the support", letters(w.nodes[exchanged].Support), "UFTFTU")
	equal(t, "its axes", w.nodes[exchanged].SupportAxes, nil)
	equal(t, "the slanted support", letters(w.nodes[slanted].Support), "FFFTTF")
	verify.Vec(t, "its x", w.nodes[slanted].SupportAxes.X, v(0.6, 0.8, 0))
	equal(t, "the axes of a ball joint", w.nodes[allRound].SupportAxes, nil)
}

func TestSpringsAreNeverTurnedFree(t *testing.T) {
	var warping, broken, lost ref
	w := walkThrough(t, "step2json | cis2-normalize --units m", func(r *rig) {
		springs := cis2file.Springs(v(100, 0, 300), v(4e6, 5e6, 6e6))
		warping = r.supported(origin, r.New("boundary_condition_warping", springs.With(attrs{"bc_warping": 7e6})))
		r.bar(origin, v(1000, 0, 0))
		broken = r.supported(v(2000, 0, 0), r.New("boundary_condition_spring_linear", attrs{"bc_x_displacement": -1}))
		lost = r.bar(v(1000, 0, 0), v(2000, 0, 0))
	})
	support := w.nodes[warping].Support
	equal(t, "the support", letters(support), "STSSSS")
	verify.Number(t, "its spring along z, in N/m", support.Freedoms[2].Stiffness, 3e5)
	verify.Number(t, "its warping stiffness, in N m m", support.Warping.Stiffness, 7)
	w.says(broken, "zero or more")
	w.says(lost, "is left out")
}

func TestInnerNodesAreSortedAlongTheElement(t *testing.T) {
	var beam, short ref
	w := walk(t, func(r *rig) {
		beam = r.Element(r.model, "beam", r.section, r.steel, geom.Z)
		r.connect(beam, v(5000, 100, 0), v(1000, 100, 0), v(2000, 100, 0), v(4000, 140, 0))
		short = r.bar(origin, v(0.005, 0, 0))
	})
	m := w.members[beam]
	for n, x := range []float64{5000, 4000, 2000, 1000} {
		verify.Vec(t, "an end", m.Ends[n].At, v(x, 100, 0))
	}
	verify.Number(t, "the length", m.Length, 4000)
	w.says(beam, "joins it eccentrically")
	w.says(short, "no length")
}

func TestBehaviours(t *testing.T) {
	want := map[ref]steel.Behaviour{}
	w := walk(t, func(r *rig) {
		want[r.bar(origin, v(1000, 0, 0))] = steel.RigidJoined
		want[r.panel(origin, 1000, 500)] = steel.Shell
		sheet := r.plate(attrs{"assumption": "plane_stress"})
		want[r.connect(sheet, origin, v(900, 0, 0), v(0, 0, 700))] = steel.Membrane
		r.locate("space_truss", geom.World)
		want[r.bar(origin, v(1000, 0, 0))] = steel.PinJoined
	})
	for element, behaviour := range want {
		equal(t, "the behaviour", w.members[element].Behaviour, behaviour)
	}
}

func TestSurfacesFindTheirCorners(t *testing.T) {
	var between, after, warped ref
	a, b, c := origin, v(4000, 0, 0), v(0, 3000, 0)
	ab, bc, ca := v(2000, 0, 0), v(2000, 1500, 0), v(0, 1500, 0)
	w := walk(t, func(r *rig) {
		between = r.connect(r.plate(attrs{"shape": "triangle"}), a, ab, b, bc, c, ca)
		after = r.connect(r.plate(attrs{"shape": "triangle"}), a, b, c, ab, bc, ca)
		warped = r.connect(r.plate(attrs{"shape": "triangle"}), a, b, v(4000, 3000, 50), c)
	})
	equal(t, "the corners with nodes between", w.members[between].Corners, 6)
	equal(t, "the corners with nodes after", w.members[after].Corners, 3)
	w.neverSays(after, "warning")
	w.says(warped, "not in one plane")
	w.says(warped, "warning: an element whose shape is a triangle has 4 nodes")
}

func TestSeamsJoinWhatSharesAnEdgeWithASurface(t *testing.T) {
	var left ref
	w := walk(t, func(r *rig) {
		r.bar(v(2000, 1000, 0), v(2000, 0, 0))
		left = r.panel(origin, 2000, 1000)
		r.panel(v(2000, 0, 0), 3000, 1000)
		r.bar(origin, v(0, 0, 900))
		r.bar(origin, v(0, 0, 900))
	})
	if len(w.seams) != 1 {
		t.Fatalf("there are %d seams, want 1", len(w.seams))
	}
	equal(t, "the number of its members", len(w.seams[0].Sides), 3)
	equal(t, "its surface", w.seams[0].Surface, w.members[left])
}

func TestModelsFindTheirPlanes(t *testing.T) {
	var wall, floor, twisted ref
	w := walk(t, func(r *rig) {
		r.locate("plane_frame", testmodel.At(0, 50, 0))
		wall = r.model
		r.bar(v(0, 700, 0), v(4000, 700, 3000))
		r.locate("grillage", geom.World)
		floor = r.model
		r.bar(v(0, 0, 900), v(4000, 3000, 900))
		r.locate("plane_truss", geom.World)
		twisted = r.model
		r.bar(origin, v(4000, 0, 3000))
		r.bar(origin, v(0, 3000, 0))
		r.bar(origin, v(4000, 0, 0))
	})
	equal(t, "the wall", w.models[wall].Dimensions, steel.InPlane)
	verify.Vec(t, "its normal", w.models[wall].Plane.Z, v(0, -1, 0))
	verify.Vec(t, "its origin", w.models[wall].Plane.Origin, v(0, 750, 0))
	equal(t, "the floor", w.models[floor].Dimensions, steel.AcrossPlane)
	verify.Vec(t, "its origin", w.models[floor].Plane.Origin, v(0, 0, 900))
	equal(t, "the twisted truss", w.models[twisted].Dimensions, steel.Spatial)
	w.says(twisted, "three-dimensional")
}

func TestLoadsTellThePlaneOfNodesInALine(t *testing.T) {
	cases := []struct {
		kind          string
		force, normal geom.Vec
	}{
		{"plane_frame", geom.Z, v(0, -1, 0)},
		{"plane_frame", geom.Y, geom.Z},
		{"plane_frame", geom.X, v(0, -1, 0)},
		{"grillage", geom.Y, v(0, -1, 0)},
		{"grillage", origin, geom.Z},
		{"plane_frame", v(0, 1, 1), origin},
		{"grillage", geom.X, origin},
	}
	models := make([]ref, len(cases))
	w := walk(t, func(r *rig) {
		for n, c := range cases {
			r.locate(c.kind, geom.World)
			models[n] = r.model
			beam := r.bar(origin, v(4000, 0, 0))
			r.Load("element", "concentrated", "", r.dead, beam, r.Concentrated(geom.X, c.force))
		}
	})
	for n, c := range cases {
		if m := w.models[models[n]]; c.normal == origin {
			equal(t, "the dimensions", m.Dimensions, steel.Spatial)
			w.says(models[n], "would not carry")
		} else {
			verify.Vec(t, fmt.Sprint("the normal of case ", n), m.Plane.Z, c.normal)
		}
	}
}
