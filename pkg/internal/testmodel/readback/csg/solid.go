// Package csg measures sweeps, polyhedra and their booleans for readback. It is written to be plainly right, and
// apart from the product's own solids: a boolean cuts its operands into convex cells, and only measures those.
package csg

import (
	"math"
	"slices"
	"sync"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
)

// Solid is a bounded part of space.
type Solid interface {
	Contains(point geom.Vec) bool
	Volume() float64
	// Corners returns points of the solid that reach as far as it does in every direction.
	Corners() []geom.Vec
	cells() []cell
}

type extrusion struct {
	region Region
	frame  geom.Frame
	sweep  geom.Vec
}

// Extrusion moves a region of a frame's x-y plane along a vector, which is in that frame too.
func Extrusion(region Region, frame geom.Frame, sweep geom.Vec) Solid {
	return extrusion{region, frame, sweep}
}

func (e extrusion) Contains(point geom.Vec) bool {
	local := e.frame.LocalPoint(point)
	share := local.Z / e.sweep.Z
	return share >= 0 && share <= 1 && e.region.Contains(local.Sub(e.sweep.Scale(share)))
}

func (e extrusion) Volume() float64 { return e.region.Area() * math.Abs(e.sweep.Z) }

func (e extrusion) ends(points []geom.Vec) (start, end []geom.Vec) {
	swept := func(point geom.Vec) geom.Vec { return e.frame.Point(point.Add(e.sweep)) }
	return mapped(points, e.frame.Point), mapped(points, swept)
}

func (e extrusion) Corners() []geom.Vec {
	start, end := e.ends(slices.Concat(e.region...))
	return append(start, end...)
}

func (e extrusion) cells() (cells []cell) {
	for _, part := range e.region.convexParts() {
		cells = append(cells, between(e.ends(part)))
	}
	return cells
}

// Axis is a line with a unit direction.
type Axis struct{ Point, Direction geom.Vec }

func (a Axis) turn(point geom.Vec, angle float64) geom.Vec {
	return a.Point.Add(point.Sub(a.Point).Turn(a.Direction, angle))
}

// spoke returns the way from the axis to a point, square to the axis.
func (a Axis) spoke(point geom.Vec) geom.Vec {
	return a.Direction.Cross(point.Sub(a.Point)).Cross(a.Direction)
}

// turnStep is the widest angle of a cell of a revolution. The cells then lack a ten-thousandth of its volume.
const turnStep = 2 * math.Pi / 256

type revolution struct {
	region Region
	frame  geom.Frame
	axis   Axis
	angle  float64
}

// Revolution turns a region of a frame's x-y plane, right-handed, about an axis in that plane.
func Revolution(region Region, frame geom.Frame, axis Axis, angle float64) Solid {
	if angle < 0 {
		axis.Direction = axis.Direction.Scale(-1)
	}
	return revolution{region, frame, axis, math.Abs(angle)}
}

func (r revolution) Contains(point geom.Vec) bool {
	local := r.frame.LocalPoint(point)
	start, spoke := r.axis.spoke(r.region.Centroid()), r.axis.spoke(local)
	turned := math.Atan2(start.Cross(spoke).Dot(r.axis.Direction), start.Dot(spoke))
	if turned < 0 {
		turned += 2 * math.Pi
	}
	return turned <= r.angle && r.region.Contains(r.axis.turn(local, -turned))
}

// Volume is by Pappus's theorem.
func (r revolution) Volume() float64 {
	return r.region.Area() * r.axis.spoke(r.region.Centroid()).Length() * r.angle
}

// stations returns some points of the region at each step of the turn.
func (r revolution) stations(points []geom.Vec) (stations [][]geom.Vec) {
	steps := math.Ceil(r.angle / turnStep)
	for n := 0.0; n <= steps; n++ {
		turned := func(point geom.Vec) geom.Vec { return r.frame.Point(r.axis.turn(point, r.angle*n/steps)) }
		stations = append(stations, mapped(points, turned))
	}
	return stations
}

func (r revolution) Corners() []geom.Vec {
	return slices.Concat(r.stations(slices.Concat(r.region...))...)
}

func (r revolution) cells() (cells []cell) {
	for _, part := range r.region.convexParts() {
		stations := r.stations(part)
		for n := 1; n < len(stations); n++ {
			cells = append(cells, between(stations[n-1], stations[n]))
		}
	}
	return cells
}

// boolean asks its operands whether it contains a point. It makes its cells only when it is measured.
type boolean struct {
	contains  func(geom.Vec) bool
	makeCells func() []cell
}

func (b boolean) Contains(point geom.Vec) bool { return b.contains(point) }

func (b boolean) cells() []cell { return b.makeCells() }

func (b boolean) Volume() float64 {
	volume := 0.0
	for _, c := range b.cells() {
		volume += c.volume()
	}
	return volume
}

func (b boolean) Corners() (corners []geom.Vec) {
	for _, c := range b.cells() {
		corners = append(corners, c.corners()...)
	}
	return corners
}

// Difference returns what a cutter leaves of a solid.
func Difference(solid, cutter Solid) Solid {
	return boolean{
		contains:  func(point geom.Vec) bool { return solid.Contains(point) && !cutter.Contains(point) },
		makeCells: sync.OnceValue(func() []cell { return subtract(solid.cells(), cutter.cells()) }),
	}
}

func subtract(cells, cutters []cell) []cell {
	for _, cutter := range cutters {
		var left []cell
		for _, c := range cells {
			left = c.appendLess(left, cutter)
		}
		cells = left
	}
	return cells
}

// Union returns what is in either solid.
func Union(first, second Solid) Solid {
	added := Difference(second, first)
	return boolean{
		contains:  func(point geom.Vec) bool { return first.Contains(point) || second.Contains(point) },
		makeCells: sync.OnceValue(func() []cell { return slices.Concat(first.cells(), added.cells()) }),
	}
}

// Clip returns a solid less what lies beyond a plane, on the side that its normal points to.
func Clip(solid Solid, origin, normal geom.Vec) Solid {
	p := planeThrough(origin, normal)
	return boolean{
		contains: func(point geom.Vec) bool { return p.height(point) <= 0 && solid.Contains(point) },
		makeCells: sync.OnceValue(func() (cells []cell) {
			for _, c := range solid.cells() {
				if kept := c.below(p); kept != nil {
					cells = append(cells, kept)
				}
			}
			return cells
		}),
	}
}
