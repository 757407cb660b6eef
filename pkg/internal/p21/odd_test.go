package p21

import (
	"fmt"
	"strings"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/unpack"
	"github.com/tidwall/gjson"
)

// outcome is what came of reading a file.
type outcome struct {
	stream string
	ids    string // of the instances, with spaces between
	notes  string // each as "code #src message", on a line
	err    string
}

func outcomeOf(text string, options ReadOptions) outcome {
	var out strings.Builder
	var log note.Log
	options.Name = "t.stp"
	var o outcome
	if err := ToRecords(strings.NewReader(text), &out, options, &log); err != nil {
		o.err = err.Error()
	}
	o.stream = out.String()
	var ids []string
	for _, line := range entities(o.stream) {
		ids = append(ids, gjson.Get(line, "id").Raw)
	}
	o.ids = strings.Join(ids, " ")
	for _, n := range log.Notes() {
		o.notes += fmt.Sprintf("%s #%d %s\n", n.Code, n.Src, n.Message)
	}
	return o
}

// noted tells whether the notes start as wanted. To want "" is to want none.
func (o outcome) noted(want string) bool {
	return o.err == "" && strings.HasPrefix(o.notes, want) && (want != "" || o.notes == "")
}

const lastLine = "END-ISO-10303-21;\n"

func TestWhatStandsOutsideTheModel(t *testing.T) {
	model, second := file("#1=A(1);"), file("#2=B(2);") // Each has 8 lines.
	farAway := strings.Repeat("x", readSize-len(model)-len("ISO-")) + "\n"
	for _, c := range []struct{ name, text, note string }{
		{"words", "Job #12 = beams (north)\n" + model + "SIGNATURE is missing, see #3 = B1\n", ""},
		{"a repeated last line", model + lastLine + "\x00\x00\x1a", ""},
		{"a repeated first line", "ISO-10303-21;\n" + model, ""},
		{"a second model", model + second, "outside-model #0 t.stp:9:1: a second model"},
		{"one across two windows", model + farAway + second, "outside-model #0 t.stp:10:1: a second model"},
		{"an instance", model + "Also:\n #9 = (b()\nc('x'));", "outside-model #0 t.stp:10:2: in #9"},
		{"the tail of another", second[len(second)-40:] + model, "outside-model #0 t.stp:5:1"},
		{"two signatures", model + "/* */SIGNATURE\nab+/\nENDSEC;SIGNATURE;cd==ENDSEC;", "signature-dropped"},
		{"an early one", strings.Replace(model, lastLine, "SIGNATURE ab ENDSEC;"+lastLine, 1), "signature-dropped"},
	} {
		if got := outcomeOf(c.text, ReadOptions{}); got.ids != "1" || !got.noted(c.note) {
			t.Errorf("%s: instances %s, %s%s; want %q", c.name, got.ids, got.notes, got.err, c.note)
		}
	}
	if got := outcomeOf(model+"SIGNATURE ab ENDSEC;"+second, ReadOptions{}); !strings.Contains(got.notes, "second") {
		t.Errorf("a model after a signature: %s", got.notes)
	}
}

func TestBrokenOutlinesNeedKeepGoing(t *testing.T) {
	model, second := file("#1=A(1);"), file("#2=B(2);")
	without := func(part string) string { return strings.Replace(model, part, "", 1) }
	upTo := func(part string) string { return model[:strings.LastIndex(model, part)] }
	for _, c := range []struct{ text, problem, ids, note string }{
		{upTo(lastLine) + "#3=A(3);#4=A(4);" + lastLine, "in #3: this instance is outside", "1 3 4", "syntax-mended"},
		{without("DATA;"), "in #1: this instance is outside", "1", "syntax-mended"},
		{upTo("ENDSEC") + lastLine, "expected ENDSEC", "1", "syntax-mended"},
		{upTo(lastLine) + "ENDSEC;" + lastLine, "no section is open", "1", "syntax-skipped"},
		{upTo(lastLine) + second, "t.stp:8:1: a second model", "1", "truncated"},
		{upTo("ENDSEC") + second, "t.stp:7:1: a second model", "1", "truncated"},
		{upTo("ENDSEC") + "#5=A('cu" + second, "t.stp:7:9: in #5: a second model", "1", "truncated"},
		{strings.Replace(model, "HEADER;", "HEADER;FILE_NAME('a',,'');", 1), "expected a value", "1", "syntax-skipped"},
		{strings.Replace(model, "DATA;", "ANCHOR;<a>#1;ENDSEC;DATA;", 1), "such as <name>=#1", "1", "syntax-skipped"},
	} {
		if got := outcomeOf(c.text, ReadOptions{}); !strings.Contains(got.err, c.problem) {
			t.Errorf("%s\ngives %q; want %q", c.text, got.err, c.problem)
		}
		if got := outcomeOf(c.text, ReadOptions{KeepGoing: true}); got.ids != c.ids || !got.noted(c.note) {
			t.Errorf("%s\nwith --keep-going gives instances %s, %s%s", c.text, got.ids, got.notes, got.err)
		}
	}
}

