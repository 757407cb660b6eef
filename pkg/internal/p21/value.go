package p21

import (
	"bytes"
	"fmt"

	"github.com/cis2ifc/cis2ifc/pkg/internal/bulk"
	"github.com/cis2ifc/cis2ifc/pkg/stream"
)

var tooDeep = fmt.Sprintf("values are nested deeper than the limit of %d", stream.MaxDepth)

// list reads a list that is so many levels deep in an attribute. The list of arguments itself has depth 0.
func (p *parser) list(at, depth int) int {
	if depth > stream.MaxDepth {
		return p.fail(at, tooDeep)
	}
	if at = p.expect(at, '(', "expected ("); at == failed {
		return failed
	}
	p.out = append(p.out, '[')
	at = p.skip(at)
	if p.peek(at) != ')' {
		for {
			if p.reals != nil && depth == 0 {
				p.reals.nextArgument()
			} else {
				at = p.plainRun(at)
			}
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
	if p.triesOddValues {
		if end, found := p.oddValue(at); found {
			return end
		}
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
	if depth > stream.MaxDepth {
		return p.fail(at, tooDeep)
	}
	p.out = append(p.out, `{"type":"`...)
	start := len(p.out)
	p.out, at = p.keyword(p.out, at)
	var outer watchedArgument
	if p.reals != nil {
		outer = p.reals.startTyped(p.out[start:])
	}
	p.out = append(p.out, `","value":`...)
	if at = p.expect(at, '(', "expected ( after the name of a type"); at == failed {
		return failed
	}
	at = p.value(p.skip(at), depth+1)
	if p.reals != nil {
		p.reals.endTyped(outer)
	}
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
