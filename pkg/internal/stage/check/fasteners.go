package check

import (
	"fmt"

	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/stage/check/fit"
)

// miss is what is wrong with a bolt. The graver comes later.
type miss int

const (
	noMiss miss = iota
	noHole
	tooShort
	noSteel
)

// groupMiss is the gravest miss among the bolts of one joint, and how many have it.
type groupMiss struct {
	miss    miss
	count   int
	bolt    *fit.Item
	passage fit.Passage
}

// bolts finds the joints whose bolts miss. A joint's bolts come together.
func (i *inspector) bolts() *kind {
	misses := newKind(note.BoltMisses, "bolt groups do not fit")
	var worst groupMiss
	inGroup := 0
	for n, bolt := range i.steel.Bolts {
		passage := i.gauge.PassageOf(i.steel, bolt)
		for _, ply := range passage.Plies {
			i.isHeld[ply.Part] = i.isHeld[ply.Part] || len(passage.Plies) > 1
		}
		inGroup++
		if own := i.missOf(bolt, passage); own > worst.miss {
			worst = groupMiss{miss: own, count: 1, bolt: bolt, passage: passage}
		} else if own == worst.miss {
			worst.count++
		}
		if n+1 < len(i.steel.Bolts) && i.steel.Bolts[n+1].Src == bolt.Src {
			continue
		}
		if worst.miss != noMiss {
			misses.add(i.boltFinding(worst, inGroup))
		}
		worst = groupMiss{}
		inGroup = 0
	}
	if len(i.steel.Parts) == 0 {
		misses.excuse = noParts
	}
	return misses
}

const noParts = "the model has no parts"

func (i *inspector) missOf(bolt *fit.Item, passage fit.Passage) miss {
	_, isUndrilled := passage.Undrilled()
	switch {
	case len(passage.Plies) == 0 && !passage.IsVague:
		return noSteel
	case passage.IsShort(bolt):
		return tooShort
	case isUndrilled && i.hasHoles:
		return noHole
	}
	return noMiss
}

func (i *inspector) boltFinding(worst groupMiss, inGroup int) finding {
	bolt, grip := worst.bolt, worst.passage.Grip
	items := []*fit.Item{bolt}
	if ply, isUndrilled := worst.passage.Undrilled(); isUndrilled && worst.miss == noHole {
		items = append(items, i.steel.Parts[ply.Part])
	} else {
		for _, ply := range worst.passage.Plies {
			items = append(items, i.steel.Parts[ply.Part])
		}
	}
	miss, count := worst.miss, worst.count
	words := func(s speaker) string {
		which := fmt.Sprintf("%d of %d bolts of %s", count, inGroup, nameOf(bolt))
		switch miss {
		case noSteel:
			return "there is no steel for " + which
		case tooShort:
			length := s.length(bolt.Type.Length)
			return fmt.Sprintf("%s: a length of %s is too short for a grip of %s", which, length, s.length(grip))
		}
		return fmt.Sprintf("%s has no hole for %s", nameOf(items[1]), which)
	}
	return about(float64(miss)+float64(count)/float64(inGroup), words, items...)
}

// welds finds the welds and the shear studs that touch nothing.
func (i *inspector) welds() *kind {
	misses := newKind(note.WeldMisses, "welds or studs touch nothing")
	for _, weld := range i.steel.Welds {
		parts := i.gauge.WeldedBy(i.steel, weld)
		for _, n := range parts {
			i.isHeld[n] = i.isHeld[n] || len(parts) > 1
		}
		if len(parts) == 0 {
			words := func(speaker) string { return nameOf(weld) + " touches no steel" }
			misses.add(about(weld.Bounds().Size().Length(), words, weld))
		}
	}
	if len(i.steel.Parts) == 0 {
		misses.excuse = noParts
	}
	return misses
}
