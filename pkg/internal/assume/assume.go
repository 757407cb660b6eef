// Package assume is the one table of the meanings that CIS/2 leaves open, or that exporters may hold otherwise. The
// help, the manual, the notes and cis2-check all come from it.
package assume

import (
	"fmt"
	"slices"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/quote"
)

// Value is what follows the "=" in --assume.
type Value string

// Reading is a value of a convention, with what it means.
type Reading struct {
	Value Value
	Means string
}

// Convention is a question about a file's meaning.
type Convention struct {
	Key      string
	Readings []Reading // the default first
	// Guess is the code of the note that a run makes when it relies on the default. It is zero where the default is
	// established by a source or by arithmetic.
	Guess    note.Code
	Evidence Evidence
	Hint     string // tells a user how to overrule the default

	// The texts of its notes, made once since they are said of many instances.
	guessText   string
	chosenTexts map[Value]string
}

// Evidence is what cis2-check tells the values of a convention apart by.
type Evidence int

// The kinds of evidence.
const (
	NoEvidence Evidence = iota // It is not tried.
	Fit                        // how parts and bolts meet
	Balance                    // the equilibrium of loads and results
)

// Subject is a heading of the table.
type Subject struct {
	Title       string
	Conventions []*Convention
}

// Subjects is the table, in the order of the help and the manual.
var Subjects = []*Subject{sections, parts, cuts, fasteners, elements, loads}

// All lists the conventions of every subject.
var All []*Convention

// The subjects are whole only when every variable of the package is made.
func init() {
	for _, subject := range Subjects {
		All = append(All, subject.Conventions...)
	}
}

// established adds a convention whose default a source or arithmetic has settled.
func (s *Subject) established(key string, evidence Evidence, readings ...Reading) *Convention {
	c := &Convention{Key: key, Readings: readings, Evidence: evidence, chosenTexts: map[Value]string{}}
	c.Hint = fmt.Sprintf("--assume %s=%s says otherwise", key, strings.Join(c.Values()[1:], " or "))
	for _, r := range readings {
		c.chosenTexts[r.Value] = fmt.Sprintf("%s, by --assume %s=%s", r.Means, key, r.Value)
	}
	s.Conventions = append(s.Conventions, c)
	return c
}

// guess adds a convention whose default is our own choice.
func (s *Subject) guess(key string, code note.Code, evidence Evidence, readings ...Reading) *Convention {
	c := s.guessInContext(key, code, evidence, readings...)
	c.guessText = readings[0].Means + "; " + c.Hint
	return c
}

// guessInContext adds a guess whose note is made where it is read, since that can say more. The note ends with Hint.
func (s *Subject) guessInContext(key string, code note.Code, evidence Evidence, readings ...Reading) *Convention {
	c := s.established(key, evidence, readings...)
	c.Guess = code
	return c
}

// Default returns the value that holds unless another is chosen.
func (c *Convention) Default() Value { return c.Readings[0].Value }

// Means says what a value of the convention means.
func (c *Convention) Means(value Value) string {
	for _, r := range c.Readings {
		if r.Value == value {
			return r.Means
		}
	}
	return ""
}

// Values returns the values, the default first.
func (c *Convention) Values() []string {
	values := make([]string, len(c.Readings))
	for n, r := range c.Readings {
		values[n] = string(r.Value)
	}
	return values
}

// Choice is a convention with one of its values.
type Choice struct {
	Convention *Convention
	Value      Value
}

// String returns the choice as --assume takes it.
func (c Choice) String() string { return c.Convention.Key + "=" + string(c.Value) }

// Parse reads KEY=VALUE, in any case.
func Parse(text string) (Choice, error) {
	key, value, _ := strings.Cut(strings.ToLower(text), "=")
	key, value = strings.TrimSpace(key), strings.TrimSpace(value)
	at := slices.IndexFunc(All, func(c *Convention) bool { return c.Key == key })
	if at < 0 {
		return Choice{}, fmt.Errorf("there is no convention %q; the keys are %s", quote.Short(key), keys())
	}
	if values := All[at].Values(); !slices.Contains(values, value) {
		return Choice{}, fmt.Errorf("%s takes %s, not %q", key, strings.Join(values, " or "), quote.Short(value))
	}
	return Choice{All[at], Value(value)}, nil
}

func keys() string {
	all := make([]string, len(All))
	for n, c := range All {
		all[n] = c.Key
	}
	return strings.Join(all, ", ")
}
