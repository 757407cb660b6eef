package p21

import (
	"fmt"
	"slices"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/report/quote"
	"github.com/cis2ifc/cis2ifc/pkg/internal/schema"
)

// Layout is what a record's type says about its arguments.
type Layout struct {
	Name       string
	Keywords   []string
	Entities   []*schema.Entity // empty unless the schema knows every keyword
	Attributes []schema.Attribute
	Index      int    // among the speller's layouts
	upper      string // Name in upper case
	sizes      []int  // how many attributes each keyword has
	complex    bool
	fitted     []*schema.Type // those that it has been found to fit, which are few
}

// newLayout reads a record's type. The schema may be nil.
func newLayout(name string, s *schema.Schema) (*Layout, error) {
	upper := strings.ToUpper(name)
	layout := &Layout{
		Name:     name,
		Keywords: strings.Split(strings.TrimSuffix(upper, "+"), "+"),
		upper:    upper,
		complex:  strings.Contains(name, "+"),
	}
	for _, keyword := range layout.Keywords {
		if !IsKeyword(keyword) {
			return nil, fmt.Errorf("%q cannot be the name of an entity", quote.Short(name))
		}
	}
	if s != nil {
		layout.describe(s)
	}
	return layout, nil
}

func (l *Layout) describe(s *schema.Schema) {
	for _, keyword := range l.Keywords {
		entity := s.Entity(keyword)
		if entity == nil {
			l.Entities = nil
			return
		}
		l.Entities = append(l.Entities, entity)
	}
	if !l.complex {
		l.Attributes = l.Entities[0].Attributes
		l.sizes = []int{len(l.Attributes)}
		return
	}
	_, all := schema.Combine(l.Entities)
	for _, entity := range l.Entities {
		l.sizes = append(l.sizes, len(entity.Own))
		for _, attribute := range all {
			if attribute.Owner == entity {
				l.Attributes = append(l.Attributes, attribute)
			}
		}
	}
}

// fits tells whether a value of a type may refer to a record of this layout. Any may, if its entities are unknown.
func (l *Layout) fits(t *schema.Type) bool {
	if len(l.Entities) == 0 || slices.Contains(l.fitted, t) {
		return true
	}
	fits := slices.ContainsFunc(l.Entities, t.Accepts)
	if fits {
		l.fitted = append(l.fitted, t)
	}
	return fits
}

// attributesOf returns the attributes of the nth keyword, if they are known.
func (l *Layout) attributesOf(n int) []schema.Attribute {
	if n >= len(l.sizes) {
		return nil
	}
	start := 0
	for _, size := range l.sizes[:n] {
		start += size
	}
	return l.Attributes[start : start+l.sizes[n]]
}

// IsKeyword tells whether a word in upper case can name an entity.
func IsKeyword(word string) bool {
	return word != "" && isLetter[word[0]] && isWord(strings.TrimPrefix(word, "!"))
}

func isWord(word string) bool {
	for n := range len(word) {
		if upperOf[word[n]] != word[n] || word[n] == 0 {
			return false
		}
	}
	return true
}
