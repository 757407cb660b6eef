package trial

import (
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/assume"
	"github.com/cis2ifc/cis2ifc/pkg/internal/stage/check/fit"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

const (
	// mostCombinations bounds the readings of one group. It is that of four conventions with two values.
	mostCombinations = 16
	// mostSums bounds an analysis model that is read again though its forces balance.
	mostSums = 20_000
)

// Try returns a verdict for each convention that a reading relied on, in the order of assume.All. The values in
// fixed are the user's: they may be found to be beaten, but no other verdict rests on a change to them.
func Try(r *Reading, gauge *fit.Gauge, fixed assume.Choices) (verdicts []Verdict) {
	s := search{inUse: r.Source.Chosen, fixed: fixed}
	s.groups = r.steelGroups(gauge)
	forces := newSample(func(chosen assume.Choices) *Evidence {
		return weighed(readFrame(r.Source.Reread(chosen)).Weigh())
	})
	for _, c := range assume.All {
		isTried := slices.ContainsFunc(s.groups, func(g group) bool { return slices.Contains(g.conventions, c) })
		if isTried || len(r.inSteel[c])+len(r.inFrame[c]) == 0 {
			continue
		}
		untried := Verdict{Choice: assume.Choice{Convention: c, Value: s.inUse.Of(c)}}
		switch balanced, imbalances := r.Weighing.Balanced, len(r.Weighing.Imbalances); {
		case c.Evidence != assume.Balance || balanced+imbalances == 0:
			verdicts = append(verdicts, untried)
		case balanced > mostSums && imbalances == 0:
			untried.Outcome = NotTried
			verdicts = append(verdicts, untried)
		default:
			s.groups = append(s.groups, group{conventions: []*assume.Convention{c}, sample: forces})
		}
	}
	verdicts = append(verdicts, s.run()...)
	place := func(v Verdict) int { return slices.Index(assume.All, v.Choice.Convention) }
	slices.SortFunc(verdicts, func(a, b Verdict) int { return place(a) - place(b) })
	return verdicts
}

// steelGroups returns the conventions that some part or joint depends on, in the order in which to try them: each of
// those of cuts, then those of sections, and then those that place plates, bolts and the rest.
func (r *Reading) steelGroups(gauge *fit.Gauge) (groups []group) {
	sampler := sampler{reading: r, gauge: gauge}
	seeds := map[*assume.Convention][]store.Instance{}
	var ofSections, ofPlaces []*assume.Convention
	add := func(g group) {
		var all []store.Instance
		for _, c := range g.conventions {
			all = append(all, seeds[c]...)
		}
		g.sample = sampler.around(all)
		groups = append(groups, g)
	}
	for _, c := range assume.All {
		if c.Evidence == assume.Fit {
			seeds[c] = sampler.seeds(r.inSteel[c])
		}
		if len(seeds[c]) == 0 {
			continue
		}
		switch witness := r.Source.Store.At(int(r.inSteel[c][0])); {
		case witness.Is("feature") || witness.Is("located_feature"):
			add(group{conventions: []*assume.Convention{c}})
		case witness.Is("section_profile"):
			ofSections = append(ofSections, c)
		default:
			ofPlaces = append(ofPlaces, c)
		}
	}
	for _, some := range combinable(ofSections) {
		add(group{conventions: some, movesParts: true, isInterlocked: true})
	}
	for _, some := range combinable(ofPlaces) {
		add(group{conventions: some, movesParts: true})
	}
	return groups
}

// combinable splits conventions into runs whose values have no more than mostCombinations.
func combinable(conventions []*assume.Convention) (runs [][]*assume.Convention) {
	combinations := 0
	for _, c := range conventions {
		combinations *= len(c.Readings)
		if len(runs) == 0 || combinations > mostCombinations {
			runs = append(runs, nil)
			combinations = len(c.Readings)
		}
		runs[len(runs)-1] = append(runs[len(runs)-1], c)
	}
	return runs
}
