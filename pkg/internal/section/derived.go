package section

import "strings"

// pairing is how two sections stand back to back.
type pairing struct {
	gap       float64
	metricGap bool // the gap is in millimetres, whatever the unit of the section's name
	shortLegs bool // the short legs of two angles touch
}

// halved takes the name of two sections back to back, and returns the name of one and how they are paired.
func (n name) halved() (one name, how pairing, ok bool) {
	byRISA := strings.HasPrefix(n.pattern, "LL#X#X#")
	switch {
	case byRISA:
		one = n.respelled(n.pattern[1:])
	case len(n.numbers) > 1 && n.numbers[0] == 2 && n.pattern[0] == '#':
		one = n.with(n.pattern[1:], n.numbers[1:]...)
	default:
		return n, how, false
	}
	one.pattern, how.shortLegs = strings.CutSuffix(strings.TrimSuffix(one.pattern, "LLBB"), "SLBB")
	if one.pattern == "L#X#X#X#" || one.pattern == "C#X#X#" || one.pattern == "MC#X#X#" {
		last := len(one.numbers) - 1
		how.gap = one.numbers[last]
		one = one.with(strings.TrimSuffix(one.pattern, "X#"), one.numbers[:last]...)
	}
	if byRISA && !n.inches && isWhole(how.gap) && one.startsSmall() {
		how.gap /= 8 // RISA counts the gap in eighths of an inch.
	}
	return one, how, true
}

// paired doubles the readings that are angles or channels.
func paired(singles []reading, how pairing) (pairs []reading) {
	for _, r := range singles {
		shape := &r.entry.Shape
		if shape.Kind != Angle && shape.Kind != Channel {
			continue
		}
		if how.shortLegs && shape.Kind == Angle {
			shape.Depth, shape.Width = shape.Width, shape.Depth
		}
		r.entry.Paired = true
		r.entry.Gap = how.gap
		if how.metricGap || r.entry.Unit == inch && !r.inInches {
			r.entry.Gap *= millimetre / r.entry.Unit
		}
		pairs = append(pairs, r)
	}
	return pairs
}

// cutToTees keeps a share of the depth of the readings that are I sections.
func cutToTees(beams []reading, share float64) (tees []reading) {
	for _, r := range beams {
		shape := &r.entry.Shape
		oneFlangeGoes := shape.Depth*share <= shape.Depth-shape.Flange
		if shape.Kind != I || !oneFlangeGoes {
			continue
		}
		shape.Kind = T
		shape.Depth = thousandths(shape.Depth*share) / 1000
		r.entry.Name = ""
		if shape.check() == nil {
			tees = append(tees, r)
		}
	}
	return tees
}
