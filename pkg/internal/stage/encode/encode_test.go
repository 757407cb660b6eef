package encode

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/release"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
)

const mappedHeader = `{"type":"@header","stream":1,"schema":"STRUCTURAL_FRAME_SCHEMA","ifc":"IFC4",` +
	`"mappers":["map-geometry"]}`

var shortRef = strings.NewReplacer("<", `{"ref":`, ">", "}")

// instance spells an IFC record. In its attributes, <7> is a reference to #7.
func instance(id int, entity, attrs string) string {
	return fmt.Sprintf(`{"id":%d,"type":%q,"attrs":{%s}}`, id, entity, shortRef.Replace(attrs))
}

// rooted is an instance with a GUID.
func rooted(id int, entity, attrs string) string {
	return instance(id, entity, strings.TrimSuffix(fmt.Sprintf(`"GlobalId":"%022d",%s`, id, attrs), ","))
}

// run returns the file and the messages that a stream of these lines gives.
func run(options Options, lines ...string) (file, messages string, err error) {
	var out, said strings.Builder
	in := strings.NewReader(strings.Join(lines, "\n") + "\n" + `{"type":"@end"}` + "\n")
	err = Run(in, &out, options, &note.Log{Tool: "json2step", Out: &said})
	return out.String(), said.String(), err
}

func expectLines(t *testing.T, text string, lines ...string) {
	t.Helper()
	for _, line := range lines {
		if !slices.Contains(strings.Split(text, "\n"), line) {
			t.Errorf("there is no line\n%s\nin\n%s", line, text)
		}
	}
}

func TestAMappedStreamGivesOnlyIFCUnderAnIFCHeader(t *testing.T) {
	header := `{"type":"@header","stream":1,"ifc":"IFC2X3","mappers":["map-geometry","map-analysis"],` +
		`"entities":[{"type":"FILE_NAME","args":["it's","",["` + strings.Repeat("a", 300) +
		`"],["Works"],"","CAD",""]}]}`
	file, _, err := run(Options{}, header,
		`{"id":1,"type":"structure","attrs":{"item_name":"source"}}`,
		`{"type":"@comment","text":"of the source"}`,
		instance(2, "IfcCartesianPoint", `"Coordinates":[1,2.5]`))
	want := `ISO-10303-21;
HEADER;
FILE_DESCRIPTION(('ViewDefinition [CoordinationView_V2.0]','Comment [Translated from CIS/2 written by CAD]'),'2;1');
FILE_NAME('it''s','1970-01-01T00:00:00Z',('` + strings.Repeat("a", 256) + `'),('Works'),` +
		`'cis2ifc ` + release.Version + `','cis2ifc - cis2ifc - ` + release.Version + `','');
FILE_SCHEMA(('IFC2X3'));
ENDSEC;
DATA;
#2=IFCCARTESIANPOINT((1.,2.5));
ENDSEC;
END-ISO-10303-21;
`
	if err != nil || file != want {
		t.Errorf("got %v and\n%swant\n%s", err, file, want)
	}
}

func TestCommentsAndSectionsOfAnUnmappedStreamAreKept(t *testing.T) {
	file, messages, err := run(Options{},
		`{"type":"@header","stream":1,"schema":"OTHER","entities":[{"type":"FILE_SCHEMA","args":[["OTHER"]]}]}`,
		`{"type":"@comment","text":"it's */ one"}`,
		`{"type":"@data","args":["second"]}`)
	const want = "FILE_SCHEMA(('OTHER'));\nENDSEC;\nDATA;\n/*it's * / one*/\nENDSEC;\nDATA('second');\nENDSEC;\n"
	if err != nil || !strings.Contains(file, want) || messages != "" {
		t.Errorf("got %v, %q and\n%s", err, messages, file)
	}
}

func TestBadStreamsAreRefused(t *testing.T) {
	point := instance(1, "IfcCartesianPoint", `"Coordinates":[0,0]`)
	direction := instance(1, "IfcDirection", `"DirectionRatios":[1,0]`)
	axes := instance(2, "IfcAxis2Placement2D", `"Location":<1>`)
	for _, c := range []struct {
		want  string
		lines []string
	}{
		{"#2 IfcAxis2Placement2D: Location refers to #1, which is not in the stream", []string{mappedHeader, axes}},
		{"Location needs IfcCartesianPoint, and #1 is IfcDirection", []string{mappedHeader, direction, axes}},
		{"Location needs IfcCartesianPoint, and #1 is IfcDirection", []string{mappedHeader, axes, direction}},
		{"#1 IfcDirection: another record has this id", []string{mappedHeader, point, direction}},
		{`IFC version "IFC9" is not known`, []string{`{"type":"@header","stream":1,"ifc":"IFC9"}`}},
		{"name of a header entity", []string{`{"type":"@header","stream":1,"entities":[{"type":"a b"}]}`}},
	} {
		if _, _, err := run(Options{}, c.lines...); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("got %v, want %q", err, c.want)
		}
	}
	if _, _, err := run(Options{}, mappedHeader, axes, point); err != nil {
		t.Errorf("a reference forward: %v", err)
	}
}

func TestOnlyTenDanglingReferencesAreListed(t *testing.T) {
	lines := []string{mappedHeader}
	for n := range 13 {
		lines = append(lines, instance(100+n, "IfcAxis2Placement2D", `"Location":<1>`))
	}
	_, _, err := run(Options{}, lines...)
	if err == nil || strings.Count(err.Error(), "refers to #1") != 10 || !strings.Contains(err.Error(), "--prune") {
		t.Errorf("got %v", err)
	}
}
