// Package p21 converts between ISO 10303-21 text and records.
package p21

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"math/bits"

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

	problem    string
	problemAt  int
	notUnicode bool // a string was read as Windows-1252
	parts      []byte
	text       []byte
}

const (
	failed  = -1
	spillAt = 1 << 20
)

func (p *parser) fail(at int, problem string) int {
	p.problem, p.problemAt = problem, min(at, len(p.in))
	return failed
}

func (p *parser) peek(at int) byte {
	if uint(at) < uint(len(p.in)) {
		return p.in[at]
	}
	return 0
}

// skip passes spaces and comments.
func (p *parser) skip(at int) int {
	if uint(at) < uint(len(p.in)) && p.in[at] > '"' && p.in[at] != '/' {
		return at
	}
	return skipBlank(p.in, at)
}

func skipBlank(in []byte, at int) int {
	for at >= 0 && at < len(in) {
		if in[at] <= ' ' {
			at++
			continue
		}
		end := commentEnd(in, at)
		if end <= at {
			break
		}
		at = end
	}
	return at
}

// commentEnd returns the position after the comment at `at`: at itself if none starts there, failed if it is not closed.
func commentEnd(in []byte, at int) int {
	if in[at] != '/' {
		return at
	}
	star := skipLineBreaks(in, at+1)
	if star == len(in) {
		return failed
	}
	if in[star] != '*' {
		return at
	}
	for at = star + 1; ; {
		n := bytes.IndexByte(in[at:], '*')
		if n < 0 {
			return failed
		}
		if at = skipLineBreaks(in, at+n+1); at < len(in) && in[at] == '/' {
			return at + 1
		}
	}
}

func skipLineBreaks(in []byte, at int) int {
	for at < len(in) && (in[at] == '\n' || in[at] == '\r') {
		at++
	}
	return at
}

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
	if at = p.skip(at); p.peek(at) != c {
		return p.fail(at, problem)
	}
	return at + 1
}

