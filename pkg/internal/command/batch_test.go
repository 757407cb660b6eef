package command

import (
	"errors"
	"io"
	"os"
	"runtime"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
)

// batchOf returns a tool named "try" that turns each .in file into an .out file by one stage.
func batchOf(stage Stage) Tool {
	tool := toolOf(stage)
	tool.Batch = &Batch{
		New:           func() Tool { return batchOf(stage) },
		InputEndings:  []string{".in"},
		OutputEndings: func(Job) []string { return []string{".out"} },
		NamesOutput:   func(path string) bool { return strings.HasSuffix(path, ".out") },
	}
	return tool
}

func TestArgumentsStandForFiles(t *testing.T) {
	enterFolder(t, map[string]string{"a.in": "", "B [1].IN": "", "ä.in.GZ": "", "c.txt": "", "._a.in": ""})
	if err := errors.Join(os.Mkdir("sub.in", 0o700), os.WriteFile("sub.in/d.in", nil, 0o600)); err != nil {
		t.Fatal(err)
	}
	for args, want := range map[string]string{
		".":             "B [1].IN|a.in|ä.in.GZ",
		"*.in":          "B [1].IN|a.in",
		"?.IN*":         "a.in|ä.in.GZ",
		"Ä*":            "ä.in.GZ",
		"*[1].in":       "B [1].IN",
		"S*/*":          "sub.in/d.in",
		"c.txt absent":  "c.txt|absent",
		"a.in ./a.in .": "a.in|B [1].IN|ä.in.GZ",
		"*.x a.in":      "no file matches *.x|a.in",
	} {
		var found []string
		for _, task := range batchOf(copyStage).Batch.findInputs(strings.Fields(args)) {
			if task.fault != nil {
				task.input = task.fault.Error()
			}
			found = append(found, strings.ReplaceAll(task.input, `\`, "/"))
		}
		expect(t, strings.Join(found, "|"), want)
	}
}

func TestAnOutputIsNamedAfterItsInput(t *testing.T) {
	for name, want := range map[string]string{
		"a.STP": "a", "a.b.stp": "a.b", "a.stp.gz": "a", "a.zip": "a", "a": "a", "rev 2.1": "rev 2.1", ".stp": ".stp",
	} {
		expect(t, StemOf(name), want)
	}
}

func TestAShareBoundsCoresAndMemory(t *testing.T) {
	enterFolder(t, map[string]string{"small": "", "large": "", "huge": "", "packed.gz": ""})
	for name, c := range map[string]struct{ size, share int64 }{
		"small": {3, 50}, "large": {120, 120}, "huge": {201, 200}, "packed.gz": {7, 70},
	} {
		if err := os.Truncate(name, c.size*megabyte); err != nil {
			t.Fatal(err)
		}
		expect(t, share(name, 4), c.share*megabyte)
	}
}

func TestFilesRunSideBySideAndSpeakInTurn(t *testing.T) {
	enterFolder(t, map[string]string{"a.in": "a", "b.in": "b", "c.in": "c"})
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(2))
	// The first file ends last, and the third can start only when the second has made room.
	aStarted, cEnded := make(chan bool), make(chan bool)
	var bEnded atomic.Bool
	stage := func(in io.Reader, _ io.Writer, log *note.Log) error {
		name, err := io.ReadAll(in)
		log.Say("starts")
		switch string(name) {
		case "a":
			close(aStarted)
			<-cEnded
		case "b":
			<-aStarted
			bEnded.Store(true)
		case "c":
			expect(t, bEnded.Load(), true)
			close(cEnded)
		}
		log.Say("ends")
		return err
	}
	const one = "try: X.in: starts\ntry: X.in: ends\ntry: X.in: wrote X.out\n"
	want := ""
	for _, name := range []string{"a", "b", "c"} {
		want += strings.ReplaceAll(one, "X", name)
	}
	expect(t, run(batchOf(stage), "", "."), result{messages: want})
}

func TestAFaultCostsOnlyItsFile(t *testing.T) {
	enterFolder(t, map[string]string{"a.in": "fail", "b.in": "panic", "c.in": "fine"})
	stage := func(in io.Reader, out io.Writer, _ *note.Log) error {
		text, _ := io.ReadAll(io.TeeReader(in, out))
		switch string(text) {
		case "fail":
			return errors.New("broken")
		case "panic":
			panic("slip")
		}
		return nil
	}
	const want = "try: a.in: error: broken\n" +
		"try: b.in: error: a fault of the program: slip; run this file alone for the details\n" +
		"try: error: 2 of 3 failed: a.in, b.in\n"
	expect(t, run(batchOf(stage), "", "-q", "."), result{status: 1, messages: want})
	expect(t, folderContents(t), map[string]string{"a.in": "fail", "b.in": "panic", "c.in": "fine", "c.out": "fine"})
}

func TestAToolOfTwoInputs(t *testing.T) {
	enterFolder(t, map[string]string{"old": "1", "new": "2"})
	tool := Tool{Name: "try", Inputs: []string{"OLD", "NEW"}, Stages: func(job Job) []Stage {
		second := job.Further[0]
		names := strings.NewReader(" " + job.Input + " " + second.Name)
		return []Stage{func(in io.Reader, out io.Writer, log *note.Log) error {
			return copyStage(io.MultiReader(in, second.Reader, names), out, log)
		}}
	}}
	expect(t, run(tool, "", "old", "new"), result{out: "12 old new"})
	expect(t, run(tool, "3", "old", "-"), result{out: "13 old stdin"})
	expect(t, run(tool, "", "old"), misused("the input files are OLD and NEW: give 2, not 1"))
	expect(t, run(tool, "", "-", "-"), misused("only one input can be standard input"))
	expect(t, run(tool, "", "old", "new", "-o", "new").status, ExitUsage)
	expect(t, strings.Contains(run(tool, "", "--help").out, "try [options] OLD NEW\n"), true)
}
