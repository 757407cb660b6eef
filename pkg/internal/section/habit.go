package section

import "slices"

// habits is what a file's other sections show about its way of naming.
type habits struct {
	inInches, inMillimetres int  // how many names leave no doubt of their unit
	chinese                 bool // some name is in China's tables alone, and is no mark
}

// habits surveys the file's names, the first time that one is in doubt.
func (r *Resolver) habits() habits {
	if r.surveyed != nil {
		return *r.surveyed
	}
	r.surveyed = &habits{}
	seen := map[string]bool{}
	for text := range r.FileNames {
		if !seen[text] {
			seen[text] = true
			r.surveyed.count(r.claimOf(text))
		}
	}
	return *r.surveyed
}

func (h *habits) count(c claim) {
	possible := slices.DeleteFunc(c.readings, func(r reading) bool { return r.rarity == unmade })
	if len(possible) != 1 || c.likeMark {
		return
	}
	if possible[0].inInches {
		h.inInches++
	} else {
		h.inMillimetres++
	}
	h.chinese = h.chinese || possible[0].regions == china
}

// leaning is the unit that a file suggests for a name that shows none.
type leaning struct {
	toInches bool
	firm     bool // it rests on more than a metric length unit, which files with inch names have too
}

// A unit is the file's habit if it has more than this many times the other's names.
const clearMajority = 2

func (r *Resolver) leaning(stated regions) leaning {
	h := r.habits()
	switch {
	case stated != 0 && stated&america == 0:
		return leaning{firm: true}
	case h.inInches > clearMajority*h.inMillimetres:
		return leaning{toInches: true, firm: true}
	case h.inMillimetres > clearMajority*h.inInches:
		return leaning{firm: true}
	case stated == america:
		return leaning{toInches: true, firm: true}
	}
	mixed := h.inInches > 0
	return leaning{toInches: r.Imperial, firm: r.Imperial && !mixed}
}

// choose takes a name's reading in inches or that in millimetres, and tells whether the other is still in question.
func (l leaning) choose(inInches, inMillimetres reading) (chosen reading, doubtful bool) {
	suggested, other := inMillimetres, inInches
	if l.toInches {
		suggested, other = inInches, inMillimetres
	}
	switch {
	case suggested.rarity < other.rarity:
		return suggested, false
	case suggested.rarity == other.rarity:
		return suggested, other.idiomatic || !l.firm && !suggested.idiomatic
	case other.idiomatic:
		return other, false
	case l.firm && l.outweighsRarity(inMillimetres.entry.Shape):
		return suggested, true
	}
	return other, true
}

// The borders of outweighsRarity, as the numbers of a name.
const (
	wireWidth, wireThickness = 10, 3 // under both, millimetres would make a wire
	slabWidth                = 16    // from here, inches would make a slab
)

// outweighsRarity tells whether a file's habit counts for more than a size being rare in that unit. Among metric
// sections PL1*15 is a shim, but PL1X4 is still in inches. Among inch sections PL6X12 is in inches, but PL6X60 is not.
func (l leaning) outweighsRarity(s Shape) bool {
	larger, smaller := max(s.Depth, s.Width), min(s.Depth, s.Width)
	if l.toInches {
		return larger < slabWidth
	}
	return larger >= wireWidth || smaller >= wireThickness
}
