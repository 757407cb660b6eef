package command

import (
	"errors"
	"io"
	"strings"
	"testing"
)

// values has a field for each kind of flag.
type values struct {
	toggle        bool
	text, parsed  string
	repeated      []string
	number        int
	choice        string
	bolts, welds  bool
	tableContents string
}

func (v *values) flags() []Flag {
	return []Flag{
		Toggle{Name: "toggle", Short: "t", Into: &v.toggle},
		Text{Name: "text", Into: &v.text},
		Parsed{Name: "parsed", Set: func(value string) error {
			v.parsed = "<" + value + ">"
			return refuseBad(value)
		}},
		Repeated{Name: "repeated", Add: func(value string) error {
			v.repeated = append(v.repeated, value)
			return refuseBad(value)
		}},
		Number{Name: "number", Default: 5, Least: 3, Most: 9, Into: &v.number},
		Choice{
			Name: "choice", Default: "Up", Values: []string{"Up", "Down"}, IgnoredSuffix: "ward",
			Set: func(value string) { v.choice = value },
		},
		Choices{Name: "omit", Values: []string{"bolts", "welds"}, Set: func(chosen map[string]bool) {
			v.bolts = chosen["bolts"]
			v.welds = chosen["welds"]
		}},
		InputFiles{Name: "table", Read: func(file io.Reader) error {
			text, err := io.ReadAll(file)
			v.tableContents += string(text)
			return errors.Join(err, refuseBad(string(text)))
		}},
	}
}

func refuseBad(value string) error {
	if value == "bad" {
		return errors.New("that is bad")
	}
	return nil
}

func TestFlagsFillTheirVariables(t *testing.T) {
	enterFolder(t, map[string]string{"a": "first ", "b": "second"})
	for args, want := range map[string]values{
		"":                             {number: 5, choice: "Up"},
		"-t --text -x --parsed=y":      {number: 5, choice: "Up", toggle: true, text: "-x", parsed: "<y>"},
		"--repeated a,b --repeated c":  {number: 5, choice: "Up", repeated: []string{"a,b", "c"}},
		"--number 3 --choice DOWN":     {number: 3, choice: "Down"},
		"--number 9 --choice downward": {number: 9, choice: "Down"},
		"--omit Welds":                 {number: 5, choice: "Up", welds: true},
		"--omit bolts, --omit welds":   {number: 5, choice: "Up", bolts: true, welds: true},
		"--table a --table b":          {number: 5, choice: "Up", tableContents: "first second"},
	} {
		var got values
		expect(t, run(toolOf(copyStage, got.flags()...), "", strings.Fields(args)...), result{})
		expect(t, got, want)
	}
}

func TestWrongValuesAreWrongUsage(t *testing.T) {
	for args, message := range map[string]string{
		"--number 2":                  "--number takes 3 to 9, not 2",
		"--number 10":                 "--number takes 3 to 9, not 10",
		"--choice left":               `--choice takes Up, Down, not "left"`,
		"--omit nuts,bolts":           `--omit takes bolts, welds, not "nuts"`,
		"--parsed bad":                "that is bad",
		"--repeated bad --repeated a": "that is bad",
		"file --text":                 "--text needs a value",
		"a -t b":                      "one input file is taken, and 2 are given; the output is named with -o",
	} {
		tool := toolOf(copyStage, new(values).flags()...)
		expect(t, run(tool, "", strings.Fields(args)...), misused(message))
	}
}

func TestAFaultInAFlagsFileNamesTheFile(t *testing.T) {
	enterFolder(t, map[string]string{"own.csv": "bad"})
	got := run(toolOf(copyStage, new(values).flags()...), "", "--table", "own.csv")
	expect(t, got, result{status: 1, messages: "try: error: own.csv: that is bad\n"})
}
