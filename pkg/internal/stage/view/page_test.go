package view_test

import (
	"bytes"
	"compress/gzip"
	"encoding/base64"
	"encoding/binary"
	"io"
	"math"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2/physical"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/cis2file"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/toolrun"
	"github.com/cis2ifc/cis2ifc/pkg/internal/viewer"
	"github.com/tidwall/gjson"
)

// packed is the model in a page.
type packed struct {
	zipped            []byte
	frames, positions []float32
	indices           []uint32
	head              gjson.Result
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func unpack(t *testing.T, page string) packed {
	t.Helper()
	_, rest, _ := strings.Cut(page, `type="application/octet-stream">`)
	text, _, _ := strings.Cut(rest, "</script>")
	zipped := must(base64.StdEncoding.DecodeString(text))
	content := must(io.ReadAll(must(gzip.NewReader(bytes.NewReader(zipped)))))
	next := func() []byte {
		end := 4 + binary.LittleEndian.Uint32(content)
		block := content[4:end]
		content = content[end:]
		return block
	}
	return packed{
		zipped:    zipped,
		frames:    decode[float32](t, next()),
		positions: decode[float32](t, next()),
		indices:   decode[uint32](t, next()),
		head:      gjson.ParseBytes(next()),
	}
}

func packedOf(t *testing.T, build func(*testmodel.Model), flags string) packed {
	t.Helper()
	return unpack(t, show(t, build, "cis2-normalize "+flags+" | json2html"))
}

// valueOf returns a property of the item or the type at a path.
func (p packed) valueOf(path, name string) string {
	for _, index := range p.head.Get(path + ".sets").Array() {
		if row := p.head.Get("sets." + index.Raw + `.rows.#(0=="` + name + `").1`); row.Exists() {
			return row.Str
		}
	}
	return ""
}

func TestThePageHoldsATreeOfPlacedParts(t *testing.T) {
	model := packedOf(t, twoBars, "")
	expectAt(t, model.head, map[string]string{
		"origin":         "[1,2,3]",
		"items.#.mark":   `["A1","p1","\u003c/script\u003e"]`,
		"items.#.parent": "[-1,0,0]",
		"items.#.type":   "[0,1,1]",
		"types.#.shape":  "[-1,0]",
		"types.1.layer":  "parts",
		"shapes.0.fine":  `{"points":8,"corners":8,"triangles":12}`,
		"onlyAnalysis":   "",

		"shapes.0.coarse.triangles":                "0",
		`notes.#(code=="density-assumed").items.0`: "1",
	})
	if got, want := [12]float32(model.frames[24:]), [12]float32{0: 1, 4: 1, 8: 1, 10: 0.5}; got != want {
		t.Errorf("the second bar's frame is %v, want %v", got, want)
	}
	if volume := volumeOf(model.positions, model.indices); math.Abs(volume-1.2*0.04*0.1) > 1e-8 {
		t.Errorf("the bar's triangles hold %g m3", volume)
	}
}

func TestPropertiesAreInTheModelsUnits(t *testing.T) {
	for unit, want := range map[string][3]string{
		"mm": {"1200 mm", "37.68 kg", "4000 mm²"},
		"in": {"47.2441 in", "83.0702 lb", "6.20001 in²"},
	} {
		model := packedOf(t, twoBars, "--units "+unit)
		for n, name := range []string{"Length", "Weight", "Section area"} {
			if got := model.valueOf("types.1", name); got != want[n] {
				t.Errorf("%s is %q, want %q", name, got, want[n])
			}
		}
	}
}

func TestTheModelAloneIsThatOfThePage(t *testing.T) {
	var alone bytes.Buffer
	stream := strings.NewReader(show(t, twoBars, "cis2-normalize"))
	if err := must(viewer.Read(stream, physical.Options{}, &note.Log{})).WriteModel(&alone); err != nil {
		t.Fatal(err)
	}
	if !bytes.Equal(alone.Bytes(), packedOf(t, twoBars, "").zipped) {
		t.Error("the two differ")
	}
}

func TestTypesThatDifferOnlyInDataShareAShapeWhoseStockStandsInFromAfar(t *testing.T) {
	model := packedOf(t, func(m *testmodel.Model) {
		hole := m.Holes("circular", 40, cis2file.A{"hole_radius": 10}, geom.V(0, 50, 60))
		for _, grade := range []string{"S235", "S355"} {
			plate := m.Plate(12, m.Steel(grade, 7850), 0, 0, 200, 0, 200, 300, 0, 300)
			m.Feature(hole, testmodel.At(-20, 0, 0), m.Locate(grade, plate, geom.World, m.Root, false))
		}
	}, "")
	expectAt(t, model.head, map[string]string{
		`types.#(layer=="parts")#.shape`: "[0,0]",
		"shapes.#.fine.corners":          "[104]", // 8, and twice 48 around the hole
		"shapes.#.coarse.triangles":      "[12]",
	})
	if got, want := model.head.Get("shapes.0.detail").Num, math.Sqrt(math.Pi*10*10)/1000; math.Abs(got-want) > 1e-6 {
		t.Errorf("the stock lacks %g m, want %g", got, want)
	}
}

func TestAMemberOfAnUnknownSectionKeepsItsAxisAndItsWarning(t *testing.T) {
	model := packedOf(t, func(m *testmodel.Model) {
		m.Locate("x1", m.Bar(m.Section("", "NOPE", 5, nil), 2500, 0), geom.World, m.Root, false)
	}, "")
	expectAt(t, model.head, map[string]string{`types.#(section=="NOPE").axis`: "[[0,0,0],[2.5,0,0]]", "shapes": ""})
	item := model.head.Get(`notes.#(code=="section-unknown").items.0`).Raw
	expectAt(t, model.head, map[string]string{"items." + item + ".mark": "x1"})
}

func TestSupportsAreToldApart(t *testing.T) {
	model := packedOf(t, func(m *testmodel.Model) {
		frame := m.Model("Frame", "space_frame")
		section, grade := m.Girder(5), m.Steel("S355", 0)
		spring := m.New("boundary_condition_spring_linear", cis2file.Springs(geom.V(0, 0, 2000), geom.Vec{}))
		last := m.Node(frame, "first", geom.Vec{}, spring)
		for n, free := range []string{"FFFFFF", "FFFTTT", "TFTTTT", "TFFTFT", "TTTTTT"} {
			next := m.Node(frame, free, geom.V(1000*float64(n+1), 0, 0), m.Support(free))
			m.Connect(m.Element(frame, free, section, grade, geom.Z), last, next)
			last = next
		}
	}, "")
	expectAt(t, model.head, map[string]string{
		"onlyAnalysis":                  "true",
		"statics.nodes.#.support.kind":  `["spring","fixed","pinned","roller","partial"]`,
		"statics.nodes.4.support.holds": "y z ry",
		"statics.nodes.3.support.push":  "[0,1,0]",
	})
	if got := model.valueOf(`items.#(name=="first")`, "z"); got != "2000 N/mm" {
		t.Errorf("the spring is %q", got)
	}
}

func TestAPlaneFramesSupportsGoByItsPlane(t *testing.T) {
	model := packedOf(t, func(m *testmodel.Model) {
		frame := m.Model("Frame", "plane_frame")
		fixed := m.Node(frame, "A", geom.Vec{}, m.Support("FTFTFT"))
		pinned := m.Node(frame, "B", geom.V(3000, 0, 4000), m.Support("FFFFTF"))
		m.Connect(m.Element(frame, "E", m.Girder(5), m.Steel("S355", 0), geom.Z), fixed, pinned)
	}, "")
	expectAt(t, model.head, map[string]string{"statics.nodes.#.support.kind": `["fixed","pinned"]`})
}

func TestLoadsAreInTheWorldsAxesAndCombinationsSumCases(t *testing.T) {
	model := packedOf(t, func(m *testmodel.Model) {
		frame := m.Model("Frame", "space_frame")
		rafter := m.Element(frame, "E1", m.Girder(5), m.Steel("S355", 0), geom.Z)
		m.End(rafter, 1, m.Node(frame, "A", geom.Vec{}, m.Support("FFFFFF")), nil)
		m.End(rafter, 2, m.Node(frame, "B", geom.V(4000, 0, 3000), 0), cis2file.A{"fixity": m.Release("FFFFTF")})
		wind := m.Case("wind", "_variable_long_term", "live")
		local := m.Spread(1000, 5000, geom.V(0, 0, -5), geom.V(0, 0, -10)).With(cis2file.A{"global_or_local": "local_load"})
		m.Load("element", "distributed_curve_line", "gust", wind, rafter, local)
		m.Combination("ULS", frame, cis2file.Term{Factor: 1.5, Case: wind})
	}, "")
	expectAt(t, model.head, map[string]string{
		"statics.spans.0.points":          "[[0,0,0],[4,0,3]]",
		"statics.spans.0.axes":            "[[0.8,0,0.6],[0,1,0],[-0.6,0,0.8]]",
		"statics.spans.0.releases":        `["","ry"]`,
		"statics.loads.0.effect":          "line",
		"statics.loads.0.samples.#.at":    "[[0.8,0,0.6],[4,0,3]]",
		"statics.loads.0.samples.#.along": "[[3,0,-4],[6,0,-8]]",
		"statics.cases.#.name":            `["wind","ULS"]`,
		"statics.cases.#.terms.0.factor":  "[1,1.5]",
	})
}

func TestChangesLeadToNewItemsAndToOldOnesInTheNewPlace(t *testing.T) {
	export := func(marks []string, lift float64, units string) string {
		return show(t, func(m *testmodel.Model) {
			bar := m.Bar(m.Rectangle(100, 40, 5), 1200, 0)
			for _, mark := range marks {
				place := map[string]geom.Frame{"kept": geom.World, "lifted": testmodel.At(0, 500, lift),
					"gone": testmodel.At(0, 1000, 0), "new": testmodel.At(0, 2000, 0)}
				m.Locate(mark, bar, place[mark], m.Root, false)
			}
		}, "cis2-normalize --units "+units)
	}
	newer := filepath.Join(t.TempDir(), "newer.ndjson")
	if err := os.WriteFile(newer, []byte(export([]string{"kept", "lifted", "new"}, 250, "mm")), 0o600); err != nil {
		t.Fatal(err)
	}
	got := toolrun.Try(export([]string{"kept", "lifted", "gone"}, 0, "in"), "cis2-diff --to html -", newer)
	model := unpack(t, got.Out)
	expectAt(t, model.head, map[string]string{"changes.#.change": `["removed","moved","added"]`, "units.length": "mm"})
	for path, want := range map[string]geom.Vec{
		"0.item": {Y: 1}, "1.item": {Y: 0.5, Z: 0.25}, "1.former": {Y: 0.5}, "2.item": {Y: 2},
	} {
		at := model.frames[12*model.head.Get("changes."+path).Int()+9:]
		if origin := geom.V(float64(at[0]), float64(at[1]), float64(at[2])); origin.Distance(want) > 1e-6 {
			t.Errorf("change %s is at %v, want %v", path, origin, want)
		}
	}
	if volume := volumeOf(model.positions[24:], model.indices[36:]); math.Abs(volume-1.2*0.04*0.1) > 1e-8 {
		t.Errorf("the older bar's triangles hold %g m3", volume)
	}
}

func TestStoredForcesKeepTheirStations(t *testing.T) {
	model := packedOf(t, func(m *testmodel.Model) {
		frame := m.Model("Frame", "space_frame")
		beam := m.Element(frame, "E1", m.Girder(5), m.Steel("S355", 0), geom.Z)
		ends := m.Connect(beam, m.Node(frame, "A", geom.Vec{}, 0), m.Node(frame, "B", geom.V(3000, 4000, 0), 0))
		values := m.New("reaction_force", cis2file.Components("reaction_force_f", geom.V(70, 0, -20)))
		atEnd := cis2file.A{"analysis_result_name": "end", "result_for_element_node": ends[1], "result_values": values}
		method := cis2file.A{"analysis_name": "linear", "analysis_type": "elastic_1st_order"}
		atEnd["results_for_analysis"] = m.New("analysis_method_static", method)
		m.New("analysis_results_set_basic", cis2file.A{
			"results_set_name":  "first",
			"basic_load_case":   m.Case("dead", "_permanent", "dead"),
			"component_results": cis2file.L{m.New("analysis_result_element_node", atEnd)},
		})
	}, "")
	expectAt(t, model.head, map[string]string{
		"statics.resultSets.0.results":  "[0]",
		"statics.results.0.span":        "0",
		"statics.results.0.station":     "5000",
		"statics.results.0.value.at":    "[3,4,0]",
		"statics.results.0.value.along": "[70,0,-20]",
	})
}
