package command

import (
	"io"
	"slices"
	"strings"
	"sync/atomic"
	"testing"
	"testing/synctest"
	"time"

	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
)

func TestTheLineShowsLateAndMakesWayForMessages(t *testing.T) {
	const line = "try: file 2 of 3, 25%, 1 s"
	shown := "\r" + line + "\r"
	cleared := "\r" + strings.Repeat(" ", len(line)) + "\r"

	synctest.Test(t, func(t *testing.T) { // The clock in here is simulated.
		var screen strings.Builder
		status := newStatusLine("try", &screen)
		after := func(wait time.Duration) string {
			time.Sleep(wait)
			synctest.Wait()
			status.guard.Lock()
			defer status.guard.Unlock()
			defer screen.Reset()
			return screen.String()
		}
		var progress atomic.Pointer[Progress]
		progress.Store(&Progress{Step: 1, Steps: 1, Read: 1, Size: 4})
		status.follow("file 2 of 3, ", &progress)
		status.start()
		expect(t, after(999*time.Millisecond), "")
		expect(t, after(time.Millisecond), shown)
		_, _ = io.WriteString(status, "note\n")
		expect(t, after(progressEvery), cleared+"note\n"+shown)
		expect(t, strings.HasSuffix(after(800*time.Millisecond), "25%, 2 s\r"), true)
		status.stop()
		expect(t, after(time.Minute), cleared)
	})
}

func TestProgressInWords(t *testing.T) {
	for want, progress := range map[string]Progress{
		"step 1 of 5, reading, 37%": {Step: 1, Steps: 5, Phase: "reading", Read: 3, Size: 8},
		"step 1 of 2, 2 MB":         {Step: 1, Steps: 2, Read: 3, Written: 2_500_000},
		"step 3 of 5, 7 MB":         {Step: 3, Steps: 5, Read: 7, Size: 8, Written: 7_000_000},
		"4 MB":                      {Step: 1, Steps: 1, Read: 8, Size: 8, Written: 4_000_000},
	} {
		expect(t, progress.String(), want)
	}
}

// A page in a browser runs a tool like this, without any file.
func TestProgressOfARunInMemory(t *testing.T) {
	double := func(in io.Reader, out io.Writer, _ *note.Log) error {
		text, err := io.ReadAll(in)
		if err != nil {
			return err
		}
		_, err = out.Write(slices.Repeat(text, 2))
		return err
	}
	tool := Tool{Name: "try", Stages: func(job Job) []Stage {
		expect(t, job.Input, "upload.stp")
		return []Stage{Phase("first", double), Phase("second", double), Phase("third", double)}
	}}
	var out strings.Builder
	last := map[string]Progress{}
	step := 0
	listen := func(p Progress) {
		expect(t, p.Step >= step, true)
		step = p.Step
		last[p.Phase] = p
	}
	streams := Streams{In: strings.NewReader("abc"), InName: "upload.stp", Out: &out, Progress: listen}
	expect(t, tool.Run(nil, streams), ExitDone)
	expect(t, out.Len(), 24)
	expect(t, last["first"], Progress{Step: 1, Steps: 3, Phase: "first", Read: 3, Size: 3, Written: 6})
	expect(t, last["second"], Progress{Step: 2, Steps: 3, Phase: "second", Read: 3, Size: 3, Written: 12})
	expect(t, last["third"], Progress{Step: 3, Steps: 3, Phase: "third", Read: 3, Size: 3, Written: 24})
}
