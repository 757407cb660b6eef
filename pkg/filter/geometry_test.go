package filter

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/cis2file"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/readback"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/verify"
)

func shuffled(source string, random *rand.Rand) string {
	lines := strings.SplitAfter(source, "\n")
	instances := lines[slices.Index(lines, "DATA;\n")+1 : len(lines)-3]
	random.Shuffle(len(instances), func(a, b int) { instances[a], instances[b] = instances[b], instances[a] })
	return strings.Join(lines, "")
}

// checkParts judges a fixture under each of some command lines.
func checkParts(t *testing.T, f testmodel.Fixture, style cis2file.Style, flagLines []string) {
	source, expected := verify.Write(t, f, style)
	for _, flags := range flagLines {
		t.Run(flags, func(t *testing.T) { verify.Parts(t, verify.Translate(t, source, flags), expected) })
	}
}

func TestPartsHaveTheirWorkedOutShapes(t *testing.T) {
	eachFixture(t, func(t *testing.T, f testmodel.Fixture, turn int) {
		others := variants([]string{"--schema IFC4X3", "--schema IFC2X3"}, turn)
		checkParts(t, f, cis2file.Style{Inches: f.Inches}, append(others, "--schema IFC4"))
	})
}

func TestOutlinesAndBrepsHaveTheSameShapes(t *testing.T) {
	forms := []string{
		"--geometry outline --schema IFC4X3", "--geometry outline --schema IFC4", "--geometry outline --schema IFC2X3",
		"--geometry brep --schema IFC2X3", "--geometry brep --schema IFC4", "--geometry brep --schema IFC4X3",
	}
	eachFixture(t, func(t *testing.T, f testmodel.Fixture, turn int) {
		checkParts(t, f, cis2file.Style{}, variants(forms, turn))
	})
}

// A member's profile is also given as data, which may be parametric or mirrored where its body's is an outline.
func TestProfilesAsDataHaveTheShapesOfTheirParts(t *testing.T) {
	const length = 1000 // of each part of the fixture
	source, expected := verify.Write(t, testmodel.Named("sections"), cis2file.Style{})
	eachSchema(t, func(t *testing.T, schema string) {
		file := verify.Translate(t, source, schema)
		for _, want := range expected {
			region := file.ByID(int64(want.ID)).Profile().Region()
			verify.Number(t, "the area of "+want.Name, region.Area(), want.Volume/length)
			// The profile's x and y are the part's y and z, but for the cardinal point.
			shift := region.Box().Min.Sub(geom.V(want.Box[1], want.Box[2], 0))
			for n, probe := range slices.Concat(want.Steel, want.Air) {
				if steel := n < len(want.Steel); region.Contains(geom.V(probe[1], probe[2], 0).Add(shift)) != steel {
					t.Errorf("%s: whether its profile has steel at %v should be %v", want.Name, probe, steel)
				}
			}
		}
	})
}

func TestUnitsOrderNumberingAndMotionChangeNoShape(t *testing.T) {
	type variant struct {
		inches bool // of the source
		flags  string
	}
	all := []variant{
		{true, "--units mm"}, {false, "--units m"}, {false, "--units ft"},
		{false, "--units in --geometry brep"}, {true, "--units m"}, {true, "--units mm --geometry brep"},
	}
	eachFixture(t, func(t *testing.T, f testmodel.Fixture, turn int) {
		random := rand.New(rand.NewPCG(uint64(turn), 0))
		anywhere := func() geom.Vec { return geom.V(random.NormFloat64(), random.NormFloat64(), random.NormFloat64()) }
		for _, v := range variants(all, turn) {
			motion := testmodel.Axes(anywhere().Scale(1e5), anywhere(), anywhere())
			style := cis2file.Style{Inches: v.inches, Motion: &motion}
			style.First, style.Step = 1+random.Int64N(1e6), 1+random.Int64N(99)
			source, expected := verify.Write(t, f, style)
			source = shuffled(source, random)
			t.Run(v.flags, func(t *testing.T) { verify.Parts(t, verify.Translate(t, source, v.flags), expected) })
		}
	})
}

// skipMostIfShort leaves a quarter of the fixtures to a short test.
func skipMostIfShort(t *testing.T, turn int) {
	if testing.Short() && turn%4 != 1 {
		t.Skip("-short takes a few fixtures")
	}
}

func TestYUpIsTurnedUpright(t *testing.T) {
	eachFixture(t, func(t *testing.T, f testmodel.Fixture, turn int) {
		skipMostIfShort(t, turn)
		source, expected := verify.Write(t, f, cis2file.Style{})
		for _, e := range expected {
			for n, axis := range e.Axes {
				e.Axes[n] = [3]float64{axis[0], -axis[2], axis[1]}
			}
		}
		verify.Parts(t, verify.Translate(t, source, "--up y"), expected)
	})
}

func TestGUIDsSurviveRenumberingAndDifferBetweenProjects(t *testing.T) {
	guidOf := func(file *readback.File, part *testmodel.Expected) string {
		return file.ByID(int64(part.ID)).Get("GlobalId").Text()
	}
	eachFixture(t, func(t *testing.T, f testmodel.Fixture, turn int) {
		skipMostIfShort(t, turn)
		source, parts := verify.Write(t, f, cis2file.Style{})
		renumberedSource, renumberedParts := verify.Write(t, f, cis2file.Style{First: 5000, Step: 7})
		first := verify.Translate(t, source)
		renumbered := verify.Translate(t, shuffled(renumberedSource, rand.New(rand.NewPCG(1, 1))))
		otherProject := verify.Translate(t, source, "--project Other")
		for n, part := range parts {
			guid := guidOf(first, part)
			if got := guidOf(renumbered, renumberedParts[n]); got != guid {
				t.Errorf("%s changes from %s to %s", part.Name, guid, got)
			}
			if guidOf(otherProject, part) == guid && guid != managedGUID {
				t.Errorf("%s is %s in both projects", part.Name, guid)
			}
		}
	})
}

func TestHugeNumbersAreRenumbered(t *testing.T) {
	t.Parallel()
	source, _ := verify.Write(t, testmodel.Named("demo"), cis2file.Style{First: 1 << 52, Step: 1 << 30})
	file := verify.Translate(t, source)
	for _, instance := range file.Instances() {
		if instance.ID() >= 1<<31 {
			t.Fatalf("there is a %v", instance)
		}
	}
	const anchors, endPlateBolts, joistBoltsAndStuds, braceBolts = 4 * 4, 4 * 4, 2 * (4 + 3), 4
	if got := len(file.All("IfcMechanicalFastener")); got != anchors+endPlateBolts+joistBoltsAndStuds+braceBolts {
		t.Errorf("%d bolts and studs", got)
	}
}

func TestOmit(t *testing.T) {
	t.Parallel()
	file := verify.Translate(t, fixture(t, "demo"), "--omit bolts,welds,holes")
	if left := append(file.All("IfcMechanicalFastener"), file.All("IfcFastener")...); len(left) != 0 {
		t.Errorf("%v are left", left)
	}
	verify.Number(t, "a base plate's volume", file.Named("IfcPlate", "bp1").Body().Volume(), 25*380*380)
}
