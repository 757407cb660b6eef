package analysis_test

import (
	"fmt"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/cis2file"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/verify"
)

func (r *rig) spring(at geom.Vec, stiffnesses ...any) ref {
	values := attrs{"parent_model": r.model, "stiffness_coefficients": list(stiffnesses)}
	return r.connect(r.New("element_point_grounded_spring", values), at)
}

func TestGroundedSpringsAddToSupports(t *testing.T) {
	var free, held, skewed, askew ref
	w := walkThrough(t, "step2json | cis2-normalize --units m", func(r *rig) {
		r.locate("space_frame", quarterTurn)
		r.Force(geom.X) // which gives the file a unit of force
		held = r.supported(origin, r.Support("FTUUTT"))
		skew := cis2file.SupportFlags("TFFTTT").With(attrs{"z_skew_angle": 0.5})
		skewed = r.supported(v(0, 900, 0), r.New("boundary_condition_logical+boundary_condition_skewed", skew))
		free = r.node(v(900, 0, 0))
		r.bar(origin, v(900, 0, 0))
		r.bar(origin, v(0, 900, 0))
		r.spring(v(900, 0, 0), 0, 0, 2, 0, 0, 7000)
		r.spring(v(900, 0, 0), 0, 0, 3, 0, 0, 0)
		r.spring(origin, 1, 1, 1, 0, 0, 0)
		r.spring(v(0, 900, 0), 4, 4, 4, 0, 0, 0)
		askew = r.spring(v(0, 900, 0), 4, 0, 0, 0, 0, 0)
	})
	sum := w.nodes[free].Support
	equal(t, "two springs, in the world's axes", letters(sum), "STTSTT")
	verify.Number(t, "their stiffness, in N/m", sum.Freedoms[0].Stiffness, 5000)
	verify.Number(t, "and in Nm", sum.Freedoms[3].Stiffness, 7)
	equal(t, "a support with a spring", letters(w.nodes[held].Support), "SFSTUT")
	equal(t, "a skewed one", letters(w.nodes[skewed].Support), "SFFTTT")
	verify.Number(t, "its spring", w.nodes[skewed].Support.Freedoms[0].Stiffness, 4000)
	w.says(askew, "only a property set")
}

func TestDependenciesBecomeLinks(t *testing.T) {
	var beam, load, chained, loose, unknown, pinned, lost ref
	w := walk(t, func(r *rig) {
		follow := func(slave, master geom.Vec, description string) ref {
			nodes := attrs{"slave_node": r.node(slave), "master_node": r.node(master)}
			return r.New("node_dependency", nodes.With(attrs{"dependency_description": description}))
		}
		beam = r.bar(origin, v(0, 3000, 0))
		chained = follow(v(100, 3000, 400), v(100, 3500, 900), "")
		follow(v(0, 3000, 0), v(100, 3000, 400), "Rigid link")
		load = r.NodeLoad("", r.dead, r.node(v(100, 3500, 900)), r.Force(geom.Z))
		loose = follow(origin, v(0, 3000, 0), "rigid diaphragm")
		unknown = follow(origin, v(9, 9, 9), "equal sway")
		strut := r.Element(r.model, "", r.section, r.steel, geom.Z)
		r.End(strut, 1, r.node(v(5000, 0, 0)), attrs{"fixity": r.Release("FFFTTT")})
		r.End(strut, 2, r.node(v(6000, 0, 0)), nil)
		pinned = follow(v(5000, 0, 0), v(5000, 0, 50), "")
		lost = follow(v(7, 7, 7), v(8, 8, 8), "")
	})
	links := map[ref]*steel.Link{}
	for _, link := range w.links {
		links[ref(link.To.Src)] = link
	}
	equal(t, "the number of links", len(links), 4)
	equal(t, "the chained link's member", links[chained].Member, w.members[beam])
	verify.Vec(t, "its eccentricity", links[chained].To.Eccentricity, v(-500, 100, -900))
	equal(t, "the loaded node", w.load(load).On.Node, links[chained].To.Node)
	equal(t, "a link that is not understood", letters(links[unknown].To.Release), "UUUUUU")
	equal(t, "a pinned link", letters(links[pinned].To.Release), "FFFTTT")
	w.neverSays(chained, "warning")
	for _, doubtful := range []ref{loose, unknown, pinned, lost} {
		w.says(doubtful, "warning")
	}
}

func TestHingesBetweenPlatesStay(t *testing.T) {
	const apart = "joined only at its nodes"
	for releases, want := range map[[2]string]string{
		{"FFFTTT", "FFFTTT"}: "FFFTTT",
		{"FFFTTT", "TFFTTT"}: "FFFTTT",
		{"FFFTTT", "FFFFFF"}: "",
		{"FFFFTT", "FFFFTT"}: apart,
	} {
		w := walk(t, func(r *rig) {
			r.panel(origin, 2000, 1000)
			flap := r.plate(nil)
			r.End(flap, 1, r.node(v(2000, 0, 0)), attrs{"fixity": r.Release(releases[0])})
			r.End(flap, 2, r.node(v(3000, 0, 0)), nil)
			r.End(flap, 3, r.node(v(2000, 1000, 0)), attrs{"fixity": r.Release(releases[1])})
		})
		got := apart
		if len(w.seams) > 0 {
			got = letters(w.seams[0].Sides[1].Release)
		}
		equal(t, fmt.Sprint("the hinge of ", releases), got, want)
	}
}

func TestExchangedAxesAreWarnedOf(t *testing.T) {
	var hinge, ball, across, axial, global, result ref
	w := walk(t, func(r *rig) {
		r.New("section_properties", attrs{"profile": r.section, "inertia_moment_Iy": 2e7, "inertia_moment_Iz": 2e8})
		beam := r.Element(r.model, "", r.section, r.steel, geom.Z)
		hinge = r.End(beam, 1, r.node(origin), attrs{"fixity": r.Release("FFFFFT")})
		ball = r.End(beam, 2, r.node(v(900, 0, 0)), attrs{"fixity": r.Release("FFFFTT")})
		load := func(force geom.Vec, more attrs) ref {
			return r.Load("element", "concentrated", "", r.dead, beam, r.Concentrated(geom.X, force).With(more))
		}
		across = load(geom.Y, local)
		axial = load(geom.X, local)
		global = load(geom.Y, nil)
		result = r.result("element_node", r.method("static", "undefined"), attrs{"result_for_element_node": ball})
	})
	for _, about := range []ref{hinge, across, result} {
		w.says(about, "exchanged")
	}
	for _, about := range []ref{ball, axial, global} {
		w.neverSays(about, "exchanged")
	}
}
