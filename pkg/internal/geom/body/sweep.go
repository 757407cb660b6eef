package body

import (
	"errors"
	"math"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
)

// ErrTightBend means that a section would fold over itself on the inside of a bend.
var ErrTightBend = errors.New("a bend is tighter than the section is wide")

var errNoAxis = errors.New("the axis has no length")

const (
	// mostLoftPoints keeps one swept piece to some tens of megabytes.
	mostLoftPoints = 1_000_000
	// finerAxis is how many times more chords an axis gets than a hole: its radius is far greater, so they show more.
	finerAxis = 2
)

// Along sweeps the section along a path, with mitres at its corners. The depth starts toward z.
func (s Section) Along(path geom.Path, f Fineness) ([]Piece, error) {
	stations := path.Stations(finerAxis*f.Segments, f.Tolerance)
	if len(stations) < 2 {
		return nil, errNoAxis
	}
	closeUp(stations, f.Tolerance)
	frames := framesAlong(stations)
	if len(stations) == 2 && path[0].Angle == 0 {
		return PlaceAll(s.Straight(stations[0].At.Distance(stations[1].At)), frames[0]), nil
	}
	var pieces []Piece
	for _, c := range s {
		untwist := c.isRound(f.Tolerance) && twists(stations)
		piece, err := sweep{c.Region(), path, framesAlong, f, untwist}.piece(stations)
		if err != nil {
			return nil, err
		}
		if len(path) == 1 {
			piece = c.revolved(path, frames, piece)
		} else {
			piece.trueVolume = sweptVolume(c.Region(), path, framesAlong, f)
			piece.pipe = c.pipeAlong(path, f.Tolerance)
		}
		pieces = append(pieces, piece)
	}
	return pieces, nil
}

// closeUp makes one mitred corner of a path's ends, if they meet.
func closeUp(stations []geom.Station, tolerance float64) {
	const meeting = 10 // tolerances, as for the ends of a closed curve
	first, last := &stations[0], &stations[len(stations)-1]
	if len(stations) > 3 && first.At.Distance(last.At) <= meeting*tolerance {
		last.At, last.Out = first.At, first.Out
		first.In = last.In
	}
}

// sweptVolume returns the area of a region times the way that its centroid goes, which is the volume by Pappus's rule.
func sweptVolume(region geom.Region, path geom.Path, frames func([]geom.Station) []geom.Frame, f Fineness) float64 {
	const segments = 720 // Its chords are short of an arc by 3 parts in a million.
	stations := path.Stations(segments, f.Tolerance)
	closeUp(stations, f.Tolerance)
	centroid := [][]geom.Point{{region.Centroid()}}
	var track []geom.Vec
	for n, frame := range frames(stations) {
		track = append(track, mitred(centroid, frame, stations[n])[0][0])
	}
	way := 0.0
	for n := 1; n < len(track); n++ {
		way += track[n].Sub(track[n-1]).Dot(stations[n].At.Sub(stations[n-1].At).Unit())
	}
	return region.Area() * way
}

// Swept returns a region swept along a path, with its x toward what side gives for each point of the path.
func Swept(region geom.Region, path geom.Path, side func(geom.Vec) geom.Vec, f Fineness) (Piece, error) {
	stations := path.Stations(finerAxis*f.Segments, f.Tolerance)
	if len(stations) < 2 {
		return Piece{}, errNoAxis
	}
	closeUp(stations, f.Tolerance)
	square := true
	frames := func(stations []geom.Station) []geom.Frame {
		frames := make([]geom.Frame, len(stations))
		for n, s := range stations {
			var ok bool
			frames[n], ok = geom.FrameXZ(s.At, s.In, s.In.Cross(side(s.At)))
			square = square && ok
		}
		return frames
	}
	piece, err := sweep{region, path, frames, f, false}.piece(stations)
	if !square {
		return Piece{}, errors.New("its path runs along the direction that should turn its area")
	}
	piece.trueVolume = sweptVolume(region, path, frames, f)
	return piece, err
}

// revolved returns the component's sweep along a path of one arc. As in Straight, a mirrored one runs backward.
func (c Component) revolved(arc geom.Path, frames []geom.Frame, piece Piece) Piece {
	start := frames[0]
	if c.Mirrors() {
		start = frames[len(frames)-1]
		arc = arc.Reversed()
	}
	piece.Profile = c.Profile
	piece.Frame = start.Place(c.frame())
	piece.Turn = &arc[0]
	return piece
}

