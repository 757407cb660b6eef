package p21

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/cis2ifc/cis2ifc/pkg/internal/bulk"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/stream"
)

func file(data string) string {
	return "ISO-10303-21;\nHEADER;\nFILE_SCHEMA(('ANY'));\nENDSEC;\nDATA;\n" + data + "\nENDSEC;\nEND-ISO-10303-21;\n"
}

func records(in io.Reader, keepGoing bool) (string, error) {
	var out bytes.Buffer
	err := ToRecords(in, &out, ReadOptions{Name: "t.stp", KeepGoing: keepGoing}, &note.Log{})
	return out.String(), err
}

func entities(stream string) (lines []string) {
	for line := range strings.Lines(stream) {
		if strings.HasPrefix(line, `{"id"`) {
			lines = append(lines, strings.TrimSpace(line))
		}
	}
	return lines
}

func read(t *testing.T, data string) []string {
	t.Helper()
	stream, err := records(strings.NewReader(file(data)), false)
	if err != nil {
		t.Fatalf("%s: %v", data, err)
	}
	return entities(stream)
}

func spell(line string) (string, error) {
	record, err := bulk.Parse(line)
	if err != nil {
		return "", err
	}
	speller := NewSpeller(nil)
	layout, err := speller.Layout(record.Type)
	if err != nil {
		return "", err
	}
	text, err := speller.Append(nil, record, layout)
	return strings.TrimSpace(string(text)), err
}

func TestValues(t *testing.T) {
	for given, want := range map[string]string{
		`$,*,#012,.T.,.F.,.U.,.up.`:          `null,{"derived":true},{"ref":12},true,false,{"enum":"U"},{"enum":"UP"}`,
		`1,+2,007,1.,.5,-1.5e3,1.0D0`:        `1,2,7,1.0,0.5,-1.5E3,1.0E0`,
		`0.12345678901234567890123`:          `0.12345678901234567890123`,
		`(),((1),(2)),label('x'),"0F"`:       `[],[[1],[2]],{"type":"LABEL","value":"x"},{"binary":"0F"}`,
		`'it''s \\ \S\D \X\E9 \PE\\S\P'`:     `"it's \\ Ä é а"`,
		`'\X2\03B103B2\X0\\X4\0001F600\X0\'`: `"αβ😀"`,
		`'C:\new\Steel'`:                     `"C:\\new\\Steel"`,
		"'Tr\xe4ger','Träger'":               `"Träger","Träger"`,
		"'wrap\r\nped',12\n34 /* ; */ ,\t5":  `"wrapped",1234,5`,
	} {
		if got := read(t, "#1 = a("+given+");")[0]; !strings.EqualFold(got, `{"id":1,"type":"A","args":[`+want+`]}`) {
			t.Errorf("%s\n gives %s\n want  %s", given, got, want)
		}
	}
}

func TestErrorsNameTheirPlace(t *testing.T) {
	_, err := records(strings.NewReader(file("#1=A(1);\n#2=A(1,,2);\n#3=A(3);\n#4=A(?);")), false)
	var first *SyntaxError
	if !errors.As(err, &first) || first.Place != "t.stp:7:8: in #2" || !strings.Contains(err.Error(), "t.stp:9:6") {
		t.Fatal(err)
	}
	if text, caret, _ := strings.Cut(first.Excerpt(), "\n"); strings.Index(text, ",2") != strings.Index(caret, "^") {
		t.Errorf("the caret is misplaced:\n%s", first.Excerpt())
	}
}

func TestKeepGoingSkipsOnlyWhatIsBroken(t *testing.T) {
	text, _, _ := strings.Cut(file("#1=A(1);\n#2=A(1,,2);\n#3=A(3);\n#4=A('cut here"), " here")
	if stream, err := records(strings.NewReader(text), false); err == nil || strings.Contains(stream, "@end") {
		t.Error("a broken file gives a whole stream")
	}
	stream, err := records(strings.NewReader(text), true)
	noted := strings.Contains(stream, note.SyntaxSkipped.Name) && strings.Contains(stream, note.Truncated.Name)
	if err != nil || len(entities(stream)) != 2 || !noted {
		t.Errorf("%v\n%s", err, stream)
	}
}

