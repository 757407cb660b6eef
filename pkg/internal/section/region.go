package section

import (
	"strings"
	"unicode"
)

// regions is a set of the parts of the world that have their own sections.
type regions uint8

const (
	america regions = 1 << iota
	europe
	australia
	japan
	india
	china
)

var regionOfTable = map[string]regions{
	"aisc": america, "aisc-historic": america, "canadian": america, "european": europe, "british": europe,
	"australian": australia, "japanese": japan, "indian": india, "chinese": china,
}

// regionOfWord holds the words by which a standard or its publisher is known.
var regionOfWord = map[string]regions{
	"AISC": america, "ASTM": america, "ANSI": america, "CISC": america, "CSA": america,
	"AMERICAN": america, "CANADIAN": america,
	"EN": europe, "CEN": europe, "DIN": europe, "BS": europe, "BSI": europe, "NEN": europe, "UNI": europe,
	"NF": europe, "AFNOR": europe, "EURO": europe, "EURONORM": europe, "EUROPEAN": europe, "BRITISH": europe,
	"AS": australia, "NZS": australia, "AUSTRALIA": australia, "AUSTRALIAN": australia,
	"JIS": japan, "JAPANESE": japan,
	"IS": india, "BIS": india, "INDIAN": india,
	"GB": china, "GBT": china, "CHINESE": china,
}

// regionsNamed returns the regions whose standards a text mentions; none if it mentions no known one.
func regionsNamed(standard string) (named regions) {
	for word := range strings.FieldsFuncSeq(standard, func(r rune) bool { return !unicode.IsLetter(r) }) {
		if len(word) > 2 { // "as" and "is" are plain words unless they are in capitals.
			word = strings.ToUpper(word)
		}
		named |= regionOfWord[word]
	}
	return named
}
