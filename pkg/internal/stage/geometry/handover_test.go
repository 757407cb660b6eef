package geometry_test

import (
	"math"
	"strings"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/cis2file"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/readback"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/toolrun"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/verify"
	"github.com/tidwall/gjson"
)

const (
	barVolume   = 120 * 50 * 2000
	barSurface  = 2*(120+50)*2000 + 2*120*50
	sheetVolume = 300 * 200 * 10
	kgPerMM3    = 7850e-9
)

// workshop has a plain bar, a drilled one, a drilled sheet and a bolt. Each bar hangs from its axis.
func workshop(m *model) {
	bar := m.Bar(m.Rectangle(120, 50, 8), 2000, m.Steel("S355", 7800))
	m.Show("plain", bar, barVolume).In(0, -25, -120, 2000, 25, 0).As("IfcBeam")
	slot := func(depth float64) ref { return m.Holes("slotted", depth, attrs{"slot_height": 20, "slot_length": 50}) }
	drilled := m.Locate("drilled", bar, drilledAt, m.Yard(), false)
	m.Feature(slot(50), testmodel.Axes(v(700, -25, -40), geom.Z, geom.Y), drilled)
	m.Cut("sheet", m.Plate(10, 0, 0, 0, 300, 0, 300, 200, 0, 200), 0, testmodel.On(slot(10), at(-5, 90, 60)))
	m.ShowJoint("bolt", m.Fastened(nil, m.M20("pin", attrs{"nominal_length": 70, "fastener_grade": "10.9"})), 0)
}

var (
	slotArea  = 30*20 + testmodel.Disc(10)
	drilledAt = testmodel.Turned(100, 200, 300)
)

func named(file *readback.File, name string) readback.Value { return file.Named("IfcElement", name) }

func TestAMemberRunsAlongItsLocalZ(t *testing.T) {
	file, _ := translate(t, workshop)
	for _, name := range []string{"plain", "drilled"} {
		member := named(file, name)
		box := member.Body().Box(member.Frame())
		verify.Vec(t, "the low corner of "+name, box.Min, v(-25, -120, 0))
		verify.Vec(t, "the high corner of "+name, box.Max, v(25, 0, 2000))
		verify.Vec(t, "the end of its axis", member.Representation("Axis").Get("Items.0.Points.1").Vec(), v(0, 0, 2000))
	}
	verify.Number(t, "the cardinal point", named(file, "plain").MaterialUse().Get("CardinalPoint").Number(), 8)
	drilled := named(file, "drilled")
	if use := drilled.MaterialUse(); use.Entity() != "IfcMaterialProfileSet" || drilled.Material().Name() != "S355" {
		t.Errorf("a member with a hole is made of %v, want a profile set of S355", use)
	}
	verify.Number(t, "its cardinal point", drilled.Property("CardinalPoint").Number(), 8)
}

func TestWhatACoordinatorFiltersBy(t *testing.T) {
	for _, schema := range []string{"IFC2X3", "IFC4X3"} {
		file, _ := translate(t, workshop, "--schema", schema)
		verify.Facts(t, file,
			verify.That("IfcBeam", "plain", "property LoadBearing", true),
			verify.That("IfcBeam", "plain", "property NetSurfaceArea", barSurface),
			verify.That("IfcPlate", "sheet", "property Reference", "PL0.3937"),
			verify.That("IfcPlate", "sheet", "property NetSurfaceArea", 2*(60_000-slotArea)+10*(1000+60+20*math.Pi)),
			verify.That("IfcMechanicalFastener", "", "property FastenerWeight", 70*testmodel.Disc(10)*kgPerMM3),
			verify.That("IfcMechanicalFastener", "", "property NetWeight", nil),
			verify.That("IfcMechanicalFastener", "", "property LoadBearing", nil))
		pin, sheet := file.Named("IfcMechanicalFastener", ""), named(file, "sheet")
		wantNames(t, "the materials", []readback.Value{pin.Material(), sheet.Material()}, "10.9", "Unknown")
		wantNames(t, "the layers", []readback.Value{pin.Layer(), sheet.Layer()}, "Bolts", "Plates")
		wantNames(t, "the sheet's type", []readback.Value{sheet.Type()}, "PL0.3937 x 11.811 x 7.874")
		wantNames(t, "the storeys", file.All("IfcBuildingStorey"), "Default storey")
		wantNames(t, "the sheet's storey", []readback.Value{sheet.Container()}, "Default storey")
		colour := sheet.Body().Items[0].Style().Get("Styles.0.SurfaceColour")
		got := v(colour.Get("Red").Number(), colour.Get("Green").Number(), colour.Get("Blue").Number())
		verify.Vec(t, "a plate's colour", got, v(0.90, 0.71, 0.27))
	}
}