func (p *parser) instance(at int) int {
	if p.peek(at) != '#' {
		return p.fail(at, "expected an instance (#N=...) or ENDSEC")
	}
	p.out = append(p.out, `{"id":`...)
	if at = p.expect(p.id(at+1), '=', "expected = after the instance number"); at == failed {
		return failed
	}
	p.out = append(p.out, ',')
	if at = p.skip(at); p.peek(at) == '(' {
		at = p.complex(at + 1)
	} else {
		at = p.entity(at)
	}
	p.out = append(p.out, '}')
	return p.expect(at, ';', "expected ; at the end of the instance")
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

// complex writes the names joined by "+" and a list of arguments for each. The names come first in the record,
// so it looks ahead for them.
func (p *parser) complex(at int) int {
	p.parts = p.parts[:0]
	count := 0
	for ahead := p.skip(at); ahead < len(p.in) && isLetter[p.in[ahead]]; count++ {
		p.parts, ahead = p.keyword(p.parts, ahead)
		p.parts = append(p.parts, '+')
		ahead = p.skip(p.passList(ahead))
	}
	if count > 1 {
		p.parts = p.parts[:len(p.parts)-1]
	}
	p.out = append(append(append(p.out, `"type":"`...), p.parts...), `","args":[`...)
	for {
		if p.parts, at = p.keyword(p.parts[:0], p.skip(at)); at == failed {
			return failed
		}
		if at = p.list(at, 1); at == failed {
			return failed
		}
		if at = p.skip(at); p.peek(at) == ')' {
			p.out = append(p.out, ']')
			return at + 1
		}
		p.out = append(p.out, ',')
	}
}

// passList finds the end of a list without checking it.
func (p *parser) passList(at int) int {
	for depth := 0; at >= 0 && at < len(p.in); {
		switch p.in[at] {
		case '\'':
			at = stringEnd(p.in, at)
			continue
		case '/':
			at = max(at+1, p.skip(at))
			continue
		case ';':
			return len(p.in)
		case '(':
			depth++
		case ')':
			if depth--; depth <= 0 {
				return at + 1
			}
		}
		at++
	}
	return len(p.in)
}

var isLetter, upperOf = func() (letter [256]bool, upper [256]byte) {
	for c := byte('A'); c <= 'Z'; c++ {
		letter[c], letter[c+32], upper[c], upper[c+32] = true, true, c, c
	}
	for c := byte('0'); c <= '9'; c++ {
		upper[c] = c
	}
	letter['_'], letter['!'], upper['_'], upper['-'] = true, true, '_', '-'
	return letter, upper
}()

func (p *parser) keyword(out []byte, at int) ([]byte, int) {
	if !isLetter[p.peek(at)] {
		return out, p.fail(at, "expected the name of an entity")
	}
	if p.in[at] == '!' {
		out, at = append(out, '!'), at+1
	}
	return p.word(out, at)
}

func (p *parser) word(out []byte, at int) ([]byte, int) {
	in, end, changed := p.in, at, byte(0)
	for ; end < len(in) && upperOf[in[end]] != 0; end++ {
		changed |= upperOf[in[end]] ^ in[end]
	}
	if changed != 0 {
		return append(out, bytes.ToUpper(in[at:end])...), end
	}
	return append(out, in[at:end]...), end
}

var tooDeep = fmt.Sprintf("values are nested deeper than the limit of %d", stream.MaxDepth)

func (p *parser) list(at, depth int) int {
	if at = p.expect(at, '(', "expected ("); at == failed {
		return failed
	}
	p.out = append(p.out, '[')
	if at = p.skip(at); p.peek(at) != ')' {
		for {
			if at = p.value(p.plainRun(at), depth+1); at == failed {
				return failed
			}
			if at = p.skip(at); p.peek(at) != ',' {
				break
			}
			at = p.skip(at + 1)
			if p.out = append(p.out, ','); len(p.out) > spillAt && p.spill != nil {
				p.spill()
			}
		}
	}
	p.out = append(p.out, ']')
	return p.expect(at, ')', "expected , or )")
}

// plainRun is the fast path for most of any file: references and unset values, each followed by a comma.
func (p *parser) plainRun(at int) int {
	in, out := p.in, p.out
	for limit := min(len(in)-10, at+spillAt/8); at < limit; {
		end := at + 1
		if in[at] == '$' && in[end] == ',' {
			out = append(out, "null,"...)
		} else if in[at] == '#' && in[end]-'1' <= 8 {
			digits := binary.LittleEndian.Uint64(in[end:])
			count := leadingDigits(digits)
			if end += count; in[end] != ',' {
				break
			}
			out = binary.LittleEndian.AppendUint64(append(out, `{"ref":`...), digits)
			out = append(out[:len(out)-8+count], '}', ',')
		} else {
			break
		}
		at = end + 1
	}
	p.out = out
	return p.skip(at)
}

// leadingDigits counts the digits that eight bytes start with, all at once.
func leadingDigits(eight uint64) int {
	const ones = 0x0101010101010101
	values := eight ^ '0'*ones
	return bits.TrailingZeros64((values+(0x80-10)*ones|values)&(0x80*ones)) / 8
}

func (p *parser) value(at, depth int) int {
	if depth > stream.MaxDepth {
		return p.fail(at, tooDeep)
	}
	switch c := p.peek(at); {
	case c == '#':
		p.out = append(p.out, `{"ref":`...)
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
	case c-'0' <= 9 || c == '-' || c == '+' || c == '.':
		return p.number(at)
	case c == '*':
		p.out = append(p.out, `{"derived":true}`...)
		return at + 1
	case c == '"':
		p.out, at = p.word(append(p.out, `{"binary":"`...), at+1)
		p.out = append(p.out, '"', '}')
		return p.expect(at, '"', `expected " at the end of the binary`)
	case isLetter[c]:
		return p.typed(at, depth)
	case c >= 0x80:
		return p.fail(at, "expected a value; strings take plain apostrophes, not typographic ones")
	}
	return p.fail(at, "expected a value")
}

func (p *parser) typed(at, depth int) int {
	p.out, at = p.keyword(append(p.out, `{"type":"`...), at)
	p.out = append(p.out, `","value":`...)
	if at = p.expect(at, '(', "expected ( after the name of a type"); at == failed {
		return failed
	}
	at = p.value(p.skip(at), depth+1)
	p.out = append(p.out, '}')
	return p.expect(at, ')', "expected ) after the typed value")
}

func (p *parser) enum(at int) int {
	if p.peek(at+1) == '.' {
		switch upperOf[p.in[at]] {
		case 'T':
			p.out = append(p.out, "true"...)
			return at + 2
		case 'F':
			p.out = append(p.out, "false"...)
			return at + 2
		}
	}
	p.out, at = p.word(append(p.out, `{"enum":"`...), at)
	p.out = append(p.out, '"', '}')
	return p.expect(at, '.', "expected . at the end of the enumeration")
}

func (p *parser) digitsEnd(at int) int {
	in := p.in
	for at < len(in) && in[at]-'0' <= 9 {
		at++
	}
	return at
}

// significant returns digits without their leading zeros.
func significant(digits []byte) []byte {
	for len(digits) > 1 && digits[0] == '0' {
		digits = digits[1:]
	}
	return digits
}

func (p *parser) id(at int) int {
	end := p.digitsEnd(at)
	digits := significant(p.in[at:end])
	const largest = "9007199254740992"
	switch {
	case end == at:
		return p.fail(at, "expected an instance number after #")
	case len(digits) > len(largest) || len(digits) == len(largest) && string(digits) > largest:
		return p.fail(at, "the instance number is above the limit of 2^53")
	}
	p.out = append(p.out, digits...)
	return end
}

// number keeps every digit. A real always gets a fraction, which tells it from an integer.
func (p *parser) number(at int) int {
	start := at
	if c := p.in[at]; c == '-' {
		p.out, at = append(p.out, '-'), at+1
	} else if c == '+' {
		at++
	}
	end := p.digitsEnd(at)
	whole, fraction, isReal := p.in[at:end], p.in[:0], p.peek(end) == '.'
	if isReal {
		at, end = end+1, p.digitsEnd(end+1)
		fraction = p.in[at:end]
	}
	if len(whole)+len(fraction) == 0 {
		return p.fail(start, "expected a number")
	}
	p.appendDigits(significant(whole))
	mark := upperOf[p.peek(end)]
	hasExponent := mark == 'E' || mark == 'D'
	if isReal || hasExponent {
		p.out = append(p.out, '.')
		p.appendDigits(fraction)
	}
	if !hasExponent {
		return end
	}
	start = end + 1
	if at = start; p.peek(at) == '-' || p.peek(at) == '+' {
		at++
	}
	if end = p.digitsEnd(at); end == at {
		return p.fail(at, "expected the digits of an exponent")
	}
	p.out = append(append(p.out, 'E'), p.in[start:end]...)
	return end
}

func (p *parser) appendDigits(digits []byte) {
	if len(digits) == 0 {
		p.out = append(p.out, '0')
	}
	p.out = append(p.out, digits...)
}
