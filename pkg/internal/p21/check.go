package p21

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/cis2ifc/cis2ifc/pkg/internal/bulk"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/quote"
	"github.com/cis2ifc/cis2ifc/pkg/internal/schema"
)

// named checks a record's attrs against the schema and writes them in its order.
func (s *Speller) named(c *bulk.Cursor, layout *Layout) error {
	switch {
	case s.schema == nil:
		return errors.New(`only IFC and CIS/2 records can have "attrs"`)
	case len(layout.Entities) == 0:
		return fmt.Errorf("%s has no such entity", s.schema.Name)
	case layout.Entities[0].Abstract && !layout.complex && s.schema.Name != schema.CIS2:
		return errors.New("the entity is abstract")
	}
	head := s.out
	s.out = s.values[:0]
	err := s.namedValues(c, layout.Attributes)
	s.values, s.out = s.out, head
	if err != nil {
		return err
	}
	if layout.complex {
		s.out = append(s.out, '(')
	}
	spans := s.spans
	for n, keyword := range layout.Keywords {
		s.out = append(append(s.out, keyword...), '(')
		attributes := layout.attributesOf(n)
		for k := range attributes {
			switch a, span := &attributes[k], spans[k]; {
			case a.Derived:
				s.out = append(s.out, '*', ',')
			case span[1] > span[0]:
				s.out = append(append(s.out, s.values[span[0]:span[1]]...), ',')
			case a.Optional:
				s.out = append(s.out, '$', ',')
			default:
				return fmt.Errorf("the required attribute %s is missing", a.Name)
			}
		}
		s.out, spans = bulk.Close(s.out, ')'), spans[len(attributes):]
	}
	if layout.complex {
		s.out = append(s.out, ')')
	}
	return nil
}

// namedValues spells each value into s.out, and notes where in s.spans.
func (s *Speller) namedValues(c *bulk.Cursor, attributes []schema.Attribute) error {
	s.spans = append(s.spans[:0], make([][2]int, len(attributes))...)
	slot := 0
	for more := c.Enter('{'); more; more = c.Next('}') {
		// Attributes mostly come in the schema's order.
		for slot < len(attributes) && !c.TakeKey(attributes[slot].Name) {
			slot++
		}
		if slot == len(attributes) {
			name := c.Key()
			if slot = slices.IndexFunc(attributes, func(a schema.Attribute) bool { return a.Name == name }); slot < 0 {
				return fmt.Errorf("there is no attribute %q", quote.Short(name))
			}
		}
		s.current = &attributes[slot]
		start := len(s.out)
		if !c.Take("null") {
			if s.current.Derived {
				return fmt.Errorf("%s is derived, and cannot be set", s.current.Name)
			}
			if err := s.checked(c, s.current.Type); err != nil {
				return fmt.Errorf("%s: %w", s.current.Name, err)
			}
		}
		s.spans[slot] = [2]int{start, len(s.out)}
		slot++
	}
	return c.Err()
}

var expectations = map[schema.Kind]string{
	schema.Real: "a number", schema.Number: "a number", schema.Integer: "an integer", schema.String: "a string",
	schema.Boolean: "true or false", schema.Logical: `true, false or "UNKNOWN"`, schema.Binary: `{"binary":...}`,
	schema.Enum: "a name from the enumeration", schema.List: "a list", schema.Reference: `{"ref":...}`,
	schema.Select: `{"ref":...} or {"type":...,"value":...}`,
}