func TestLikeSolidsOfTwoKindsHaveTheirOwnColours(t *testing.T) {
	file, _ := translate(t, func(m *model) {
		bar := m.Flat()
		for _, kind := range []string{"beam", "column"} {
			m.DesignPart(kind, bar, m.Member(kind, kind), geom.World)
		}
	})
	styleOf := func(name string) readback.Value { return named(file, name).Body().Items[0].Style() }
	wantNames(t, "the styles", []readback.Value{styleOf("beam"), styleOf("column")}, "Beam", "Column")
}

func TestAnAssemblyHasItsWeightAndKind(t *testing.T) {
	file, _ := translate(t, func(m *model) {
		outer := m.Assembly("T1", "roof truss on the column", at(0, 0, 0), m.Root)
		inner := m.Assembly("C1", "column", at(0, 0, 900), outer)
		m.Locate("a", m.Flat(), geom.World, outer, true)
		m.Locate("b", m.Bar(m.Rectangle(120, 50, 5), 2000, 0), geom.World, inner, true)
		m.Joint("bolt", m.Bolts(20, 60, geom.Vec{}), geom.World, inner)

		unknown := m.Assembly("U1", "bracket for truss", at(0, 5000, 0), m.Root)
		m.Locate("c", m.Flat(), geom.World, unknown, true)
		m.Locate("d", m.Part("part", 0, nil), geom.World, unknown, false)

		for n, name := range []string{"rigid", "braced"} {
			frame := attrs{"type_of_frame": "plane_frame", "braced_frame": n == 1}
			system := m.System(geom.World, 0)
			described := m.New("assembly_design_structural_frame", frame)
			placed := m.New("located_assembly", attrs{
				"item_name": name, "location": system, "descriptive_assembly": described, "parent_structure": m.Root.Ref,
			})
			m.Locate(name+" bar", m.Flat(), geom.World, cis2file.Placed{Ref: placed, System: system}, true)
		}
	})
	verify.Facts(t, file,
		verify.That("IfcElementAssembly", "T1", "property AssemblyWeight", (barVolume+testmodel.FlatVolume)*kgPerMM3),
		verify.That("IfcElementAssembly", "C1", "property AssemblyWeight", barVolume*kgPerMM3),
		verify.That("IfcElementAssembly", "U1", "property AssemblyWeight", nil),
		verify.That("IfcElementAssembly", "C1", "PredefinedType", "USERDEFINED"),
		verify.That("IfcElementAssembly", "C1", "ObjectType", "Column"),
		verify.That("IfcElementAssembly", "T1", "PredefinedType", "TRUSS"),
		verify.That("IfcElementAssembly", "U1", "PredefinedType", "USERDEFINED"),
		verify.That("IfcElementAssembly", "braced", "PredefinedType", "BRACED_FRAME"),
		verify.That("IfcElementAssembly", "rigid", "PredefinedType", "RIGID_FRAME"))
}

func TestQuantitiesInMetres(t *testing.T) {
	for _, schema := range []string{"IFC2X3", "IFC4"} {
		file, _ := translate(t, workshop, "--quantities metres --schema", schema)
		verify.Facts(t, file,
			verify.That("IfcBeam", "plain", "property Length", verify.AsWritten(2000/25.4)),
			verify.That("IfcBeam", "plain", "property CrossSectionArea", verify.AsWritten(0.006)),
			verify.That("IfcBeam", "plain", "property CrossSectionArea", 6000),
			verify.That("IfcBeam", "plain", "property NetVolume", verify.AsWritten(0.012)),
			verify.That("IfcBeam", "plain", "property NetWeight", barVolume*7800e-9),
			verify.That("IfcMaterial", "S355", "property MassDensity", verify.AsWritten(7800)),
			verify.That("IfcMaterial", "S355", "property MassDensity", 7800e-9))
	}
}

