package trial

import "math"

// leastChange holds the least difference that counts at one place: a step of a count, 20 mm square, or 10 mm cubed.
var leastChange = [kinds]float64{Bolts: 0.5, Contacts: 400, Balances: 0.5, Overlaps: 1000}

// leastShare holds the share of the larger value that a difference must also be.
var leastShare = [kinds]float64{Contacts: 0.25, Overlaps: 0.5}

// votes counts the places at which one reading fits better than another, and worse.
type votes struct{ better, worse int }

// The margin by which votes are decisive. Three to none are; so are 33 to 10. A sound model has some accidents that
// favour a wrong reading, and a modeller's slip at a place or two must not change the reading of a whole file.
const (
	leastVotes = 3
	leastOdds  = 3
	// movesPerVote is how many parts a reading may move for each place at which it then fits better. With more, the
	// places are a quirk of a few details, and say nothing of the rest.
	movesPerVote = 5
	leastMoveMM  = 1
)

func (v votes) isDecisive() bool { return v.better >= leastVotes+leastOdds*v.worse }

// comparison holds the votes of each kind for one reading over another.
type comparison struct {
	votes      [kinds]votes
	moreStumps int
	moved      int // parts that stand otherwise
}

func compare(one, other *Evidence) comparison {
	c := comparison{moreStumps: one.stumps - other.stumps}
	for src, middle := range one.middles {
		c.moved += count(middle.Distance(other.middles[src]) > leastMoveMM)
	}
	for kind := range kinds {
		vote := func(own, theirs float64) {
			if math.Abs(own-theirs) <= max(leastChange[kind], leastShare[kind]*max(own, theirs)) {
				return
			}
			if (own > theirs) != (kind == Overlaps) {
				c.votes[kind].better += votesPerPlace(kind)
			} else {
				c.votes[kind].worse += votesPerPlace(kind)
			}
		}
		for at, own := range one.at[kind] {
			vote(own, other.at[kind][at])
		}
		for at, theirs := range other.at[kind] {
			if _, isShared := one.at[kind][at]; !isShared {
				vote(0, theirs)
			}
		}
	}
	return c
}

// votesPerPlace counts a sum of forces twice, since none balances by accident.
func votesPerPlace(kind Kind) int { return 1 + count(kind == Balances) }

// joints sums the votes of all that shows parts to be made for each other.
func (c comparison) joints() (sum votes) {
	for _, v := range c.votes[:Overlaps] {
		sum.better += v.better
		sum.worse += v.worse
	}
	return sum
}

// isDecisive tells whether the first reading fits decisively better. A reading that moves whole parts cannot win by
// overlap alone, since any such move clears the joints of a model that has no copes. Nor can any win by cutting away
// the parts that are in the way.
func (c comparison) isDecisive(movesParts bool) bool {
	joints, overlaps := c.joints(), c.votes[Overlaps]
	switch {
	case c.moreStumps > 0:
		return false
	case movesParts:
		return joints.isDecisive() && movesPerVote*(joints.better-joints.worse) >= c.moved
	case joints.isDecisive():
		return true
	case joints.worse > joints.better:
		return false
	}
	return votes{joints.better + overlaps.better - c.moreStumps, joints.worse + overlaps.worse}.isDecisive()
}

// lead returns by how many votes the first reading is ahead, for finding the best of several.
func (c comparison) lead(movesParts bool) int {
	joints, overlaps := c.joints(), c.votes[Overlaps]
	if movesParts {
		return joints.better - joints.worse
	}
	return joints.better - joints.worse + overlaps.better - overlaps.worse - c.moreStumps
}
