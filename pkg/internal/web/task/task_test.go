package task_test

import (
	"archive/zip"
	"bytes"
	"compress/gzip"
	"io"
	"os"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/command"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/toolrun"
	"github.com/cis2ifc/cis2ifc/pkg/internal/web/task"
)

// desk is a host with its files in memory.
type desk struct {
	given   map[task.Role]string
	written map[task.Role]*bytes.Buffer
	names   map[task.Role]string
	phases  []string
}

func (d *desk) Open(role task.Role) io.Reader { return strings.NewReader(d.given[role]) }

func (d *desk) Create(role task.Role, name string) io.Writer {
	d.written[role] = &bytes.Buffer{}
	d.names[role] = name
	return d.written[role]
}

func (d *desk) Progress(p command.Progress) { d.phases = append(d.phases, p.Phase) }

type files = map[task.Role]string

var usualNames = files{task.Model: "new.stp", task.Older: "old.stp", task.Table: "own.csv"}

// run gives the files their usual names, unless the request has others.
func run(request task.Request, given files) (task.Reply, *desk) {
	if request.Names == nil {
		request.Names = files{}
		for role := range given {
			request.Names[role] = usualNames[role]
		}
	}
	host := &desk{given: given, written: map[task.Role]*bytes.Buffer{}, names: files{}}
	return task.Run(request, host), host
}

