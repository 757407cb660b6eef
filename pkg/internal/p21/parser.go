// Package p21 converts between ISO 10303-21 text and records. ToRecords reads a file, and a Speller writes records
// as instances.
package p21

import (
	"bytes"
	"fmt"

	"github.com/cis2ifc/cis2ifc/pkg/internal/bulk"
	"github.com/cis2ifc/cis2ifc/pkg/stream"
)

// parser turns one statement into JSON as it reads it, without tokens in between.
//
//	instance = "#" digits "=" (entity | "(" entity+ ")") ";"
//	entity   = keyword list
//	list     = "(" [value ("," value)*] ")"
//	value    = "$" | "*" | "#" digits | number | string | "." keyword "." | binary | list | keyword "(" value ")"
//
// Each method takes a position in `in` and returns the position after what it read, or failed.
type parser struct {
	in, out []byte
	spill   func() // if set, drains out in the middle of a very long list

	problem    string // why the last method failed
	problemAt  int
	notUnicode bool   // a string was read as Windows-1252
	keywords   []byte // scratch, for the type of a complex instance
	text       []byte // scratch, for the content of a string
}

// spillAt is the length of output from which a statement counts as very long.
const spillAt = 1 << 20

var tooDeep = fmt.Sprintf("values are nested deeper than the limit of %d", stream.MaxDepth)

func (p *parser) fail(at int, problem string) int {
	p.problem = problem
	p.problemAt = min(at, len(p.in))
	return failed
}

// peek returns the byte at a position, or 0 if that is failed or past the end.
func (p *parser) peek(at int) byte {
	if uint(at) < uint(len(p.in)) {
		return p.in[at]
	}
	return 0
}

// skip passes spaces and comments. There seldom are any, and this much is inlined.
func (p *parser) skip(at int) int {
	if uint(at) < uint(len(p.in)) && p.in[at] > ' ' && p.in[at] != '/' {
		return at
	}
	return skipBlank(p.in, at)
}

// expect passes a byte that must come next. It hands on a position that is failed already.
func (p *parser) expect(at int, c byte, problem string) int {
	if p.peek(at) == c {
		return at + 1
	}
	return p.expectAfterBlanks(at, c, problem)
}

func (p *parser) expectAfterBlanks(at int, c byte, problem string) int {
	if at == failed {
		return failed
	}
	at = p.skip(at)
	if p.peek(at) != c {
		return p.fail(at, problem)
	}
	return at + 1
}

func (p *parser) instance(at int) int {
	if p.peek(at) != '#' {
		return p.fail(at, "expected an instance (#N=...) or ENDSEC")
	}
	p.out = append(p.out, `{"id":`...)
	at = p.id(at + 1)
	if at = p.expect(at, '=', "expected = after the instance number"); at == failed {
		return failed
	}
	p.out = append(p.out, ',')
	at = p.skip(at)
	if p.peek(at) == '(' {
		at = p.complex(at + 1)
	} else {
		at = p.entity(at)
	}
	p.out = append(p.out, '}')
	return p.expect(at, ';', "expected ; at the end of the instance")
}

// keywordStatement reads `KEYWORD;` or `KEYWORD(...);` as a record without an id.
func (p *parser) keywordStatement(at int) int {
	p.out = append(p.out, `{"type":"`...)
	if p.out, at = p.keyword(p.out, at); at == failed {
		return failed
	}
	p.out = append(p.out, '"')
	if p.peek(p.skip(at)) == '(' {
		p.out = append(p.out, `,"args":`...)
		at = p.list(at, 0)
	}
	p.out = append(p.out, '}')
	return p.expect(at, ';', "expected ;")
}

// entity writes "type" and "args".
func (p *parser) entity(at int) int {
	p.out = append(p.out, `"type":"`...)
	if p.out, at = p.keyword(p.out, at); at == failed {
		return failed
	}
	p.out = append(p.out, `","args":`...)
	return p.list(at, 0)
}

// complex writes the type of a complex instance, and a list of arguments for each of its entities.
func (p *parser) complex(at int) int {
	p.out = append(p.out, `"type":"`...)
	p.out = append(p.out, p.complexType(at)...)
	p.out = append(p.out, `","args":[`...)
	for {
		if p.keywords, at = p.keyword(p.keywords[:0], p.skip(at)); at == failed {
			return failed
		}
		if at = p.list(at, 1); at == failed {
			return failed
		}
		at = p.skip(at)
		if p.peek(at) == ')' {
			p.out = append(p.out, ']')
			return at + 1
		}
		p.out = append(p.out, ',')
	}
}

// complexType looks ahead for the keywords of a complex instance, and joins them by "+". A single one keeps its "+",
// which tells it from a simple instance.
func (p *parser) complexType(at int) []byte {
	p.keywords = p.keywords[:0]
	count := 0
	for at = p.skip(at); isLetter[p.peek(at)]; count++ {
		p.keywords, at = p.keyword(p.keywords, at)
		p.keywords = append(p.keywords, '+')
		at = p.skip(listEnd(p.in, at))
	}
	if count > 1 {
		return p.keywords[:len(p.keywords)-1]
	}
	return p.keywords
}

