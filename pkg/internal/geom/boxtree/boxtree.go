// Package boxtree finds, among many boxes, those that meet another.
package boxtree

import (
	"cmp"
	"iter"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
)

const (
	fanOut      = 8  // children of a node
	bitsPerAxis = 21 // three of these fill a key
)

// Tree is a packed R-tree: the boxes in Z-order, and above each few of them a box that holds them.
type Tree struct {
	levels [][]geom.Box // the given boxes first, and the root last
	order  []int32      // the number of each box of the first level
}

// New indexes boxes, which it numbers from 0.
func New(boxes []geom.Box) *Tree {
	t := &Tree{order: zOrder(boxes)}
	level := make([]geom.Box, len(boxes))
	for n, number := range t.order {
		level[n] = boxes[number]
	}
	t.levels = append(t.levels, level)
	for len(level) > 1 {
		var above []geom.Box
		for children := range slices.Chunk(level, fanOut) {
			above = append(above, around(children))
		}
		level = above
		t.levels = append(t.levels, level)
	}
	return t
}

func around(boxes []geom.Box) geom.Box {
	all := geom.NoBox
	for _, box := range boxes {
		all = all.With(box.Min, box.Max)
	}
	return all
}

// zOrder sorts the boxes' numbers by the interleaved bits of their centres, which keeps neighbours together.
func zOrder(boxes []geom.Box) []int32 {
	all := around(boxes)
	size := all.Size()
	side := cmp.Or(max(size.X, size.Y, size.Z), 1)
	keys := make([]uint64, len(boxes))
	order := make([]int32, len(boxes))
	for n, box := range boxes {
		order[n] = int32(n)
		for axis, offset := range box.Centre().Sub(all.Min).Array() {
			step := uint64(offset / side * (1<<bitsPerAxis - 1))
			for bit := range bitsPerAxis {
				keys[n] |= (step >> bit & 1) << (3*bit + axis)
			}
		}
	}
	slices.SortFunc(order, func(a, b int32) int { return cmp.Or(cmp.Compare(keys[a], keys[b]), cmp.Compare(a, b)) })
	return order
}

// Near yields the numbers of the boxes that come within gap of a box.
func (t *Tree) Near(box geom.Box, gap float64) iter.Seq[int] {
	return func(yield func(int) bool) { t.search(len(t.levels)-1, 0, &box, gap, yield) }
}

// search looks at the children of one node. It tells whether to go on.
func (t *Tree) search(level, first int, box *geom.Box, gap float64, yield func(int) bool) bool {
	boxes := t.levels[level]
	for n := first; n < min(first+fanOut, len(boxes)); n++ {
		switch {
		case !boxes[n].Meets(box, gap):
		case level > 0:
			if !t.search(level-1, n*fanOut, box, gap, yield) {
				return false
			}
		case !yield(int(t.order[n])):
			return false
		}
	}
	return true
}
