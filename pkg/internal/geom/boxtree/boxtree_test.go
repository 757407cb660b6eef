package boxtree

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
)

func TestNearFindsWhatASearchOfAllDoes(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	point := func(size float64) geom.Vec {
		return geom.V(random.Float64(), random.Float64(), random.Float64()).Scale(size)
	}
	for _, count := range []int{0, 1, 8, 9, 700} {
		boxes := make([]geom.Box, count)
		for n := range boxes {
			corner := point(100)
			boxes[n] = geom.Box{Min: corner, Max: corner.Add(point(20))}
		}
		tree := New(boxes)
		for _, box := range boxes {
			var want []int
			for n := range boxes {
				if boxes[n].Meets(&box, 3) {
					want = append(want, n)
				}
			}
			if got := slices.Sorted(tree.Near(box, 3)); !slices.Equal(got, want) {
				t.Fatalf("of %d boxes: got %v, want %v", count, got, want)
			}
		}
	}
}
