// Package natural orders marks as people do: B2 comes before B10.
package natural

import (
	"cmp"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Compare orders texts with their runs of digits as numbers. Case and leading zeros only break ties.
func Compare(a, b string) int {
	if a == b {
		return 0
	}
	restOfA, restOfB := a, b
	for restOfA != "" && restOfB != "" {
		var first, second token
		first, restOfA = next(restOfA)
		second, restOfB = next(restOfB)
		if order := first.compare(second); order != 0 {
			return order
		}
	}
	return cmp.Or(cmp.Compare(len(restOfA), len(restOfB)), strings.Compare(a, b))
}

// token is a character, or a whole number of any length.
type token struct {
	character rune   // in lower case; '0' for a number
	digits    string // without leading zeros
}

func next(text string) (first token, rest string) {
	rest = strings.TrimLeft(text, "0123456789")
	if digits := text[:len(text)-len(rest)]; digits != "" {
		return token{character: '0', digits: strings.TrimLeft(digits, "0")}, rest
	}
	character, size := utf8.DecodeRuneInString(text)
	return token{character: unicode.ToLower(character)}, text[size:]
}

func (t token) compare(other token) int {
	return cmp.Or(
		cmp.Compare(t.character, other.character),
		cmp.Compare(len(t.digits), len(other.digits)),
		strings.Compare(t.digits, other.digits),
	)
}
