package cis2

import (
	"math"

	"github.com/cis2ifc/cis2ifc/pkg/internal/assume"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

func rolled(frame geom.Frame, angle float64) geom.Frame {
	frame.Y = frame.Y.Turn(frame.X, angle)
	frame.Z = frame.Z.Turn(frame.X, angle)
	return frame
}

// rollBetween returns the angle that takes one frame to another with the same x.
func rollBetween(from, to geom.Frame) float64 { return math.Atan2(to.Y.Dot(from.Z), to.Y.Dot(from.Y)) }

// nodeLine returns the direction from a curve element's first node to its last. No eccentricity tilts it.
func (e *Element) nodeLine() geom.Vec {
	way := e.Ends[len(e.Ends)-1].NodeAt.Sub(e.Ends[0].NodeAt)
	if way.Dot(e.Frame.X) <= 0 { // The eccentricities are all of its length, or more.
		return e.Frame.X
	}
	return way.Unit()
}

// orient rolls an element that is laid, by the orientation of each station. One whose orientation says nothing keeps
// the roll of its neighbour.
func (m *Model) orient(in store.Instance, e *Element, orientations []store.Value) {
	axis := e.Axis()
	_, way := axis.At(0)
	e.unrolled = geom.Upright(e.Frame.Origin, way).Z
	roll, known := 0.0, false
	for n := range e.Stations {
		carried := axis.Carry(e.unrolled, e.Stations[n].Along)
		frame, given := m.readOrientation(in, e, orientations[n], carried)
		if given {
			roll += math.Remainder(rollBetween(carried, frame)-roll, 2*math.Pi)
		}
		e.Stations[n].roll = roll
		if given && !known {
			known = true
			setRolls(e.Stations[:n], roll)
		}
	}
	if !known {
		in.Note(note.AnalysisMeaning, "an element's orientation is unset or along it, "+
			"so it is taken as an angle of zero; %s", assume.AngleZero.Hint)
		middle := axis.Carry(e.unrolled, e.Length/2)
		setRolls(e.Stations, rollBetween(middle, m.upright(in, e, middle)))
	}
	e.Frame = e.wholeFrame()
}

func setRolls(stations []Station, roll float64) {
	for n := range stations {
		stations[n].roll = roll
	}
}

// wholeFrame returns the frame along the chord. Its z is that of a straight element's start, or of a curve's middle.
func (e *Element) wholeFrame() geom.Frame {
	along := 0.0
	if e.Curve != nil {
		along = e.Length / 2
	}
	if frame, ok := geom.FrameXZ(e.Frame.Origin, e.Frame.X, e.FrameAt(along).Z); ok {
		return frame
	}
	return e.Frame
}

// runOf returns the direction that an element is judged to have at a place: its nodes', unless it is curved.
func runOf(e *Element, at geom.Frame) geom.Vec {
	if e.Curve != nil {
		return at.X
	}
	return e.nodeLine()
}

// upright returns the frame at a place of an element that an orientation angle is measured from. Up is its model's.
func (m *Model) upright(in store.Instance, e *Element, at geom.Frame) geom.Frame {
	model := e.Model.Place(m.Up.Local(geom.World))
	run := runOf(e, at)
	z := model.Place(geom.Upright(geom.Vec{}, model.LocalDirection(run))).Z
	if _, leans := run.Across(model.Z); !leans && m.Assume(in, assume.VerticalZero) == assume.AlongY {
		z = model.Y
	}
	frame, ok := geom.FrameXZ(at.Origin, at.X, z)
	if !ok {
		return at
	}
	if m.Assume(in, assume.AngleZero) == assume.AlongY {
		return rolled(frame, math.Pi/2)
	}
	return frame
}

// readOrientation returns the frame that a direction or an angle gives a place of an element, and whether it gives one.
func (m *Model) readOrientation(in store.Instance, e *Element, v store.Value, at geom.Frame) (geom.Frame, bool) {
	if v.IsNumber() {
		angle := v.ReadNumber()
		if angle != 0 && m.Assume(in, assume.AngleSign) == assume.Reversed {
			angle = -angle
		}
		// Where an arch stands vertical, X may point into it or out of it.
		up := e.Model.Direction(m.Up.LocalDirection(geom.Z))
		_, leans := at.X.Across(up)
		return rolled(m.upright(in, e, at), angle), leans || e.Curve == nil
	}
	z := e.Model.Direction(ReadDirection(v, geom.Vec{}))
	_, isAcross := z.Across(runOf(e, at))
	frame, ok := geom.FrameXZ(at.Origin, at.X, z)
	return frame, ok && isAcross
}

// OffsetOf returns the way from an end's node to the element, in the axes that the element has without eccentricities.
func (e *Element) OffsetOf(end End) geom.Vec {
	var axes geom.Frame
	var ok bool
	switch {
	case e.Corners > 0:
		nodes := make([]geom.Vec, e.Corners)
		for n := range nodes {
			nodes[n] = e.Ends[n].NodeAt
		}
		axes, ok = geom.FrameZX(nodes[0], geom.Normal(nodes), nodes[1].Sub(nodes[0]))
	default:
		own := e.FrameAt(end.Along)
		axes, ok = geom.FrameXZ(end.NodeAt, runOf(e, own), own.Z)
	}
	if !ok {
		axes = e.Frame
	}
	return axes.LocalDirection(end.At.Sub(end.NodeAt))
}