func (s *Speller) checked(c *bulk.Cursor, t *schema.Type) error {
	next := c.Peek()
	switch t.Kind {
	case schema.Reference, schema.Select:
		if id, digits := c.Ref(); digits != "" {
			s.Links = append(s.Links, Link{To: id, Attribute: s.current, Type: t})
			s.out = append(append(s.out, '#'), digits...)
			return nil
		}
		if t.Kind == schema.Select && c.Take(`{"type":`) {
			return s.checkedTyped(c, t)
		}
	case schema.Real, schema.Number, schema.Integer:
		if next == '-' || next-'0' <= 9 {
			return s.checkedNumber(c, t)
		}
	case schema.String:
		if next == '"' {
			return s.checkedString(c.String(), t)
		}
	case schema.List:
		if next == '[' {
			return s.checkedList(c, t)
		}
	case schema.Enum:
		if next == '"' {
			return s.checkedEnum(c.String(), t)
		}
	case schema.Boolean, schema.Logical:
		if s.boolean(c) {
			return nil
		}
		if t.Kind == schema.Logical && c.Take(`"UNKNOWN"`) {
			s.out = append(s.out, ".U."...)
			return nil
		}
	case schema.Binary:
		if c.Take(`{"binary":`) {
			s.word(c, '"', isWord)
			return c.Err()
		}
	}
	return fmt.Errorf("expected %s", strings.TrimSuffix(expectations[t.Kind]+" ("+t.Name+")", " ()"))
}

func (s *Speller) checkedTyped(c *bulk.Cursor, t *schema.Type) error {
	name := c.String()
	member := t.Members[name]
	if member == nil {
		member = t.Members[strings.ToUpper(name)]
	}
	if member == nil {
		return fmt.Errorf("%q is not one of the types of %s", quote.Short(name), t.Name)
	}
	if !c.Take(`,"value":`) {
		return bulk.ErrValue
	}
	s.out = append(append(s.out, member.Upper...), '(')
	err := s.checked(c, member)
	s.out = append(s.out, ')')
	c.Expect('}')
	return err
}

func (s *Speller) checkedNumber(c *bulk.Cursor, t *schema.Type) error {
	text, integer := c.Number()
	if t.Positive || t.NonNegative || !integer && strings.ContainsAny(text, "eE") {
		value, err := strconv.ParseFloat(text, 64)
		if err != nil || t.Positive && value <= 0 || t.NonNegative && value < 0 {
			return fmt.Errorf("%s is out of the range of %s", quote.Short(text), t.Name)
		}
	}
	switch {
	case integer && t.Kind != schema.Real:
		s.out = append(s.out, text...)
	case t.Kind != schema.Integer:
		s.out = appendReal(s.out, text, integer)
	default:
		value, ok := asInteger(text)
		if !ok {
			return fmt.Errorf("expected an integer, not %s", quote.Short(text))
		}
		s.out = strconv.AppendInt(s.out, value, 10)
	}
	return nil
}

func (s *Speller) checkedString(text string, t *schema.Type) error {
	if t.Max > 0 && (len(text) > t.Max || t.Min > 0) {
		if length := utf8.RuneCountInString(text); length > t.Max || length < t.Min {
			return fmt.Errorf("the text has %d characters, and %s takes %d to %d", length, t.Name, t.Min, t.Max)
		}
	}
	s.out = AppendString(s.out, text)
	return nil
}

func (s *Speller) checkedEnum(name string, t *schema.Type) error {
	name = strings.ToUpper(name)
	if !slices.Contains(t.Values, name) {
		return fmt.Errorf("%q is not one of %s", quote.Short(name), strings.Join(t.Values, ", "))
	}
	s.out = append(append(append(s.out, '.'), name...), '.')
	return nil
}

func (s *Speller) checkedList(c *bulk.Cursor, t *schema.Type) error {
	s.out = append(s.out, '(')
	size := 0
	for more := c.Enter('['); more; more = c.Next(']') {
		if t.Sparse && c.Take("null") {
			s.out = append(s.out, '$')
		} else if err := s.checked(c, t.Element); err != nil {
			return err
		}
		s.out = append(s.out, ',')
		size++
	}
	s.out = bulk.Close(s.out, ')')
	switch {
	case size < t.Min:
		return fmt.Errorf("the list has %d members, and needs at least %d", size, t.Min)
	case size > t.Max && t.Max > 0:
		return fmt.Errorf("the list has %d members, and takes at most %d", size, t.Max)
	}
	return nil
}
