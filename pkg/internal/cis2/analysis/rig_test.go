package analysis_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2/analysis"
	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2/facts"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/cis2file"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/toolrun"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/verify"
)

type (
	attrs = cis2file.A
	list  = cis2file.L
	ref   = cis2file.Ref
)

var v = geom.V

// rig builds one analysis model, of bars that are 300 deep and 100 wide.
type rig struct {
	*testmodel.Model
	model, section, steel, dead ref
	nodes                       map[geom.Vec]ref
}

// node returns the one node at a place.
func (r *rig) node(at geom.Vec) ref {
	if r.nodes[at] == 0 {
		r.supported(at, 0)
	}
	return r.nodes[at]
}

func (r *rig) supported(at geom.Vec, support ref) ref {
	r.nodes[at] = r.Node(r.model, fmt.Sprint(at), at, support)
	return r.nodes[at]
}

// locate starts another model, which stands in a frame.
func (r *rig) locate(kind string, frame geom.Frame) {
	r.model = r.New("analysis_model_located", attrs{"model_type": kind, "model_coord_sys": r.System(frame, 0)})
	r.nodes = map[geom.Vec]ref{}
}

func (r *rig) connect(element ref, places ...geom.Vec) ref {
	for n, at := range places {
		r.End(element, n+1, r.node(at), nil)
	}
	return element
}

func (r *rig) bar(from, to geom.Vec) ref {
	return r.connect(r.Element(r.model, "bar", r.section, r.steel, geom.Z), from, to)
}

func (r *rig) plate(more attrs) ref {
	return r.New("element_surface_simple", attrs{"parent_model": r.model, "thickness": 20}.With(more))
}

// panel writes a level rectangle.
func (r *rig) panel(corner geom.Vec, x, y float64) ref {
	return r.connect(r.plate(nil), corner, corner.Add(v(x, 0, 0)), corner.Add(v(x, y, 0)), corner.Add(v(0, y, 0)))
}

func (r *rig) designMember(elements ...ref) ref {
	member := r.Member("member", "beam")
	r.Idealize(member, elements...)
	return member
}

var local = attrs{"global_or_local": "local_load"}

// walked is all that a walk handed over, by the number of its source.
type walked struct {
	t            *testing.T
	notes        []*note.Note
	nodes        map[ref]*steel.Node
	members      map[ref]*steel.AnalysisMember
	seams        []*steel.Seam
	links        []*steel.Link
	loads        map[ref][]*steel.Load
	cases        map[ref]*steel.LoadCase
	combinations map[ref]*steel.Combination
	results      map[ref]*steel.Result
	sets         map[ref]*steel.ResultSet
	models       map[ref]*steel.AnalysisModel
}

func (w *walked) Member(m *steel.AnalysisMember) {
	w.members[ref(m.Src)] = m
	for _, end := range m.Ends {
		w.nodes[ref(end.Node.Src)] = end.Node
	}
}
func (w *walked) Seam(s *steel.Seam) { w.seams = append(w.seams, s) }
func (w *walked) Link(l *steel.Link) {
	w.links = append(w.links, l)
	w.nodes[ref(l.To.Node.Src)] = l.To.Node
}
func (w *walked) Load(l *steel.Load)               { w.loads[ref(l.Src)] = append(w.loads[ref(l.Src)], l) }
func (w *walked) Case(c *steel.LoadCase)           { w.cases[ref(c.Src)] = c }
func (w *walked) Combination(c *steel.Combination) { w.combinations[ref(c.Src)] = c }
func (w *walked) Result(r *steel.Result)           { w.results[ref(r.Src)] = r }
func (w *walked) ResultSet(s *steel.ResultSet)     { w.sets[ref(s.Src)] = s }
func (w *walked) Model(m *steel.AnalysisModel)     { w.models[ref(m.Src)] = m }

