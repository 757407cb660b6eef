// Package note collects what a stage has to tell the user, counting repeats.
package note

import (
	"fmt"
	"io"
	"slices"
	"strings"
	"unicode"
)

// Level says how much a note matters.
type Level string

// The levels. Only warnings fail a strict run.
const (
	Warning Level = "warning" // something in the source was lost or is doubtful
	Guess   Level = "guess"   // CIS/2 leaves a meaning open, and one was chosen
	Info    Level = "info"
)

const (
	sourcesKept    = 100
	printedPerCode = 5
)

// Note is one message, with the instances that it concerns.
type Note struct {
	Level   Level   `json:"level"`
	Code    string  `json:"code"`
	Src     int64   `json:"src,omitempty"`
	Others  []int64 `json:"others,omitempty"`
	Count   int     `json:"count"`
	Message string  `json:"message"`
}

// String is the note for a terminal.
func (n *Note) String() string {
	text := n.Message
	if n.Src != 0 {
		text = fmt.Sprintf("#%d: %s", n.Src, text)
	}
	if n.Count > 1 {
		text += fmt.Sprintf(" (%d times)", n.Count)
	}
	return Printable(text) + " [" + n.Code + "]"
}

type key struct{ code, message string }

// Log holds one stage's notes. Its zero value prints nothing.
type Log struct {
	Tool   string
	Out    io.Writer // nil for quiet
	Strict bool
	notes  []*Note
	known  map[key]*Note
}

// Add notes something about instance src, which is 0 for the file as a whole.
func (l *Log) Add(code Code, src int64, format string, args ...any) {
	message := format
	if len(args) > 0 {
		message = fmt.Sprintf(format, args...)
	}
	if n := l.known[key{code.Name, message}]; n != nil {
		n.Count++
		if src != n.Src && len(n.Others) < sourcesKept && !slices.Contains(n.Others, src) {
			n.Others = append(n.Others, src)
		}
		return
	}
	if l.known == nil {
		l.known = map[key]*Note{}
	}
	n := &Note{Level: code.Level, Code: code.Name, Src: src, Count: 1, Message: strings.Clone(message)}
	l.notes = append(l.notes, n)
	l.known[key{n.Code, n.Message}] = n
}

// Forget drops the notes that an earlier stage made as well.
func (l *Log) Forget(earlier []*Note) {
	said := map[key]bool{}
	for _, n := range earlier {
		said[key{n.Code, n.Message}] = true
	}
	l.notes = slices.DeleteFunc(l.notes, func(n *Note) bool { return said[key{n.Code, n.Message}] })
}

// Notes returns the notes in the order of their first mention.
func (l *Log) Notes() []*Note { return l.notes }

// Close prints the warnings. A strict log fails if there are any, here or earlier in the pipeline.
func (l *Log) Close(earlier []*Note) error {
	own := OfLevel(l.notes, Warning)
	all := append(OfLevel(earlier, Warning), own...)
	l.Print(own)
	if l.Strict && len(all) > 0 {
		return fmt.Errorf("--strict allows no warning, and there are %d; the first is %s", len(all), all[0])
	}
	return nil
}

// Print writes a few notes of each code, and counts the rest.
func (l *Log) Print(notes []*Note) {
	seen := map[string]int{}
	var crowded []string
	for _, n := range notes {
		seen[n.Code]++
		if seen[n.Code] <= printedPerCode {
			l.Say("%s: %s", n.Level, n)
		} else if seen[n.Code] == printedPerCode+1 {
			crowded = append(crowded, n.Code)
		}
	}
	for _, code := range crowded {
		l.Say("%d more notes of [%s]; --report lists them all", seen[code]-printedPerCode, code)
	}
}

// Say prints one line, unless the log is quiet.
func (l *Log) Say(format string, args ...any) {
	if l.Out != nil {
		_, _ = io.WriteString(l.Out, l.Tool+": "+Printable(fmt.Sprintf(format, args...))+"\n") // A closed terminal must not fail the run.
	}
}

// OfLevel returns the notes that have the level.
func OfLevel(notes []*Note, level Level) []*Note {
	return slices.DeleteFunc(slices.Clone(notes), func(n *Note) bool { return n.Level != level })
}

// Printable escapes whatever could steer a terminal.
func Printable(text string) string {
	var safe strings.Builder
	for _, r := range text {
		if unicode.IsGraphic(r) {
			safe.WriteRune(r)
		} else {
			safe.WriteString(strings.Trim(fmt.Sprintf("%+q", r), "'"))
		}
	}
	return safe.String()
}

// Short cuts a user's text to a length fit for a message.
func Short(text string) string {
	const most = 60
	count := 0
	for at := range text {
		if count++; count > most {
			return text[:at] + "..."
		}
	}
	return text
}
