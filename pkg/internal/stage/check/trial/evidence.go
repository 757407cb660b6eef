package trial

import (
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/stage/check/balance"
	"github.com/cis2ifc/cis2ifc/pkg/internal/stage/check/fit"
)

// Kind is a kind of evidence.
type Kind int

// The kinds. More is better, but for the last. Welds are none: their paths are too loosely drawn.
const (
	Bolts    Kind = iota // at each joint, how much is right with its bolts
	Contacts             // of each pair of parts, the area in which they lie on each other, in mm²
	Balances             // of each member and node in each set of results, -1 if its forces do not balance
	Overlaps             // of each pair of parts, the volume that both fill, in mm³
	kinds
)

// place is where evidence is found: the numbers of one or two instances.
type place [2]int64

// Evidence is how well a sample fits under one reading.
type Evidence struct {
	at      [kinds]map[place]float64
	middles map[int64]geom.Vec // of the parts, in mm, by their numbers
	misfits int                // bolts that miss the steel, have their heads in it, or have holes in only some plies
	stumps  int                // parts whose cuts take most of them

	IsSample          bool // of a model that is too large to be read again whole
	Bolts, SoundBolts int
	HasHoles          bool
	Contact           float64 // in mm²
	Overlapping       int     // pairs
	Sums, Balanced    int
}

func newEvidence() *Evidence {
	e := &Evidence{middles: map[int64]geom.Vec{}}
	for kind := range e.at {
		e.at[kind] = map[place]float64{}
	}
	return e
}

// gather measures a sample. mm is a millimetre in its unit.
func gather(gauge *fit.Gauge, sample *fit.Model, mm float64) *Evidence {
	e := newEvidence()
	for n, part := range sample.Parts {
		if part.IsStump() {
			e.stumps++
		}
		e.middles[part.Src] = gauge.MiddleOf(part).Scale(1 / mm)
		e.HasHoles = e.HasHoles || gauge.MakeOf(part).HasHoles
		gauge.PairsOf(sample, n, func(pair fit.Pair) { e.addPair(part, sample.Parts[pair.Second], pair.Meeting, mm) })
	}
	for _, bolt := range sample.Bolts {
		e.addBolt(bolt, gauge.PassageOf(sample, bolt))
	}
	return e
}

// weighed returns the evidence of an analysis model.
func weighed(weighing balance.Weighing) *Evidence {
	e := newEvidence()
	e.Balanced = weighing.Balanced
	e.Sums = weighing.Balanced + len(weighing.Imbalances)
	for _, left := range weighing.Imbalances {
		e.at[Balances][place{left.Place().Src, left.Set.Src}] = -1
	}
	return e
}

func (e *Evidence) addPair(a, b *fit.Item, meeting fit.Meeting, mm float64) {
	if !a.IsSteel() || !b.IsSteel() { // A slab may as well be drawn through its beams as on them.
		return
	}
	at := place{min(a.Src, b.Src), max(a.Src, b.Src)}
	e.at[Contacts][at] += meeting.SideContact / (mm * mm)
	e.Contact += meeting.SideContact / (mm * mm)
	e.at[Overlaps][at] += meeting.Overlap / (mm * mm * mm)
	e.Overlapping += count(meeting.Overlap > 0)
}

func (e *Evidence) addBolt(bolt *fit.Item, passage fit.Passage) {
	if passage.IsVague {
		return
	}
	_, isUndrilled := passage.Undrilled()
	pierces := len(passage.Plies) > 0
	lacksHole := e.HasHoles && isUndrilled
	isSound := pierces && !passage.IsShort(bolt) && !passage.IsBuried && !lacksHole
	merit := count(pierces) + count(len(passage.Plies) > 1) + count(passage.IsSeated) + count(isSound)
	e.at[Bolts][place{bolt.Src}] += float64(merit)
	isHalfDrilled := isUndrilled && slices.ContainsFunc(passage.Plies, func(ply fit.Ply) bool { return ply.HasHole })
	e.misfits += count(!pierces || passage.IsBuried || isHalfDrilled)
	e.Bolts++
	e.SoundBolts += count(isSound)
}

// isLoose tells a sample in which most bolts do not fit. A reading that leaves it so may be better, but is not right.
func (e *Evidence) isLoose() bool { return 2*e.misfits > e.Bolts }

func count(isSo bool) int {
	if isSo {
		return 1
	}
	return 0
}
