package section

import (
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/text/unicode/norm"
)

// name is a designation taken apart, so that L4x3 1/2x5/16 and L4X3.5X.3125 are the same.
type name struct {
	pattern string // the letters, with # for each number: "L#X#X#"
	numbers []float64
	inches  bool // it has a fraction or an inch mark
	metric  bool // it says mm
}

func parseName(text string) name {
	var parsed name
	var pattern []byte
	text = strings.ReplaceAll(strings.ToUpper(norm.NFC.String(text)), "×", "X")
	for at := 0; at < len(text); {
		value, end, fraction := readNumber(text, at)
		if end > at {
			parsed.numbers = append(parsed.numbers, value)
			parsed.inches = parsed.inches || fraction
			pattern = append(pattern, '#')
			at = end
			continue
		}
		switch c := text[at]; {
		case c == '*':
			pattern = append(pattern, 'X')
		case c == '#':
			pattern = append(pattern, '?')
		case c == '"':
			parsed.inches = true
		case c > ' ' && c != '-' && c != '_':
			pattern = append(pattern, c)
		}
		at++
	}
	parsed.pattern = string(pattern)
	return parsed
}

// readNumber reads 12, 2.5, 2,5, .25, 5/16, 3 1/2 or 3-1/2. Where there is no number, end is at.
func readNumber(text string, at int) (value float64, end int, fraction bool) {
	if value, end = readFraction(text, at); end > at {
		return value, end, true
	}
	end = digitsEnd(text, at)
	hasWhole := end > at
	followedBy := func(marks string) bool { return end < len(text) && strings.IndexByte(marks, text[end]) >= 0 }
	if hasWhole && followedBy(" -_") {
		if part, partEnd := readFraction(text, end+1); partEnd > end+1 {
			whole, _ := strconv.ParseFloat(text[at:end], 64) // Digits only.
			return whole + part, partEnd, true
		}
	}
	if (followedBy(".") || hasWhole && followedBy(",")) && digitsEnd(text, end+1) > end+1 {
		end = digitsEnd(text, end+1)
	}
	if end > at {
		value, _ = strconv.ParseFloat(strings.Replace(text[at:end], ",", ".", 1), 64) // Digits and one point.
	}
	return value, end, false
}

// The parts that an inch is divided into.
var denominators = []int{2, 4, 8, 16, 32, 64}

func readFraction(text string, at int) (value float64, end int) {
	slash := digitsEnd(text, at)
	if slash == at || slash == len(text) || text[slash] != '/' {
		return 0, at
	}
	end = digitsEnd(text, slash+1)
	over, _ := strconv.Atoi(text[at:slash]) // An overflow gives a number that fails below.
	under, _ := strconv.Atoi(text[slash+1 : end])
	if over >= under || !slices.Contains(denominators, under) {
		return 0, at
	}
	return float64(over) / float64(under), end
}

func digitsEnd(text string, at int) int {
	for at < len(text) && isDigit(text[at]) {
		at++
	}
	return at
}

func isDigit(c byte) bool { return '0' <= c && c <= '9' }

func isWhole(number float64) bool { return number == math.Trunc(number) }

// thousandths is a number as names are compared. Three decimals make .313 and 5/16 agree.
func thousandths(number float64) float64 { return math.Round(number * 1000) }

func sameNumbers(a, b []float64) bool {
	return slices.EqualFunc(a, b, func(x, y float64) bool { return thousandths(x) == thousandths(y) })
}

// key is the same for every spelling of a name.
func (n name) key() string {
	key := []byte(n.pattern)
	for _, number := range n.numbers {
		key = strconv.AppendFloat(append(key, ' '), thousandths(number), 'g', -1, 64)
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

// respelled returns the name with other letters round the same numbers.
func (n name) respelled(pattern string) name {
	n.pattern = pattern
	return n
}

// with returns the name with another pattern and other numbers.
func (n name) with(pattern string, numbers ...float64) name {
	n.pattern, n.numbers = pattern, numbers
	return n
}

// No series in inches is named by a larger number: the deepest is W44.
const largestInchName = 50

// startsSmall tells W12X26 from its metric name, W310X38.7.
func (n name) startsSmall() bool { return len(n.numbers) > 0 && n.numbers[0] <= largestInchName }

// Marks count from 1, and European sections of one letter, such as U200, mostly from 100.
const largestMark = 100

var markPattern = regexp.MustCompile(`^[A-Z]{1,2}#$`)

// likeMark tells whether the name could be the mark of a member: C10 for a column, or RB1 for a roof beam.
func (n name) likeMark() bool {
	return markPattern.MatchString(n.pattern) && !n.inches && isWhole(n.numbers[0]) && n.numbers[0] < largestMark
}
