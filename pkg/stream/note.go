package stream

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/report/quote"
	"github.com/tidwall/gjson"
)

// Level says how much a note matters.
type Level string

// The levels. Only warnings fail a run with --strict.
const (
	Warning Level = "warning" // something in the source was lost or is doubtful
	Guess   Level = "guess"   // CIS/2 leaves a meaning open, and one was chosen
	Info    Level = "info"
)

// Note is a message that travels with the stream, so that the last stage can report it. Give its fields by name,
// since later releases may add some.
type Note struct {
	Level   Level   `json:"level"`
	Code    string  `json:"code"`
	Src     int64   `json:"src,omitempty"`    // the first CIS/2 instance that it concerns; 0 for the whole file
	Others  []int64 `json:"others,omitempty"` // some of the rest
	Count   int     `json:"count"`            // how often it was said; 0 is written as 1
	Message string  `json:"message"`

	Mark     string `json:"mark,omitempty"`     // of the part that it concerns first
	Assembly string `json:"assembly,omitempty"` // the mark of that part's assembly
	Assume   string `json:"assume,omitempty"`   // KEY=VALUE, in a note of cis2-check about a convention
}

// Record returns the note as a "@note" record.
func (n *Note) Record() *Record {
	record := NewRecord("@note")
	add := func(key string, value any, given bool) {
		if given {
			_ = record.Set(key, value) // Neither these keys nor these types can be refused.
		}
	}
	add("level", string(n.Level), true)
	add("code", n.Code, true)
	add("src", n.Src, n.Src != 0)
	add("mark", n.Mark, n.Mark != "")
	add("assembly", n.Assembly, n.Assembly != "")
	add("assume", n.Assume, n.Assume != "")
	add("others", n.Others, len(n.Others) > 0)
	add("count", max(n.Count, 1), true)
	add("message", n.Message, true)
	return record
}

// String returns the note as a terminal shows it.
func (n *Note) String() string {
	text := n.Message
	subject := n.subject()
	if rest, namesIt := strings.CutPrefix(text, n.Mark+" in "+n.Assembly+" "); namesIt {
		text = subject + " " + rest
	} else if subject != "" {
		text = subject + ": " + text
	}
	if n.Count > 1 {
		text += fmt.Sprintf(" (%d times)", n.Count)
	}
	return quote.Printable(text) + " [" + n.Code + "]"
}

// subject names the part and its assembly, and gives the instance for those who read the file.
func (n *Note) subject() string {
	mark, assembly := quote.Short(n.Mark), quote.Short(n.Assembly)
	name := cmp.Or(mark, assembly)
	if mark != "" && assembly != "" && mark != assembly {
		name = mark + " in " + assembly
	}
	switch {
	case n.Src == 0:
		return name
	case name == "":
		return fmt.Sprintf("#%d", n.Src)
	}
	return fmt.Sprintf("%s (#%d)", name, n.Src)
}

// noteKeys holds the JSON type of each key of a note.
var noteKeys = map[string]gjson.Type{
	"level": gjson.String, "code": gjson.String, "message": gjson.String,
	"mark": gjson.String, "assembly": gjson.String, "assume": gjson.String,
	"src": gjson.Number, "count": gjson.Number, "others": gjson.JSON,
}

func parseNote(record *Record) (*Note, error) {
	for key, value := range gjson.Parse(record.line).All() {
		if wanted, known := noteKeys[key.Str]; known && value.Type != wanted && value.Type != gjson.Null {
			return nil, fmt.Errorf("this @note cannot be read: its %q is %s", key.Str, quote.Short(value.Raw))
		}
	}
	n := &Note{
		Level:    Level(record.Get("level").Str),
		Code:     record.Get("code").Str,
		Src:      record.Get("src").Int(),
		Count:    max(int(record.Get("count").Int()), 1),
		Message:  record.Get("message").Str,
		Mark:     record.Get("mark").Str,
		Assembly: record.Get("assembly").Str,
		Assume:   record.Get("assume").Str,
	}
	for _, other := range record.Get("others").Array() {
		n.Others = append(n.Others, other.Int())
	}
	return n, nil
}
