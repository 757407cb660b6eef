package solid

import (
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
)

// manyBlades is how many blades a face may meet before it is divided between them. Each blade breaks a face into
// slivers that run right across it, and that the next blade breaks again.
const manyBlades = 16

// appendShared is appendUncut for a face that meets many blades. It halves the face until each part has few.
func (c *carver) appendShared(kept []polygon, face polygon, near []int, earlier int) []polygon {
	divider, found := c.dividerOf(near)
	if inside, outside := divider.reach(face.points, c.epsilon); !found || !inside || !outside {
		return c.appendUncut(kept, face, near, earlier)
	}
	for _, side := range [...]plane{divider, divider.flipped()} {
		half := polygon{side.clip(face.points, c.epsilon), face.plane}
		box := geom.NoBox.With(half.points...)
		misses := func(n int) bool { return !c.blades[n].box.Meets(&box, c.epsilon) }
		kept = c.appendShared(kept, half, slices.DeleteFunc(slices.Clone(near), misses), earlier)
	}
	return kept
}

// dividerOf returns a plane square to an axis that has about half of some blades on each side, and passes through few.
func (c *carver) dividerOf(blades []int) (divider plane, found bool) {
	const (
		leastGap  = 100 * finerThanWeld // in epsilons: the points that it makes are not welded to those of a blade
		crossCost = 3                   // of passing through a blade, where one more in the fuller half costs 1
	)
	count := len(blades)
	if count < 2 {
		return divider, false
	}
	least := 2 * count // At this cost, about half of the blades would be in both halves.
	starts, ends := make([]float64, count), make([]float64, count)
	for _, axis := range axes {
		for at, n := range blades {
			starts[at] = axis.Dot(c.blades[n].box.Min)
			ends[at] = axis.Dot(c.blades[n].box.Max)
		}
		slices.Sort(starts)
		slices.Sort(ends)
		for passed, end := range ends {
			below, _ := slices.BinarySearch(starts, end+leastGap*c.epsilon)
			above := count - passed - 1
			cost := max(below, above) + crossCost*(below+above-count)
			if below < count && cost < least {
				least = cost
				divider = plane{axis, end + offCentre*(starts[below]-end)}
				found = true
			}
		}
	}
	return divider, found
}