func TestOutlinesThatCannotBeRead(t *testing.T) {
	model := file("#1=A(1);")
	for text, want := range map[string]string{
		model[strings.Index(model, "DATA"):]:                    "lacks its start",
		"ISO-10303-21;" + model[strings.Index(model, "DATA"):]:  "before a HEADER",
		model[:strings.Index(model, "ENDSEC")] + model:          "within the header of the first",
		strings.Replace(model, "DATA;", "ANCHOR;DATA;", 1):      "expected ENDSEC",
		strings.Replace(model, lastLine, "ANCHOR;"+lastLine, 1): "in that order",
		"ISO-10303-21;HEADER;FILE_NAME('b":                      "truncated",
	} {
		if got := outcomeOf(text, ReadOptions{KeepGoing: true}); !strings.Contains(got.err, want) {
			t.Errorf("%s\ngives %q; want %q", text, got.err, want)
		}
	}
}

func TestBareApostrophesInTheHeader(t *testing.T) {
	for given, want := range map[string]string{
		`'Miller's barn',('')`:              `["Miller's barn",[""]]`,
		`'the Millers'',('O'Neil','it''s')`: `["the Millers'",["O'Neil","it's"]]`,
		`'12', 6' (bay 2') x;' /* ' */,$`:   `["12', 6' (bay 2') x;",null]`,
		"'a 'new'\n hall',''":               `["a 'new' hall",""]`,
	} {
		text := strings.Replace(file("#1=A('b');"), "HEADER;", "HEADER;FILE_DESCRIPTION("+given+");\n", 1)
		got := outcomeOf(text, ReadOptions{})
		args := gjson.Get(got.stream, "entities.0.args").Raw
		restIsRead := got.ids == "1" && gjson.Get(got.stream, "schema").Str == "ANY"
		if args != want || !restIsRead || !got.noted("syntax-mended") {
			t.Errorf("%s gives %s, %s%s", given, args, got.notes, got.err)
		}
	}
}

func TestTextIsDecodedOrKept(t *testing.T) {
	const bare, malformed = "backslashes-bare #7", "text-malformed #7"
	for _, c := range []struct{ given, want, note string }{
		{`C:\\jobs\\Tr\X\E4ger`, `C:\jobs\Träger`, ""},
		{`\X2\00e4D83DDE00\X0\\S\'x`, "ä😀§x", ""},
		{`C:\jobs\it''s\`, `C:\jobs\it's\`, ""},
		{`C:\jobs\\X2\00E4\X0\.nc`, `C:\jobs\ä.nc`, ""},
		{`\\server\jobs`, `\\server\jobs`, bare},
		{`C:\S\beams\b1`, `C:\S\beams\b1`, bare},
		{`D:\X\12\b1`, `D:\X\12\b1`, bare},
		{`D:\PA\b1.nc`, `D:\PA\b1.nc`, bare},
		{`\X\C3\X96st`, `\X\C3\X96st`, bare},
		{`\PC\\S\%`, `\PC\\S\%`, bare}, // ISO 8859-3 has nothing at A5.
		{`\X2\00C400\X0\1`, `\X2\00C400\X0\1`, malformed},
		{`\X2\00C4`, `\X2\00C4`, malformed},
		{`\X2\00D8\X\0A\X0\8`, `\X2\00D8\X\0A\X0\8`, malformed},
		{`\X2\D83D\X0\ \X2\00E4\X0\`, `\X2\D83D\X0\ ä`, malformed},
		{`\X4\00110000\X0\`, `\X4\00110000\X0\`, malformed},
		{"\x80\x81\xe4", "€\u0081ä", "encoding-guessed"},
	} {
		got := outcomeOf(file("#7=A('"+c.given+"');"), ReadOptions{})
		if text := gjson.Get(got.stream, "..#(id==7).args.0").Str; text != c.want || !got.noted(c.note) {
			t.Errorf("%s gives %s, %s%s", c.given, text, got.notes, got.err)
		}
	}
}

func TestTextOutsideItsEncoding(t *testing.T) {
	if got := outcomeOf(file("/* Tr\xe4ger */"), ReadOptions{}); !strings.Contains(got.stream, " Träger ") {
		t.Errorf("a comment becomes %s", got.stream)
	}
	japanese, err := unpack.Encoding("shift_jis")
	if err != nil {
		t.Fatal(err)
	}
	if got := outcomeOf(file("#7=A('\xff');"), ReadOptions{Encoding: japanese}); !got.noted("text-malformed #7") {
		t.Errorf("a byte that is not Shift JIS: %s%s", got.notes, got.err)
	}
}

func TestNumbersThatAreNoneKeepTheirText(t *testing.T) {
	for number := range strings.FieldsSeq(
		"-1.#IND 1.#INF00E+000 1.#QNAN0 1.#J -1.#IND00. nan nan. -nan(ind). -NAN(IND) NaN inf -Infinity +INF.0 ∞") {
		instance := "#7=A(" + number + ",(1.5,B(" + number + ")));"
		got := outcomeOf(file(instance), ReadOptions{})
		if !got.noted("value-invalid #7 " + number + " is not") {
			t.Fatalf("%s: %s%s", number, got.notes, got.err)
		}
		if back, err := spell(entities(got.stream)[0]); back != instance {
			t.Errorf("%s comes back as %s, %v", instance, back, err)
		}
	}
	for _, value := range []string{"NANNY", "1.#", "INF 1", "@7", "#INCH"} {
		if got := outcomeOf(file("#7=A("+value+");"), ReadOptions{}); got.err == "" {
			t.Errorf("%s is read", value)
		}
	}
	for _, value := range []string{`{"nonfinite":"1);#2=B("}`, `{"name":"x"}`} {
		if text, err := spell(`{"id":1,"type":"A","args":[` + value + `]}`); err == nil {
			t.Errorf("%s is written as %s", value, text)
		}
	}
}
