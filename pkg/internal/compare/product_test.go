package compare_test

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/compare"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/cis2file"
)

// revision writes one of two exports. Its steel weighs 8 g/cm³, and its bar 48 g/mm.
type revision struct {
	*testmodel.Model
	isNew bool
	steel cis2file.Ref
}

// either returns the old value or the new.
func either[T any](r revision, older, newer T) T {
	if r.isNew {
		return newer
	}
	return older
}

func (r revision) bar(length float64) cis2file.Ref {
	return r.Bar(r.Rectangle(120, 50, 5), length, r.steel)
}

func (r revision) plate(thickness, width float64) cis2file.Ref {
	return r.Plate(thickness, r.steel, 0, 0, width, 0, width, 300, 0, 300)
}

func (r revision) put(mark string, part cis2file.Ref, frame geom.Frame) cis2file.Placed {
	return r.Locate(mark, part, frame, r.Yard(), false)
}

func (r revision) drill(part cis2file.Placed, radius float64, layout ...geom.Vec) {
	r.Feature(r.Holes("circular", 40, cis2file.A{"hole_radius": radius}, layout...), testmodel.At(-20, 0, 0), part)
}

// changesOf compares an export in inches with a later one in millimetres.
func changesOf(t *testing.T, build func(revision), flags string) []compare.Change {
	t.Helper()
	export := func(isNew bool, flags string) *compare.Export {
		write := func(m *testmodel.Model) { build(revision{m, isNew, m.Steel("S355", 8000)}) }
		return exportOf(t, write, cis2file.Style{Inches: !isNew}, flags)
	}
	return compare.Changes(export(false, ""), export(true, flags))
}

// expect checks the changes, with the yard's name left out.
func expect(t *testing.T, changes []compare.Change, weight float64, want ...string) {
	t.Helper()
	var got []string
	for _, change := range changes {
		got = append(got, strings.Replace(spelled(change), " "+change.Latest().Assembly+"/", " ", 1))
		weight -= change.Weight
	}
	if !slices.Equal(got, want) {
		t.Errorf("got\n\t%s\nwant\n\t%s", strings.Join(got, "\n\t"), strings.Join(want, "\n\t"))
	}
	if math.Abs(weight) > 1e-3 {
		t.Errorf("the change in weight is %v kg too low", weight)
	}
}

var (
	at = testmodel.At
	v  = geom.V
)

type changeCase struct {
	build  func(revision)
	weight float64
	want   []string
}

func says(lines ...string) []string { return lines }

// hole is the weight of a hole of 10 mm radius in 10 mm.
const hole = math.Pi * 100 * 10 * 8e-6

