package check_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/cis2file"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/toolrun"
	"github.com/cis2ifc/cis2ifc/pkg/stream"
)

// stack is two flat bars, 1000 long, 80 wide and 20 thick. "top" fills z from -10 to 10, and lies on "bottom".
type stack struct {
	m           *testmodel.Model
	assembly    cis2file.Placed
	bar         cis2file.Ref
	top, bottom cis2file.Placed
}

func stacked(more func(stack)) func(*testmodel.Model) {
	return func(m *testmodel.Model) {
		s := stack{m: m, assembly: m.Assembly("A1", "", geom.World, m.Root)}
		s.bar = m.Bar(m.Rectangle(20, 80, 5), 1000, 0)
		s.top = s.put("top", s.bar, at(0, 0, 0))
		s.bottom = s.put("bottom", s.bar, at(0, 0, -20))
		more(s)
	}
}

func (s stack) put(mark string, part cis2file.Ref, frame geom.Frame) cis2file.Placed {
	return s.m.Locate(mark, part, frame, s.assembly, false)
}

// downward is a frame whose x points down.
func downward(x, y, z float64) geom.Frame { return axes(v(x, y, z), geom.X, down) }

func (s stack) bolt(length float64, frame geom.Frame, layout ...geom.Vec) {
	s.m.Joint("J", s.m.Bolts(20, length, append(layout, v(0, 0, 0))...), frame, s.assembly)
}

func (s stack) drill(part cis2file.Placed, x, radius float64) {
	s.m.Feature(s.m.Holes("circular", 20, attrs{"hole_radius": radius}), downward(x, 0, 10), part)
}

// boltThroughHoles puts a bolt at x = 50, and a hole in each bar.
func (s stack) boltThroughHoles(inTop, inBottom float64) {
	s.drill(s.top, inTop, 11)
	s.drill(s.bottom, inBottom, 11)
	s.bolt(70, downward(50, 0, 10))
}

func (s stack) weighing(kilograms float64) {
	sizes := attrs{"profile": s.m.Rectangle(20, 80, 5), "cut_length": 500, "actual_mass": kilograms}
	s.put("heavy", s.m.Part("part_prismatic_simple", s.m.Steel("S", 8000), sizes), at(0, 0, 20))
}

var findingCases = []struct {
	name  string
	build func(stack)
	want  string
}{
	{"sound", func(stack) {}, ""},
	{"twice", func(s stack) { s.put("odd", s.bar, axes(v(1000, 0, 0), geom.Z, v(-1, 0, 0))) },
		"warning duplicate: odd in A1 coincides with top in A1"},
	{"overlap", func(s stack) { s.put("odd", s.bar, at(300, 30, 6)) }, // 700 x 50 x 14
		"warning clash: odd in A1 overlaps top in A1 by 490 cm3"},
	{"overlap at a joint", func(s stack) { s.put("odd", s.bar, axes(v(500, 0, 5), geom.Z, geom.Y)) }, // 80 x 40 x 15
		"info clash: as is usual at the joints of a model without copes: odd in A1 overlaps top in A1 by 48 cm3"},
	{"rounding", func(s stack) { s.put("odd", s.bar, at(0, 0, 18.5)) }, ""},
	{"adrift", func(s stack) { s.put("odd", s.bar, at(0, 0, 60)) }, "warning floating: odd in A1 touches nothing"},
	{"set back", func(s stack) { s.put("odd", s.bar, at(1020, 0, 0)) }, ""},
	{"set back among bolts", func(s stack) { s.put("odd", s.bar, at(1020, 0, 0)); s.bolt(70, downward(50, 0, 10)) },
		"warning floating: odd in A1 touches nothing"},
	{"held by a bolt", func(s stack) { s.put("odd", s.bar, at(0, 0, 35)); s.bolt(110, downward(50, 0, 45)) }, ""},
	{"beside an unknown section", func(s stack) {
		s.put("unknown", s.m.Bar(s.m.Section("", "Mystery", 5, nil), 1000, 0), at(0, 2000, 0))
		s.put("odd", s.bar, at(0, 2000, 200))
		s.bolt(70, downward(500, 2100, 50))
	}, "info unchecked: parts that are not checked, since they have no body or a very intricate one: 1"},
	{"rod in a hole", func(s stack) {
		s.drill(s.top, 100, 11)
		rod := s.m.Bar(s.m.Section("_circle", "", 5, attrs{"external_radius": 10}), 300, 0)
		s.put("rod", rod, downward(100, 0, 290))
	}, ""},
	{"bolt beside", func(s stack) { s.bolt(70, downward(50, 0, 10), v(0, 60, 0), v(0, -60, 0)) },
		"warning bolt-misses: there is no steel for 2 of 3 bolts of J in A1"},
	{"bolt short", func(s stack) { s.bolt(45, downward(50, 0, 10)) },
		"warning bolt-misses: 1 of 1 bolts of J in A1: a length of 45 mm is too short for a grip of 40 mm"},
	{"bolt in its holes", func(s stack) { s.boltThroughHoles(52, 50) }, ""},
	{"bolt off a hole", func(s stack) { s.boltThroughHoles(50, 55) },
		"warning bolt-misses: bottom in A1 has no hole for 1 of 1 bolts of J in A1"},
	{"weld on", func(s stack) { s.m.Joint("W", s.m.Weld(6, v(0, 0, 0), v(90, 0, 0)), at(0, 48, -10), s.assembly) }, ""},
	{"weld off", func(s stack) { s.m.Joint("W", s.m.Weld(6, v(0, 0, 0), v(90, 0, 0)), at(0, 55, -10), s.assembly) },
		"warning weld-misses: W in A1 touches no steel"},
	{"mass right", func(s stack) { s.weighing(6.9) }, ""}, // 500 x 80 x 20 at 8000 is 6.4
	{"mass over", func(s stack) { s.weighing(7.2) },
		"warning mass-differs: heavy in A1 is said to weigh 7.2 kg, and its solid weighs 6.4 kg"},
	{"mass under", func(s stack) { s.weighing(5.6) },
		"warning mass-differs: heavy in A1 is said to weigh 5.6 kg, and its solid weighs 6.4 kg"},
}

