package check

import (
	"fmt"
	"math"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/stage/check/balance"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
)

// unbalanced makes a finding of each member and node that is out of balance, in the set where it is most so.
func unbalanced(weighing balance.Weighing) *kind {
	k := newKind(note.Unbalanced, "members or nodes are out of balance")
	findingOf := map[steel.Carrier]int{}
	for _, left := range weighing.Imbalances {
		f := finding{severity: left.Share, sources: []int64{left.Place().Src}, mark: left.Place().Name}
		f.words = func(s speaker) string { return s.imbalance(left) }
		if n, isKnown := findingOf[left.On]; !isKnown {
			findingOf[left.On] = len(k.findings)
			k.add(f)
		} else if f.severity > k.findings[n].severity {
			k.findings[n] = f
		}
	}
	return k
}

func (s speaker) imbalance(left balance.Imbalance) string {
	what := "member"
	if left.On.Node != nil {
		what = "node"
	}
	amount := s.force(left.Force)
	if left.Force == 0 {
		amount = s.moment(left.Moment)
	}
	place, set := left.Place(), left.Set
	return fmt.Sprintf("the loads and results of %s %s leave %s over in %s",
		what, named(place.Name, place.Src), amount, named(set.Name, set.Src))
}

// unsupported makes a finding of each set of joined members that its supports do not hold.
func unsupported(frame *balance.Frame) *kind {
	k := newKind(note.Unsupported, "groups of members are not supported")
	islands, structures := frame.Islands()
	isLoaded := false
	for _, island := range islands {
		f := finding{severity: float64(len(island.Members)), mark: island.Members[0].Name}
		for _, m := range island.Members {
			f.sources = append(f.sources, m.Src)
		}
		f.words = func(speaker) string { return islandWords(island) }
		k.add(f)
		isLoaded = isLoaded || island.IsLoaded
	}
	if len(islands) == structures && !isLoaded {
		k.excuse = "the analysis model has neither supports nor loads"
	}
	return k
}

func islandWords(island balance.Island) string {
	first := island.Members[0]
	members := "member " + named(first.Name, first.Src)
	if joined := len(island.Members) - 1; joined > 0 {
		members += fmt.Sprintf(" and the %d joined to it", joined)
	}
	if island.Slides == (geom.Vec{}) {
		return "no support holds " + members
	}
	return fmt.Sprintf("no support holds %s against a load along %s", members, directionName(island.Slides))
}

// directionName returns an axis of the world if a unit vector is along one, and else its components.
func directionName(way geom.Vec) string {
	const alongAxis = 0.999 // the cosine of 2.5 degrees
	for n, share := range way.Array() {
		if math.Abs(share) > alongAxis {
			return "XYZ"[n : n+1]
		}
	}
	return fmt.Sprintf("(%.2f, %.2f, %.2f)", way.X, way.Y, way.Z)
}
