//go:build unix

package pipeline_test

import (
	"io"
	"os"
	"strings"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/command"
	"github.com/cis2ifc/cis2ifc/pkg/internal/pipeline"
	"github.com/creack/pty"
)

// enterOffice makes a new folder the current one. It has a model as jobs/frame.STP.
func enterOffice(t *testing.T) {
	t.Helper()
	source := fixture(t, "design")
	t.Chdir(t.TempDir())
	if err := os.Mkdir("jobs", 0o700); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile("jobs/frame.STP", []byte(source), 0o600); err != nil {
		t.Fatal(err)
	}
}

// startOf returns the first bytes of a file, or "" if there is none.
func startOf(path string) string {
	text, _ := os.ReadFile(path)
	return string(text[:min(len(text), len("ISO-10303-21"))])
}

// onTerminal runs cis2ifc with a terminal for each stream that is nil, and returns the status and the screen.
func onTerminal(t *testing.T, streams command.Streams, args ...string) (int, string) {
	t.Helper()
	user, terminal, err := pty.Open()
	if err != nil {
		t.Skipf("there is no terminal to be had: %v", err)
	}
	defer func() { _ = user.Close() }() // It was only read.
	screen := make(chan string)
	go func() {
		text, _ := io.ReadAll(user) // Linux ends a terminal with an error.
		screen <- string(text)
	}()
	if streams.In == nil {
		streams.In = terminal
	}
	if streams.Out == nil {
		streams.Out = terminal
	}
	streams.Messages = terminal
	status := pipeline.Tool().Run(args, streams)
	if err := terminal.Close(); err != nil {
		t.Fatal(err)
	}
	return status, <-screen
}

func TestATerminalGetsAFileBesideTheInput(t *testing.T) {
	enterOffice(t)
	status, screen := onTerminal(t, command.Streams{}, "jobs/frame.STP")
	saidSo := strings.HasSuffix(screen, "cis2ifc: wrote jobs/frame.ifc\r\n")
	if status != 0 || !saidSo || strings.Contains(screen, "DATA;") {
		t.Errorf("status %d, and on the screen:\n%s", status, screen)
	}
	if got := startOf("jobs/frame.ifc"); got != "ISO-10303-21" {
		t.Errorf("the file starts with %q", got)
	}
}

func TestTheTextStillGoesWhereItIsSent(t *testing.T) {
	piped := strings.NewReader(fixture(t, "design"))
	enterOffice(t)
	var redirected strings.Builder
	onTerminal(t, command.Streams{Out: &redirected}, "jobs/frame.STP")
	_, askedFor := onTerminal(t, command.Streams{}, "jobs/frame.STP", "-o", "-")
	_, nameless := onTerminal(t, command.Streams{In: piped})
	for name, text := range map[string]string{"> FILE": redirected.String(), "-o -": askedFor, "< FILE": nameless} {
		if !strings.Contains(text, "END-ISO-10303-21;") {
			t.Errorf("%s gets no IFC: %s", name, text)
		}
	}
	if startOf("jobs/frame.ifc") != "" {
		t.Error("a file is written")
	}
}

func TestExplorerGetsAPageAndAWindowThatWaits(t *testing.T) {
	enterOffice(t)
	for args, want := range map[string]string{
		"jobs/frame.STP": "wrote jobs/frame.html",
		"absent.stp":     "open absent.stp",
		"":               "drop files or folders",
	} {
		keys := strings.NewReader("\n")
		_, screen := onTerminal(t, command.Streams{In: keys, FromExplorer: true}, strings.Fields(args)...)
		waited := keys.Len() == 0 && strings.HasSuffix(screen, "Press Enter to close this window.\r\n")
		if !waited || !strings.Contains(screen, want) {
			t.Errorf("%q: waited is %t, and on the screen:\n%s", args, waited, screen)
		}
	}
	if got := startOf("jobs/frame.ifc") + startOf("jobs/frame.html"); got != "ISO-10303-21<!doctype ht" {
		t.Errorf("the files start with %q", got)
	}
}
