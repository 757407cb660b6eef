package stream_test

import (
	"errors"
	"io"
	"math"
	"strings"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/stream"
	"github.com/tidwall/gjson"
)

const (
	start = `{"type":"@header","stream":1}` + "\n" + `{"type":"@mine", "kept": 1}` + "\n"
	beam  = `{"id":1,"type":"IfcBeam","attrs":{"Name":"B1"}}` + "\n"
	bolt  = `{"id":2,"type":"IfcMechanicalFastener","attrs":{}}` + "\n"
	end   = `{"type":"@end"}` + "\n"
)

func TestFilterEditsAndDrops(t *testing.T) {
	var out strings.Builder
	err := stream.Filter(strings.NewReader(start+beam+bolt+end), &out, func(r *stream.Record) error {
		if r.ID() == 2 {
			r.Drop()
		}
		return r.Set("attrs.Name", r.Type()+" "+r.Get("attrs.Name").Str)
	})
	if want := start + strings.Replace(beam, "B1", "IfcBeam B1", 1) + end; err != nil || out.String() != want {
		t.Errorf("%v\n%s", err, out.String())
	}
}

func TestAFailedFilterWritesNoEnd(t *testing.T) {
	for input, result := range map[string]error{start + beam: nil, start + beam + end: errors.New("refused")} {
		var out strings.Builder
		err := stream.Filter(strings.NewReader(input), &out, func(*stream.Record) error { return result })
		if err == nil || strings.Contains(out.String(), end) {
			t.Errorf("%v\n%s", err, out.String())
		}
	}
}

// The API of the first release.
var (
	_ func(io.Reader, io.Writer, func(*stream.Record) error) error = stream.Filter
	_ interface {
		Type() string
		ID() int64
		Get(string) gjson.Result
		Set(string, any) error
		Drop()
	} = &stream.Record{}
	_ map[stream.Record]bool
)

func TestInsertTakesRecordsAsTheyAre(t *testing.T) {
	var out strings.Builder
	err := stream.Filter(strings.NewReader(start+beam+end), &out, func(r *stream.Record) error {
		added, err := stream.Parse(strings.TrimSpace(bolt))
		if err != nil {
			return err
		}
		r.Insert(added, r)
		added.Insert(stream.NewRecord("@after"))
		err = added.Set("id", 3)
		r.Insert(added)
		r.Drop()
		return err
	})
	third := strings.Replace(bolt, "2", "3", 1)
	want := start + bolt + beam + bolt + third + `{"type":"@after"}` + "\n" + end
	if err != nil || out.String() != want {
		t.Errorf("%v\n%s", err, out.String())
	}
}

func TestAFailedEditLeavesTheRecord(t *testing.T) {
	record := stream.NewRecord("@mine")
	for _, value := range []any{math.NaN(), float32(math.Inf(-1)), []float64{math.Inf(1)}, func() {}} {
		if err := record.Set("x", value); err == nil {
			t.Errorf("%T is taken", value)
		}
	}
	if record.String() != `{"type":"@mine"}` {
		t.Errorf("the record becomes %s", record)
	}
}
