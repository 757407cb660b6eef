package filter

import (
	"archive/zip"
	"bytes"
	"compress/gzip"
	"errors"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/command"
	"github.com/cis2ifc/cis2ifc/pkg/internal/p21"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/readback"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/toolrun"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/verify"
	"github.com/tidwall/gjson"
	"golang.org/x/text/encoding/unicode"
)

func packed(t *testing.T, text string, zipped bool) string {
	var out bytes.Buffer
	var err error
	if zipped {
		archive := zip.NewWriter(&out)
		member, _ := archive.Create("folder/model.stp")
		_, err = io.WriteString(member, text)
		err = errors.Join(err, archive.Close())
	} else {
		member := gzip.NewWriter(&out)
		_, err = io.WriteString(member, text)
		err = errors.Join(err, member.Close())
	}
	if err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func utf16(text string, order unicode.Endianness) string {
	wide, _ := unicode.UTF16(order, unicode.UseBOM).NewEncoder().String(text)
	return wide
}

func TestEveryFormOfAFileGivesTheSameIFC(t *testing.T) {
	t.Parallel()
	clean := changed(t, fixture(t, "data"), "'Shed'", `'Sch\X\FCtte'`)
	want := toolrun.Through(t, clean, "cis2ifc")
	oneLine := strings.ReplaceAll(clean, "\n", "")
	for name, form := range map[string]string{
		"byte-order mark":  "\ufeff" + clean,
		"UTF-16LE":         utf16(clean, unicode.LittleEndian),
		"UTF-16BE":         utf16(clean, unicode.BigEndian),
		"UTF-8":            changed(t, clean, `\X\FC`, "ü"),
		"Windows-1252":     changed(t, clean, `\X\FC`, "\xfc"),
		"CR":               changed(t, clean, "\n", "\r"),
		"CRLF":             changed(t, clean, "\n", "\r\n"),
		"one line":         oneLine,
		"wrapped":          regexp.MustCompile(`.{61}`).ReplaceAllString(oneLine, "$0\r\n"),
		"lower case":       regexp.MustCompile(`=\w+\(`).ReplaceAllStringFunc(clean, strings.ToLower),
		"spaced":           changed(t, changed(t, clean, ",#", "\t, #"), "=", " = "),
		"mailed":           "From: the shop\n\n" + clean + "Regards\n\x1a",
		"bare backslashes": changed(t, clean, `\\`, `\`),
		"leading zeros":    changed(t, clean, "#", "#00"),
		"other numbers":    changed(t, changed(t, clean, "(6000.)", "(6.0D3)"), "(25.)", "(25)"),
		"schema name":      changed(t, clean, "STRUCTURAL_FRAME_SCHEMA", "structural_frame_schema { 1 2 3 }"),
		"gzip":             packed(t, clean, false),
		"zip":              packed(t, clean, true),
	} {
		if got := toolrun.Try(form, "cis2ifc"); got.Out != want {
			t.Errorf("%s differs: %s", name, got.Messages)
		}
	}
	stream := utf16(changed(t, toolrun.Through(t, clean, "step2json"), "\n", "\r\n"), unicode.LittleEndian)
	if toolrun.Through(t, stream, "cis2-normalize | map-geometry | map-analysis | json2step") != want {
		t.Error("a stream that PowerShell redirected differs")
	}
	verify.Facts(t, verify.Translate(t, changed(t, clean, `Sch\X\FCtte`, "\xd6\xe5\xf5"), "--encoding windows-1251"),
		that("IfcBuilding", "", "Name", "Цех"),
	)
}

func TestWrongInputsAreToldForWhatTheyAre(t *testing.T) {
	t.Parallel()
	source := fixture(t, "design")
	raw := toolrun.Through(t, source, "step2json")
	normalized := toolrun.Through(t, raw, "cis2-normalize")
	of := func(schema string) string { return changed(t, source, "STRUCTURAL_FRAME_SCHEMA", schema) }
	for _, c := range []struct{ input, command, want string }{
		{"", "cis2ifc", "empty"},
		{of("IFC4"), "cis2ifc", "IFC"},
		{of("AUTOMOTIVE_DESIGN"), "cis2ifc", "AP214"},
		{of("CONFIG_CONTROL_DESIGN"), "cis2ifc", "AP203"},
		{"Packet 00\n\"SDNF Version 3.0\"\n", "cis2ifc", "SDNF"},
		{source[:len(source)/2], "cis2ifc", "--keep-going"},
		{packed(t, source, false)[:500], "cis2ifc", "cut short"},
		{changed(t, source, "'INCH'", "'CUBIT'"), "cis2ifc", "--unit 'CUBIT="},
		{source, "map-geometry", "step2json"},
		{raw, "map-analysis", "cis2-normalize"},
		{normalized, "json2step", "map-geometry"},
		{changed(t, raw, `"stream":1`, `"stream":2`), "json2step", "version"},
		{changed(t, normalized, `{"type":"@end"}`, ""), "map-geometry", "@end"},
		{toolrun.Through(t, normalized, "map-geometry --schema IFC2X3"), "map-analysis --schema IFC4", "IFC2X3"},
	} {
		got := toolrun.Try(c.input, c.command)
		if got.Status == command.ExitDone || !strings.Contains(got.Messages, c.want) {
			t.Errorf("%s on %.40q: status %d, %s; want %q", c.command, c.input, got.Status, got.Messages, c.want)
		}
	}
}

func TestAnUnknownUnitCanBeSupplied(t *testing.T) {
	t.Parallel()
	source := changed(t, fixture(t, "design"), "'INCH'", "'CUBIT'")
	verify.Facts(t, verify.Translate(t, source, "--unit CUBIT=457.2mm --units mm"),
		that("IfcBeam", "B1", "property Length", 3000*18),
	)
}

func TestDamageCostsOnlyWhatDependsOnIt(t *testing.T) {
	t.Parallel()
	source := fixture(t, "design")
	const start = "#9000=DESIGN_PART('Hurt',"
	healthy := regexp.MustCompile(`DESIGN_PART\('B1',(#\d+),\((#\d+)\),\((#\d+)\)`).FindStringSubmatch(source)
	part, parent, system := healthy[1], healthy[2], healthy[3]
	placed := func(spec, location string) string { return start + spec + ",(" + parent + "),(" + location + "));\n" }
	const axes = "#9002=AXIS2_PLACEMENT_3D('',#9003,#9004,$);"
	cartesian := placed(part, "#9001") + "#9001=COORD_SYSTEM_CARTESIAN_3D('','',$,3,#9002);" + axes
	const ownParent = "#9001=(COORD_SYSTEM('','',$,3)COORD_SYSTEM_CARTESIAN_3D(#9002)COORD_SYSTEM_CHILD(#9001));"
	point := func(x string) string { return "#9003=CARTESIAN_POINT('',(" + x + ",0.,0.));" }
	direction := func(z string) string { return "#9004=DIRECTION('',(0.,0.," + z + "));" }
	for name, damage := range map[string]string{
		"missing reference": placed(part, "#9999"),
		"wrong type":        placed(system, system),
		"zero direction":    cartesian + point("0.") + direction("0."),
		"non-finite number": cartesian + point("1.E999") + direction("1."),
		"repeated id":       cartesian + point("1.") + point("2.") + direction("1."),
		"cycle":             placed(part, "#9001") + ownParent + axes + point("0.") + direction("1."),
	} {
		hurt := changed(t, source, "ENDSEC;\nEND", damage+"\nENDSEC;\nEND")
		got, strict := toolrun.Try(hurt, "cis2ifc"), toolrun.Try(hurt, "cis2ifc --strict")
		warned := strings.Contains(got.Messages, "warning: Hurt in B1 (#9000)")
		if got.Status != command.ExitDone || !warned || strict.Status != command.ExitFailed {
			t.Fatalf("%s: status %d\n%s", name, got.Status, got.Messages)
		}
		file := readback.Read(t, got.Out)
		verify.Facts(t, file, that("IfcBeam", "B1", "property Length", 3000))
		if file.ByID(9000).Get("Representation").Exists() {
			t.Errorf("%s: the damaged part has a shape", name)
		}
	}
}

func TestAnUnknownSectionGetsNoBody(t *testing.T) {
	t.Parallel()
	got := toolrun.Try(changed(t, fixture(t, "demo"), "'IPE200'", "'IPE201'"), "cis2ifc")
	verify.Facts(t, readback.Read(t, got.Out),
		that("IfcBeam", "j1", "Representation.Representations.#", 1),
		that("IfcBeam", "j1", "Representation.Representations.0.RepresentationIdentifier", "Axis"),
	)
	if strings.Count(got.Messages, note.SectionUnknown.Name) != 1 || !strings.Contains(got.Messages, "IPE200") {
		t.Error(got.Messages)
	}
}

func TestTextStaysText(t *testing.T) {
	t.Parallel()
	const name = "a'b\\c\n\x1b[2J\"</script>梁😀"
	quoted := string(p21.AppendString(nil, name))
	source := changed(t, fixture(t, "demo"), "'j1'", quoted)
	source = changed(t, source, "'L70x70x7'", quoted)
	source = changed(t, source, "'g1'", "'"+strings.Repeat("é", 300)+"'")
	got := toolrun.Try(source, "cis2ifc")
	verify.Facts(t, readback.Read(t, got.Out),
		that("IfcBeam", name, "Tag", name),
		that("IfcBeam", strings.Repeat("é", 255), "ObjectType", "IPE360"),
	)
	if strings.Contains(got.Messages, "\x1b") || !strings.Contains(got.Messages, "[2J") {
		t.Errorf("%q", got.Messages)
	}
	page := toolrun.Through(t, source, "step2json | cis2-normalize | json2html")
	if strings.Count(page, "</script>") != strings.Count(page, "<script") {
		t.Error("a name ends a script of the page")
	}
}

func TestRealExportsAreAccountedFor(t *testing.T) {
	t.Parallel()
	samples, _ := filepath.Glob(root + "../shared/samples/sap2000/*.[Ss][Tt][Pp]")
	if len(samples) == 0 {
		t.Skip("../shared is absent")
	}
	report := filepath.Join(t.TempDir(), "report.json")
	for _, sample := range samples {
		source := content(t, sample)
		if got := toolrun.Try(source, "cis2ifc --report", report); got.Status != command.ExitDone {
			t.Fatalf("%s: %s", sample, got.Messages)
		}
		account := gjson.Parse(content(t, report))
		count := func(pattern string) int64 { return int64(len(regexp.MustCompile(pattern).FindAllString(source, -1))) }
		got := [2]int64{account.Get("totals.instances").Int(), account.Get("made." + node).Int()}
		if want := [2]int64{count(`#\d+ *=`), count(`= *NODE *\(`)}; got != want {
			t.Errorf("%s: the report has %v instances and nodes, want %v", sample, got, want)
		}
		if err := os.Remove(report); err != nil {
			t.Fatal(err)
		}
	}
}
