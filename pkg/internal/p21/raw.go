package p21

import (
	"errors"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/bulk"
	"github.com/cis2ifc/cis2ifc/pkg/internal/schema"
)

// raw writes a record's args as they are.
func (s *Speller) raw(c *bulk.Cursor, layout *Layout) error {
	reals := s.reals[layout.upper]
	if !layout.complex {
		s.out = append(s.out, layout.Keywords[0]...)
		s.arguments(c, layout.Attributes, reals)
		return c.Err()
	}
	s.out = append(s.out, '(')
	more := c.EnterParts()
	parts := 0
	for ; more && parts < len(layout.Keywords); parts++ {
		s.out = append(s.out, layout.Keywords[parts]...)
		count := s.arguments(c, layout.attributesOf(parts), reals)
		reals >>= count
		more = c.Next(']')
	}
	if more || parts < len(layout.Keywords) {
		return errors.New("a complex instance needs one list of arguments for each of its types")
	}
	s.out = append(s.out, ')')
	return c.Err()
}

// arguments writes the arguments of an entity, and returns how many there are.
func (s *Speller) arguments(c *bulk.Cursor, attributes []schema.Attribute, reals argumentSet) int {
	s.out = append(s.out, '(')
	n := 0
	for more := c.Enter('['); more; more = c.Next(']') {
		n += s.plainRun(c)
		var t *schema.Type
		if reals.has(n) {
			t = anyReals
		} else if n < len(attributes) {
			t = attributes[n].Type
		}
		s.rawValue(c, t)
		s.out = append(s.out, ',')
		n++
	}
	s.out = bulk.Close(s.out, ')')
	return n
}

// rawValue writes any value. Its type, which may be nil, only tells reals from integers.
func (s *Speller) rawValue(c *bulk.Cursor, t *schema.Type) {
	switch c.Peek() {
	case '{':
		s.rawObject(c)
	case '"':
		s.rawString(c)
	case '[':
		s.rawList(c, t)
	case 'n', 't', 'f':
		if c.Take("null") {
			s.out = append(s.out, '$')
		} else if !s.boolean(c) {
			c.Fail()
		}
	default:
		text, integer := c.Number()
		if integer && (t == nil || t.Kind != schema.Real) {
			s.out = append(s.out, text...)
		} else {
			s.out = appendReal(s.out, text, integer)
		}
	}
}

func (s *Speller) rawString(c *bulk.Cursor) {
	text := c.Rest()[len(`"`):]
	length := plainLength(text)
	if length == len(text) || text[length] != '"' {
		s.out = AppendString(s.out, c.String())
		return
	}
	s.enclosed('\'', text[:length])
	c.Skip(length + len(`""`))
}

func (s *Speller) rawList(c *bulk.Cursor, t *schema.Type) {
	var element *schema.Type
	if t != nil {
		element = t.Element
	}
	s.out = append(s.out, '(')
	for more := c.Enter('['); more; more = c.Next(']') {
		s.plainRun(c)
		s.rawValue(c, element)
		s.out = append(s.out, ',')
	}
	s.out = bulk.Close(s.out, ')')
}

func (s *Speller) rawObject(c *bulk.Cursor) {
	if _, digits := c.Ref(); digits != "" {
		s.out = append(append(s.out, '#'), digits...)
		return
	}
	switch {
	case c.Take(`{"enum":`):
		s.word(c, '.', IsKeyword)
	case c.Take(`{"type":`):
		s.rawTyped(c)
	case c.Take(`{"binary":`):
		s.word(c, '"', isWord)
	case c.Take(`{"derived":true}`):
		s.out = append(s.out, '*')
	case s.rawOdd(c, nonFiniteValue), s.rawOdd(c, namedValue):
	default:
		c.Fail()
	}
}

func (s *Speller) rawTyped(c *bulk.Cursor) {
	name := strings.ToUpper(c.String())
	if !IsKeyword(name) || !c.Take(`,"value":`) {
		c.Fail()
		return
	}
	var t *schema.Type
	if s.reals[name].has(0) {
		t = anyReals
	} else if s.schema != nil {
		t = s.schema.Type(name)
	}
	s.out = append(append(s.out, name...), '(')
	c.Descend()
	s.rawValue(c, t)
	s.out = append(s.out, ')')
	if hasMoreKeys := c.Next('}'); hasMoreKeys {
		c.Fail()
	}
}
