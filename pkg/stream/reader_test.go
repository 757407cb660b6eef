package stream_test

import (
	"errors"
	"io"
	"reflect"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/cis2ifc/cis2ifc/pkg/stream"
)

func readAll(in io.Reader) (records []*stream.Record, notes []*stream.Note, err error) {
	reader, err := stream.NewReader(in)
	if err != nil {
		return nil, nil, err
	}
	for record := reader.Next(); record != nil; record = reader.Next() {
		records = append(records, record)
	}
	if reader.Next() != nil {
		return nil, nil, errors.New("there is a record after the last")
	}
	return records, reader.Notes(), reader.Err()
}

func TestBrokenStreamsAreRefused(t *testing.T) {
	for text, want := range map[string]string{
		"":                                  "empty",
		"ISO-10303-21;\n":                   "step2json",
		`{"type":"@header","stream":2}`:     "version 2",
		`{"type":"@header"`:                 "line 1: not a JSON object",
		beam:                                "@header",
		start + "nonsense\n" + end:          "line 3: not a JSON object",
		start + "[1]\n" + end:               "line 3: not a JSON object",
		start + `{"id":1}`:                  `no "type"`,
		start + `{"type":"A"}`:              `needs an "id"`,
		start + `{"id":1,"type":"A"}`:       `either an "args" list or an "attrs" object`,
		start + end + beam:                  "line 4: there are records after @end",
		start + start:                       "line 3: a second @header",
		start + `{"type":"@note","src":""}`: `its "src" is ""`,

		start + `{"id":1.5,"type":"A","args":[]}`:              `needs an "id"`,
		start + `{"id":-1,"type":"A","args":[]}`:               `needs an "id"`,
		start + `{"id":9007199254740993,"type":"A","args":[]}`: `needs an "id"`,
		start + `{"id":1,"type":"A","args":[],"attrs":{}}`:     "either",
		start + `{"x":` + strings.Repeat("[", 1000):            "deeper than the limit of 64",
	} {
		if _, _, err := readAll(strings.NewReader(text)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.120q: %v; want %q", text, err, want)
		}
	}
}

func TestAMissingEndIsToldFromAFailedRead(t *testing.T) {
	for _, text := range []string{start, start + beam, start + beam[:20]} {
		if _, _, err := readAll(strings.NewReader(text)); !errors.Is(err, stream.ErrCutShort) {
			t.Errorf("%q: %v", text, err)
		}
	}
	failing := io.MultiReader(strings.NewReader(start), iotest.ErrReader(io.ErrClosedPipe))
	if _, _, err := readAll(failing); !errors.Is(err, io.ErrClosedPipe) {
		t.Errorf("a failed read: %v", err)
	}
}

func TestRecordsLastWhateverTheirLayout(t *testing.T) {
	long := strings.Repeat("x", 1<<20)
	text := "\ufeff" + start + "\n \t\n" +
		"{\r\n  \"type\": \"A\",\r\n  \"id\": 9007199254740992,\r\n  \"args\": [\r\n    {\r\n    }\r\n  ]\r\n}\r\n" +
		strings.Replace(beam, "B1", long, 1) + bolt + end + "\x1a"
	records, _, err := readAll(iotest.HalfReader(strings.NewReader(text)))
	if err != nil || len(records) != 4 {
		t.Fatalf("%d records, %v", len(records), err)
	}
	if records[0].IsEntity() || records[1].ID() != 1<<53 || records[2].Get("attrs.Name").Str != long {
		t.Errorf("got %.80s", records)
	}
}

func TestANoteComesBackAsWritten(t *testing.T) {
	given := stream.Note{Level: stream.Guess, Code: "my", Src: 7, Others: []int64{8, 11}, Count: 3, Message: "\"a\"\n"}
	floats := `{"type":"@note","src":5.0,"count":2.0}` + "\n"
	_, notes, err := readAll(strings.NewReader(start + given.Record().String() + "\n" + floats + end))
	if err != nil || !reflect.DeepEqual(notes, []*stream.Note{&given, {Src: 5, Count: 2}}) {
		t.Errorf("got %v, %v", notes, err)
	}
	if got, want := given.String(), `#7: "a"\n (3 times) [my]`; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}
