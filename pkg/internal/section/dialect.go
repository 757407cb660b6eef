package section

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"
)

// withoutTableName returns the text, and then what follows each table's name in it.
func withoutTableName(text string) []string {
	texts := []string{text}
	for _, separator := range []string{"#@§@#", ":"} { // Advance Steel's table, and Revit's family
		if _, bare, ok := strings.Cut(text, separator); ok {
			texts = append(texts, bare)
		}
	}
	if strings.HasPrefix(text, "/") { // PDMS's specification
		for at := range len(text) {
			if text[at] == '/' {
				texts = append(texts, text[at+1:])
			}
		}
	}
	return texts
}

// dutch holds what two letters mean before numbers with slashes between them: a buis, and a hoekstaal.
var dutch = map[string]string{"B#X#": "CHS#X#", "H#X#X#": "L#X#X#"}

// slashesAsTimes reads L60/60/6 as L60x60x6. The 12/16 of C300x90x12/16 is no fraction, as the name is metric.
func slashesAsTimes(text string, parsed name) (name, bool) {
	if !strings.Contains(text, "/") || parsed.inches && (len(parsed.numbers) == 0 || parsed.startsSmall()) {
		return parsed, false
	}
	n := parseName(strings.ReplaceAll(text, "/", "X"))
	n.metric = true
	return n.respelled(cmp.Or(dutch[n.pattern], n.pattern)), true
}

// synonyms holds the tables' prefix for each of another program or country.
var synonyms = map[string]string{
	"TS": "HSS", "TU": "HSS", "TUBE": "HSS", "HSST": "HSS", "HSSP": "HSS", "PI": "PIPE", "P": "PIPE", "WF": "W",
	"UKB": "UB", "UKC": "UC", "UKBP": "UBP", "UKPFC": "PFC", "RSA": "L", "UKA": "L", "∠": "L", "CH": "C",
	"ILS": "IPEA", "HLS": "HEAA", "IPB": "HEB", "IPBL": "HEA", "IPBV": "HEM", "NPI": "IPN", "NPU": "UPN",
}

// americanTubes holds the prefixes whose small numbers are inches.
var americanTubes = map[string]bool{"HSS": true, "TS": true, "TU": true}

// standardized spells a name as the tables do: without units, and with its series first.
func (n name) standardized() name {
	n = n.withoutUnits()
	prefix, rest := n.split()
	if prefix == "" {
		end := strings.LastIndexByte(rest, '#') + 1
		if suffix := rest[end:]; len(suffix) > 1 || suffix == "L" { // A lone D or K is more likely part of a mark.
			prefix, rest = suffix, rest[:end]
		}
	}
	return n.respelled(cmp.Or(synonyms[prefix], prefix) + rest)
}

// withoutUnits drops each mm, and turns feet and inches into inches.
func (n name) withoutUnits() name {
	if strings.Contains(n.pattern, "#MM") {
		n.pattern = strings.ReplaceAll(n.pattern, "#MM", "#")
		n.metric = true
	}
	if before, after, ok := strings.Cut(n.pattern, "#'#"); ok {
		feet := strings.Count(before, "#")
		inches := 12*n.numbers[feet] + n.numbers[feet+1]
		n = n.with(before+"#"+after, slices.Replace(slices.Clone(n.numbers), feet, feet+2, inches)...)
		n.inches = true
	}
	return n
}

// pipeWeights holds AISC's suffix for each way to write a pipe's weight.
var pipeWeights = map[string]string{
	"PIPE#X": "XS", "PIPE#XX": "XXS", // RISA
	"PIPS#": "STD", "PIPX#": "XS", "PIPD#": "XXS", // STAAD
	"PIPE#STANDARD": "STD", "PIPE#XSTRONG": "XS", "PIPE#XXSTRONG": "XXS",
}

// decoded returns the tables' names for a standardized name that packs its numbers or abbreviates its end.
func (n name) decoded(written name) []name {
	if weight, ok := pipeWeights[n.pattern]; ok && !strings.HasPrefix(written.pattern, "P#") {
		bore := n.numbers[0]
		if !strings.HasPrefix(n.pattern, "PIPE") {
			bore = math.Round(bore/10*4) / 4 // STAAD cuts it to tenths of an inch: PIPS12 is 1 1/4.
		}
		return []name{n.with("PIPE#"+weight, bore)}
	}
	if written.pattern == "CH#X#X#" {
		return []name{n.respelled("PFC#X#X#")}
	}
	if angle, ok := n.unpackedAngle(); ok {
		return []name{angle}
	}
	return nil
}

// unpackedAngle reads STAAD's L40355: two legs in tenths of an inch, and a thickness in sixteenths.
func (n name) unpackedAngle() (name, bool) {
	if n.pattern != "L#" || !isWhole(n.numbers[0]) {
		return n, false
	}
	digits := strconv.FormatFloat(n.numbers[0], 'f', 0, 64)
	if len(digits) != len("40355") && len(digits) != len("808010") {
		return n, false
	}
	long, _, _ := readNumber(digits[:2], 0)
	short, _, _ := readNumber(digits[2:4], 0)
	thickness, _, _ := readNumber(digits[4:], 0)
	n.inches = true
	inHalfInches := math.Mod(long, 5) == 0 && math.Mod(short, 5) == 0
	return n.with("L#X#X#", long/10, short/10, thickness/16), inHalfInches && long >= short && digits[4] != '0'
}

// The largest tube of AISC's table is 34 inches deep.
const largestInSixteenths = 34

// wallInSixteenths reads the whole-number wall of HSS6X6X4 as a quarter of an inch. A wall of 1 is one inch.
func (n name) wallInSixteenths() (name, bool) {
	if n.pattern != "HSS#X#X#" && n.pattern != "L#X#X#" || n.metric {
		return n, false
	}
	depth, width, wall := n.numbers[0], n.numbers[1], n.numbers[2]
	fits := isWhole(wall) && wall > 1 && max(depth, width) <= largestInSixteenths
	n.inches = true
	return n.with(n.pattern, depth, width, wall/16), fits
}
