package check

import (
	"fmt"

	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/stage/check/fit"
)

const (
	// sameShare is how much of each of two parts the other must fill for them to be one part, modelled twice.
	sameShare = 0.95
	// jointShare is the most of the smaller part that an overlap at a joint takes.
	jointShare = 0.2
	// copedShare is the share of its parts that a model cuts, at the least, if it is detailed to fit.
	copedShare = 0.05
	// habitOverlaps is so many that an exporter has left out its holes and slots too, and not a modeller slipped.
	habitOverlaps = 10

	// touchMM is the gap across which parts still touch, as at a shim or a root opening.
	touchMM = 5
	// setbackMM is how far short of its support a member may stop in a model that does not show what joins them.
	setbackMM = 30
)

// overlaps finds the parts that coincide or overlap.
func (i *inspector) overlaps() (duplicates, clashes *kind) {
	duplicates = newKind(note.Duplicate, "pairs of parts coincide")
	clashes = newKind(note.Clash, "pairs of parts overlap")
	cut := 0
	var hasDeep, hasWide bool
	for n, part := range i.steel.Parts {
		made := i.gauge.MakeOf(part)
		i.hasHoles = i.hasHoles || made.HasHoles
		if made.IsCut {
			cut++
		}
		if !made.IsKnown {
			i.unmeasured++
		}
		i.gauge.PairsOf(i.steel, n, func(pair fit.Pair) {
			i.isHeld[pair.First], i.isHeld[pair.Second] = true, true
			other, meeting := i.steel.Parts[pair.Second], pair.Meeting
			switch {
			case meeting.ShareOfLarger >= sameShare:
				duplicates.add(duplicate(other, part, meeting))
			case meeting.Overlap > 0 && part.IsSteel() && other.IsSteel() && i.isDrawn(part) && i.isDrawn(other):
				clashes.add(clash(other, part, meeting))
				hasDeep = hasDeep || isDeep(meeting)
				hasWide = hasWide || meeting.ShareOfLarger > jointShare
			}
		})
	}
	isUncoped := float64(cut) < copedShare*float64(len(i.steel.Parts))
	isHabit := !hasDeep || len(clashes.findings) >= habitOverlaps && !hasWide
	if isUncoped && isHabit {
		clashes.excuse = "as is usual at the joints of a model without copes"
	}
	return duplicates, clashes
}

// isDeep tells an overlap that no cope would cure.
func isDeep(meeting fit.Meeting) bool { return !meeting.AtAnEnd || meeting.ShareOfSmaller > jointShare }

func duplicate(later, earlier *fit.Item, meeting fit.Meeting) finding {
	words := func(speaker) string { return fmt.Sprintf("%s coincides with %s", nameOf(later), nameOf(earlier)) }
	return about(meeting.Overlap, words, later, earlier)
}

func clash(later, earlier *fit.Item, meeting fit.Meeting) finding {
	words := func(s speaker) string {
		return fmt.Sprintf("%s overlaps %s by %s", nameOf(later), nameOf(earlier), s.volume(meeting.Overlap))
	}
	severity := meeting.Overlap
	if !isDeep(meeting) { // It comes after all that are, and still in the order of volume.
		severity = -1 / meeting.Overlap
	}
	return about(severity, words, later, earlier)
}

// floating finds the parts that nothing touches. It comes after the bolts and the welds, which hold parts too.
func (i *inspector) floating() *kind {
	floating := newKind(note.Floating, "parts touch nothing")
	gap := touchMM * i.mm
	if len(i.steel.Bolts)+len(i.steel.Welds) == 0 {
		gap = setbackMM * i.mm
	}
	if len(i.steel.Parts) == 1 {
		return floating
	}
	for n, part := range i.steel.Parts {
		if i.isHeld[n] || !i.isDrawn(part) || !i.gauge.MakeOf(part).IsKnown || i.gauge.HasNeighbour(i.steel, n, gap) {
			continue
		}
		words := func(speaker) string { return nameOf(part) + " touches nothing" }
		floating.add(about(part.Type.Quantities.GrossVolume, words, part))
	}
	if 2*len(floating.findings) > len(i.steel.Parts) {
		floating.excuse = "most parts stand alone, as in a model without its connections"
	}
	return floating
}
