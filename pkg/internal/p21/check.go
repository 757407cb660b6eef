package p21

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/cis2ifc/cis2ifc/pkg/internal/bulk"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/quote"
	"github.com/cis2ifc/cis2ifc/pkg/internal/schema"
)

var expectations = map[schema.Kind]string{
	schema.Real: "a number", schema.Number: "a number", schema.Integer: "an integer", schema.String: "a string",
	schema.Boolean: "true or false", schema.Logical: `true, false or "UNKNOWN"`, schema.Binary: `{"binary":...}`,
	schema.Enum: "a name from the enumeration", schema.List: "a list", schema.Reference: `{"ref":...}`,
	schema.Select: `{"ref":...} or {"type":...,"value":...}`,
}

// checked writes a value of a named record, if it is of the type.
func (s *Speller) checked(c *bulk.Cursor, t *schema.Type) error {
	next := c.Peek()
	switch t.Kind {
	case schema.Reference, schema.Select:
		if id, digits := c.Ref(); digits != "" {
			s.Links = append(s.Links, Link{To: id, Attribute: s.attribute, Type: t})
			s.out = append(append(s.out, '#'), digits...)
			return nil
		}
		if t.Kind == schema.Select && c.Take(`{"type":`) {
			return s.checkedTyped(c, t)
		}
	case schema.Real, schema.Number, schema.Integer:
		if next == '-' || isDigit(next) {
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
	return wrongKind(t)
}

func wrongKind(t *schema.Type) error {
	if t.Name == "" {
		return fmt.Errorf("expected %s", expectations[t.Kind])
	}
	return fmt.Errorf("expected %s (%s)", expectations[t.Kind], t.Name)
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
	err := s.checked(c, s.asAnnounced(member, member.Upper, 0))
	s.out = append(s.out, ')')
	c.Expect('}')
	return err
}

func (s *Speller) checkedNumber(c *bulk.Cursor, t *schema.Type) error {
	text, integer := c.Number()
	mayOverflow := !integer && mantissaLength(text) < len(text)
	if t.Positive || t.NonNegative || mayOverflow {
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
	mayNotFit := t.Max > 0 && (len(text) > t.Max || t.Min > 0) // Text has no more characters than bytes.
	if mayNotFit {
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
	s.enclosed('.', name)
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