// keyword appends the name of an entity or a type in upper case.
func (p *parser) keyword(out []byte, at int) ([]byte, int) {
	if !isLetter[p.peek(at)] {
		return out, p.fail(at, "expected the name of an entity")
	}
	if p.in[at] == '!' {
		out = append(out, '!')
		at++
	}
	return p.word(out, at)
}

// word appends letters and digits in upper case.
func (p *parser) word(out []byte, at int) ([]byte, int) {
	in, end := p.in, at
	var changedBits byte
	for ; end < len(in) && upperOf[in[end]] != 0; end++ {
		changedBits |= upperOf[in[end]] ^ in[end]
	}
	if changedBits != 0 {
		return append(out, bytes.ToUpper(in[at:end])...), end
	}
	return append(out, in[at:end]...), end
}

func (p *parser) list(at, depth int) int {
	if at = p.expect(at, '(', "expected ("); at == failed {
		return failed
	}
	p.out = append(p.out, '[')
	at = p.skip(at)
	if p.peek(at) != ')' {
		for {
			at = p.plainRun(at)
			if at = p.value(at, depth+1); at == failed {
				return failed
			}
			at = p.skip(at)
			if p.peek(at) != ',' {
				break
			}
			at = p.skip(at + 1)
			p.out = append(p.out, ',')
			if len(p.out) > spillAt && p.spill != nil {
				p.spill()
			}
		}
	}
	p.out = append(p.out, ']')
	return p.expect(at, ')', "expected , or )")
}

func (p *parser) value(at, depth int) int {
	if depth > stream.MaxDepth {
		return p.fail(at, tooDeep)
	}
	switch c := p.peek(at); {
	case c == '#':
		p.out = append(p.out, refOpening...)
		at = p.id(at + 1)
		p.out = append(p.out, '}')
		return at
	case c == '$':
		p.out = append(p.out, "null"...)
		return at + 1
	case c == '\'':
		return p.string(at)
	case c == '(':
		return p.list(at, depth)
	case c == '.' && isLetter[p.peek(at+1)]:
		return p.enum(at + 1)
	case isDigit(c) || c == '-' || c == '+' || c == '.':
		return p.number(at)
	case c == '*':
		p.out = append(p.out, `{"derived":true}`...)
		return at + 1
	case c == '"':
		return p.binary(at + 1)
	case isLetter[c]:
		return p.typed(at, depth)
	case !isASCII(c):
		return p.fail(at, "expected a value; strings take plain apostrophes, not typographic ones")
	}
	return p.fail(at, "expected a value")
}

func (p *parser) typed(at, depth int) int {
	p.out = append(p.out, `{"type":"`...)
	p.out, at = p.keyword(p.out, at)
	p.out = append(p.out, `","value":`...)
	if at = p.expect(at, '(', "expected ( after the name of a type"); at == failed {
		return failed
	}
	at = p.value(p.skip(at), depth+1)
	p.out = append(p.out, '}')
	return p.expect(at, ')', "expected ) after the typed value")
}

func (p *parser) binary(at int) int {
	p.out = append(p.out, `{"binary":"`...)
	p.out, at = p.word(p.out, at)
	p.out = append(p.out, `"}`...)
	return p.expect(at, '"', `expected " at the end of the binary`)
}

func (p *parser) enum(at int) int {
	if p.peek(at+1) == '.' {
		switch upperOf[p.in[at]] {
		case 'T':
			p.out = append(p.out, "true"...)
			return at + len("T.")
		case 'F':
			p.out = append(p.out, "false"...)
			return at + len("F.")
		}
	}
	p.out = append(p.out, `{"enum":"`...)
	p.out, at = p.word(p.out, at)
	p.out = append(p.out, `"}`...)
	return p.expect(at, '.', "expected . at the end of the enumeration")
}

func (p *parser) string(at int) int {
	in, end := p.in, at+1
	for end < len(in) && isPlain[in[end]] {
		end++
	}
	if p.peek(end) != '\'' || p.peek(end+1) == '\'' {
		return p.escapedString(at)
	}
	out := append(p.out, '"')
	out = append(out, in[at+1:end]...)
	p.out = append(out, '"')
	return end + 1
}

func (p *parser) escapedString(at int) int {
	end := stringEnd(p.in, at)
	if end == failed {
		return p.fail(at, "this string is not closed")
	}
	raw := p.in[at+1 : end-1]
	if bytes.ContainsAny(raw, "\r\n") {
		return p.fail(at, "a line break in a string") // The reader takes the breaks out and tries again.
	}
	p.text = p.unescape(p.text[:0], raw)
	p.out = bulk.AppendString(p.out, bulk.View(p.text))
	return end
}