var partCases = map[string]changeCase{
	"added and removed": {func(r revision) {
		r.put(either(r, "a10", "a9"), r.bar(either(r, 1000.0, 700)), at(0, either(r, 0.0, 500), 0))
	}, -14.4, says("added part a9: Bar; S355; 700 mm long", "removed part a10: Bar; S355; 1000 mm long")},
	"moved": {func(r revision) {
		r.put("a", r.bar(1000), either(r, at(7, 1, 2), at(7, 31, 42)))
		r.put("b", r.bar(1000), either(r, at(0, 500, 0), at(0, 500.1, 0)))
		r.put("c", r.bar(1000), either(r, at(0, 900, 0), at(0, 900.3, 0)))
	}, 0, says("moved part a: moved 50 mm", "moved part c: moved 0.3 mm")},
	"rolled": {func(r revision) {
		r.put("a", r.bar(1000), either(r, geom.World, testmodel.Axes(geom.Vec{}, geom.Y, geom.X)))
	}, 0, says("moved part a: turned 90 degrees")},
	"drawn from its other end": {func(r revision) {
		r.put("a", r.bar(1000), either(r, geom.World, testmodel.Axes(v(1000, 0, 0), geom.Z, v(-1, 0, 0))))
	}, 0, nil},
	"another cardinal point": {func(r revision) {
		bar := r.Bar(r.Rectangle(120, 50, either(r, 5, 8)), 1000, r.steel)
		r.put("a", bar, geom.World)
		r.put("b", bar, at(0, 500, either(r, 0.0, 60)))
	}, 0, says("moved part a: moved 60 mm")},
	"longer": {func(r revision) {
		r.put("a", r.bar(either(r, 2000.0, 2100)), geom.World)
		r.put("b", r.bar(either(r, 2000.0, 2100)), either(r, at(0, 500, 0), at(-100, 500, 0)))
		r.put("c", r.bar(either(r, 2000.0, 2100)), either(r, at(0, 900, 0), at(0, 940, 0)))
	}, 14.4, says(
		"changed part a: length 2000 to 2100 mm", "changed part b: length 2000 to 2100 mm",
		"changed part c: length 2000 to 2100 mm; moved 40 mm")},
	"section and grade": {func(r revision) {
		grade := r.Steel(either(r, "S235", "S275"), 8000)
		r.put("a", r.Bar(r.Rectangle(either(r, 120.0, 140), 50, 5), 1000, grade), geom.World)
		r.put("b", r.Bar(r.Rectangle(120, 50, 5), 1000, r.Steel("X", either(r, 8000.0, 8400))), at(0, 500, 0))
		r.put("c", r.Bar(r.Section("", either(r, "G-A", "G-B"), 5, nil), 1000, r.steel), at(0, 900, 0))
	}, 8 + 2.4, says(
		"changed part a: section's depth 120 to 140 mm; grade S235 to S275", "changed part b: density +5.0%",
		"changed part c: section G-A to G-B")},
	"plates": {func(r revision) {
		r.drill(r.put("a", r.plate(either(r, 10.0, 12), 200), geom.World), 10, v(0, 50, 70))
		r.put("b", r.plate(10, either(r, 200.0, 250)), at(500, 0, 0))
	}, 0.96 - hole/5 + 1.2, says("changed part a: thickness 10 to 12 mm", "changed part b: outline changed")},
	"holes": {func(r revision) {
		one, two := v(0, 50, 70), v(0, 120, 70)
		r.drill(r.put("a", r.plate(10, 200), at(0, 0, 0)), 10, either(r, []geom.Vec{one}, []geom.Vec{one, two})...)
		r.drill(r.put("b", r.plate(10, 200), at(500, 0, 0)), either(r, 10.0, 20), one)
		r.drill(r.put("c", r.plate(10, 200), at(900, 0, 0)), 10, either(r, one, two))
		r.drill(r.put("d", r.plate(10, 200), at(1500, 0, 0)), 10, either(r, one, two), either(r, two, one))
	}, -4 * hole, says(
		"changed part a: holes 1 to 2", "changed part b: hole size 20 to 40 mm", "changed part c: holes moved")},
	"cuts": {func(r revision) {
		sizes := cis2file.A{"notch_length": either(r, 100.0, 150), "notch_depth": 30.0}
		notch := r.EndCut("notch", "top", "start", sizes)
		r.Feature(notch, geom.World, r.put("a", r.bar(1000), geom.World))
		square := r.Plane(testmodel.Axes(geom.Vec{}, geom.X, geom.Y))
		plane := r.New("feature_cutting_plane", cis2file.A{"plane_definition": square})
		r.Feature(plane, at(either(r, 900.0, 800), 0, 0), r.put("b", r.bar(1000), at(0, 500, 0)))
		r.Feature(plane, at(900, either(r, 0.0, 20), 0), r.put("c", r.bar(1000), at(0, 900, 0)))
	}, -0.6 - 4.8, says("changed part a: cuts moved or resized", "changed part b: cuts moved or resized")},
	"a new mark": {func(r revision) {
		r.put(either(r, "a", "b"), r.bar(1000), geom.World)
	}, 0, says("changed part b: mark a to b")},
	"twins": {func(r revision) {
		for _, y := range either(r, []float64{0, 1000, 2000, 3000}, []float64{3000, 2030, 990}) {
			r.put("a", r.bar(500), at(0, y, 0))
		}
	}, -24, says(
		"removed part a: Bar; S355; 500 mm long", "moved part a: moved 30 mm", "moved part a: moved 10 mm")},
	"twins that cross": {func(r revision) {
		frames := []geom.Frame{at(-500, 0, 0), testmodel.Axes(v(0, -500, 0), geom.Z, geom.Y)}
		r.put("x", r.bar(1000), frames[either(r, 0, 1)])
		r.put("x", r.bar(1000), frames[either(r, 1, 0)])
	}, 0, nil},
	"a GUID outranks the mark and the place": {func(r revision) {
		first := r.put(either(r, "a", "b"), r.bar(1000), at(0, either(r, 0.0, 700), 0))
		const id = "0f5d5f30-0a2e-4138-a912-bee715f7e4d4"
		r.New("managed_data_item", cis2file.A{"instance_id": id, "data_item": first.Ref})
		r.put(either(r, "c", "a"), r.bar(1000), at(0, either(r, 5000.0, 0), 0))
	}, 0, says(
		"added part a: Bar; S355; 1000 mm long", "changed part b: mark a to b; moved 700 mm",
		"removed part c: Bar; S355; 1000 mm long")},
	"bolts and welds": {func(r revision) {
		spun := testmodel.Axes(v(0, 900, 0), geom.Y, geom.X)
		r.Joint("J1", r.Bolts(either(r, 20.0, 24), 60, geom.Vec{}), geom.World, r.Yard())
		r.Joint("J2", r.Bolts(20, 60, v(0, 70, 0), v(0, either(r, 0.0, 15), 0)), at(0, 500, 0), r.Yard())
		r.Joint(either(r, "J3", "J4"), r.Bolts(20, 60, geom.Vec{}), either(r, at(0, 900, 0), spun), r.Yard())
		r.Joint("W", r.Weld(either(r, 6.0, 8), geom.Vec{}, v(200, 0, 0)), geom.World, r.Yard())
	}, 0, says("changed bolt J1: diameter 20 to 24 mm", "moved bolt J2: moved 15 mm", "changed weld W: leg 6 to 8 mm")},
}

func TestProducts(t *testing.T) {
	for name, c := range partCases {
		t.Run(name, func(t *testing.T) { expect(t, changesOf(t, c.build, ""), c.weight, c.want...) })
	}
}

func TestWordsAreInTheUnitsOfTheNewExport(t *testing.T) {
	build := func(r revision) { r.put("a", r.bar(either(r, 2540.0, 2552.7)), geom.World) }
	expect(t, changesOf(t, build, "--units ft"), 0.6096, "changed part a: length 100 to 100.5 in")
}
