package solid

import (
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
)

// boxTree finds a few boxes among many. Each branch holds those whose centres are on one side of its parent's middle.
type boxTree struct {
	boxes    []geom.Box
	order    []int // the boxes' numbers, branch by branch
	branches []branch
}

// branch is a run of a tree's order. Its two halves, if it has any, are the branches that follow it.
type branch struct {
	hull       geom.Box
	first, end int
	next       int // the first branch that is not within it
}

func newBoxTree(count int, boxOf func(n int) geom.Box) *boxTree {
	t := &boxTree{boxes: make([]geom.Box, count), order: make([]int, count)}
	for n := range count {
		t.boxes[n] = boxOf(n)
		t.order[n] = n
	}
	t.grow(0, count)
	return t
}

func (t *boxTree) grow(first, end int) {
	const mostInLeaf = 12 // Testing so many takes no longer than choosing between halves.
	hull, centres := geom.NoBox, geom.NoBox
	for _, n := range t.order[first:end] {
		hull = hull.With(t.boxes[n].Min, t.boxes[n].Max)
		centres = centres.With(t.boxes[n].Centre())
	}
	own := len(t.branches)
	t.branches = append(t.branches, branch{hull: hull, first: first, end: end})
	if end-first > mostInLeaf {
		if middle := first + t.partition(t.order[first:end], centres); first < middle && middle < end {
			t.grow(first, middle)
			t.grow(middle, end)
		}
	}
	t.branches[own].next = len(t.branches)
}

// partition puts first the boxes whose centres are in the lower half of their longest extent, and counts them.
func (t *boxTree) partition(order []int, centres geom.Box) (below int) {
	size, longest := centres.Size(), geom.X
	for _, axis := range axes {
		if size.Dot(axis) > size.Dot(longest) {
			longest = axis
		}
	}
	halfway := planeAt(centres.Centre(), longest)
	for at, n := range order {
		if halfway.height(t.boxes[n].Centre()) < 0 {
			order[at], order[below] = order[below], n
			below++
		}
	}
	return below
}

var axes = [3]geom.Vec{geom.X, geom.Y, geom.Z}

// appendWhere appends the numbers of the boxes that pass a test, in order. A box must pass if one within it does.
func (t *boxTree) appendWhere(found []int, passes func(*geom.Box) bool) []int {
	before := len(found)
	for at := 0; at < len(t.branches); {
		b := &t.branches[at]
		if !passes(&b.hull) {
			at = b.next
			continue
		}
		at++
		if isLeaf := at == b.next; !isLeaf {
			continue
		}
		for _, n := range t.order[b.first:b.end] {
			if passes(&t.boxes[n]) {
				found = append(found, n)
			}
		}
	}
	slices.Sort(found[before:])
	return found
}

// appendNear appends the numbers of the boxes that come within gap of one, in order.
func (t *boxTree) appendNear(found []int, box *geom.Box, gap float64) []int {
	return t.appendWhere(found, func(other *geom.Box) bool { return other.Meets(box, gap) })
}

// usualNear is room for the neighbours that most searches find, so that they stay on the stack.
const usualNear = 64

// cellFinder searches one list of cells, which must not change after the first search.
type cellFinder struct{ tree *boxTree }

// appendNear appends the numbers of the cells whose boxes come within gap of one, in order.
func (f *cellFinder) appendNear(found []int, cells []cell, box *geom.Box, gap float64) []int {
	if len(cells) <= usualNear { // Most parts have too few to repay a tree.
		for n := range cells {
			if cells[n].box.Meets(box, gap) {
				found = append(found, n)
			}
		}
		return found
	}
	if f.tree == nil {
		f.tree = newBoxTree(len(cells), func(n int) geom.Box { return cells[n].box })
	}
	return f.tree.appendNear(found, box, gap)
}