func randomValue(random *rand.Rand, depth int) string {
	switch random.IntN(8) {
	case 0:
		return strconv.FormatFloat(random.NormFloat64()*1e5, 'E', 17, 64)
	case 1:
		return fmt.Sprint(random.Int64() - 1<<62)
	case 2:
		return fmt.Sprint("#", random.Int64N(stream.MaxID)+1)
	case 3:
		text := []rune{random.Int32N(128), '\'', '\\', random.Int32N(0xd000), 0x10000 + random.Int32N(1000)}
		return string(AppendString(nil, string(text)))
	case 4:
		return "TYPED(" + randomValue(random, depth+1) + ")"
	case 5:
		return []string{"$", "*", ".T.", ".F.", ".U.", ".SOME_1.", `"1A"`}[random.IntN(7)]
	}
	return randomList(random, depth+1)
}

func randomList(random *rand.Rand, depth int) string {
	items := make([]string, random.IntN(max(1, 6-depth)))
	for n := range items {
		items[n] = randomValue(random, depth)
	}
	return "(" + strings.Join(items, ",") + ")"
}

func TestRandomInstancesComeBackAsWritten(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	var instances []string
	for n := 1; n <= 3000; n += 2 {
		instances = append(instances, fmt.Sprintf("#%d=A%s;", n, randomList(random, 0)))
		instances = append(instances, fmt.Sprintf("#%d=(A%sB%s);", n+1, randomList(random, 0), randomList(random, 0)))
	}
	lines := read(t, strings.Join(instances, "\n"))
	for n, want := range instances {
		if got, err := spell(lines[n]); got != want {
			t.Fatalf("%s\ncomes back as\n%s, %v", want, got, err)
		}
	}
}

func TestReadingAllocatesNothingForAToken(t *testing.T) {
	text := file(strings.Repeat("#1=A('text',(1.5,2.5),#2,.ENUM.,B(3));\n", 20_000))
	allocations := testing.AllocsPerRun(1, func() {
		if err := ToRecords(strings.NewReader(text), io.Discard, ReadOptions{}, &note.Log{}); err != nil {
			t.Error(err)
		}
	})
	if allocations > 200 {
		t.Errorf("%v allocations for 20,000 instances", allocations)
	}
}

func FuzzReader(f *testing.F) {
	f.Add(file(`#1=A($,*,#2,.T.,'it''s \X2\03B1\X0\ \PE\\S\P',(1.,-2E3),B("0F")); /* c */ #2=(A()B(1));`))
	f.Add(file("#1=A(1,,2);\nENDSEC;DATA(('x'),('Y'));#2=a('x\r\ny',1\n2.D0);"))
	f.Add(strings.Replace(file("#1=A(-1.#IND,'C:\\a');"), "DATA;", "ANCHOR;<a>=#1;ENDSEC;DATA;", 1) + file(""))
	f.Fuzz(func(t *testing.T, text string) {
		stream, err := records(strings.NewReader(text), true)
		trickled, other := records(iotest.OneByteReader(strings.NewReader(text)), true)
		if (err == nil) != (other == nil) || err == nil && trickled != stream {
			t.Fatalf("at once: %s%v\na byte at a time: %s%v", stream, err, trickled, other)
		}
		for line := range strings.Lines(stream) {
			if !json.Valid([]byte(line)) {
				t.Fatalf("no JSON: %s", line)
			}
		}
		for _, line := range entities(stream) {
			once, err := spell(line)
			if err != nil {
				t.Fatalf("%s: %v", line, err)
			}
			if twice, err := spell(read(t, once)[0]); twice != once {
				t.Fatalf("%s becomes %s, %v", once, twice, err)
			}
		}
	})
}
