package geom

import (
	"cmp"
	"slices"
)

// web is the sides of some loops, divided wherever they meet, so that they meet only at their nodes.
type web struct {
	nodes   []Point
	strands []strand
	snap    float64 // points closer than this are one node
}

// strand is a straight piece of a loop, from one node to another.
type strand struct {
	from, to  int
	loop      int
	arc       int     // which arc it is a chord of, or noArc
	curvature float64 // the arc's angle for each unit of its chords' length
}

const noArc = 0

func newWeb(r Region, snap float64) *web {
	w := &web{snap: snap}
	arcs := noArc
	for n, loop := range r {
		for k, edge := range loop {
			s := strand{loop: n}
			points := []Point{edge.Point, loop.End(k)}
			if edge.Bulge != 0 {
				arcs++
				points = Loop{edge, {Point: loop.End(k)}}.Flatten(mendSegments)
				_, _, angle := loop.Arc(k)
				s.arc = arcs
				s.curvature = angle / float64(len(points)-1) / points[1].Sub(points[0]).Length()
			}
			w.addRun(s, points)
		}
	}
	w.addCrossings()
	w.divideAtNodes()
	return w
}

func (w *web) addRun(s strand, points []Point) {
	s.to = w.node(points[0])
	for _, p := range points[1:] {
		s.from, s.to = s.to, w.node(p)
		if s.from != s.to {
			w.strands = append(w.strands, s)
		}
	}
}

func (w *web) node(p Point) int {
	n := slices.IndexFunc(w.nodes, func(q Point) bool { return q.Sub(p).Dot(q.Sub(p)) <= w.snap*w.snap })
	if n >= 0 {
		return n
	}
	w.nodes = append(w.nodes, p)
	return len(w.nodes) - 1
}

func (w *web) way(s strand) Point { return w.nodes[s.to].Sub(w.nodes[s.from]) }

// addCrossings puts a node wherever two strands cross. A tangle with too many is left unfinished, and fails its check.
func (w *web) addCrossings() {
	for n, a := range w.strands {
		for _, b := range w.strands[:n] {
			between, across := w.nodes[b.from].Sub(w.nodes[a.from]), w.way(a).Cross(w.way(b))
			onA, onB := between.Cross(w.way(b))/across, between.Cross(w.way(a))/across
			if onA > 0 && onA < 1 && onB > 0 && onB < 1 && len(w.nodes) < 2*mostMendedSides {
				w.node(w.nodes[a.from].Add(w.way(a).Scale(onA)))
			}
		}
	}
}

// divideAtNodes divides each strand at the nodes that lie on it, and drops pairs that run against each other.
func (w *web) divideAtNodes() {
	var divided []strand
	surplus := map[[2]int]int{} // how many more strands run from one node to another than back
	for _, s := range w.strands {
		for _, stop := range append(w.nodesOn(s), s.to) {
			s.to = stop
			divided = append(divided, s)
			surplus[[2]int{s.from, s.to}]++
			surplus[[2]int{s.to, s.from}]--
			s.from = stop
		}
	}
	w.strands = nil
	for _, s := range divided {
		if ends := [2]int{s.from, s.to}; surplus[ends] > 0 {
			surplus[ends]--
			w.strands = append(w.strands, s)
		}
	}
}

// nodesOn returns the nodes between a strand's ends, in order.
func (w *web) nodesOn(s strand) (nodes []int) {
	start, way, length := w.nodes[s.from], w.way(s).Unit(), w.way(s).Length()
	along := func(n int) float64 { return w.nodes[n].Sub(start).Dot(way) }
	for n, p := range w.nodes {
		beside := way.Cross(p.Sub(start))
		if max(beside, -beside) <= w.snap && n != s.from && n != s.to && along(n) > 0 && along(n) < length {
			nodes = append(nodes, n)
		}
	}
	slices.SortFunc(nodes, func(a, b int) int { return cmp.Compare(along(a), along(b)) })
	return nodes
}

// boundary returns the strands that have material on their left only. It fails if some opening has none of them.
func (w *web) boundary(loops int) (boundary []strand, ok bool) {
	bounds := make([]bool, loops)
	for n, s := range w.strands {
		same := func(other strand) bool { return other.from == s.from && other.to == s.to }
		if slices.IndexFunc(w.strands, same) < n {
			continue
		}
		middle := w.nodes[s.from].Add(w.way(s).Scale(0.5))
		const near = 0.01 // of the snap, so that no other strand lies between
		aside := w.way(s).Unit().Left().Scale(near * w.snap)
		if right := w.winding(middle.Sub(aside)); right <= 0 && w.winding(middle.Add(aside)) > 0 {
			boundary = append(boundary, s)
			bounds[s.loop] = bounds[s.loop] || right == 0
		}
	}
	return boundary, !slices.Contains(bounds, false)
}

// winding returns how many times the strands go round a point, anticlockwise.
func (w *web) winding(p Point) (turns int) {
	for _, s := range w.strands {
		a, b := w.nodes[s.from], w.nodes[s.to]
		left := b.Sub(a).Cross(p.Sub(a))
		if a.Y <= p.Y && b.Y > p.Y && left > 0 {
			turns++
		} else if a.Y > p.Y && b.Y <= p.Y && left < 0 {
			turns--
		}
	}
	return turns
}
