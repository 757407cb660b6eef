package p21

import (
	"fmt"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/bulk"
	"github.com/cis2ifc/cis2ifc/pkg/internal/schema"
)

// Link is a reference that a named record makes.
type Link struct {
	To        int64
	Attribute *schema.Attribute
	Type      *schema.Type
}

// Speller writes records as Part 21 instances: raw ones in raw.go, and named ones in named.go.
type Speller struct {
	Layouts []*Layout
	Links   []Link // of the last record

	schema *schema.Schema // nil for one without a table
	byName map[string]*Layout
	recent [bulk.RecentSlots]*Layout
	reals  map[string]argumentSet // as "@reals" records have announced them
	out    []byte

	// Named values may come in any order, so they are spelled aside first.
	values    []byte
	spans     []span            // in values, for each attribute
	attribute *schema.Attribute // the one being spelled
}

// NewSpeller returns a speller for a schema, which may be nil.
func NewSpeller(s *schema.Schema) *Speller {
	return &Speller{schema: s, byName: map[string]*Layout{}, reals: map[string]argumentSet{}}
}

// Layout returns the layout of a record type, which is not empty.
func (s *Speller) Layout(name string) (*Layout, error) {
	recent := &s.recent[bulk.RecentSlot(name)]
	if *recent == nil || (*recent).Name != name {
		*recent = s.byName[name]
	}
	if *recent != nil {
		return *recent, nil
	}
	layout, err := newLayout(strings.Clone(name), s.schema)
	if err != nil {
		return nil, err
	}
	layout.Index = len(s.Layouts)
	s.Layouts = append(s.Layouts, layout)
	s.byName[layout.Name] = layout
	return layout, nil
}

// Append writes a record as an instance: a raw one as it is, a named one after checking it.
func (s *Speller) Append(out []byte, record *bulk.Record, layout *Layout) ([]byte, error) {
	err := record.Decode(func(c *bulk.Cursor) error {
		s.Links = s.Links[:0]
		s.out = append(record.AppendID(append(out, '#')), '=')
		if record.Named {
			return s.named(c, layout)
		}
		return s.raw(c, layout)
	})
	if err != nil {
		return out, fmt.Errorf("#%d %s: %w", record.ID, layout.Name, err)
	}
	return append(s.out, ';'), nil
}

// AppendArguments writes a list of raw values, such as those of a header entity.
func AppendArguments(out []byte, c *bulk.Cursor) ([]byte, error) {
	s := Speller{out: out}
	s.arguments(c, nil, 0)
	return s.out, c.Err()
}

// boolean writes true or false, and tells whether one came next.
func (s *Speller) boolean(c *bulk.Cursor) bool {
	switch {
	case c.Take("true"):
		s.out = append(s.out, ".T."...)
	case c.Take("false"):
		s.out = append(s.out, ".F."...)
	default:
		return false
	}
	return true
}

// word writes the rest of an enumeration or a binary between two marks.
func (s *Speller) word(c *bulk.Cursor, mark byte, valid func(string) bool) {
	word := strings.ToUpper(c.String())
	if !valid(word) {
		c.Fail()
	}
	s.enclosed(mark, word)
	c.Expect('}')
}

func (s *Speller) enclosed(mark byte, text string) {
	out := append(s.out, mark)
	out = append(out, text...)
	s.out = append(out, mark)
}
