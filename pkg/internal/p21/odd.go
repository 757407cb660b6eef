package p21

import (
	"regexp"

	"github.com/cis2ifc/cis2ifc/pkg/internal/bulk"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
)

// Odd values are so rare that the parser looks for them only in an instance that it could not read otherwise. Their
// records keep their text.

// nonFinite matches what the libraries of C, Fortran, Java and .NET print for a number that is none. Microsoft's old
// one rounds 1.#INF to 1.#IO or 1.#J, and exporters add a point or an exponent to anything.
const nonFinite = `(?i:[+-]?(?:1\.#[A-Z$]+\d*|[QS]?NAN[QS]?(?:\([A-Z]*\))?|INF(?:INITY)?|∞)\.?0*(?:E[+-]?\d+)?)`

// valueName matches what edition 3 allows in place of a value: one of another file, or a constant of the schema.
const valueName = `@\d+|[#@][A-Za-z_]\w*`

// oddValue is a kind of odd value.
type oddValue struct {
	opening string         // of its JSON
	inText  *regexp.Regexp // has it as a group, at the start of a text that goes on
	alone   *regexp.Regexp
}

func newOddValue(key, pattern string) oddValue {
	return oddValue{
		opening: `{"` + key + `":`,
		inText:  regexp.MustCompile(`^(` + pattern + `)\s*[,)/]`),
		alone:   regexp.MustCompile(`^(?:` + pattern + `)$`),
	}
}

var (
	nonFiniteValue = newOddValue("nonfinite", nonFinite)
	namedValue     = newOddValue("name", valueName)
)

// oddValue reads an odd value, and tells whether there is one at this position.
func (p *parser) oddValue(at int) (end int, found bool) {
	if end, found = p.match(nonFiniteValue, at); found {
		p.remark(note.ValueInvalid, string(p.in[at:end])+" is not a finite number")
	} else if p.edition3 {
		end, found = p.match(namedValue, at)
	}
	return end, found
}

func (p *parser) match(kind oddValue, at int) (end int, found bool) {
	groups := kind.inText.FindSubmatch(p.in[at:])
	if groups == nil {
		return at, false
	}
	p.out = append(p.out, kind.opening...)
	p.out = bulk.AppendString(p.out, string(groups[1]))
	p.out = append(p.out, '}')
	return at + len(groups[1]), true
}

// rawOdd writes an odd value, and tells whether one came next.
func (s *Speller) rawOdd(c *bulk.Cursor, kind oddValue) bool {
	if !c.Take(kind.opening) {
		return false
	}
	text := c.String()
	if !kind.alone.MatchString(text) {
		c.Fail()
	}
	s.out = append(s.out, text...)
	c.Expect('}')
	return true
}
