package p21

import (
	"encoding/binary"
	"math/bits"

	"github.com/cis2ifc/cis2ifc/pkg/internal/bulk"
)

// Most of any file is plain runs: references and unset values, each followed by a comma. Both directions have a fast
// path for them, which handles the digits of a reference as one machine word.

const (
	wordSize   = 8
	refOpening = `{"ref":`
	// mostGrowth bounds how many times longer the JSON of a plain run is than its Part 21 text.
	mostGrowth = 8
)

// leadingDigits counts the digits that the bytes of a little-endian word start with, all at once.
func leadingDigits(word uint64) int {
	const (
		everyByte = 0x0101010101010101
		topBit    = 0x80
	)
	values := word ^ '0'*everyByte // A digit becomes 0 to 9, and any other byte more.
	notDigits := (values + (topBit-10)*everyByte | values) & (topBit * everyByte)
	return bits.TrailingZeros64(notDigits) / 8
}

// appendLeading appends the first count bytes of a little-endian word.
func appendLeading(out []byte, word uint64, count int) []byte {
	return binary.LittleEndian.AppendUint64(out, word)[:len(out)+count]
}

// plainRun reads a plain run, which may be empty. It stops in time for the list to spill.
func (p *parser) plainRun(at int) int {
	const longestValue = len("#") + wordSize + len(",")
	in, out := p.in, p.out
	limit := min(len(in)-longestValue, at+spillAt/mostGrowth)
	for at < limit {
		end := at + 1
		if in[at] == '$' && in[end] == ',' {
			out = append(out, "null,"...)
		} else if in[at] == '#' && in[end] >= '1' && in[end] <= '9' {
			word := binary.LittleEndian.Uint64(in[end:])
			count := leadingDigits(word)
			end += count
			if in[end] != ',' {
				break
			}
			out = append(out, refOpening...)
			out = appendLeading(out, word, count)
			out = append(out, "},"...)
		} else {
			break
		}
		at = end + 1
	}
	p.out = out
	return p.skip(at)
}

// plainRun writes a plain run, which may be empty, and returns how many values it had.
func (s *Speller) plainRun(c *bulk.Cursor) (values int) {
	const (
		unset        = "null,"
		closing      = "},"
		longestValue = len(refOpening) + wordSize + len(closing)
	)
	text, out := c.Rest(), s.out
	at := 0
	for ; at+longestValue <= len(text); values++ {
		rest := text[at:]
		if rest[:len(unset)] == unset {
			out = append(out, "$,"...)
			at += len(unset)
			continue
		}
		if rest[:len(refOpening)] != refOpening {
			break
		}
		word := binary.LittleEndian.Uint64([]byte(rest[len(refOpening) : len(refOpening)+wordSize]))
		count := leadingDigits(word)
		end := len(refOpening) + count
		if count == 0 || rest[end:end+len(closing)] != closing {
			break
		}
		out = append(out, '#')
		out = appendLeading(out, word, count)
		out = append(out, ',')
		at += end + len(closing)
	}
	c.Skip(at)
	s.out = out
	return values
}
