package command

import (
	"bytes"
	"errors"
	"io"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
)

func appending(text string) Stage {
	return func(in io.Reader, out io.Writer, log *note.Log) error {
		return copyStage(io.MultiReader(in, strings.NewReader(text)), out, log)
	}
}

// endless writes until it is stopped.
func endless(_ io.Reader, out io.Writer, _ *note.Log) error {
	for {
		if _, err := io.WriteString(out, "more"); err != nil {
			return err
		}
	}
}

func TestStagesPassOnEveryByteInOrder(t *testing.T) {
	input := make([]byte, (blocksInFlight+1)*largestBlock+1) // more than a pipe holds, in one write
	_, _ = rand.NewChaCha8([32]byte{}).Read(input)           // It never fails.
	var out bytes.Buffer
	err := runSideBySide([]Stage{copyStage, appending("a"), appending("b")}, bytes.NewReader(input), &out, note.Log{})
	if err != nil || !bytes.Equal(out.Bytes(), append(input, "ab"...)) {
		t.Errorf("%d bytes came of %d and two more, or other bytes; error: %v", out.Len(), len(input), err)
	}
}

func TestAFailedStageStopsItsNeighbours(t *testing.T) {
	cause := errors.New("the cause")
	var out strings.Builder
	stages := []Stage{endless, copyStage, failingStage(cause), appending("the end")}
	expect(t, runSideBySide(stages, nil, &out, note.Log{}), cause)
	expect(t, out.String(), "")
}

type fullDisk struct{}

func (fullDisk) Write([]byte) (int, error) { return 0, errors.New("no space left") }

func TestAFailedWriteFailsTheRun(t *testing.T) {
	tool := Tool{Name: "try", Stages: func(Job) []Stage { return []Stage{endless, copyStage} }}
	var messages strings.Builder
	expect(t, tool.Run(nil, Streams{Out: fullDisk{}, Messages: &messages}), 1)
	expect(t, messages.String(), "try: error: no space left\n")
}