func fixture(t *testing.T, name string) string {
	t.Helper()
	text, err := os.ReadFile("../../../../testdata/" + name + ".stp")
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

func unpacked(t *testing.T, host *desk) string {
	t.Helper()
	reader, err := gzip.NewReader(host.written[task.Packed])
	if err != nil {
		t.Fatal(err)
	}
	text, err := io.ReadAll(reader)
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

func expect(t *testing.T, what string, got, want any) {
	t.Helper()
	if !reflect.DeepEqual(got, want) {
		t.Errorf("%s: got %+v, want %+v", what, got, want)
	}
}

func TestEachFormatHasTheBytesOfCis2ifc(t *testing.T) {
	source := fixture(t, "joints")
	for _, format := range []string{"ifc", "csv", "glb"} {
		request := task.Request{Kind: task.Kind(format), Flags: map[string]string{"units": "in", "schema": "IFC2X3"}}
		reply, host := run(request, files{task.Model: source})
		want := toolrun.Through(t, source, "cis2ifc --units in --schema IFC2X3 --to "+format)
		if reply.Failed || host.written[task.Result].String() != want {
			t.Errorf("the %s differs from that of cis2ifc\n%s", format, reply.Messages)
		}
		expect(t, "name", host.names[task.Result], "new."+format)
		expect(t, "progress is told", slices.Contains(host.phases, "reading"), true)
	}
}

// beamOf returns the manual's beam, of a section that has the given name.
func beamOf(t *testing.T, section string) string {
	t.Helper()
	return strings.ReplaceAll(fixture(t, "walkthrough/beam"), "'W12x26'", "'"+section+"'")
}

func TestTheCommandLineGivesTheSameFile(t *testing.T) {
	given := files{task.Model: beamOf(t, "ODD"), task.Table: "name,shape,unit,depth,width\nODD,FLAT,mm,10,10\n"}
	reply, host := run(task.Request{
		Kind:   task.Translate,
		Check:  true,
		Flags:  map[string]string{"keep-going": "", "geometry": "brep"},
		Assume: map[string]string{"cardinal-rows": "swapped"},
		Sizes:  []map[string]string{{"name": "ODD", "shape": "FLAT", "unit": "mm", "depth": "200", "width": "12,5"}},
	}, given)
	expect(t, "command", reply.Command, "cis2ifc new.stp --geometry brep --keep-going --assume cardinal-rows=swapped "+
		"--check --sections own.csv --sections new-sizes.csv -o new.ifc")

	t.Chdir(t.TempDir())
	onDisk := map[string]string{
		"new.stp": given[task.Model], "own.csv": given[task.Table], "new-sizes.csv": host.written[task.Sizes].String(),
	}
	for name, text := range onDisk {
		if err := os.WriteFile(name, []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	expect(t, "messages", reply.Messages, toolrun.Try("", reply.Command).Messages)
	want, _ := os.ReadFile("new.ifc")
	expect(t, "file", host.written[task.Result].String(), string(want))
	// The typed size prevails over the table's: 200 mm by 12.5 mm by 144 in at 7,850 kg/m³ is 158.2 lb.
	expect(t, "summary", reply.Account.Summary[:2], []string{
		"new.ifc is IFC4 in inches, with 1 beam", "the parts weigh 158 lb, and all have a body",
	})
}

func TestAnUnknownSectionIsOfferedAndShown(t *testing.T) {
	reply, host := run(task.Request{Kind: task.Translate}, files{task.Model: beamOf(t, `ODD, "7"`)})
	expect(t, "unknown", reply.Account.Unknown, []task.UnknownSection{{Name: `ODD, "7"`, Unit: "in"}})
	expect(t, "warnings", reply.Account.Warnings, 1)
	expect(t, "the viewer has the note", strings.Contains(unpacked(t, host), `"section-unknown"`), true)
	for _, line := range reply.Account.Summary {
		expect(t, "the summary tells of notes in "+line, strings.Contains(line, "warning"), false)
	}
}

func TestConventionsHaveTheVerdictsOfTheCheck(t *testing.T) {
	if testing.Short() {
		t.Skip("checks the demo")
	}
	chosen := map[string]string{"bolt-axis": "reversed", "slot-length": "z"}
	request := task.Request{Kind: task.Translate, Check: true, Assume: chosen}
	reply, _ := run(request, files{task.Model: fixture(t, "demo")})
	byKey := map[string]task.Convention{}
	for _, c := range reply.Account.Conventions {
		byKey[c.Key] = c
	}
	bolts := byKey["bolt-axis"]
	expect(t, "bolt-axis", []any{bolts.Standing, bolts.Better}, []any{task.Doubtful, "standard"})
	expect(t, "evidence "+bolts.Evidence, strings.HasSuffix(bolts.Evidence, "their holes, against 0 now"), true)
	expect(t, "cardinal-rows", byKey["cardinal-rows"].Standing, task.Confirmed)
	expect(t, "slot-length", byKey["slot-length"].Standing, task.Chosen)
	expect(t, "result-axes, in a model without results", byKey["result-axes"], task.Convention{})
}

func TestAZipFileIsRead(t *testing.T) {
	beam := beamOf(t, "W12x26")
	var zipped strings.Builder
	archive := zip.NewWriter(&zipped)
	entry, _ := archive.Create("beam.stp")
	_, _ = io.WriteString(entry, beam)
	_ = archive.Close()
	reply, host := run(task.Request{Kind: "csv"}, files{task.Model: zipped.String()})
	expect(t, "errors", reply.Errors, "")
	expect(t, "list", host.written[task.Result].String(), toolrun.Through(t, beam, "cis2ifc --to csv"))
}

func TestErrorsAreThoseOfTheCommandLine(t *testing.T) {
	beam := beamOf(t, "W12x26")
	cutShort := beam[:len(beam)/2]
	refusal := strings.ReplaceAll(toolrun.Try(cutShort, "cis2ifc").Messages, "stdin", "new.stp")
	for want, given := range map[string]files{
		refusal: {task.Model: cutShort},
		"cis2ifc: error: own.csv: no row names the columns": {task.Model: beam, task.Table: "a,b\n"},
	} {
		reply, _ := run(task.Request{Kind: task.Translate}, given)
		if !reply.Failed || reply.Account != nil || !strings.HasPrefix(reply.Errors, want) {
			t.Errorf("got %+v, want the error %q", reply, want)
		}
	}
}

func TestComparingLeavesOutTheFlagsOfIFC(t *testing.T) {
	request := task.Request{Kind: task.Compare, Flags: map[string]string{"schema": "IFC2X3", "units": "m"}}
	reply, host := run(request, files{task.Older: beamOf(t, "W12x26"), task.Model: beamOf(t, "W12x30")})
	expect(t, "errors", reply.Errors, "")
	expect(t, "command", reply.Command, "cis2-diff old.stp new.stp --units m -o new-changes.html")
	expect(t, "the beam is changed", strings.Contains(unpacked(t, host), `"change":"changed"`), true)
}

func TestNamesAreQuotedForAPrompt(t *testing.T) {
	for name, want := range map[string]string{
		"Halle_Süd.stp.gz": `cis2ifc Halle_Süd.stp.gz -o Halle_Süd.csv`,
		"rev (2) & 3.STP":  `cis2ifc "rev (2) & 3.STP" -o "rev (2) & 3.csv"`,
		"-a.stp":           `cis2ifc ./-a.stp -o ./-a.csv`,
		"it's $5.stp":      `cis2ifc 'it'\''s $5.stp' -o 'it'\''s $5.csv'`,
	} {
		reply, _ := run(task.Request{Kind: "csv", Names: files{task.Model: name}}, files{})
		expect(t, name, reply.Command, want)
	}
}
