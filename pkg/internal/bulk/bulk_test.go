package bulk

import (
	"encoding/json"
	"errors"
	"math"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/cis2ifc/cis2ifc/pkg/stream"
	"github.com/tidwall/gjson"
)

const (
	header = `{"type":"@header","stream":1}` + "\n"
	end    = `{"type":"@end"}` + "\n"
	point  = `{"id":7,"type":"IfcCartesianPoint","src":3,` +
		`"attrs":{"Coordinates":[1.5,-2,3e2],"Of":{"ref":12},"Name":"a\"b"}}`
)

func readAll(text string) (records []Record, err error) {
	reader, err := NewReader(strings.NewReader(text))
	if err != nil {
		return nil, err
	}
	for record := reader.Next(); record != nil; record = reader.Next() {
		record.Type = strings.Clone(record.Type)
		records = append(records, *record)
	}
	return records, reader.Stream.Err()
}

// sum visits every leaf, and adds up the numbers.
func sum(c *Cursor) (total float64) {
	switch c.Peek() {
	case '{':
		for more := c.Enter('{'); more; more = c.Next('}') {
			c.Key()
			total += sum(c)
		}
	case '[':
		for more := c.Enter('['); more; more = c.Next(']') {
			total += sum(c)
		}
	case '"':
		_ = c.String()
	default:
		if !c.Take("true") && !c.Take("false") && !c.Take("null") {
			total = c.Float()
		}
	}
	return total
}

func sumByGJSON(value gjson.Result) (total float64) {
	if value.Type != gjson.JSON {
		return value.Num
	}
	value.ForEach(func(_, member gjson.Result) bool {
		total += sumByGJSON(member)
		return true
	})
	return total
}

func decodedSum(record *Record) (total float64, err error) {
	err = record.Decode(func(c *Cursor) error {
		total = sum(c)
		return c.Err()
	})
	return total, err
}

func TestAnySpellingOfARecordIsRead(t *testing.T) {
	const loose = ` { "attrs" : { "Of": {"ref": 12.0}, "C": [ 1.5, -2, 300 ] }, "extra": [], "src": 3,` +
		` "type": "IfcCartesianPoint", "id": 7e0 } `
	for _, line := range []string{point, loose} {
		record, err := Parse(line)
		if err != nil {
			t.Fatal(err)
		}
		total, err := decodedSum(record)
		if err != nil || total != 311.5 || record.ID != 7 || record.Src != 3 || !record.IsIFC() || !record.Named {
			t.Errorf("%s gives %+v, %v, %v", line, record, total, err)
		}
	}
}

func TestTheFastPathLeavesOtherLinesToTheStream(t *testing.T) {
	spread := "{\n \"type\": \"B\",\n \"id\": 8,\n \"args\": []\n}\n"
	records, err := readAll(header + point + "\n" + `{"type":"@mine"}` + "\n" + spread + point + "\n" + end)
	var types []string
	for _, record := range records {
		types = append(types, record.Type)
	}
	if got := strings.Join(types, " "); err != nil || got != "IfcCartesianPoint @mine B IfcCartesianPoint" {
		t.Errorf("got %s, %v", got, err)
	}
	if _, err := readAll(header + point + "\n"); !errors.Is(err, stream.ErrCutShort) {
		t.Errorf("without its end: %v", err)
	}
	_, err = readAll(header + point + "\nnonsense\n" + end)
	if err == nil || !strings.Contains(err.Error(), "line 3") {
		t.Errorf("with a broken line: %v", err)
	}
}

func TestNumbersReadBackExactly(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 20_000 {
		decimal := float64(random.IntN(2e9)-1e9) / math.Pow10(random.IntN(12))
		for _, want := range []float64{math.Float64frombits(random.Uint64()), decimal} {
			if math.IsNaN(want) || math.IsInf(want, 0) {
				continue
			}
			text := string(AppendFloat(nil, want))
			standard, err := strconv.ParseFloat(text, 64)
			if err != nil || standard != want || NewCursor(text).Float() != want {
				t.Fatalf("%v is written %s, and read as %v", want, text, NewCursor(text).Float())
			}
		}
	}
}

func FuzzStream(f *testing.F) {
	f.Add(point)
	f.Add(`{"id":1,"type":"a","also":["b"],"args":[null,true,"\ud83d\ude00",{"enum":"X"},[[-0.5e-3]]]}`)
	f.Add(`{"type":"@note","level":"info","code":"x","message":"y"}`)
	f.Fuzz(func(t *testing.T, line string) {
		var back string
		if err := json.Unmarshal(AppendString(nil, line), &back); err != nil || utf8.ValidString(line) && back != line {
			t.Fatalf("the text comes back as %q, %v", back, err)
		}
		if _, err := readAll(header + line + "\n" + end); err != nil {
			return
		}
		// Where the fast path and gjson both read a line, they agree.
		c := NewCursor(line)
		if fast := sum(c); c.Err() == nil && c.Rest() == "" && json.Valid([]byte(line)) {
			if general := sumByGJSON(gjson.Parse(line)); fast != general && !math.IsNaN(fast) {
				t.Fatalf("the cursor sums to %v, gjson to %v", fast, general)
			}
		}
		if record, err := Parse(line); err == nil && record.IsEntity() {
			_, _ = decodedSum(record) // It may fail, but must return.
		}
	})
}

// BenchmarkWalk shows what the cursor gains over gjson, which has to validate first.
func BenchmarkWalk(b *testing.B) {
	b.Run("cursor", func(b *testing.B) {
		for b.Loop() {
			sum(NewCursor(point))
		}
	})
	b.Run("gjson", func(b *testing.B) {
		for b.Loop() {
			gjson.Valid(point)
			sumByGJSON(gjson.Parse(point))
		}
	})
}
