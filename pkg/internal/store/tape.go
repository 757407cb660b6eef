package store

import (
	"encoding/binary"
	"math"

	"github.com/cis2ifc/cis2ifc/pkg/internal/bulk"
)

// A tape is values kept as bytes, so that a model is a few large blocks without pointers. Each starts with a tag.
const (
	tagUnset  = 'n'
	tagTrue   = 't'
	tagFalse  = 'f'
	tagWhole  = 'i' // and a signed varint
	tagNumber = 'd' // and 8 bytes
	tagRef    = 'r' // and a varint
	tagText   = 's' // and a varint length, and the text
	tagEnum   = 'e' // like text
	tagList   = '[' // and a 4-byte length, and the values
	tagObject = '{' // like a list, of names and values in turn
)

// containerHead is the size of a list's or an object's tag and length.
const containerHead = 5

func appendValue(tape []byte, c *bulk.Cursor) []byte {
	switch c.Peek() {
	case '"':
		return appendText(tape, tagText, c.String())
	case '[':
		start := len(tape)
		tape = opened(tape, tagList)
		for more := c.Enter('['); more; more = c.Next(']') {
			tape = appendValue(tape, c)
		}
		return closed(tape, start)
	case '{':
		return appendObject(tape, c)
	case 'n', 't', 'f':
		tag := c.Peek()
		if !c.Take("null") && !c.Take("true") && !c.Take("false") {
			c.Fail()
		}
		return append(tape, tag)
	}
	number := c.Float()
	if whole := int32(number); float64(whole) == number {
		return binary.AppendVarint(append(tape, tagWhole), int64(whole))
	}
	return binary.LittleEndian.AppendUint64(append(tape, tagNumber), math.Float64bits(number))
}

func appendObject(tape []byte, c *bulk.Cursor) []byte {
	if id, digits := c.Ref(); digits != "" {
		return binary.AppendUvarint(append(tape, tagRef), uint64(id))
	}
	if c.Take(`{"enum":`) {
		tape = appendText(tape, tagEnum, c.String())
		c.Expect('}')
		return tape
	}
	if c.Take(`{"derived":true}`) {
		return append(tape, tagUnset)
	}
	if c.Take(`{"nonfinite":`) { // However it is spelled, it goes the way of a number that is too large.
		_ = c.String()
		c.Expect('}')
		return binary.LittleEndian.AppendUint64(append(tape, tagNumber), math.Float64bits(math.Inf(1)))
	}
	start := len(tape)
	tape = opened(tape, tagObject)
	for more := c.Enter('{'); more; more = c.Next('}') {
		tape = appendText(tape, tagText, c.Key())
		tape = appendValue(tape, c)
	}
	return closed(tape, start)
}

func appendText(tape []byte, tag byte, text string) []byte {
	return append(binary.AppendUvarint(append(tape, tag), uint64(len(text))), text...)
}

func appendInvalid(tape []byte, problem string) []byte {
	start := len(tape)
	tape = opened(tape, tagObject)
	tape = appendText(tape, tagText, "invalid")
	tape = appendText(tape, tagText, problem)
	return closed(tape, start)
}

// opened starts a list or an object, whose length closed fills in.
func opened(tape []byte, tag byte) []byte { return append(tape, tag, 0, 0, 0, 0) }

func closed(tape []byte, start int) []byte {
	binary.LittleEndian.PutUint32(tape[start+1:], uint32(len(tape)-start-containerHead))
	return tape
}

// varintAfterTag returns the number that follows a tag, and where it ends.
func varintAfterTag(tape string) (value uint64, end int) {
	for end = 1; ; end++ {
		value |= uint64(tape[end]&0x7f) << (7 * (end - 1))
		if tape[end] < 0x80 {
			return value, end + 1
		}
	}
}

func littleEndian32(tape string) uint64 {
	return uint64(tape[0]) | uint64(tape[1])<<8 | uint64(tape[2])<<16 | uint64(tape[3])<<24
}

// sizeOf returns the size of the value that tape starts with.
func sizeOf(tape string) int {
	switch tape[0] {
	case tagWhole, tagRef:
		_, end := varintAfterTag(tape)
		return end
	case tagNumber:
		return 1 + 8
	case tagText, tagEnum:
		length, end := varintAfterTag(tape)
		return end + int(length)
	case tagList, tagObject:
		return containerHead + int(littleEndian32(tape[1:]))
	}
	return 1
}

// contentOf returns the members of the list or object that tape starts with.
func contentOf(tape string) string { return tape[containerHead:sizeOf(tape)] }

func textOf(tape string) string {
	length, end := varintAfterTag(tape)
	return tape[end : end+int(length)]
}

func numberOf(tape string) float64 {
	if tape[0] == tagNumber {
		return math.Float64frombits(littleEndian32(tape[1:]) | littleEndian32(tape[5:])<<32)
	}
	zigzag, _ := varintAfterTag(tape)
	return float64(int64(zigzag>>1) ^ -int64(zigzag&1))
}
