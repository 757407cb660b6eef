package surface

import (
	"errors"
	"math"
	"slices"
	"sort"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
)

// chart is a face's boundary in the plane of its surface's parameters. Lines of constant u, its levels, pass through
// every corner, and divide the face into strips.
type chart struct {
	surface   *Surface
	sides     []side
	levels    []float64 // rising; where u is closed, the last strip ends on the first level again
	segments  int
	tolerance float64
}

// node is a point of a face on a level.
type node struct {
	v     float64
	point geom.Vec
}

// side is a straight piece of the boundary, with the face on its left. Where a parameter is closed, the side's end has
// the value that is nearest to its start's, even if that is outside the range.
type side struct {
	from, to     geom.Point
	start, end   geom.Vec
	first, spans int // its start's level, and how many strips it crosses: negative if it runs toward a lower u
}

var errOffSurface = errors.New("the edges of a face are not on its surface")

// addLoop adds the sides of a closed polygon.
func (c *chart) addLoop(points []geom.Vec) error {
	const mostOff = 1000 // tolerances, which is a millimetre in a model
	located := make([]geom.Point, len(points))
	for n, p := range points {
		located[n] = c.surface.Locate(p)
		if c.surface.At(located[n]).Distance(p) > mostOff*c.tolerance {
			return errOffSurface
		}
	}
	for n, start := range points {
		next := (n + 1) % len(points)
		s := side{from: located[n], to: located[next], start: start, end: points[next]}
		if s.start.Distance(s.end) <= c.tolerance {
			continue
		}
		// A pole has every u, so a side comes to it along a level.
		if c.isPole(s.from) {
			s.from.X = s.to.X
		} else if c.isPole(s.to) {
			s.to.X = s.from.X
		}
		s.to = geom.P(c.surface.u.nearest(s.to.X, s.from.X), c.surface.v.nearest(s.to.Y, s.from.Y))
		c.sides = append(c.sides, s)
	}
	return nil
}

// sameLevel is how near two levels may come, in tolerances, before they are one. A thinner strip would be welded shut.
const sameLevel = 20

func (c *chart) isPole(uv geom.Point) bool {
	return c.surface.u.Closed && c.pace(uv) <= sameLevel*c.tolerance
}

// pace returns the length of a unit of u.
func (c *chart) pace(uv geom.Point) float64 {
	const step = 1e-3 // so little that the chord is as long as the arc
	return c.surface.At(uv).Distance(c.surface.At(uv.Add(geom.P(step, 0)))) / step
}

// nearest returns the value that stands for the same place as t, and is nearest to another.
func (p parameter) nearest(t, other float64) float64 {
	if !p.Closed {
		return t
	}
	return other + math.Remainder(t-other, p.Length())
}

// above returns the least value that stands for the same place as t, and is not below another.
func (p parameter) above(t, other float64) float64 {
	if !p.Closed {
		return t
	}
	return t - p.Length()*math.Floor((t-other)/p.Length())
}

// step returns how much of the parameter one facet may span.
func (p parameter) step(segments int) float64 { return 1 / (p.turns * float64(segments)) }

// dropSeams removes each pair of sides that run against each other, as the two banks of a seam do.
func (c *chart) dropSeams() {
	present := map[[2]geom.Vec]bool{}
	for _, s := range c.sides {
		present[[2]geom.Vec{s.start, s.end}] = true
	}
	c.sides = slices.DeleteFunc(c.sides, func(s side) bool { return present[[2]geom.Vec{s.end, s.start}] })
}

// setLevels puts a level through each corner, and more where a strip would be wider than a facet may be.
func (c *chart) setLevels() {
	u := c.surface.u
	corners := []float64{}
	fastest := 0.0
	for _, s := range c.sides {
		corners = append(corners, u.above(s.from.X, u.From), u.above(s.to.X, u.From))
		fastest = max(fastest, c.pace(s.from))
	}
	if len(corners) == 0 {
		corners = append(corners, u.From)
		fastest = math.Inf(1)
	}
	slices.Sort(corners)
	least := sameLevel * c.tolerance / fastest
	c.levels = corners[:1:1]
	for _, corner := range corners[1:] {
		last := c.levels[len(c.levels)-1]
		if corner-last > least && !(u.Closed && c.levels[0]+u.Length()-corner <= least) {
			c.levels = append(c.fill(c.levels, corner), corner)
		}
	}
	if u.Closed {
		c.levels = c.fill(c.levels, c.levels[0]+u.Length())
	}
	for n := range c.sides {
		s := &c.sides[n]
		first := c.level(s.from.X)
		s.spans = c.level(s.to.X) - first
		s.first = c.wrap(first)
	}
}

// fill appends levels at even steps from the last up to an end, which is not appended.
func (c *chart) fill(levels []float64, end float64) []float64 {
	const slack = 0.01 // of a step, so that the chords of a circular edge need no more
	last := levels[len(levels)-1]
	steps := math.Ceil((end-last)/c.surface.u.step(c.segments) - slack)
	for n := 1.0; n < steps; n++ {
		levels = append(levels, last+(end-last)*n/steps)
	}
	return levels
}

// level returns the number of the level nearest to a u. Where u is closed, the numbers go on round and round.
func (c *chart) level(u float64) int {
	within := c.surface.u.above(u, c.levels[0])
	n := sort.SearchFloat64s(c.levels, within)
	if n > 0 && (n == len(c.levels) && !c.surface.u.Closed || within-c.u(n-1) < c.u(n)-within) {
		n--
	}
	if c.surface.u.Closed {
		n += len(c.levels) * int(math.Round((u-within)/c.surface.u.Length()))
	}
	return n
}

// u is the inverse of level.
func (c *chart) u(level int) float64 {
	n := c.wrap(level)
	if n == level {
		return c.levels[n]
	}
	return c.levels[n] + float64((level-n)/len(c.levels))*c.surface.u.Length()
}

// wrap returns a level's place in the list.
func (c *chart) wrap(level int) int { return (level%len(c.levels) + len(c.levels)) % len(c.levels) }

// node returns where a side is after so many strips. The point is on the side itself, not on the surface, so that the
// face still meets its neighbour there.
func (c *chart) node(s *side, strips int) node {
	if strips == s.spans {
		return node{s.to.Y, s.end}
	}
	share := (c.u(s.first+strips) - c.u(s.first)) / (c.u(s.first+s.spans) - c.u(s.first))
	return node{s.from.Y + share*(s.to.Y-s.from.Y), s.start.Toward(s.end, share)}
}
