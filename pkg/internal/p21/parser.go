// Package p21 converts between ISO 10303-21 text and records. ToRecords reads a file, and a Speller writes records
// as instances.
package p21

import (
	"bytes"

	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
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

	edition3       bool // the file may have the values of that edition
	transcoded     bool // the text has come through --encoding
	triesOddValues bool
	reals          *realWatch // nil where a schema table tells all the reals

	start      int      // of the instance
	remarks    []remark // on the statement
	problem    string   // why the last method failed
	problemAt  int
	notUnicode bool   // a string was read as Windows-1252
	keywords   []byte // scratch, for the type of a complex instance
	text       []byte // scratch, for the content of a string
}

// remark is a note that waits until its statement is known to be sound, since that may be read more than once.
type remark struct {
	code    note.Code
	message string
}

func (p *parser) remark(code note.Code, message string) {
	const mostRemarks = 10 // A list of a million odd values needs no more.
	if len(p.remarks) < mostRemarks {
		p.remarks = append(p.remarks, remark{code, message})
	}
}

// spillAt is the length of output from which a statement counts as very long.
const spillAt = 1 << 20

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
	p.start = at
	p.remarks = p.remarks[:0]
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
	p.remarks = p.remarks[:0]
	p.out = append(p.out, `{"type":"`...)
	name := len(p.out)
	if p.out, at = p.keyword(p.out, at); at == failed {
		return failed
	}
	p.startArguments(p.out[name:])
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
	name := len(p.out)
	if p.out, at = p.keyword(p.out, at); at == failed {
		return failed
	}
	p.startArguments(p.out[name:])
	p.out = append(p.out, `","args":`...)
	return p.list(at, 0)
}

func (p *parser) startArguments(entity []byte) {
	if p.reals != nil {
		p.reals.startInstance(entity)
	}
}

// complex writes the type of a complex instance, and a list of arguments for each of its entities.
func (p *parser) complex(at int) int {
	p.out = append(p.out, `"type":"`...)
	name := p.complexType(at)
	p.startArguments(name)
	p.out = append(p.out, name...)
	p.out = append(p.out, `","args":[`...)
	for {
		if p.keywords, at = p.keyword(p.keywords[:0], p.skip(at)); at == failed {
			return failed
		}
		if at = p.list(at, 0); at == failed {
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
