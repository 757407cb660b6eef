package stream_test

import (
	"errors"
	"io"
	"math"
	"strings"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/stream"
)

func TestABadInsertionFailsTheFilter(t *testing.T) {
	onlyID := stream.NewRecord("IfcBeam")
	if err := onlyID.Set("id", 5); err != nil {
		t.Fatal(err)
	}
	for want, inserted := range map[string]*stream.Record{
		`IfcBeam needs an "id"`:   stream.NewRecord("IfcBeam"),
		"#5 IfcBeam needs either": onlyID,
		`no "type"`:               stream.NewRecord(""),
		"not a JSON object":       nil,
		"End its @end":            stream.NewRecord("@end"),
		"a stream's @header":      stream.NewRecord("@header"),
	} {
		var out strings.Builder
		err := stream.Filter(strings.NewReader(start+beam+end), &out, func(r *stream.Record) error {
			r.Insert(inserted)
			return nil
		})
		if err == nil || !strings.Contains(err.Error(), want) || strings.Contains(out.String(), end) {
			t.Errorf("got %v, want %q\n%s", err, want, out.String())
		}
	}
}

func TestAnIgnoredErrorStillCostsTheEnd(t *testing.T) {
	var out strings.Builder
	writer := stream.NewWriter(&out, stream.NewHeader("ANY"))
	refusal := writer.Write(stream.NewRecord("A"))
	if err := writer.End(); err == nil || !errors.Is(err, refusal) || strings.Contains(out.String(), end) {
		t.Errorf("%v\n%s", err, out.String())
	}
}

func TestNothingFollowsTheEnd(t *testing.T) {
	var out strings.Builder
	writer := stream.NewWriter(&out, stream.NewHeader("ANY"))
	if writer.End() != nil || writer.Write(stream.NewRecord("@mine")) == nil || writer.End() == nil {
		t.Error("only the first End should succeed")
	}
	if want := `{"type":"@header","stream":1,"schema":"ANY"}` + "\n" + end; out.String() != want {
		t.Error(out.String())
	}
}

func TestABadHeaderIsRefused(t *testing.T) {
	sound := stream.NewHeader("ANY")
	for _, header := range []stream.Header{
		"", "{}", sound.With("stream", 2), sound.With("x", math.NaN()).With("y", 1),
	} {
		if err := stream.NewWriter(io.Discard, header).End(); err == nil {
			t.Errorf("%q is written", header)
		}
	}
}

func TestAFailedWriteIsReported(t *testing.T) {
	reading, writing := io.Pipe()
	if err := reading.Close(); err != nil {
		t.Fatal(err)
	}
	if err := stream.NewWriter(writing, stream.NewHeader("ANY")).End(); !errors.Is(err, io.ErrClosedPipe) {
		t.Error(err)
	}
}