func TestFindings(t *testing.T) {
	for _, c := range findingCases {
		t.Run(c.name, func(t *testing.T) {
			got := findings(checked(t, normalized(t, metric, stacked(c.build))))
			expect(t, []string{strings.Join(got, "\n")}, c.want)
			got = findings(checked(t, normalized(t, turnedInches, stacked(c.build), "--units mm")))
			expect(t, []string{strings.Join(got, "\n")}, c.want)
		})
	}
}

func TestAnInchModelIsToldInInches(t *testing.T) {
	build := stacked(func(s stack) { s.put("odd", s.bar, at(300, 30, 6)) }) // 490 / 2.54³
	expect(t, findings(checked(t, normalized(t, turnedInches, build))),
		"warning clash: odd in A1 overlaps top in A1 by 29.9 in3")
}

func TestAKindIsOneLineAndTheReportHasEach(t *testing.T) {
	var numbers []int64
	input := normalized(t, metric, stacked(func(s stack) {
		for n := range 4 {
			length := 100 + 10*float64(n)
			stub := s.m.Bar(s.m.Rectangle(10, 10, 5), length, 0)
			numbers = append(numbers, int64(s.put(fmt.Sprint("s", n), stub, at(200*float64(n), 0, 0)).Ref))
		}
		numbers = append(numbers, int64(s.top.Ref))
	}))
	want := fmt.Sprintf("cis2-check: warning: s3 in A1 (#%d): 4 pairs of parts overlap: "+
		"s3 in A1 overlaps top in A1 by 13 cm3; s2 in A1 overlaps top in A1 by 12 cm3; "+
		"s1 in A1 overlaps top in A1 by 11 cm3; --report lists them all [clash]\n",
		numbers[3])
	got := toolrun.Try(input, "cis2-check").Messages
	if strings.Count(got, "[clash]") != 1 || !strings.Contains(got, want) {
		t.Errorf("got\n%swant\n%s", got, want)
	}
	clashes := slices.DeleteFunc(checked(t, input), func(n *stream.Note) bool { return n.Code != "clash" })
	for n, note := range clashes[:4] {
		isNamed := note.Mark == fmt.Sprint("s", 3-n) && note.Assembly == "A1"
		if !isNamed || note.Src != numbers[3-n] || !slices.Equal(note.Others, numbers[4:]) {
			t.Errorf("note %d is %+v", n, note)
		}
	}
}
