// Package note collects what a stage has to tell the user, counting repeats.
package note

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/report/quote"
	"github.com/cis2ifc/cis2ifc/pkg/stream"
)

// Note is one message, with the instances that it concerns.
type Note = stream.Note

// Level says how much a note matters.
type Level = stream.Level

// The levels, as pkg/stream explains them.
const (
	Warning = stream.Warning
	Guess   = stream.Guess
	Info    = stream.Info
)

const (
	sourcesKept    = 100 // beside the first; enough to find a pattern, and few enough for one line
	printedPerCode = 5   // so that one fault of an exporter does not hide the others
)

// key is what makes two notes the same.
type key struct{ code, message string }

func keyOf(n *Note) key { return key{n.Code, n.Message} }

// Log holds one stage's notes. Its zero value prints nothing.
type Log struct {
	Tool   string
	Out    io.Writer // nil for quiet
	Strict bool      // a warning fails the run
	// NameOwners, if not nil, gives warnings their marks and assemblies, once they are all in.
	NameOwners func([]*Note)

	notes []*Note
	named map[*Note]bool // the warnings that NameOwners has seen
	known map[key]*Note
}

// Add notes something about instance src, which is 0 for the file as a whole.
func (l *Log) Add(code Code, src int64, format string, args ...any) {
	message := format
	if len(args) > 0 {
		message = fmt.Sprintf(format, args...)
	}
	l.AddText(code, src, message)
}

// AddText is Add for a message that is made already.
func (l *Log) AddText(code Code, src int64, message string) {
	if n := l.known[key{code.Name, message}]; n != nil {
		repeat(n, src)
		return
	}
	if l.known == nil {
		l.known = map[key]*Note{}
	}
	message = strings.Clone(message) // It may be a part of a reader's buffer.
	n := &Note{Level: code.Level, Code: code.Name, Src: src, Count: 1, Message: message}
	l.notes = append(l.notes, n)
	l.known[keyOf(n)] = n
}

// Put adds a note that is complete, and is no repeat of another.
func (l *Log) Put(n *Note) { l.notes = append(l.notes, n) }

// repeat counts another mention of a note, and keeps its instance if that is new and there is room.
func repeat(n *Note, src int64) {
	n.Count++
	if src != n.Src && len(n.Others) < sourcesKept && !slices.Contains(n.Others, src) {
		n.Others = append(n.Others, src)
	}
}

// Forget drops the notes that an earlier stage made as well.
func (l *Log) Forget(earlier []*Note) {
	said := map[key]bool{}
	for _, n := range earlier {
		said[keyOf(n)] = true
	}
	l.notes = slices.DeleteFunc(l.notes, func(n *Note) bool { return said[keyOf(n)] })
}

// Notes returns the notes in the order of their first mention.
func (l *Log) Notes() []*Note {
	l.nameOwners()
	return l.notes
}

func (l *Log) nameOwners() {
	unnamed := slices.DeleteFunc(OfLevel(l.notes, Warning), func(n *Note) bool {
		return l.named[n] || n.Mark != "" || n.Assembly != ""
	})
	if l.NameOwners == nil || len(unnamed) == 0 {
		return
	}
	l.NameOwners(unnamed)
	if l.named == nil {
		l.named = map[*Note]bool{}
	}
	for _, n := range unnamed {
		l.named[n] = true
	}
}

// Close prints the warnings. A strict log fails if there are any, here or earlier in the pipeline.
func (l *Log) Close(earlier []*Note) error {
	own := OfLevel(l.Notes(), Warning)
	all := append(OfLevel(earlier, Warning), own...)
	l.Print(own)
	if l.Strict && len(all) > 0 {
		return fmt.Errorf("--strict allows no warning, and there are %d; the first is %s", len(all), all[0])
	}
	return nil
}

// Print writes a few notes of each code together, counts the rest, and says what they mean and what to do.
func (l *Log) Print(notes []*Note) {
	var codes []string
	byCode := map[string][]*Note{}
	for _, n := range notes {
		if byCode[n.Code] == nil {
			codes = append(codes, n.Code)
		}
		byCode[n.Code] = append(byCode[n.Code], n)
	}
	for _, code := range codes {
		l.printAlike(byCode[code])
	}
}

func (l *Log) printAlike(notes []*Note) {
	for _, n := range notes[:min(len(notes), printedPerCode)] {
		l.Say("%s: %s", n.Level, n)
	}
	if more := len(notes) - printedPerCode; more > 0 {
		l.Say("%d more notes of [%s]; --report lists them all", more, notes[0].Code)
	}
	if advice := AdviceOn(notes[0]); advice != "" {
		l.Say("advice: %s", advice)
	}
}

// Say prints one line, unless the log is quiet.
func (l *Log) Say(format string, args ...any) {
	if l.Out == nil {
		return
	}
	line := l.Tool + ": " + quote.Printable(fmt.Sprintf(format, args...)) + "\n"
	_, _ = io.WriteString(l.Out, line) // A closed terminal must not fail the run.
}

// OfLevel returns the notes that have the level.
func OfLevel(notes []*Note, level Level) []*Note {
	return slices.DeleteFunc(slices.Clone(notes), func(n *Note) bool { return n.Level != level })
}
