package physical_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/cis2file"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/readback"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/toolrun"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/verify"
)

// Short names for the tests of shapes.
type (
	given = cis2file.A
	items = cis2file.L
)

var xyz = geom.V

// judgeShapes translates a model and checks what it expects of its parts. It returns the file, and the text of the
// report, which has every note.
func judgeShapes(t *testing.T, build func(*testmodel.Model), flags ...string) (*readback.File, toolrun.Result) {
	t.Helper()
	source, expected := verify.Source(t, build)
	path := filepath.Join(t.TempDir(), "report.json")
	result := toolrun.Try(source, "cis2ifc "+strings.Join(flags, " "), "--report", path)
	report, err := os.ReadFile(path)
	if err != nil {
		t.Fatalf("%v\n%s", err, result.Messages)
	}
	file := readback.Read(t, result.Out)
	verify.Parts(t, file, expected)
	result.Out = string(report)
	return file, result
}

// soundShapes judges a model that must draw no warning.
func soundShapes(t *testing.T, build func(*testmodel.Model), flags ...string) *readback.File {
	t.Helper()
	file, result := judgeShapes(t, build, flags...)
	if strings.Contains(result.Messages, "warning:") {
		t.Errorf("a sound model draws a warning:\n%s", result.Messages)
	}
	return file
}

// shapeNotes holds models, each under words that one of its notes must have.
type shapeNotes map[string]func(*testmodel.Model)

func (cases shapeNotes) check(t *testing.T) {
	t.Helper()
	for words, build := range cases {
		t.Run(words, func(t *testing.T) {
			if _, result := judgeShapes(t, build); !strings.Contains(result.Out, words) {
				t.Errorf("no note says so:\n%s", result.Messages)
			}
		})
	}
}

// The test parts are small, so that a millimetre shows in their volumes. The members are 200 long, and fill
// y from -60 to 0 and z from 0 to 100.
const (
	billetVolume = 200 * 60 * 100
	joistArea    = 2*60*8 + 84*6
	joistVolume  = 200 * joistArea
	tabVolume    = 10 * 100 * 60
)

var joistSizes = given{"overall_depth": 100, "overall_width": 60, "web_thickness": 6, "flange_thickness": 8}

func billet(m *testmodel.Model) cis2file.Ref { return m.Bar(m.Rectangle(100, 60, 1), 200, 0) }

func joist(m *testmodel.Model) cis2file.Ref {
	return m.Bar(m.Section("_i_type", "Joist", 1, joistSizes), 200, 0)
}

// tab is a plate that fills x from -5 to 5, y from 0 to 100 and z from 0 to 60.
func tab(m *testmodel.Model) cis2file.Ref { return m.Plate(10, 0, 0, 0, 100, 0, 100, 60, 0, 60) }

// varyingPart has its sections evenly along a line, upright.
func varyingPart(m *testmodel.Model, from, to geom.Vec, sections ...cis2file.Ref) cis2file.Ref {
	var parameters []float64
	for n := range sections {
		parameters = append(parameters, float64(n)/float64(len(sections)-1))
	}
	return m.New("part_prismatic_complex", m.Stations(m.Line(from, to), parameters, sections...))
}
