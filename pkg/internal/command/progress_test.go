package command

import (
	"io"
	"os"
	"strings"
	"testing"
	"testing/synctest"
	"time"
)

func TestProgressShowsLateAndMakesWayForMessages(t *testing.T) {
	enterFolder(t, map[string]string{"in": "1234"})
	in, err := os.Open("in")
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = in.Close() }() // It was only read.
	if _, err := in.Seek(1, io.SeekStart); err != nil {
		t.Fatal(err)
	}
	const line = "try: 25% read, 2 MB written"
	shown := "\r" + line + "\r"
	cleared := "\r" + strings.Repeat(" ", len(line)) + "\r"

	synctest.Test(t, func(t *testing.T) { // The clock in here is simulated.
		var screen strings.Builder
		messages := &progress{out: &screen, tool: "try"}
		after := func(wait time.Duration) string {
			time.Sleep(wait)
			synctest.Wait()
			messages.guard.Lock()
			defer messages.guard.Unlock()
			return screen.String()
		}
		_, _ = messages.watch(in, io.Discard).Write(make([]byte, 2_500_000))
		expect(t, after(999*time.Millisecond), "")
		expect(t, after(time.Millisecond), shown)
		_, _ = io.WriteString(messages, "note\n")
		expect(t, after(progressEvery), shown+cleared+"note\n"+shown)
		messages.stop()
		expect(t, after(time.Minute), shown+cleared+"note\n"+shown+cleared)
	})
}
