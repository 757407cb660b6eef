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

const alphabet = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_$"

// Parse reads a UUID, with or without hyphens and braces, or IFC's 22 characters. The nil UUID names nothing.
func Parse(text string) (g GUID, ok bool) {
	text = strings.Trim(text, "{} ")
	if len(text) == 22 && text[0] <= '3' {
		var high, low uint64
		for _, c := range []byte(text) {
			digit := strings.IndexByte(alphabet, c)
			if digit < 0 {
				return g, false
			}
			high, low = high<<6|low>>58, low<<6|uint64(digit)
		}
		binary.BigEndian.PutUint64(g[:8], high)
		binary.BigEndian.PutUint64(g[8:], low)
		return g, g != GUID{}
	}
	var digits [32]byte
	size := 0
	for _, c := range []byte(text) {
		if c != '-' {
			digits[size%len(digits)], size = c, size+1
		}
	}
	_, err := hex.Decode(g[:], digits[:])
	return g, size == len(digits) && err == nil && g != GUID{}
}

// Derive returns the identifier of something that belongs to g, as a version 8 UUID. Stored models depend on
// these values, so the hash must never change.
func (g GUID) Derive(role string, detail ...byte) GUID {
	var buffer [192]byte
	derived := GUID(xxh3.Hash128(append(append(append(append(buffer[:0], g[:]...), role...), 0), detail...)).Bytes())
	derived[6], derived[8] = derived[6]&0x0f|0x80, derived[8]&0x3f|0x80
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
	var text [22]byte
	high, low := binary.BigEndian.Uint64(g[:8]), binary.BigEndian.Uint64(g[8:])
	for n := len(text) - 1; n >= 0; n-- {
		text[n], high, low = alphabet[low&63], high>>6, low>>6|high<<58
	}
	return append(out, text[:]...)
}

func (g GUID) String() string { return string(g.Append(nil)) }
