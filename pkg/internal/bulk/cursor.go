package bulk

import (
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/stream"
	"github.com/tidwall/gjson"
)

// ErrValue is returned for JSON that is no value of the stream.
var ErrValue = errors.New("a value is not spelled as docs/stream.md says")

var errTooDeep = fmt.Errorf("values are nested deeper than the limit of %d", stream.MaxDepth)

// deepest counts a record's own list of arguments too.
const deepest = stream.MaxDepth + 1

// Cursor walks JSON that has no spaces, once and without allocating. It is the fast path beside gjson, which
// reads every other spelling (Record.Decode). After a mismatch it is bad, and stays at the end of the text.
type Cursor struct {
	text  string
	at    int
	depth int
	bad   bool
}

// NewCursor walks text.
func NewCursor(text string) *Cursor { return &Cursor{text: text} }

// Respell returns a cursor on any JSON value.
func Respell(value gjson.Result) *Cursor { return NewCursor(string(appendCompact(nil, value))) }

// Peek returns the next byte, or 0 at the end.
func (c *Cursor) Peek() byte {
	if uint(c.at) < uint(len(c.text)) {
		return c.text[c.at]
	}
	return 0
}

// Take moves past prefix if it comes next.
func (c *Cursor) Take(prefix string) bool {
	if len(c.text)-c.at >= len(prefix) && c.text[c.at:c.at+len(prefix)] == prefix {
		c.at += len(prefix)
		return true
	}
	return false
}

// Expect moves past a byte that must come next.
func (c *Cursor) Expect(b byte) {
	if c.Peek() == b {
		c.at++
	} else {
		c.Fail()
	}
}

// Fail marks the text as unreadable.
func (c *Cursor) Fail() {
	c.bad = true
	c.at = len(c.text)
}

// Err tells whether the text was unreadable.
func (c *Cursor) Err() error {
	switch {
	case c.depth > deepest:
		return errTooDeep
	case c.bad:
		return ErrValue
	}
	return nil
}

// Enter moves into a list or object, and tells whether it has a first member:
//
//	for more := c.Enter('['); more; more = c.Next(']') { ... }
func (c *Cursor) Enter(opening byte) bool {
	c.Expect(opening)
	if c.Peek() == opening+2 { // ']' and '}' come two after their openings.
		c.at++
		if c.depth == deepest { // Even an empty one is too deep here.
			c.Descend()
		}
		return false
	}
	c.Descend()
	return !c.bad
}

// EnterParts is Enter for the list that has the parts of a complex instance, which is no level of nesting.
func (c *Cursor) EnterParts() bool {
	c.depth--
	return c.Enter('[')
}

// Descend counts one level of nesting, which the matching Next ends.
func (c *Cursor) Descend() {
	c.depth++
	if c.depth > deepest {
		c.Fail()
	}
}

// Next moves to the next member, or out of the list or object.
func (c *Cursor) Next(closing byte) bool {
	switch c.Peek() {
	case ',':
		c.at++
		return true
	case closing:
		c.at++
		c.depth--
	default:
		c.Fail()
	}
	return false
}

// Key reads a member's name and its colon.
func (c *Cursor) Key() string {
	key := c.String()
	c.Expect(':')
	return key
}

// TakeKey moves past the member's name if it is name.
func (c *Cursor) TakeKey(name string) bool {
	end := c.at + len(name) + len(`"":`)
	if end > len(c.text) || c.text[end-2] != '"' || c.text[end-1] != ':' {
		return false
	}
	if c.text[c.at] != '"' || c.text[c.at+1:end-2] != name {
		return false
	}
	c.at = end
	return true
}

// String reads a string. It allocates only if there are escapes.
func (c *Cursor) String() string {
	c.Expect('"')
	start, escaped := c.at, false
	for at := start; at < len(c.text); at++ {
		switch c.text[at] {
		case '\\':
			escaped = true
			at++
		case '"':
			c.at = at + 1
			if !escaped {
				return c.text[start:at]
			}
			if quoted := c.text[start-1 : c.at]; gjson.Valid(quoted) {
				return gjson.Parse(quoted).Str
			}
			at = len(c.text)
		}
	}
	c.Fail()
	return ""
}

// Ref reads {"ref":N} if it comes next, and returns the number and its digits. Otherwise digits is empty.
func (c *Cursor) Ref() (id int64, digits string) {
	const opening = `{"ref":`
	rest := c.text[c.at:]
	if len(rest) <= len(opening) || rest[:len(opening)] != opening || !isDigit(rest[len(opening)]) {
		return 0, ""
	}
	c.at += len(opening)
	start := c.at
	id = c.id()
	digits = c.text[start:c.at]
	c.Expect('}')
	return id, digits
}

// Rest returns the text that is unread, for a caller's own fast path.
func (c *Cursor) Rest() string { return c.text[c.at:] }

// Skip moves past n bytes of Rest.
func (c *Cursor) Skip(n int) { c.at += n }

// Number reads a number's text, and tells whether it is plain digits.
func (c *Cursor) Number() (text string, integer bool) {
	start := c.at
	c.Take("-")
	c.skipDigits()
	whole := c.at
	if c.Take(".") {
		c.skipDigits()
	}
	if next := c.Peek(); next == 'e' || next == 'E' {
		c.at++
		_ = c.Take("-") || c.Take("+")
		c.skipDigits()
	}
	if c.bad {
		return "0", true
	}
	return c.text[start:c.at], c.at == whole
}

var powersOfTen = [...]float64{1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15}

// Float reads a number. One too large for a float64 is infinite.
func (c *Cursor) Float() float64 {
	text, _ := c.Number()
	// Up to 15 digits and their power of ten are exact floats, so one division rounds correctly.
	if digits := strings.TrimPrefix(text, "-"); len(digits) <= 15 {
		var mantissa int64
		decimals, at := 0, 0
		for ; at < len(digits) && digits[at] <= '9'; at++ {
			if digits[at] == '.' {
				decimals = len(digits) - at - 1
			} else {
				mantissa = mantissa*10 + int64(digits[at]-'0')
			}
		}
		if at == len(digits) {
			if len(digits) < len(text) {
				mantissa = -mantissa
			}
			return float64(mantissa) / powersOfTen[decimals]
		}
	}
	value, _ := strconv.ParseFloat(text, 64) // The syntax is checked, and a range error gives infinity.
	return value
}

func isDigit(b byte) bool { return b-'0' <= 9 }

func (c *Cursor) skipDigits() {
	at := c.at
	for at < len(c.text) && isDigit(c.text[at]) {
		at++
	}
	if at == c.at {
		c.Fail()
		return
	}
	c.at = at
}

// id reads an instance's number.
func (c *Cursor) id() (id int64) {
	const mostDigits = 16 // of stream.MaxID; more could overflow
	text, at := c.text, c.at
	for ; uint(at) < uint(len(text)) && isDigit(text[at]); at++ {
		id = id*10 + int64(text[at]-'0')
	}
	if at == c.at || at-c.at > mostDigits || id > stream.MaxID {
		c.Fail()
		return 0
	}
	c.at = at
	return id
}

// until returns the text before the next b, and moves past b.
func (c *Cursor) until(b byte) string {
	rest := c.text[c.at:]
	n := strings.IndexByte(rest, b)
	if n < 0 {
		c.Fail()
		return ""
	}
	c.at += n + 1
	return rest[:n]
}
