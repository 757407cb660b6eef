package nearest

import (
	"maps"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
)

// byTrial pairs nearest first by measuring every distance, again and again.
func byTrial(first, second []geom.Vec, reach float64) map[int]int {
	pairs, taken := map[int]int{}, map[int]bool{}
	for {
		least, bestM, bestN := reach, -1, -1
		for m, a := range first {
			for n, b := range second {
				if _, paired := pairs[m]; !paired && !taken[n] && a.Distance(b) < least {
					least, bestM, bestN = a.Distance(b), m, n
				}
			}
		}
		if bestM < 0 {
			return pairs
		}
		pairs[bestM] = bestN
		taken[bestN] = true
	}
}

func TestPairsAreNearestFirst(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	cloud := func() []geom.Vec {
		points := make([]geom.Vec, random.IntN(40))
		for n := range points {
			points[n] = geom.V(random.Float64()*9, random.Float64()*5, random.Float64()*3)
		}
		return points
	}
	for _, reach := range slices.Repeat([]float64{1, math.Inf(1)}, 15) {
		first, second := cloud(), cloud()
		got := map[int]int{}
		Pairs(first, second, reach, func(m, n int) { got[m] = n })
		if want := byTrial(first, second, reach); !maps.Equal(got, want) {
			t.Fatalf("within %v the pairs are %v, want %v", reach, got, want)
		}
	}
}

func TestCoincidentPointsAllPair(t *testing.T) {
	const count = 5000
	taken := map[int]bool{}
	Pairs(make([]geom.Vec, count), make([]geom.Vec, count+1), 1, func(_, n int) { taken[n] = true })
	if len(taken) != count {
		t.Errorf("%d points are paired, want %d", len(taken), count)
	}
}

func TestTakePutsBackWhatDoesNotFit(t *testing.T) {
	tree := NewTree([]geom.Vec{{X: 3}, {X: 1}, {X: 2}, {X: 9}})
	if index, found := tree.Take(geom.Vec{}, 5, func(n int) bool { return n != 1 }); index != 2 || !found {
		t.Errorf("took %d, %t; want 2", index, found)
	}
	if _, found := tree.Take(geom.Vec{}, 5, func(n int) bool { return n == 3 }); found {
		t.Error("took a point that is out of reach")
	}
	if !tree.Has(0) || !tree.Has(1) || tree.Has(2) {
		t.Error("only point 2 should be out")
	}
}
