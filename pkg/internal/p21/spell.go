package p21

import (
	"encoding/binary"
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/bulk"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/quote"
	"github.com/cis2ifc/cis2ifc/pkg/internal/schema"
)

// Layout is what a record's type says about its arguments.
type Layout struct {
	Name       string
	Keywords   []string
	Entities   []*schema.Entity // empty unless the schema knows every keyword
	Attributes []schema.Attribute
	Index      int   // among the speller's layouts
	sizes      []int // how many attributes each keyword has
	complex    bool
}

// Link is a reference that a named record makes.
type Link struct {
	To        int64
	Attribute *schema.Attribute
	Type      *schema.Type
}

// Speller writes records as Part 21 instances.
type Speller struct {
	Layouts []*Layout
	Links   []Link // of the last record

	schema  *schema.Schema // nil for one without a table
	byName  map[string]*Layout
	recent  [512]*Layout // spares hashing the name of nearly every record
	out     []byte
	values  []byte
	spans   [][2]int
	current *schema.Attribute
}

// NewSpeller returns a speller for a schema, which may be nil.
func NewSpeller(s *schema.Schema) *Speller { return &Speller{schema: s, byName: map[string]*Layout{}} }

// Layout returns the layout of a record type, which is not empty.
func (s *Speller) Layout(name string) (*Layout, error) {
	recent := &s.recent[(len(name)*8+int(name[len(name)-1])+int(name[len(name)/2]))%len(s.recent)]
	if *recent == nil || (*recent).Name != name {
		*recent = s.byName[name]
	}
	if *recent != nil {
		return *recent, nil
	}
	name = strings.Clone(name)
	layout := &Layout{Name: name, Index: len(s.Layouts), complex: strings.Contains(name, "+")}
	layout.Keywords = strings.Split(strings.ToUpper(strings.TrimSuffix(name, "+")), "+")
	for _, keyword := range layout.Keywords {
		if !IsKeyword(keyword) {
			return nil, fmt.Errorf("%q cannot be the name of an entity", quote.Short(name))
		}
	}
	if s.schema != nil {
		layout.describe(s.schema)
	}
	s.byName[name], s.Layouts = layout, append(s.Layouts, layout)
	return layout, nil
}

func (l *Layout) describe(s *schema.Schema) {
	for _, keyword := range l.Keywords {
		e := s.Entity(keyword)
		if e == nil {
			l.Entities = nil
			return
		}
		l.Entities = append(l.Entities, e)
	}
	if !l.complex {
		l.Attributes = l.Entities[0].Attributes
		l.sizes = []int{len(l.Attributes)}
		return
	}
	_, all := schema.Combine(l.Entities)
	for _, e := range l.Entities {
		l.sizes = append(l.sizes, len(e.Own))
		for _, a := range all {
			if a.Owner == e {
				l.Attributes = append(l.Attributes, a)
			}
		}
	}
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
	s.arguments(c, nil)
	return s.out, c.Err()
}

func (s *Speller) raw(c *bulk.Cursor, layout *Layout) error {
	if !layout.complex {
		s.out = append(s.out, layout.Keywords[0]...)
		s.arguments(c, layout.Attributes)
		return c.Err()
	}
	s.out = append(s.out, '(')
	n := 0
	for more := c.Enter('['); more && n <= len(layout.Keywords); more = c.Next(']') {
		if n < len(layout.Keywords) {
			s.out = append(s.out, layout.Keywords[n]...)
			s.arguments(c, layout.attributesOf(n))
		}
		n++
	}
	if n != len(layout.Keywords) {
		return errors.New("a complex instance needs one list of arguments for each of its types")
	}
	s.out = append(s.out, ')')
	return c.Err()
}

func (s *Speller) arguments(c *bulk.Cursor, attributes []schema.Attribute) {
	s.out = append(s.out, '(')
	n := 0
	for more := c.Enter('['); more; more = c.Next(']') {
		var t *schema.Type
		if n += s.plainRun(c); n < len(attributes) {
			t = attributes[n].Type
		}
		s.rawValue(c, t)
		s.out = append(s.out, ',')
		n++
	}
	s.out = bulk.Close(s.out, ')')
}

