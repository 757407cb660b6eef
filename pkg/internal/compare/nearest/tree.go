// Package nearest pairs the points of two sets, nearest first.
package nearest

import (
	"cmp"
	"math"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
)

// Tree finds the nearest of some points, which it knows by their indices. Points can be taken out and put back.
type Tree struct {
	nodes   []node  // The middle of a run is the root of its two halves.
	placeOf []int32 // of each point, in nodes
}

type node struct {
	at    geom.Vec
	index int
	isOut bool
	box   geom.Box // of the points that are in, of it and below it
}

// NewTree returns a tree that has all the points in it.
func NewTree(points []geom.Vec) *Tree {
	t := &Tree{nodes: make([]node, len(points)), placeOf: make([]int32, len(points))}
	for n, p := range points {
		t.nodes[n] = node{at: p, index: n}
	}
	arrange(t.nodes)
	for place := range t.nodes {
		t.placeOf[t.nodes[place].index] = int32(place)
	}
	return t
}

func split(run []node) (low []node, root *node, high []node) {
	middle := len(run) / 2
	return run[:middle], &run[middle], run[middle+1:]
}

// arrange halves a run across its longest side, and each half likewise.
func arrange(run []node) {
	if len(run) == 0 {
		return
	}
	box := geom.NoBox
	for n := range run {
		box = box.With(run[n].at)
	}
	size := box.Size().Array()
	axis := max(0, slices.Index(size[:], slices.Max(size[:])))
	slices.SortFunc(run, func(a, b node) int { return cmp.Compare(a.at.Array()[axis], b.at.Array()[axis]) })
	low, root, high := split(run)
	root.box = box
	arrange(low)
	arrange(high)
}

// boxOf returns the box of the points of a run that are in, if there are any.
func boxOf(run []node) (_ geom.Box, hasPoints bool) {
	if len(run) == 0 {
		return geom.NoBox, false
	}
	_, root, _ := split(run)
	return root.box, root.box != geom.NoBox
}

// Has tells whether a point is in.
func (t *Tree) Has(index int) bool { return !t.nodes[t.placeOf[index]].isOut }

// Remove takes a point out.
func (t *Tree) Remove(index int) { t.set(index, true) }

// Restore puts a point back.
func (t *Tree) Restore(index int) { t.set(index, false) }

func (t *Tree) set(index int, isOut bool) {
	place := int(t.placeOf[index])
	t.nodes[place].isOut = isOut
	refit(t.nodes, place)
}

// refit works out the boxes again, from a place in a run up to its root.
func refit(run []node, place int) {
	low, root, high := split(run)
	if place < len(low) {
		refit(low, place)
	} else if place > len(low) {
		refit(high, place-len(low)-1)
	}
	root.box = geom.NoBox
	if !root.isOut {
		root.box = root.box.With(root.at)
	}
	for _, half := range [][]node{low, high} {
		if box, hasPoints := boxOf(half); hasPoints {
			root.box = root.box.With(box.Min, box.Max)
		}
	}
}

// Nearest returns the point that is nearest to another, of those that are in and less than reach away.
func (t *Tree) Nearest(to geom.Vec, reach float64) (index int, found bool) {
	s := search{to: to, index: -1, distance: reach}
	s.visit(t.nodes)
	return s.index, s.index >= 0
}

// search has the nearest point so far.
type search struct {
	to       geom.Vec
	index    int
	distance float64
}

func (s *search) visit(run []node) {
	if s.gap(run) >= s.distance {
		return
	}
	first, root, second := split(run)
	if distance := root.at.Distance(s.to); !root.isOut && distance < s.distance {
		s.index = root.index
		s.distance = distance
	}
	if s.gap(second) < s.gap(first) {
		first, second = second, first
	}
	s.visit(first)
	s.visit(second)
}

// gap returns the least distance that a point of a run can have.
func (s *search) gap(run []node) float64 {
	box, hasPoints := boxOf(run)
	if !hasPoints {
		return math.Inf(1)
	}
	inBox := geom.V(
		min(max(s.to.X, box.Min.X), box.Max.X),
		min(max(s.to.Y, box.Min.Y), box.Max.Y),
		min(max(s.to.Z, box.Min.Z), box.Max.Z),
	)
	return inBox.Distance(s.to)
}
