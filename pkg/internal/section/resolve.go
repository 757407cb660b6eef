package section

import (
	"cmp"
	"fmt"
	"iter"
	"slices"
	"strings"
)

// Resolver finds the sections of one file, weighing all that the file says.
type Resolver struct {
	Catalogue *Catalogue
	Imperial  bool             // the file's lengths are in inches or feet
	FileNames iter.Seq[string] // the names of all its sections
	surveyed  *habits
}

// Evidence is what a file says about a section that has no dimensions. All but Names may be left out.
type Evidence struct {
	Names    []string // the most trusted first
	Standard string   // its publisher and its title
	Maker    string   // who makes it, if it is one maker's product
	Area     float64  // in square metres
	Mass     float64  // in kilograms a metre
}

// Finding is what the evidence comes to.
type Finding struct {
	Found bool
	Entry Entry
	Guess string // what was assumed to read the name, if anything
	Doubt string // what speaks against the entry or, if none is found, why a known name was not taken
}

// claim is one of a section's names, and what it can mean.
type claim struct {
	text     string
	likeMark bool
	readings []reading
}

func (r *Resolver) claimOf(text string) claim {
	readings := r.Catalogue.readings(text)
	byUser := len(readings) > 0 && readings[0].basis == defined
	return claim{text: text, likeMark: !byUser && parseName(text).likeMark(), readings: readings}
}

// Resolve finds a section. The user's own table settles any doubt.
func (r *Resolver) Resolve(e Evidence) Finding {
	var claims []claim
	for _, text := range e.Names {
		if c := r.claimOf(text); len(c.readings) > 0 {
			claims = append(claims, c)
		}
	}
	if len(claims) == 0 {
		return Finding{}
	}
	finding := r.weigh(claims, e)
	for n, c := range claims {
		if first := c.readings[0]; first.basis == defined && (n == 0 || finding.Doubt != "") {
			return Finding{Found: true, Entry: first.entry, Guess: first.guess(c.text)}
		}
	}
	return finding
}

func (r *Resolver) weigh(claims []claim, e Evidence) Finding {
	// A mark after a real name is only a mark. One before it may be meant as a section, so it counts against it.
	firstReal := slices.IndexFunc(claims, func(c claim) bool { return !c.likeMark })
	if firstReal >= 0 {
		later := slices.DeleteFunc(slices.Clone(claims[firstReal:]), func(c claim) bool { return c.likeMark })
		claims = append(later, claims[:firstReal]...)
	}
	lead := preferring(claims, func(c claim) bool { return slices.ContainsFunc(c.readings, e.confirms) })[0]
	readings := preferring(lead.readings, e.confirms)
	readings = preferring(readings, func(r reading) bool { return r.rarity != unmade })
	for _, other := range claims {
		readings = preferring(readings, other.allows)
	}
	chosen, ambiguity := r.chooseAmong(readings, e)
	if reason := r.ruledOut(lead, chosen, e); reason != "" {
		return Finding{Doubt: fmt.Sprintf("%q is not taken as %s, since %s", lead.text, chosen.describe(), reason)}
	}

	doubts := []string{ambiguity, e.againstSize(chosen), e.againstTable(chosen)}
	if r.isLoneChinese(lead, chosen, e) {
		doubts = append(doubts, "it may be a mark, and nothing else in the file is Chinese")
	}
	for _, other := range claims {
		if !other.allows(chosen) {
			doubts = append(doubts, fmt.Sprintf("it is also named %q, which is another section", other.text))
		}
	}
	finding := Finding{Found: true, Entry: chosen.entry, Guess: chosen.guess(lead.text)}
	doubts = slices.DeleteFunc(doubts, func(doubt string) bool { return doubt == "" })
	if len(doubts) > 0 {
		reasons := strings.Join(slices.Compact(doubts), ", and ")
		finding.Doubt = fmt.Sprintf("section %q is taken as %s, but %s", lead.text, chosen.describe(), reasons)
	}
	return finding
}

// preferring returns the items that are good, or all of them if none is.
func preferring[T any](items []T, good func(T) bool) []T {
	kept := slices.DeleteFunc(slices.Clone(items), func(item T) bool { return !good(item) })
	if len(kept) == 0 {
		return items
	}
	return kept
}

func (c claim) allows(r reading) bool { return slices.ContainsFunc(c.readings, r.sameSteel) }

// chooseAmong takes one of a name's readings, and says what doubt is left.
func (r *Resolver) chooseAmong(readings []reading, e Evidence) (chosen reading, doubt string) {
	chosen = readings[0]
	if chosen.rarity == unmade && !e.confirms(chosen) {
		return chosen, "steel is not made in that size"
	}
	imperial := preferring(readings, func(r reading) bool { return r.inInches })[0]
	metric := preferring(readings, func(r reading) bool { return !r.inInches })[0]
	if imperial.inInches && !metric.inInches {
		var doubtful bool
		chosen, doubtful = r.leaning(regionsNamed(e.Standard)).choose(imperial, metric)
		if doubtful {
			return chosen, "its name fits both inches and millimetres"
		}
	}
	if chosen.foreign && !e.confirms(chosen) {
		return chosen, "such a name is usually metric, and may be a mark"
	}
	for _, rival := range readings {
		if rival.entry.Shape.Kind != chosen.entry.Shape.Kind {
			return chosen, "some programs mean " + kindWords[rival.entry.Shape.Kind] + " by such a name"
		}
	}
	return chosen, ""
}

// ruledOut tells why a name that says little cannot mean what it would alone. A full name is only doubted.
func (r *Resolver) ruledOut(c claim, chosen reading, e Evidence) (reason string) {
	if e.Maker != "" && (c.likeMark || chosen.basis == completed) && !e.confirms(chosen) {
		return fmt.Sprintf("it is a product of %q", e.Maker)
	}
	if !c.likeMark {
		return ""
	}
	if r.isLoneChinese(c, chosen, e) && r.leaning(0).toInches {
		reason = "the file is in inches"
	}
	return cmp.Or(e.againstSize(chosen), e.againstTable(chosen), reason)
}

// isLoneChinese tells whether a name such as C10 is read from China's tables with nothing to bear that out.
func (r *Resolver) isLoneChinese(c claim, chosen reading, e Evidence) bool {
	if !c.likeMark || chosen.regions != china {
		return false
	}
	return !e.confirms(chosen) && regionsNamed(e.Standard)&china == 0 && !r.habits().chinese
}