func TestOpenings(t *testing.T) {
	for _, c := range []struct {
		flags, identifier string
		left              float64 // the share of the slot that is still steel in the body
	}{{"--schema IFC2X3", "Body", 1}, {"", "Body", 1}, {"--view reference", "Reference", 0}} {
		file, _ := translate(t, workshop, "--openings", c.flags)
		sheet, drilled := named(file, "sheet"), named(file, "drilled")
		if got, want := sheet.Body().Volume(), sheetVolume-10*slotArea*(1-c.left); math.Abs(got-want) > 20 {
			t.Errorf("%s: the sheet's body has the volume %v, want %v", c.flags, got, want)
		}
		verify.Number(t, "its net volume", sheet.Property("NetVolume").Number(), sheetVolume-10*slotArea)
		wantNames(t, "the plain bar's openings", named(file, "plain").Openings())
		wantNames(t, "the openings", append(sheet.Openings(), drilled.Openings()...), "HoleSlotted", "HoleSlotted")

		slot := drilled.Openings()[0]
		verify.Number(t, "the slot's width", slot.Property("Width").Number(), 50)
		verify.Number(t, "its height", slot.Property("Height").Number(), 20)
		verify.Number(t, "its own length", slot.Property("SlotLength").Number(), 50)
		box := slot.Solids(c.identifier).Box(drilledAt)
		verify.Vec(t, "its low corner", box.Min, v(675, -26, -50))
		verify.Vec(t, "its high corner", box.Max, v(725, 26, -30))
	}
}

func TestMapLocation(t *testing.T) {
	onMap := func(code string) func(*model) {
		return func(m *model) {
			location := m.New("map_location", attrs{
				"height_above_datum": 12_500, "datum_name": "DHHN2016", "map_name": "UTM 32N", "map_code": code,
				"eastings": 512_345_678, "northings": 5_412_345_678,
			})
			m.New("setting_out_point", attrs{"set_out_site": m.New("site", nil), "location": location})
		}
	}
	file, messages := translate(t, onMap("epsg 25832"))
	verify.Facts(t, file,
		verify.That("IfcMapConversion", "", "TargetCRS.Name", "EPSG:25832"),
		verify.That("IfcMapConversion", "", "TargetCRS.VerticalDatum", "DHHN2016"),
		verify.That("IfcMapConversion", "", "Eastings", verify.AsWritten(512_345.678)),
		verify.That("IfcMapConversion", "", "Northings", verify.AsWritten(5_412_345.678)),
		verify.That("IfcMapConversion", "", "OrthogonalHeight", verify.AsWritten(12.5)),
		verify.That("IfcMapConversion", "", "Scale", verify.AsWritten(0.0254)))
	wantMessages(t, messages, "[map-origin]")

	file, _ = translate(t, onMap("Sheet 25832"))
	wantNames(t, "the maps of a sheet number", file.All("IfcProjectedCRS"))
}

func TestPruningAnElementTakesItsShapeOffItsLayer(t *testing.T) {
	source, _ := verify.Source(t, workshop)
	mapped := toolrun.Through(t, source, "step2json | cis2-normalize | map-geometry --openings")
	var kept strings.Builder
	for line := range strings.Lines(mapped) {
		if gjson.Get(line, "attrs.Name").Str != "drilled" {
			kept.WriteString(line)
		}
	}
	file := readback.Read(t, toolrun.Through(t, kept.String(), "json2step --prune"))
	for entity, want := range map[string]int{"IfcOpeningElement": 1, "IfcStyledItem": 3, "IfcRepresentationMap": 3} {
		if got := len(file.All(entity)); got != want {
			t.Errorf("%d of %s are left, want %d", got, entity, want)
		}
	}
	verify.Facts(t, file, verify.That("IfcPresentationLayerAssignment", "Beams", "AssignedItems.#", 1))
}

func TestAnUnnamedProjectIsAGuess(t *testing.T) {
	const unnamed = "ISO-10303-21;HEADER;FILE_NAME('Model','',(''),(''),'','','');" +
		"FILE_SCHEMA(('STRUCTURAL_FRAME_SCHEMA'));ENDSEC;DATA;#1=SITE(1,'Works',$,$);ENDSEC;END-ISO-10303-21;"
	for flag, isGuess := range map[string]bool{"": true, "--project Quay": false} {
		normalized := toolrun.Through(t, unnamed, "step2json | cis2-normalize "+flag)
		if strings.Contains(normalized, "project-unnamed") != isGuess {
			t.Errorf("with %q, the stream is\n%s", flag, normalized)
		}
	}
}
