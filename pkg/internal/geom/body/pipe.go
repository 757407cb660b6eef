package body

import (
	"math"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/section"
)

// Pipe is a tube or a round bar whose centre follows an open path. The path is smooth, or else has no arcs.
type Pipe struct {
	Path                geom.Path
	Radius, InnerRadius float64 // The second is 0 for a bar.
}

// Pipe returns the pipe that is the whole body, or nil.
func (b *Body) Pipe() *Pipe {
	if len(b.Pieces) != 1 || len(b.Cuts) > 0 {
		return nil
	}
	return b.Pieces[0].pipe
}

// image returns the pipe moved, scaled or mirrored, or nil for none.
func (p *Pipe) image(by geom.Similarity) *Pipe {
	if p == nil {
		return nil
	}
	image := &Pipe{Radius: p.Radius * by.Scale, InnerRadius: p.InnerRadius * by.Scale}
	for _, leg := range p.Path {
		image.Path = append(image.Path, by.Leg(leg))
	}
	return image
}

// isRound tells a tube or a round bar that has its centre on its member's axis.
func (c Component) isRound(tolerance float64) bool {
	shape := c.Profile.Shape
	return shape != nil && (shape.Kind == section.Pipe || shape.Kind == section.Round) && c.Origin.Length() <= tolerance
}

// pipeAlong returns the component's sweep along a path as a pipe, or nil if it is none.
func (c Component) pipeAlong(path geom.Path, tolerance float64) *Pipe {
	if !c.isRound(tolerance) || !suitsPipe(path, c.Profile.Shape.Depth/2, tolerance) {
		return nil
	}
	pipe := &Pipe{Path: path, Radius: c.Profile.Shape.Depth / 2}
	if region := c.Profile.Region; len(region) > 1 {
		_, pipe.InnerRadius, _ = region[1].Arc(0)
	}
	return pipe
}

// suitsPipe tells whether a path is plain enough for its reader to follow with a circle.
func suitsPipe(path geom.Path, radius, tolerance float64) bool {
	const (
		smooth     = 1e-5        // the widest kink beside an arc, in radians
		sharpest   = math.Pi / 2 // the widest turn at a corner
		leastRise  = 100         // of an arc, in tolerances: three points do not fix a flatter one well
		widestGap  = 10          // between legs, in tolerances
		leastShare = 0.5         // of the radius, for the length of a leg
	)
	mostTurn := sharpest + smooth
	if slices.ContainsFunc(path, func(leg geom.Leg) bool { return leg.Angle != 0 }) {
		mostTurn = smooth
	}
	for n, leg := range path {
		rise := leg.Length() * leg.Angle / 8 // near enough, where it is small
		if leg.Length() < leastShare*radius || leg.Angle != 0 && rise < leastRise*tolerance {
			return false
		}
		if n == 0 {
			continue
		}
		end, in := path[n-1].At(1)
		start, out := leg.At(0)
		if math.Atan2(in.Cross(out).Length(), in.Dot(out)) > mostTurn || end.Distance(start) > widestGap*tolerance {
			return false
		}
	}
	isOpen := path[0].From.Distance(path[len(path)-1].To) > radius
	return isOpen
}
