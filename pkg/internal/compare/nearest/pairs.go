package nearest

import "github.com/cis2ifc/cis2ifc/pkg/internal/geom"

// Pairs pairs the two points of different sets that are nearest each other, then the nearest two of the rest, and so
// on while they are less than reach apart. It gives each pair by its indices, in no useful order.
//
// It goes from a point to its nearest in the other set, from there to that one's nearest, and so on. The steps get
// shorter until two points are each other's nearest. That takes a few searches a point, and no table of distances.
func Pairs(first, second []geom.Vec, reach float64, pair func(inFirst, inSecond int)) {
	points := [2][]geom.Vec{first, second}
	trees := [2]*Tree{NewTree(first), NewTree(second)}
	var chain []int // Those at even places are of the first set.
	for start := range first {
		if trees[0].Has(start) {
			chain = append(chain, start)
		}
		for len(chain) > 0 {
			last := len(chain) - 1
			own, other := last%2, 1-last%2
			here := points[own][chain[last]]
			step := reach
			if last > 0 {
				step = points[other][chain[last-1]].Distance(here)
			}
			if next, isNearer := trees[other].Nearest(here, step); isNearer {
				chain = append(chain, next)
				continue
			}
			trees[own].Remove(chain[last])
			if last == 0 { // Nothing is within its reach.
				chain = chain[:0]
				continue
			}
			trees[other].Remove(chain[last-1])
			pair(chain[last-own], chain[last-other])
			chain = chain[:last-1]
		}
	}
}

// mostTries bounds the work where very many points coincide.
const mostTries = 64

// Take removes the nearest point within reach that fits, and returns it. It tries only the nearest few dozen.
func (t *Tree) Take(to geom.Vec, reach float64, fits func(index int) bool) (index int, found bool) {
	for range mostTries {
		index, found = t.Nearest(to, reach)
		if !found {
			break
		}
		t.Remove(index)
		if fits(index) {
			return index, true
		}
		defer t.Restore(index)
	}
	return 0, false
}
