package stream_test

import (
	"errors"
	"strings"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/stream"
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
		if err := stream.Filter(strings.NewReader(input), &out, func(*stream.Record) error { return result }); err == nil || strings.Contains(out.String(), end) {
			t.Errorf("%v\n%s", err, out.String())
		}
	}
}
