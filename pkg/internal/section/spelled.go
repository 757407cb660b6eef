package section

import (
	"slices"
	"strings"
)

// form is a way for a name to spell every dimension of a section.
type form struct {
	kind    Kind
	numbers string // the pattern after the prefix
	// order has a letter for each number: depth, breadth, size for both, web, flange, thickness for both, or lip.
	order  string
	either string // the prefixes that go with inches or millimetres
	metric string // the prefixes that go with millimetres
}

// forms lists the names that spell their size. Their prefixes are those that standardized leaves.
var forms = []form{
	{Flat, "#X#", "db", "PL PLT PLATE FL FLT FLAT FB BAR BL", "STRIP PLAT PLAAT FLA BFL"},
	{Flat, "#", "s", "SQ SB SQBAR", "VKT"},
	{Round, "#", "s", "RB ROD RND ROUND", "D RD RUND Ø Φ ⌀"},
	{Angle, "#X#X#", "dbt", "L", "EA UA ISA"},
	{Angle, "#X#", "st", "L", "EA ISA"},
	{Box, "#X#X#", "dbt", "HSS BOX", "RHS SHS CFRHS CFSHS RHSCF SHSCF TUBO TUB ISB TATABOX"},
	{Box, "#X#X#", "dbt", "", "K KOKER Q QR QRO RR RRO MSH □"},
	{Box, "#X#", "st", "", "SHS CFSHS SHSCF RHS CFRHS K KOKER Q QR QRO □"},
	{Pipe, "#X#", "st", "HSS PIPE", "CHS CFCHS CHSCF RO ROHR BUIS TUBOD PD PIP D O Ø Φ ⌀"},
	{I, "#X#X#X#", "dbwf", "H BH", "I RH PH WH HW HM HN HT"},
	{I, "###X#", "dwfb", "", "HI WI"},
	{T, "#X#X#X#", "dbwf", "", "T TW TM TN"},
	{Channel, "#X#X#X#", "dbwf", "", "C U ["},
	{Channel, "#X#X#", "dbt", "", "U"},
	{LippedC, "#X#X#X#", "dblt", "", "C"},
	{LippedC, "####", "dtlb", "", "CC"},
}

// roundOrSquare holds the patterns that are a pipe in one program and a square tube in another.
var roundOrSquare = map[string]bool{"P#X#": true, "TU#X#": true, "TS#X#": true}

// spelledSizes reads the dimensions in a standardized name, in each unit that the name allows.
func (n name) spelledSizes(written name) (found []reading) {
	if angle, ok := n.unpackedAngle(); ok {
		n = angle
	}
	prefix, rest := n.split()
	for _, f := range forms {
		if f.numbers != rest {
			continue
		}
		metric := slices.Contains(strings.Fields(f.metric), prefix)
		if metric || slices.Contains(strings.Fields(f.either), prefix) {
			found = append(found, n.inEachUnit(f, metric)...)
		}
	}
	if roundOrSquare[written.pattern] {
		found = append(found, n.inEachUnit(form{kind: Box, order: "st"}, false)...)
	}
	return found
}

func (n name) inEachUnit(f form, metricPrefix bool) (found []reading) {
	add := func(unit float64, idiomatic bool) {
		entry := Entry{Shape: f.shape(n.numbers), Source: FromName, Unit: unit}
		if entry.Shape.check() == nil && f.suits(entry) {
			r := reading{entry: entry, basis: spelled, inInches: unit == inch, idiomatic: idiomatic}
			r.rarity = max(entry.rarity(), n.rarityAsBar(entry))
			r.foreign = metricPrefix && r.inInches && !n.inches
			found = append(found, r)
		}
	}
	if !n.inches {
		add(millimetre, metricPrefix)
	}
	if !n.metric {
		add(inch, !metricPrefix && slices.ContainsFunc(n.numbers, isDecimalFraction))
	}
	return found
}

// isDecimalFraction tells whether a number is some sixteenths of an inch, such as 0.375.
func isDecimalFraction(number float64) bool { return number < 1 && isWhole(16*number) }

func (f form) shape(numbers []float64) Shape {
	s := Shape{Kind: f.kind}
	for n, number := range numbers {
		switch f.order[n] {
		case 'd':
			s.Depth = number
		case 'b':
			s.Width = number
		case 's':
			s.Depth, s.Width = number, number
		case 'w':
			s.Web = number
		case 'f':
			s.Flange = number
		case 't':
			s.Web, s.Flange = number, number
		case 'l':
			s.Lip = number
		}
	}
	if s.Kind == Flat && s.Width > s.Depth {
		s.Depth, s.Width = s.Width, s.Depth
	}
	return s
}

// The stockiest equal angles are L20x5, L40x10, L100x20 and L250x35. None is thicker than a quarter of its leg, or
// than 8 mm and an eighth of its leg.
func thickestAngle(leg float64) float64 { return min(leg/4, 8*millimetre+leg/8) }

// A lip is at least this many walls long.
const shortestLip = 3

// suits tells apart the forms that look alike, by their proportions.
func (f form) suits(e Entry) bool {
	s := e.Shape
	switch {
	case f.kind == Angle && f.order == "st": // L100X75 gives two legs and no thickness.
		return s.Web*e.Unit <= thickestAngle(s.Depth*e.Unit)
	case f.kind == Channel: // In C200x70x20x2 the third number is a lip.
		return s.Web <= s.Flange
	case f.kind == LippedC:
		return s.Lip >= shortestLip*s.Web
	}
	return true
}
