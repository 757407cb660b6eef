package physical

import (
	"slices"
	"strings"
	"unicode"

	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
)

// classWords holds the words that say what a member is.
var classWords = map[string]steel.Class{
	"beam":       steel.Beam,
	"girder":     steel.Beam,
	"joist":      steel.Beam,
	"purlin":     steel.Beam,
	"girt":       steel.Beam,
	"rafter":     steel.Beam,
	"column":     steel.Column,
	"brace":      steel.Brace,
	"bracing":    steel.Brace,
	"bracket":    steel.Member,
	"stringer":   steel.Member,
	"tread":      steel.Member,
	"railing":    steel.Railing,
	"handrail":   steel.Railing,
	"guardrail":  steel.Railing,
	"balustrade": steel.Railing,
	"stair":      steel.Stair,
	"staircase":  steel.Stair,
	"stairway":   steel.Stair,
	"ramp":       steel.Ramp,
}

// prepositions end the part of a description that names the thing itself, as in "bracing between columns".
var prepositions = []string{"above", "at", "below", "between", "for", "from", "in", "of", "on", "to", "under", "with"}

// classByWords returns the class that the first telling text names.
func classByWords(texts ...string) (class steel.Class, said bool) {
	for _, text := range texts {
		if class, said = classByHead(wordsOf(text)); said {
			return class, true
		}
	}
	return steel.Class{}, false
}

// classByHead takes the last class word before any preposition: a "handrail support beam" is a beam. A stair or a ramp
// is mostly named as the place of something else, as in "stair hanger", so it counts only as the last word.
func classByHead(words []string) (class steel.Class, said bool) {
	const shortestWord = 3 // Anything shorter, as in "Stair 2 B", is a part of its mark.
	for n, word := range words {
		if n > 0 && slices.Contains(prepositions, word) {
			break
		}
		if n > 0 && word == "rail" { // "hand rail"
			word = words[n-1] + word
		}
		if named, isClass := classWords[word]; isClass {
			class, said = named, true
		} else if class.IsFlight() && len(word) >= shortestWord {
			class, said = steel.Class{}, false
		}
	}
	return class, said
}

// hasWord tells whether a text has any of some lower-case words, whole.
func hasWord(text string, wanted ...string) bool {
	return slices.ContainsFunc(wordsOf(text), func(word string) bool { return slices.Contains(wanted, word) })
}

// wordsOf splits a text at all but letters, and where a capital follows a small letter. The words are in lower case
// and without a plural s.
func wordsOf(text string) (words []string) {
	start, previous := 0, ' '
	for at, letter := range text + " " {
		isBreak := !unicode.IsLetter(letter) || unicode.IsUpper(letter) && unicode.IsLower(previous)
		if isBreak && unicode.IsLetter(previous) {
			words = append(words, strings.TrimSuffix(strings.ToLower(text[start:at]), "s"))
		}
		if isBreak || !unicode.IsLetter(previous) {
			start = at
		}
		previous = letter
	}
	return words
}