// walk builds a model in millimetres and newtons, and reads it.
func walk(t *testing.T, build func(*rig)) *walked {
	t.Helper()
	return walkThrough(t, "step2json | cis2-normalize", build)
}

func walkThrough(t *testing.T, chain string, build func(*rig)) *walked {
	t.Helper()
	source, _ := verify.Source(t, func(m *testmodel.Model) {
		build(&rig{
			Model:   m,
			model:   m.Model("Rig", "space_frame"),
			section: m.Rectangle(300, 100, 5),
			steel:   m.Steel("S355", 0),
			dead:    m.Case("dead", "_permanent", "dead"),
			nodes:   map[geom.Vec]ref{},
		})
	})
	reader, err := cis2.Open(strings.NewReader(toolrun.Through(t, source, chain)))
	if err != nil {
		t.Fatal(err)
	}
	log := &note.Log{}
	wanted := func(kind *store.Kind) bool { return analysis.Wanted(reader.Stream.Header(), kind) }
	model, err := cis2.Load(reader, cis2.Loading{Wanted: wanted}, log)
	if err != nil {
		t.Fatal(err)
	}
	w := &walked{
		t:            t,
		nodes:        map[ref]*steel.Node{},
		members:      map[ref]*steel.AnalysisMember{},
		loads:        map[ref][]*steel.Load{},
		cases:        map[ref]*steel.LoadCase{},
		combinations: map[ref]*steel.Combination{},
		results:      map[ref]*steel.Result{},
		sets:         map[ref]*steel.ResultSet{},
		models:       map[ref]*steel.AnalysisModel{},
	}
	analysis.Walk(model, facts.NewReader(model), w)
	w.notes = log.Notes()
	return w
}

// said returns the notes on an instance, one a line.
func (w *walked) said(about ref) string {
	var lines []string
	for _, n := range w.notes {
		if n.Src == int64(about) || slices.Contains(n.Others, int64(about)) {
			lines = append(lines, string(n.Level)+": "+n.Message)
		}
	}
	return strings.Join(lines, "\n")
}

func (w *walked) says(about ref, words string) {
	w.t.Helper()
	if !strings.Contains(w.said(about), words) {
		w.t.Errorf("the notes on #%d lack %q:\n%s", about, words, w.said(about))
	}
}

func (w *walked) neverSays(about ref, words string) {
	w.t.Helper()
	if strings.Contains(w.said(about), words) {
		w.t.Errorf("the notes on #%d have %q:\n%s", about, words, w.said(about))
	}
}

// load returns the one load that an instance became.
func (w *walked) load(source ref) *steel.Load {
	w.t.Helper()
	if len(w.loads[source]) != 1 {
		w.t.Fatalf("#%d became %d loads, want 1\n%s", source, len(w.loads[source]), w.said(source))
	}
	return w.loads[source][0]
}

func (w *walked) sampleIs(sample steel.Sample, at, along, around geom.Vec) {
	w.t.Helper()
	verify.Vec(w.t, "the place", sample.At, at)
	verify.Vec(w.t, "the value along the axes", sample.Along, along)
	verify.Vec(w.t, "the value about the axes", sample.Around, around)
}

func equal[T comparable](t *testing.T, what string, got, want T) {
	t.Helper()
	if got != want {
		t.Errorf("%s is %v, want %v", what, got, want)
	}
}

// letters spells a condition: T is free, F is fixed, U is unknown and S is a spring.
func letters(c *steel.Condition) (spelt string) {
	if c == nil {
		return ""
	}
	letter := map[steel.State]string{steel.Free: "T", steel.Fixed: "F", steel.Unknown: "U", steel.Sprung: "S"}
	for _, f := range c.Freedoms {
		spelt += letter[f.State]
	}
	return spelt
}

// quarterTurn has its x along the world's y, and its z along the world's x.
var quarterTurn = testmodel.Axes(v(100, 200, 300), geom.X, geom.Y)

var origin geom.Vec
