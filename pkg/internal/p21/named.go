package p21

import (
	"errors"
	"fmt"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/bulk"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/quote"
	"github.com/cis2ifc/cis2ifc/pkg/internal/schema"
)

// span is where a value stands in a buffer. It is empty for a value that is unset.
type span struct{ start, end int }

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
	err := s.namedValues(c, layout)
	s.values = s.out
	s.out = head
	if err != nil {
		return err
	}
	if layout.complex {
		s.out = append(s.out, '(')
	}
	spans := s.spans
	for n, keyword := range layout.Keywords {
		attributes := layout.attributesOf(n)
		if err := s.inOrder(keyword, attributes, spans); err != nil {
			return err
		}
		spans = spans[len(attributes):]
	}
	if layout.complex {
		s.out = append(s.out, ')')
	}
	return nil
}

// inOrder writes one entity with the values that namedValues has spelled.
func (s *Speller) inOrder(keyword string, attributes []schema.Attribute, spans []span) error {
	out := append(append(s.out, keyword...), '(')
	for n := range attributes {
		switch attribute, value := &attributes[n], spans[n]; {
		case attribute.Derived:
			out = append(out, "*,"...)
		case value.end > value.start:
			out = append(append(out, s.values[value.start:value.end]...), ',')
		case attribute.Optional:
			out = append(out, "$,"...)
		default:
			return fmt.Errorf("the required attribute %s is missing", attribute.Name)
		}
	}
	s.out = bulk.Close(out, ')')
	return nil
}

// namedValues spells each value into s.out, and notes where in s.spans.
func (s *Speller) namedValues(c *bulk.Cursor, layout *Layout) error {
	attributes := layout.Attributes
	s.spans = append(s.spans[:0], make([]span, len(attributes))...)
	slot := 0
	for more := c.Enter('{'); more; more = c.Next('}') {
		// Attributes mostly come in the schema's order.
		for slot < len(attributes) && !c.TakeKey(attributes[slot].Name) {
			slot++
		}
		if slot == len(attributes) {
			name := c.Key()
			slot = slices.IndexFunc(attributes, func(a schema.Attribute) bool { return a.Name == name })
			if slot < 0 {
				return fmt.Errorf("there is no attribute %q", quote.Short(name))
			}
		}
		s.attribute = &attributes[slot]
		start := len(s.out)
		if !c.Take("null") {
			if s.attribute.Derived {
				return fmt.Errorf("%s is derived, and cannot be set", s.attribute.Name)
			}
			t := s.asAnnounced(s.attribute.Type, layout.upper, slot)
			if err := s.checked(c, t); err != nil {
				return fmt.Errorf("%s: %w", s.attribute.Name, err)
			}
		}
		s.spans[slot] = span{start, len(s.out)}
		slot++
	}
	return c.Err()
}
