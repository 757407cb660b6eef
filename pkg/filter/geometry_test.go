package filter

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/cis2file"
)

func eachFixture(t *testing.T, test func(*testing.T, testmodel.Fixture)) {
	for _, f := range testmodel.All {
		t.Run(f.Name, func(t *testing.T) {
			t.Parallel()
			test(t, f)
		})
	}
}

func write(t *testing.T, f testmodel.Fixture, style cis2file.Style) (string, []*testmodel.Expected) {
	t.Helper()
	text, expected, err := f.Write(style)
	if err != nil {
		t.Fatal(err)
	}
	return string(text), expected
}

func shuffled(source string, random *rand.Rand) string {
	lines := strings.SplitAfter(source, "\n")
	instances := lines[slices.Index(lines, "DATA;\n")+1 : len(lines)-3]
	random.Shuffle(len(instances), func(a, b int) { instances[a], instances[b] = instances[b], instances[a] })
	return strings.Join(lines, "")
}

func checkParts(t *testing.T, file ifcFile, expected []*testmodel.Expected) {
	t.Helper()
	for _, want := range expected {
		product, share, gap := file.byID[int64(want.ID)], 1e-4, 0.01
		if want.Round {
			share, gap = 0.005, 0.5
		}
		loops := file.loops(product)
		volume, box := measure(loops, want.Frame())
		if got := product.Get("type").Str; want.Entity != "" && got != want.Entity {
			t.Errorf("%s is an %s, want %s", want.Name, got, want.Entity)
		}
		if want.Volume != 0 && !within(volume, want.Volume, share) {
			t.Errorf("%s has volume %v, want %v", want.Name, volume, want.Volume)
		}
		if net := file.property(product, "NetVolume"); want.Volume != 0 && net.Exists() && !within(net.Num, want.Volume, share) {
			t.Errorf("%s has NetVolume %v, want %v", want.Name, net, want.Volume)
		}
		if b := want.Box; b != nil && !(box.Min.Distance(geom.V(b[0], b[1], b[2])) < gap && box.Max.Distance(geom.V(b[3], b[4], b[5])) < gap) {
			t.Errorf("%s has the box %v, want %v", want.Name, box, b)
		}
		for n, p := range slices.Concat(want.Steel, want.Air) {
			if steel := n < len(want.Steel); encloses(loops, want.Frame().Point(geom.V(p[0], p[1], p[2]))) != steel {
				t.Errorf("%s: whether there is steel at %v should be %v", want.Name, p, steel)
			}
		}
	}
}

func TestPartsHaveTheirWorkedOutShapes(t *testing.T) {
	eachFixture(t, func(t *testing.T, f testmodel.Fixture) {
		source, expected := write(t, f, cis2file.Style{})
		checkParts(t, translated(t, source, "--geometry brep"), expected)
	})
}

func TestUnitsOrderNumberingAndMotionChangeNoShape(t *testing.T) {
	eachFixture(t, func(t *testing.T, f testmodel.Fixture) {
		for seed := range uint64(3) {
			random := rand.New(rand.NewPCG(seed, 0))
			anywhere := func() geom.Vec { return geom.V(random.NormFloat64(), random.NormFloat64(), random.NormFloat64()) }
			motion, _ := geom.FrameZX(anywhere().Scale(1e5), anywhere(), anywhere())
			source, expected := write(t, f, cis2file.Style{Inches: seed != 1, First: 1 + random.Int64N(1e6), Step: 1 + random.Int64N(99), Motion: &motion})
			checkParts(t, translated(t, shuffled(source, random), "--geometry brep --units mm"), expected)
		}
	})
}

func TestYUpIsTurnedUpright(t *testing.T) {
	eachFixture(t, func(t *testing.T, f testmodel.Fixture) {
		source, expected := write(t, f, cis2file.Style{})
		for _, e := range expected {
			for n, a := range e.Axes {
				e.Axes[n] = [3]float64{a[0], -a[2], a[1]}
			}
		}
		checkParts(t, translated(t, source, "--geometry brep --up y"), expected)
	})
}

func TestGUIDsSurviveRenumberingAndDifferBetweenProjects(t *testing.T) {
	eachFixture(t, func(t *testing.T, f testmodel.Fixture) {
		first, parts := write(t, f, cis2file.Style{})
		second, again := write(t, f, cis2file.Style{First: 5000, Step: 7})
		a, b, other := translated(t, first), translated(t, shuffled(second, rand.New(rand.NewPCG(1, 1)))), translated(t, first, "--project Other")
		for n, part := range parts {
			guid := a.get(a.byID[int64(part.ID)], "GlobalId").Str
			if got := b.get(b.byID[int64(again[n].ID)], "GlobalId").Str; got != guid {
				t.Errorf("%s changes from %s to %s", part.Name, guid, got)
			}
			if other.get(other.byID[int64(part.ID)], "GlobalId").Str == guid && guid != managedGUID {
				t.Errorf("%s is %s in both projects", part.Name, guid)
			}
		}
	})
}

func TestHugeNumbersAreRenumbered(t *testing.T) {
	source, _ := write(t, testmodel.All[0], cis2file.Style{First: 1 << 52, Step: 1 << 30})
	file := translated(t, source)
	for id := range file.byID {
		if id >= 1<<31 {
			t.Fatalf("there is a #%d", id)
		}
	}
	if got := len(file.all("IfcMechanicalFastener")) - len(file.all("IfcMechanicalFastenerType")); got != 4*4+4*4+2*(4+3)+4 {
		t.Errorf("%d bolts and studs", got)
	}
}

func TestOmit(t *testing.T) {
	file := translated(t, fixture(t, "demo"), "--omit bolts,welds,holes")
	column := file.all("IfcColumn")[1]
	if len(file.all("IfcMechanicalFastener"))+len(file.all("IfcFastener")) != 0 || file.get(column, "Representation.Representations.0.Items.0.MappingSource.MappedRepresentation.Items.0.type").Str != "IfcExtrudedAreaSolid" {
		t.Error("bolts, welds or holes are left")
	}
}