// plainRun is the inverse of the parser's, and returns how many values it wrote.
func (s *Speller) plainRun(c *bulk.Cursor) (count int) {
	text, out, at := c.Rest(), s.out, 0
	for ; at+len(`{"ref":12345678},`) <= len(text); count++ {
		if rest := text[at:]; rest[:5] == "null," {
			out, at = append(out, '$', ','), at+5
		} else if rest[:7] == `{"ref":` {
			digits := binary.LittleEndian.Uint64([]byte(rest[7:15]))
			end := 7 + leadingDigits(digits)
			if end == 7 || rest[end:end+2] != "}," {
				break
			}
			out = binary.LittleEndian.AppendUint64(append(out, '#'), digits)
			out, at = append(out[:len(out)-15+end], ','), at+end+2
		} else {
			break
		}
	}
	c.Skip(at)
	s.out = out
	return count
}

// rawValue uses t, which may be nil, only to tell reals from integers.
func (s *Speller) rawValue(c *bulk.Cursor, t *schema.Type) {
	switch c.Peek() {
	case '{':
		s.rawObject(c)
	case '"':
		text, end := c.Rest(), 1
		for end < len(text) && isPlain[text[end]] {
			end++
		}
		if end < len(text) && text[end] == '"' {
			s.out = append(append(append(s.out, '\''), text[1:end]...), '\'')
			c.Skip(end + 1)
		} else {
			s.out = AppendString(s.out, c.String())
		}
	case '[':
		if t != nil {
			t = t.Element
		}
		s.out = append(s.out, '(')
		for more := c.Enter('['); more; more = c.Next(']') {
			s.plainRun(c)
			s.rawValue(c, t)
			s.out = append(s.out, ',')
		}
		s.out = bulk.Close(s.out, ')')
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

func (s *Speller) rawObject(c *bulk.Cursor) {
	if _, digits := c.Ref(); digits != "" {
		s.out = append(append(s.out, '#'), digits...)
		return
	}
	switch {
	case c.Take(`{"enum":`):
		s.word(c, '.', IsKeyword)
	case c.Take(`{"type":`):
		name := strings.ToUpper(c.String())
		if !IsKeyword(name) || !c.Take(`,"value":`) {
			c.Fail()
			return
		}
		var t *schema.Type
		if s.schema != nil {
			t = s.schema.Type(name)
		}
		s.out = append(append(s.out, name...), '(')
		c.Descend()
		s.rawValue(c, t)
		s.out = append(s.out, ')')
		if c.Next('}') {
			c.Fail()
		}
	case c.Take(`{"binary":`):
		s.word(c, '"', isWord)
	case c.Take(`{"derived":true}`):
		s.out = append(s.out, '*')
	default:
		c.Fail()
	}
}

// word writes the rest of an enumeration or a binary between two marks.
func (s *Speller) word(c *bulk.Cursor, mark byte, valid func(string) bool) {
	word := strings.ToUpper(c.String())
	if !valid(word) {
		c.Fail()
	}
	s.out = append(append(append(s.out, mark), word...), mark)
	c.Expect('}')
}

// appendReal respells a JSON number: a Part 21 real needs its decimal point and a capital E.
func appendReal(out []byte, text string, integer bool) []byte {
	if integer {
		return append(append(out, text...), '.')
	}
	end := 0
	for end < len(text) && text[end] <= '9' {
		end++
	}
	mantissa := text[:end]
	if whole, ok := strings.CutSuffix(mantissa, ".0"); ok || end < len(text) && !strings.Contains(mantissa, ".") {
		out = append(append(out, whole...), '.')
	} else {
		out = append(out, mantissa...)
	}
	if end < len(text) {
		out = append(append(out, 'E'), text[end+1:]...)
	}
	return out
}

// asInteger reads a whole number that jq or a user spelled as a real.
func asInteger(text string) (int64, bool) {
	value, err := strconv.ParseFloat(text, 64)
	return int64(value), err == nil && value == math.Trunc(value) && math.Abs(value) < 1<<63
}
