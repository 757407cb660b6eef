package surface

import (
	"cmp"
	"errors"
	"math"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
)

var (
	errUnbounded = errors.New("the edges of a face do not enclose a part of its surface")
	errIntricate = errors.New("a curved face is too intricate")
)

// mostCrossings bounds the work on one face: the times that its sides cross a strip.
const mostCrossings = 200_000

// Facets divides a face into triangles. The face lies to the left of its loops, seen from where the surface's normal
// points if sameSense, and from the other side if not. The triangles run the same way round as the loops. No loops at
// all mean the whole of a closed surface.
//
// The triangles have all the loops' points as corners, and any new corner on the boundary lies on the loops' sides.
func (s *Surface) Facets(loops [][]geom.Vec, sameSense bool, segments int, tolerance float64) ([][]geom.Vec, error) {
	triangles, err := s.facets(loops, !sameSense, segments, tolerance)
	if errors.Is(err, errUnbounded) { // Then the loops can only mean their other side.
		return s.facets(loops, sameSense, segments, tolerance)
	}
	return triangles, err
}

func (s *Surface) facets(loops [][]geom.Vec, reversed bool, segments int, tolerance float64) ([][]geom.Vec, error) {
	c := &chart{surface: s, segments: segments, tolerance: tolerance}
	for _, loop := range loops {
		if reversed {
			loop = slices.Clone(loop)
			slices.Reverse(loop)
		}
		if err := c.addLoop(loop); err != nil {
			return nil, err
		}
	}
	c.dropSeams()
	if isClosed := s.u.Bounded() && s.v.Bounded(); len(c.sides) == 0 && !isClosed {
		return nil, errUnbounded
	}
	c.setLevels()
	triangles, err := c.triangles()
	if reversed {
		for _, triangle := range triangles {
			slices.Reverse(triangle)
		}
	}
	return triangles, err
}

// crossing is a side where it passes through a strip.
type crossing struct {
	left, right node
	isFloor     bool // the face is above it
}

func (x crossing) middle() float64 { return (x.left.v + x.right.v) / 2 }

func (x crossing) raised(by float64) crossing {
	x.left.v += by
	x.right.v += by
	return x
}

func (c *chart) triangles() (triangles [][]geom.Vec, err error) {
	strips, err := c.crossings()
	if err != nil {
		return nil, err
	}
	columns := c.columns(strips)
	for n, crossings := range strips {
		bounds, err := c.bounds(n, crossings)
		if err != nil {
			return nil, err
		}
		for ; len(bounds) > 0; bounds = bounds[2:] {
			floor, ceiling := bounds[0], bounds[1]
			left := c.chain(columns[n], floor.left, ceiling.left)
			right := c.chain(columns[c.wrap(n+1)], floor.right, ceiling.right)
			triangles = c.appendLadder(triangles, left, right)
		}
	}
	return triangles, nil
}

// crossings returns those of each strip.
func (c *chart) crossings() ([][]crossing, error) {
	strips := make([][]crossing, len(c.levels))
	if !c.surface.u.Closed {
		strips = strips[1:]
	}
	count := 0
	for n := range c.sides {
		s := &c.sides[n]
		for k := min(s.spans, 0); k < max(s.spans, 0); k++ {
			strip := c.wrap(s.first + k)
			strips[strip] = append(strips[strip], crossing{c.node(s, k), c.node(s, k+1), s.spans > 0})
			count++
		}
		if count > mostCrossings {
			return nil, errIntricate
		}
	}
	return strips, nil
}

// bounds returns the floor and the ceiling of each piece of the face in a strip, from the bottom up.
func (c *chart) bounds(strip int, crossings []crossing) ([]crossing, error) {
	v := c.surface.v
	if len(crossings) == 0 && !c.covers(strip) {
		return nil, nil
	}
	for n, x := range crossings {
		crossings[n] = x.raised(v.above(x.middle(), v.From) - x.middle())
	}
	slices.SortStableFunc(crossings, func(a, b crossing) int { return cmp.Compare(a.middle(), b.middle()) })
	limit := func(at float64, isFloor bool) crossing {
		on := func(level int) node { return node{at, c.surface.At(geom.P(c.u(c.wrap(level)), at))} }
		return crossing{on(strip), on(strip + 1), isFloor}
	}
	switch {
	case len(crossings) == 0:
		crossings = []crossing{limit(v.From, true), limit(v.To, false)}
	case v.Closed && !crossings[0].isFloor:
		crossings = append(crossings[1:], crossings[0].raised(v.Length()))
	case !crossings[0].isFloor:
		crossings = slices.Insert(crossings, 0, limit(v.From, true))
	}
	if crossings[len(crossings)-1].isFloor && !v.Closed {
		crossings = append(crossings, limit(v.To, false))
	}
	for n, x := range crossings {
		if x.isFloor != (n%2 == 0) || math.IsInf(x.middle(), 0) || len(crossings)%2 != 0 {
			return nil, errUnbounded
		}
	}
	return crossings, nil
}

