package section

import (
	"math"
	"slices"
	"strconv"
	"strings"
)

// name is a designation taken apart, so that L4x3 1/2x5/16 and L4X3.5X.3125 are the same.
type name struct {
	pattern  string // the letters, with # for each number: "L#X#X#"
	numbers  []float64
	fraction bool
}

func parseName(text string) name {
	var parsed name
	var pattern []byte
	text = strings.ToUpper(text)
	for at := 0; at < len(text); {
		c := text[at]
		if value, end, fraction := readNumber(text, at); end > at {
			parsed.numbers = append(parsed.numbers, value)
			parsed.fraction = parsed.fraction || fraction
			pattern = append(pattern, '#')
			at = end
			continue
		}
		switch {
		case strings.HasPrefix(text[at:], "×"):
			pattern = append(pattern, 'X')
			at++
		case c == '*':
			pattern = append(pattern, 'X')
		case c == '#':
			pattern = append(pattern, '?')
		case c > ' ' && c != '-' && c != '_' && c != '"':
			pattern = append(pattern, c)
		}
		at++
	}
	parsed.pattern = string(pattern)
	return parsed
}

// readNumber reads 12, 2.5, .25, 5/16, 3 1/2 or 3-1/2.
func readNumber(text string, at int) (value float64, end int, fraction bool) {
	if value, end = readFraction(text, at); end > at {
		return value, end, true
	}
	end = digitsEnd(text, at)
	if end < len(text) && (text[end] == '.' || text[end] == ',' && end > at) && digitsEnd(text, end+1) > end+1 {
		end = digitsEnd(text, end+1)
	} else if end > at && end < len(text) && strings.IndexByte(" -_", text[end]) >= 0 {
		if part, partEnd := readFraction(text, end+1); partEnd > end+1 {
			whole, _ := strconv.ParseFloat(text[at:end], 64) // Digits only.
			return whole + part, partEnd, true
		}
	}
	if end > at {
		value, _ = strconv.ParseFloat(strings.Replace(text[at:end], ",", ".", 1), 64) // Digits and one point.
	}
	return value, end, false
}

func readFraction(text string, at int) (value float64, end int) {
	slash := digitsEnd(text, at)
	if slash == at || slash == len(text) || text[slash] != '/' {
		return 0, at
	}
	end = digitsEnd(text, slash+1)
	over, _ := strconv.Atoi(text[at:slash]) // An overflow gives a number that fails below.
	under, _ := strconv.Atoi(text[slash+1 : end])
	if over >= under || !slices.Contains([]int{2, 4, 8, 16, 32, 64}, under) {
		return 0, at
	}
	return float64(over) / float64(under), end
}

func digitsEnd(text string, at int) int {
	for at < len(text) && text[at]-'0' <= 9 {
		at++
	}
	return at
}

// key is the same for every spelling of a name. Three decimals make .313 and 5/16 agree.
func (n name) key() string {
	key := []byte(n.pattern)
	for _, number := range n.numbers {
		key = strconv.AppendInt(append(key, ' '), int64(math.Round(min(number, 1e9)*1000)), 10)
	}
	return string(key)
}

// split returns the letters before the first number, and the rest of the pattern.
func (n name) split() (prefix, rest string) {
	at := strings.IndexByte(n.pattern, '#')
	if at < 0 {
		return n.pattern, ""
	}
	return n.pattern[:at], n.pattern[at:]
}

var synonyms = map[string]string{
	"TS": "HSS", "TU": "HSS", "TUBE": "HSS", "PI": "PIPE", "P": "PIPE", "WF": "W",
	"UKB": "UB", "UKC": "UC", "UKPFC": "PFC", "RSA": "L", "UKA": "L",
}

// standardized respells exporters' dialects as the tables have them.
func (n name) standardized() name {
	prefix, rest := n.split()
	if standard, ok := synonyms[prefix]; ok {
		prefix = standard
	}
	n.pattern = prefix + rest
	n.numbers = slices.Clone(n.numbers)
	// A whole-number wall that is too thick for a small section is in sixteenths of an inch: HSS6X6X4.
	if n.pattern == "HSS#X#X#" || n.pattern == "L#X#X#" {
		small, large, wall := min(n.numbers[0], n.numbers[1]), max(n.numbers[0], n.numbers[1]), n.numbers[2]
		if wall == math.Trunc(wall) && wall >= 2 && (small <= 12 && large <= 24 || prefix == "HSS" && large <= 24) {
			n.numbers[2] = wall / 16
			n.fraction = true
		}
	}
	return n
}

