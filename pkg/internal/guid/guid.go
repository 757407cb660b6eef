// Package guid reads, derives and spells globally unique identifiers.
package guid

import (
	"encoding/binary"
	"encoding/hex"
	"strings"

	"github.com/zeebo/xxh3"
)

// GUID is a 128-bit identifier.
type GUID [16]byte

// IFC spells a GUID as a number in base 64. Its 22 digits hold 132 bits, so the first is at most 3.
const (
	alphabet     = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_$"
	digitBits    = 6
	ifcLength    = 22
	largestFirst = '3'
)

// Parse reads a UUID, with or without hyphens and braces, or IFC's 22 characters. The nil UUID names nothing.
func Parse(text string) (g GUID, ok bool) {
	text = strings.Trim(text, "{} ")
	if len(text) == ifcLength {
		g, ok = parseIFC(text)
	} else {
		g, ok = parseUUID(text)
	}
	return g, ok && g != GUID{}
}

func parseIFC(text string) (g GUID, ok bool) {
	var high, low uint64
	for _, c := range []byte(text) {
		digit := strings.IndexByte(alphabet, c)
		if digit < 0 {
			return g, false
		}
		high = high<<digitBits | low>>(64-digitBits)
		low = low<<digitBits | uint64(digit)
	}
	binary.BigEndian.PutUint64(g[:8], high)
	binary.BigEndian.PutUint64(g[8:], low)
	return g, text[0] <= largestFirst
}

func parseUUID(text string) (g GUID, ok bool) {
	var buffer [2 * len(g)]byte
	digits := buffer[:0]
	for _, c := range []byte(text) {
		if c != '-' {
			digits = append(digits, c)
		}
	}
	if len(digits) != len(buffer) {
		return g, false
	}
	_, err := hex.Decode(g[:], digits)
	return g, err == nil
}

// Derive returns the identifier of something that belongs to g, as a version 8 UUID. Stored models depend on
// these values, so the hash must never change.
func (g GUID) Derive(role string, detail ...byte) GUID {
	var buffer [128]byte // Keeps the usual roles and details off the heap.
	input := buffer[:0]
	if len(g)+len(role)+len(detail) >= len(buffer) {
		var larger [2048]byte // Clearing it would slow the short ones.
		input = larger[:0]
	}
	input = append(input, g[:]...)
	input = append(input, role...)
	input = append(input, 0)
	input = append(input, detail...)
	derived := GUID(xxh3.Hash128(input).Bytes())
	derived[6] = derived[6]&0x0f | 0x80 // RFC 9562's version 8,
	derived[8] = derived[8]&0x3f | 0x80 // and its variant.
	return derived
}

// Nth returns the identifier of the nth of several things that belong to g.
func (g GUID) Nth(role string, n int) GUID {
	var detail [8]byte
	binary.BigEndian.PutUint64(detail[:], uint64(n))
	return g.Derive(role, detail[:]...)
}

// Append writes IFC's 22 characters.
func (g GUID) Append(out []byte) []byte {
	var text [ifcLength]byte
	high, low := binary.BigEndian.Uint64(g[:8]), binary.BigEndian.Uint64(g[8:])
	for n := len(text) - 1; n >= 0; n-- {
		text[n] = alphabet[low%uint64(len(alphabet))]
		low = low>>digitBits | high<<(64-digitBits)
		high >>= digitBits
	}
	return append(out, text[:]...)
}

// String is the GUID in IFC's 22 characters.
func (g GUID) String() string { return string(g.Append(nil)) }