// Chords sweeps the section along each chord of a path apart, for a path that Along cannot follow.
func (s Section) Chords(path geom.Path, f Fineness) (pieces []Piece) {
	points := path.Points(f.Segments, f.Tolerance)
	for n := 1; n < len(points); n++ {
		chord := points[n].Sub(points[n-1])
		pieces = append(pieces, PlaceAll(s.Straight(chord.Length()), geom.Upright(points[n-1], chord))...)
	}
	return pieces
}

// framesAlong returns the frame with which the section arrives at each station. On a flat path it does not twist.
// On any other, such as a helix, it is kept upright, unless the path is somewhere too steep to have an up.
func framesAlong(stations []geom.Station) []geom.Frame {
	return framesOf(stations, isFlat(stations) || isSteep(stations))
}

func untwistedFrames(stations []geom.Station) []geom.Frame { return framesOf(stations, true) }

// twists tells an open path on which framesAlong twists the section.
func twists(stations []geom.Station) bool {
	isOpen := stations[0].At != stations[len(stations)-1].At
	return isOpen && !isFlat(stations) && !isSteep(stations)
}

func framesOf(stations []geom.Station, untwisted bool) []geom.Frame {
	frames := make([]geom.Frame, len(stations))
	for n, s := range stations {
		frames[n] = geom.Upright(s.At, s.In)
		if n == 0 && s.In != s.Out { // A closed path's section starts upright after its corner.
			frames[n], _ = geom.FrameXZ(s.At, s.In, carried(geom.Upright(s.At, s.Out).Z, s.Out, s.In))
		} else if n > 0 && untwisted {
			before := stations[n-1]
			pastCorner := carried(frames[n-1].Z, before.In, before.Out)
			frames[n], _ = geom.FrameXZ(s.At, s.In, carried(pastCorner, before.Out, s.In))
		}
	}
	return frames
}

// isFlat tells whether a path lies in one plane.
func isFlat(stations []geom.Station) bool {
	const (
		leastTurn = 1e-3 // radians: a smaller turn does not fix a plane well
		mostRise  = 1e-4 // radians out of the plane that a file's rounding explains
	)
	var normal geom.Vec
	for _, s := range stations {
		if turn := stations[0].In.Cross(s.In); normal == (geom.Vec{}) && turn.Length() > leastTurn {
			normal = turn.Unit()
		}
		if math.Abs(normal.Dot(s.In)) >= mostRise {
			return false
		}
	}
	return true
}

func isSteep(stations []geom.Station) bool {
	const nearlyVertical = 0.99 // the cosine of 8 degrees
	return slices.ContainsFunc(stations, func(s geom.Station) bool { return math.Abs(s.In.Z) > nearlyVertical })
}

// carried turns v by the smallest rotation that takes one direction to another.
func carried(v, from, to geom.Vec) geom.Vec {
	axis := from.Cross(to)
	return v.Turn(axis.Unit(), math.Atan2(axis.Length(), from.Dot(to)))
}

// mitred puts rings in a frame's y-z plane, and slides them along the path onto the plane that halves its corner.
func mitred(rings [][]geom.Point, frame geom.Frame, station geom.Station) [][]geom.Vec {
	const hairpin = 1e-9 // keeps the mitre finite where the path turns right back
	mitre := station.In.Add(station.Out)
	rate := max(station.In.Dot(mitre), hairpin)
	placed := make([][]geom.Vec, len(rings))
	for n, ring := range rings {
		placed[n] = make([]geom.Vec, 0, len(ring))
		for _, p := range ring {
			offset := frame.Direction(geom.V(0, p.X, p.Y))
			overshoot := station.In.Scale(offset.Dot(mitre) / rate)
			placed[n] = append(placed[n], frame.Origin.Add(offset).Sub(overshoot))
		}
	}
	return placed
}

// advances tells whether each point of an outer ring moves on far enough not to be welded to where it was.
func advances(from, to [][]geom.Vec, way geom.Vec, tolerance float64) bool {
	for n, p := range from[0] {
		if to[0][n].Sub(p).Dot(way) <= 2*tolerance {
			return false
		}
	}
	return true
}
