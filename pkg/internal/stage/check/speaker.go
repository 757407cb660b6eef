package check

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/quote"
	"github.com/cis2ifc/cis2ifc/pkg/internal/stage/check/fit"
	"github.com/cis2ifc/cis2ifc/pkg/internal/units"
)

const (
	worstNamed = 3    // in the line that sums up a kind
	mostListed = 1000 // notes of one kind; a model with more has a habit, and not faults to visit one by one
	mostOthers = 100  // numbers in one note, as in any other
)

// finding is one thing that is wrong.
type finding struct {
	severity       float64 // orders those of one kind, the highest first
	sources        []int64 // the numbers of what it concerns
	mark, assembly string  // of the first of those
	words          func(speaker) string
}

// about returns a finding about some items.
func about(severity float64, words func(speaker) string, items ...*fit.Item) finding {
	f := finding{severity: severity, mark: items[0].Mark, assembly: items[0].Assembly, words: words}
	for _, item := range items {
		f.sources = append(f.sources, item.Src)
	}
	return f
}

// kind is the findings of one code.
type kind struct {
	code     note.Code
	heading  string // what there are several of, such as "pairs of parts overlap"
	excuse   string // why they are no cause for a warning, or ""
	findings []finding
}

func (k *kind) add(f finding) { k.findings = append(k.findings, f) }

// speaker words the notes, in the model's units.
type speaker struct {
	log   *note.Log
	units units.System
}

// findings notes each kind that has any.
func (s speaker) findings(kinds []*kind, unmeasured int) {
	if unmeasured > 0 {
		const message = "parts that are not checked, since they have no body or a very intricate one: %d"
		s.log.Add(note.Unchecked, 0, message, unmeasured)
		s.log.Say(message, unmeasured)
	}
	isSound := true
	for _, k := range kinds {
		if len(k.findings) > 0 {
			s.kind(k)
			isSound = false
		}
	}
	if isSound {
		s.log.Say("the check found nothing wrong")
	}
}

// kind notes each finding for the report, worst first, and then sums them up in the one line that is printed.
func (s speaker) kind(k *kind) {
	slices.SortStableFunc(k.findings, func(a, b finding) int { return cmp.Compare(b.severity, a.severity) })
	summary := s.noteOf(k.code, k.findings[0])
	if len(k.findings) > 1 {
		var worst []string
		for _, f := range k.findings[:min(len(k.findings), mostListed)] {
			listed := s.noteOf(k.code, f)
			listed.Level = note.Info
			s.log.Put(listed)
			if len(worst) < worstNamed && !slices.Contains(worst, listed.Message) {
				worst = append(worst, listed.Message)
				summary.Others = withOthers(summary, f.sources)
			}
		}
		summary.Message = fmt.Sprintf("%d %s: %s", len(k.findings), k.heading, strings.Join(worst, "; "))
		if len(k.findings) > mostListed {
			summary.Message += fmt.Sprintf("; --report lists the worst %d", mostListed)
		} else if len(k.findings) > len(worst) {
			summary.Message += "; --report lists them all"
		}
	}
	if k.excuse != "" {
		summary.Level = note.Info
		summary.Message = k.excuse + ": " + summary.Message
		s.log.Say("%s", summary)
	}
	s.log.Put(summary)
}

func (s speaker) noteOf(code note.Code, f finding) *note.Note {
	n := &note.Note{
		Level: code.Level, Code: code.Name, Src: f.sources[0], Count: 1, Message: f.words(s),
		Mark: f.mark, Assembly: f.assembly,
	}
	n.Others = withOthers(n, f.sources)
	return n
}

// withOthers returns a note's other instances, with those of some that it lacks.
func withOthers(n *note.Note, sources []int64) []int64 {
	others := n.Others
	for _, src := range sources {
		if src != n.Src && len(others) < mostOthers && !slices.Contains(others, src) {
			others = append(others, src)
		}
	}
	return others
}

// nameOf is like "p12 in B7".
func nameOf(item *fit.Item) string {
	name := named(item.Mark, item.Src)
	if item.Assembly == "" || item.Assembly == item.Mark {
		return name
	}
	return name + " in " + quote.Short(item.Assembly)
}

// named returns a name or, for want of one, the number of its instance.
func named(name string, src int64) string {
	if name == "" {
		return fmt.Sprintf("#%d", src)
	}
	return quote.Short(name)
}

// figure writes a measure to three digits, and without an exponent.
func figure(value float64) string {
	const digits = 3
	if value >= math.Pow10(digits) {
		value = math.Round(value)
	}
	return strconv.FormatFloat(units.Round(value, digits), 'f', -1, 64)
}

func (s speaker) length(value float64) string { return figure(value) + " " + s.units.LengthName }
func (s speaker) mass(value float64) string   { return figure(value) + " " + s.units.MassName }
func (s speaker) force(value float64) string  { return figure(value) + " " + s.units.ForceName }

func (s speaker) moment(value float64) string { return s.force(value) + " " + s.units.LengthName }

// volume is in cubic centimetres or inches, which suit an overlap.
func (s speaker) volume(value float64) string {
	const centimetre = 0.01 // m
	scale, unit := s.units.Length/centimetre, " cm3"
	if s.units.Imperial() {
		scale, unit = s.units.Length/units.Inch, " in3"
	}
	return figure(value*scale*scale*scale) + unit
}

// area takes square millimetres, and gives square metres or feet.
func (s speaker) area(squareMM float64) string {
	const squareMMPerMetre = 1e6
	squareMetres := squareMM / squareMMPerMetre
	if s.units.Imperial() {
		return figure(squareMetres/(units.Foot*units.Foot)) + " ft2"
	}
	return figure(squareMetres) + " m2"
}