// covers tells whether the face fills a strip that no side crosses. The nearest side along some line of constant v
// has the face on its left.
func (c *chart) covers(strip int) bool {
	if len(c.sides) == 0 {
		return true
	}
	rise := func(s side) float64 { return math.Abs(s.to.Y - s.from.Y) }
	steepest := slices.MaxFunc(c.sides, func(a, b side) int { return cmp.Compare(rise(a), rise(b)) })
	const offCentre = 0.47 // Other sides may well end at its middle.
	line := steepest.from.Y + offCentre*(steepest.to.Y-steepest.from.Y)
	middle := (c.u(strip) + c.u(strip+1)) / 2
	covered, nearest := false, math.Inf(1)
	for _, s := range c.sides {
		share := (c.surface.v.nearest(line, s.from.Y) - s.from.Y) / (s.to.Y - s.from.Y)
		ahead := c.surface.u.above(s.from.X+share*(s.to.X-s.from.X), middle) - middle
		if share >= 0 && share <= 1 && ahead > 0 && ahead < nearest {
			covered, nearest = s.to.Y > s.from.Y, ahead
		}
	}
	return covered
}

// columns returns the nodes of each level, in order: those of the boundary, and where the surface bends along v, points
// of the surface between them. The strips on both sides of a level use the same ones, and so meet.
func (c *chart) columns(strips [][]crossing) [][]node {
	v := c.surface.v
	columns := make([][]node, len(c.levels))
	add := func(level int, n node) {
		columns[level] = append(columns[level], node{v.above(n.v, v.From), n.point})
	}
	for n, crossings := range strips {
		for _, x := range crossings {
			add(n, x.left)
			add(c.wrap(n+1), x.right)
		}
	}
	upright := make([][]side, len(c.levels))
	for _, s := range c.sides {
		if s.spans == 0 {
			add(s.first, node{s.from.Y, s.start})
			add(s.first, node{s.to.Y, s.end})
			upright[s.first] = append(upright[s.first], s)
		}
	}
	for level := range columns {
		columns[level] = append(columns[level], c.rungs(level, columns[level], upright[level])...)
		slices.SortStableFunc(columns[level], func(a, b node) int { return cmp.Compare(a.v, b.v) })
	}
	return columns
}

// rungs returns points of the surface at even steps along a level, but none on or near the boundary.
func (c *chart) rungs(level int, boundary []node, upright []side) (rungs []node) {
	v := c.surface.v
	if v.turns == 0 {
		return nil
	}
	steps := math.Round(v.Length() / v.step(c.segments))
	const clearance = 0.25 // of a step, which keeps triangles from being slivers
	for n := range int(steps) {
		at := v.From + v.Length()*float64(n)/steps
		near := func(b node) bool { return math.Abs(v.nearest(b.v, at)-at) < clearance*v.Length()/steps }
		along := func(s side) bool {
			within := v.nearest(at, s.from.Y)
			return within > min(s.from.Y, s.to.Y) && within < max(s.from.Y, s.to.Y)
		}
		if !slices.ContainsFunc(boundary, near) && !slices.ContainsFunc(upright, along) {
			rungs = append(rungs, node{at, c.surface.At(geom.P(c.levels[level], at))})
		}
	}
	return rungs
}

// chain returns the nodes of a column from a floor up to a ceiling, each place once.
func (c *chart) chain(column []node, floor, ceiling node) []node {
	chain := []node{floor}
	for _, n := range column {
		n.v = c.surface.v.above(n.v, floor.v)
		if n.v > floor.v && n.v < ceiling.v {
			chain = append(chain, n)
		}
	}
	slices.SortStableFunc(chain, func(a, b node) int { return cmp.Compare(a.v, b.v) })
	return slices.CompactFunc(append(chain, ceiling), func(a, b node) bool {
		return a.point.Distance(b.point) <= c.tolerance
	})
}

// appendLadder appends the triangles between two chains.
func (c *chart) appendLadder(triangles [][]geom.Vec, left, right []node) [][]geom.Vec {
	for len(left) > 1 || len(right) > 1 {
		a, b := left[0].point, right[0].point
		var third geom.Vec
		if len(left) == 1 || len(right) > 1 && right[0].v+right[1].v <= left[0].v+left[1].v {
			right = right[1:]
			third = right[0].point
		} else {
			left = left[1:]
			third = left[0].point
		}
		if min(a.Distance(b), b.Distance(third), third.Distance(a)) > c.tolerance {
			triangles = append(triangles, []geom.Vec{a, b, third})
		}
	}
	return triangles
}