// halved takes the name of two sections back to back, and returns the name of one and how they are paired.
func (n name) halved() (one name, gap float64, shortLegs, ok bool) {
	one = n
	switch {
	case strings.HasPrefix(n.pattern, "LL#X#X#"): // RISA: the wall in sixteenths and the gap in eighths
		one.pattern = n.pattern[1:]
	case len(n.numbers) > 1 && n.numbers[0] == 2 && n.pattern[0] == '#':
		one.pattern, one.numbers = n.pattern[1:], n.numbers[1:]
	default:
		return n, 0, false, false
	}
	one.pattern, shortLegs = strings.CutSuffix(strings.TrimSuffix(one.pattern, "LLBB"), "SLBB")
	if one.pattern == "L#X#X#X#" || one.pattern == "C#X#X#" || one.pattern == "MC#X#X#" {
		last := len(one.numbers) - 1
		gap = one.numbers[last]
		one.pattern, one.numbers = strings.TrimSuffix(one.pattern, "X#"), one.numbers[:last]
		if strings.HasPrefix(n.pattern, "LL") && !n.fraction && gap == math.Trunc(gap) {
			gap /= 8
		}
	}
	return one, gap, shortLegs, true
}

// ownSize reads a name that spells its dimensions. The result is in inches or millimetres; where the name does
// not show which, the file's own family of units decides.
func (n name) ownSize(imperialFile bool) (shape Shape, inches, ok bool) {
	prefix, rest := n.split()
	v := n.numbers
	is := func(pattern string, prefixes ...string) bool {
		return rest == pattern && slices.Contains(prefixes, prefix)
	}
	switch {
	case is("#X#", "PL", "PLT", "PLATE", "FL", "FLT", "FLAT", "FB", "BAR"):
		shape = Shape{Kind: Flat, Depth: max(v[0], v[1]), Width: min(v[0], v[1])}
	case is("#", "SQ", "SB", "SQBAR"):
		shape = Shape{Kind: Flat, Depth: v[0], Width: v[0]}
	case is("#", "RB", "RD", "ROD", "RND", "ROUND", "D", "Ø"):
		shape = Shape{Kind: Round, Depth: v[0], Width: v[0]}
	case is("#X#X#", "L", "EA", "UA"):
		shape = Shape{Kind: Angle, Depth: v[0], Width: v[1], Web: v[2], Flange: v[2]}
	case is("#X#", "L", "EA"):
		shape = Shape{Kind: Angle, Depth: v[0], Width: v[0], Web: v[1], Flange: v[1]}
	case is("#X#X#", "HSS", "RHS", "SHS", "CFRHS", "CFSHS"):
		shape = Shape{Kind: Box, Depth: v[0], Width: v[1], Web: v[2], Flange: v[2]}
	case is("#X#", "SHS", "CFSHS"):
		shape = Shape{Kind: Box, Depth: v[0], Width: v[0], Web: v[1], Flange: v[1]}
	case is("#X#", "CHS", "CFCHS", "HSS", "PIPE", "RO"):
		shape = Shape{Kind: Pipe, Depth: v[0], Width: v[0], Web: v[1], Flange: v[1]}
	case is("#X#X#X#", "H", "BH"):
		shape = Shape{Kind: I, Depth: v[0], Width: v[1], Web: v[2], Flange: v[3]}
	default:
		return shape, false, false
	}
	thinnest, largest := slices.Min(v), slices.Max(v)
	switch {
	case n.fraction || thinnest < 1 && largest < 100 || thinnest < 3 && largest < 10:
		inches = true
	case strings.HasSuffix(prefix, "HS") || thinnest >= 5 && largest >= 16 || largest >= 100:
	default:
		inches = imperialFile
	}
	return shape, inches, shape.check() == nil
}
