// Package trial reads a model under other conventions, and finds which reading it fits.
package trial

import (
	"slices"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/assume"
)

// mostRounds bounds the search. One habit may hide another, as bolts that point the wrong way hide their slots.
const mostRounds = 3

// Outcome is what a trial says of a convention.
type Outcome int

// The outcomes.
const (
	CannotTell Outcome = iota
	Confirmed          // the value in use fits decisively best
	Beaten             // another does
	NotTried           // the forces of a large model balance, so it is not read again
)

// Verdict is the outcome for one convention.
type Verdict struct {
	Choice  assume.Choice // the value that fits best, or else the one in use
	Outcome Outcome
	// With is the evidence under that value, and Without that under the nearest rival or, if it is Beaten, under the
	// value in use. Kind is the evidence that tells them apart most.
	With, Without *Evidence
	Kind          Kind
}

// group is some conventions that are tried in every combination, since two wrong values may fit better than one.
type group struct {
	conventions []*assume.Convention
	movesParts  bool
	// isInterlocked says that they move the same parts, so that one can stand in for another.
	isInterlocked bool
	sample        *sample
}

// sample is a part of a model, with its evidence under the readings that have been tried.
type sample struct {
	read  func(assume.Choices) *Evidence
	known map[string]*Evidence
}

func newSample(read func(assume.Choices) *Evidence) *sample {
	return &sample{read: read, known: map[string]*Evidence{}}
}

// search looks for the reading that fits best.
type search struct {
	groups []group
	inUse  assume.Choices
	fixed  assume.Choices // by the user
}

func (s *sample) evidence(reading assume.Choices) *Evidence {
	var values []string
	for _, c := range assume.All {
		values = append(values, string(reading.Of(c)))
	}
	key := strings.Join(values, " ")
	if s.known[key] == nil {
		s.known[key] = s.read(reading)
	}
	return s.known[key]
}

func (g group) compare(one, other assume.Choices) comparison {
	return compare(g.sample.evidence(one), g.sample.evidence(other))
}

// beats tells whether one reading fits decisively better than each of some others.
func (g group) beats(one assume.Choices, others ...assume.Choices) bool {
	holds := func(other assume.Choices) bool { return !g.compare(one, other).isDecisive(g.movesParts) }
	return !slices.ContainsFunc(others, holds)
}

func (g group) lead(one, other assume.Choices) int { return g.compare(one, other).lead(g.movesParts) }

// run returns a verdict for each convention of the groups.
func (s *search) run() (verdicts []Verdict) {
	best := s.inUse
	for range mostRounds {
		before := best
		for _, g := range s.groups {
			best = s.improve(best, g)
		}
		if changes(before, best) == 0 {
			break
		}
	}
	best = s.withoutDoubts(best)
	for _, g := range s.groups {
		for _, c := range g.conventions {
			verdicts = append(verdicts, s.verdict(best, c, g))
		}
	}
	return verdicts
}

// variants returns a reading with every combination of values for a group, but for those that the user has fixed.
func (s *search) variants(of assume.Choices, g group) []assume.Choices {
	all := []assume.Choices{of}
	for _, c := range g.conventions {
		if _, isFixed := s.fixed[c]; isFixed {
			continue
		}
		for _, reading := range all {
			all = append(all, rivals(reading, c)...)
		}
	}
	return all
}

// rivals returns a reading with each other value of one convention.
func rivals(of assume.Choices, c *assume.Convention) (all []assume.Choices) {
	for _, other := range c.Readings {
		if other.Value != of.Of(c) {
			all = append(all, of.With(assume.Choice{Convention: c, Value: other.Value}))
		}
	}
	return all
}

// changes counts the conventions in which two readings differ.
func changes(a, b assume.Choices) (n int) {
	for _, c := range assume.All {
		n += count(a.Of(c) != b.Of(c))
	}
	return n
}

