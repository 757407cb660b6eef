package trial

import (
	"maps"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/assume"
	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2/physical"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/boxtree"
	"github.com/cis2ifc/cis2ifc/pkg/internal/stage/check/fit"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// These bound a sample to about a thousand parts, which take a few hundredths of a second to read and measure.
const (
	wholeModel   = 1000 // A model of so many parts is its own sample.
	mostSeeds    = 48   // for one convention
	partsPerSeed = 16
	boltsPerSeed = 32
	// reachMM is how far round a seed its neighbours are taken. Another reading may move a part by its own width.
	reachMM = 200
	// mostSteps is more than lie between a component of a section and a located part.
	mostSteps = 8
)

// sampler picks the parts and joints on which a convention is tried: some that depend on it, spread evenly through
// the file, with their neighbours.
type sampler struct {
	reading *Reading
	gauge   *fit.Gauge
	whole   *sample
}

// spread returns at most so many items, evenly spaced.
func spread[T any](items []T, most int) []T {
	if len(items) <= most {
		return items
	}
	some := make([]T, most)
	for n := range some {
		some[n] = items[n*len(items)/most]
	}
	return some
}

// seeds returns some placings that depend on the instances of some indices.
func (s *sampler) seeds(indices []int32) (seeds []store.Instance) {
	var step []store.Instance
	for _, index := range spread(indices, mostSeeds) {
		step = append(step, s.reading.Source.Store.At(int(index)))
	}
	for range mostSteps {
		var next []store.Instance
		for _, in := range step {
			if physical.IsPlacing(in) {
				seeds = append(seeds, in)
			} else {
				next = append(next, spread(physical.Users(in), mostSeeds)...)
			}
		}
		step = spread(next, mostSeeds)
	}
	return spread(seeds, mostSeeds)
}

// around returns the sample of some seeds.
func (s *sampler) around(seeds []store.Instance) *sample {
	steel := s.reading.Steel
	if len(steel.Parts) > wholeModel {
		return s.sampleOf(s.neighbours(spread(seeds, 2*mostSeeds)))
	}
	if s.whole == nil {
		s.whole = s.sampleOf(slices.Concat(steel.Parts, steel.Bolts))
	}
	return s.whole
}

// neighbours returns the items of some seeds, those near them, and the parts that the bolts among them hold.
func (s *sampler) neighbours(seeds []store.Instance) []*fit.Item {
	steel, reach := s.reading.Steel, reachMM*s.reading.Source.Units.MM()
	items := s.itemsOf(seeds)
	boxes := make([]geom.Box, len(items))
	for n, seed := range items {
		boxes[n] = seed.Bounds()
	}
	addParts := func(box geom.Box, gap float64) {
		for _, n := range spread(slices.Collect(s.gauge.PartsNear(steel, box, gap)), partsPerSeed) {
			items = append(items, steel.Parts[n])
		}
	}
	for _, box := range boxes {
		addParts(box, reach)
	}
	index, taken := boxtree.New(boxes), make([]int, len(boxes))
	for _, bolt := range steel.Bolts {
		for seed := range index.Near(geom.NoBox.With(bolt.Frame.Origin), reach) {
			if taken[seed] < boltsPerSeed {
				taken[seed]++
				items = append(items, bolt)
				addParts(bolt.Bounds(), 0)
				break
			}
		}
	}
	return items
}

// itemsOf returns the first item of each placing.
func (s *sampler) itemsOf(placings []store.Instance) (items []*fit.Item) {
	wanted := map[int64]bool{}
	for _, in := range placings {
		wanted[in.ID] = true
	}
	steel := s.reading.Steel
	for _, item := range slices.Concat(steel.Parts, steel.Bolts) {
		if wanted[item.Src] {
			delete(wanted, item.Src)
			items = append(items, item)
		}
	}
	return items
}

// sampleOf returns the sample that reads the placings of some items again.
func (s *sampler) sampleOf(items []*fit.Item) *sample {
	source := s.reading.Source
	numbers := map[int64]bool{}
	for _, item := range items {
		numbers[item.Src] = true
	}
	var placings []store.Instance
	for _, number := range slices.Sorted(maps.Keys(numbers)) {
		if in := source.Store.ByID(number); physical.IsPlacing(in) {
			placings = append(placings, in)
		}
	}
	return newSample(func(chosen assume.Choices) *Evidence {
		e := gather(s.gauge, readSome(source, chosen, placings), source.Units.MM())
		e.IsSample = len(s.reading.Steel.Parts) > wholeModel
		return e
	})
}