// improve returns the variant that leads most, with the fewest changes. Its lead need not be decisive yet, since
// another habit may hide most of the evidence.
func (s *search) improve(from assume.Choices, g group) assume.Choices {
	variants := s.variants(from, g)
	slices.SortStableFunc(variants, func(a, b assume.Choices) int { return changes(a, from) - changes(b, from) })
	best := from
	for _, variant := range variants[1:] {
		// A further change must earn its place, or an accident at one joint would bring it in.
		margin := (leastVotes - 1) * count(changes(variant, s.inUse) > changes(best, s.inUse))
		if g.lead(variant, best) > margin {
			best = variant
		}
	}
	return best
}

// withoutDoubts takes back changes until those that are left are decisive, one by one and together.
func (s *search) withoutDoubts(best assume.Choices) assume.Choices {
	for _, g := range s.groups {
		unchanged := s.takenBack(best, g.conventions...)
		if changes(best, unchanged) == 0 {
			continue
		}
		doubtful := slices.IndexFunc(g.conventions, func(c *assume.Convention) bool {
			return best.Of(c) != s.inUse.Of(c) && !g.beats(best, rivals(best, c)...)
		})
		if doubtful >= 0 && !g.isInterlocked {
			return s.withoutDoubts(s.takenBack(best, g.conventions[doubtful]))
		}
		isLoose := g.movesParts && g.sample.evidence(best).isLoose()
		if doubtful >= 0 || isLoose || !g.beats(best, unchanged) {
			return s.withoutDoubts(unchanged)
		}
	}
	return best
}

// takenBack returns a reading with the values in use for some conventions.
func (s *search) takenBack(reading assume.Choices, conventions ...*assume.Convention) assume.Choices {
	for _, c := range conventions {
		reading = reading.With(assume.Choice{Convention: c, Value: s.inUse.Of(c)})
	}
	return reading
}

func (s *search) verdict(best assume.Choices, c *assume.Convention, g group) Verdict {
	inUse := assume.Choice{Convention: c, Value: s.inUse.Of(c)}
	if best.Of(c) != inUse.Value {
		return g.decided(Beaten, c, best, best.With(inUse))
	}
	for _, rival := range rivals(best, c) { // The search has not tried those of a value that the user has fixed.
		if _, isFixed := s.fixed[c]; isFixed && g.beats(rival, rivals(rival, c)...) {
			return g.decided(Beaten, c, rival, best)
		}
	}
	others := rivals(best, c)
	if g.isInterlocked {
		isAlike := func(v assume.Choices) bool { return v.Of(c) == inUse.Value }
		others = append(others, slices.DeleteFunc(s.variants(best, g), isAlike)...)
	}
	if inUse.Value == assume.Auto { // It is the same as one of the others.
		others = slices.DeleteFunc(others, func(v assume.Choices) bool { return g.compare(best, v) == comparison{} })
	}
	if len(others) == 0 || !g.beats(best, others...) {
		return Verdict{Choice: inUse}
	}
	return g.decided(Confirmed, c, best, slices.MaxFunc(others, g.lead))
}

func (g group) decided(outcome Outcome, c *assume.Convention, winner, loser assume.Choices) Verdict {
	v := Verdict{Choice: assume.Choice{Convention: c, Value: winner.Of(c)}, Outcome: outcome}
	v.With, v.Without = g.sample.evidence(winner), g.sample.evidence(loser)
	v.Kind = g.mostTelling(v.With, v.Without)
	return v
}

// mostTelling returns the kind of evidence that leads by most votes, of those whose totals show the lead too.
func (g group) mostTelling(winner, loser *Evidence) Kind {
	shows := [kinds]bool{
		Bolts:    winner.SoundBolts > loser.SoundBolts,
		Contacts: winner.Contact > loser.Contact,
		Balances: winner.Balanced > loser.Balanced,
		Overlaps: !g.movesParts && winner.Overlapping < loser.Overlapping,
	}
	best, most := Contacts, 0
	for kind, v := range compare(winner, loser).votes {
		if lead := v.better - v.worse; shows[kind] && lead > most {
			best, most = Kind(kind), lead
		}
	}
	return best
}
