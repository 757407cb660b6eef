package body

import (
	"errors"
	"math"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/solid"
	"github.com/cis2ifc/cis2ifc/pkg/internal/section"
)

// Component is a profile placed in a member's y-z plane.
type Component struct {
	Profile *Profile
	geom.Placement
}

// Section is the cross-section of a member.
type Section []Component

// Placed returns the section moved. A mirrored component is turned instead, if that gives the same outline.
func (s Section) Placed(p geom.Placement) Section {
	placed := make(Section, len(s))
	for n, c := range s {
		c.Placement = p.Place(c.Placement)
		if shape := c.Profile.Shape; shape != nil && c.Mirrors() && shape.SymmetricAcross() {
			c.X = c.X.Scale(-1)
		} else if shape != nil && c.Mirrors() && (shape.Kind == section.Channel || shape.Kind == section.LippedC) {
			c.Y = c.Y.Scale(-1)
		}
		placed[n] = c
	}
	return placed
}

// Region is the component's outline in the member's y-z plane.
func (c Component) Region() geom.Region { return c.Profile.Region.Placed(c.Placement) }

// Area is exact.
func (s Section) Area() (area float64) {
	for _, c := range s {
		area += c.Profile.Region.Area()
	}
	return area
}

// Centroid is exact.
func (s Section) Centroid() (centroid geom.Point) {
	for _, c := range s {
		centroid = centroid.Add(c.Point(c.Profile.Region.Centroid()).Scale(c.Profile.Region.Area()))
	}
	return centroid.Scale(1 / s.Area())
}

// Bounds has the member's y as X, and its z as Y.
func (s Section) Bounds() geom.Box {
	box := geom.NoBox
	for _, c := range s {
		own := c.Region()[0].Bounds()
		box = box.With(own.Min, own.Max)
	}
	return box
}

// frame holds the component at the origin of a member. If it mirrors, its z runs backward.
func (c Component) frame() geom.Frame {
	x, y := Across.Direction(c.X.Vec()), Across.Direction(c.Y.Vec())
	return geom.Frame{Origin: Across.Point(c.Origin.Vec()), X: x, Y: y, Z: x.Cross(y)}
}

// Straight sweeps the section along x. A mirrored component is swept from the far end back, as a steelworker
// would turn an angle end for end, since receivers ignore mirror operators.
func (s Section) Straight(length float64) []Piece {
	pieces := make([]Piece, len(s))
	for n, c := range s {
		pieces[n] = Piece{Profile: c.Profile, Frame: c.frame(), Depth: length}
		if c.Mirrors() {
			pieces[n].Frame.Origin.X = length
		}
	}
	return pieces
}

// ErrTightBend means that a section would fold over itself on the inside of a bend.
var ErrTightBend = errors.New("a bend is tighter than the section is wide")

const mostLoftPoints = 1_000_000

// Along sweeps the section along a path, with mitres at its corners. The depth starts toward z.
func (s Section) Along(path geom.Path, f Fineness) ([]Piece, error) {
	stations := path.Stations(2*f.Segments, f.Tolerance)
	if len(stations) < 2 {
		return nil, errors.New("the axis has no length")
	}
	frames := framesAlong(stations)
	if len(stations) == 2 && path[0].Angle == 0 {
		return PlaceAll(s.Straight(stations[0].At.Distance(stations[1].At)), frames[0]), nil
	}
	var pieces []Piece
	for _, c := range s {
		rings := c.Region().Flatten(f.Segments)
		if len(stations)*len(rings[0])*len(rings) > mostLoftPoints {
			return nil, errors.New("the axis and the section have too many points")
		}
		sections := make([][][]geom.Vec, len(stations))
		for n, station := range stations {
			sections[n] = mitred(rings, frames[n], station)
			if n > 0 && !advances(sections[n-1], sections[n], station.At.Sub(stations[n-1].At).Unit(), f.Tolerance) {
				return nil, ErrTightBend
			}
		}
		piece := Piece{Mesh: solid.Loft(sections, f.Tolerance)}
		if len(path) == 1 {
			piece.Profile, piece.Frame, piece.Turn = c.Profile, frames[0].Place(c.frame()), &path[0]
			if c.Mirrors() {
				piece.Frame, piece.Turn = frames[len(frames)-1].Place(c.frame()), &path.Reversed()[0]
			}
		}
		pieces = append(pieces, piece)
	}
	return pieces, nil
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

// PlaceAll moves pieces out of a frame, in place.
func PlaceAll(pieces []Piece, frame geom.Frame) []Piece {
	for n, piece := range pieces {
		pieces[n] = piece.Placed(frame)
	}
	return pieces
}

// framesAlong returns the frame with which the section arrives at each station. On a flat path it does not twist.
// On any other, such as a helix, it is kept upright.
func framesAlong(stations []geom.Station) []geom.Frame {
	var normal geom.Vec
	flat, steep := true, false
	for _, s := range stations {
		if turn := stations[0].In.Cross(s.In); normal == (geom.Vec{}) && turn.Length() > 1e-3 {
			normal = turn.Unit()
		}
		flat, steep = flat && math.Abs(normal.Dot(s.In)) < 1e-4, steep || math.Abs(s.In.Z) > 0.99
	}
	frames := make([]geom.Frame, len(stations))
	for n, s := range stations {
		frames[n] = geom.Upright(s.At, s.In)
		if n > 0 && (flat || steep) {
			before := stations[n-1]
			frames[n], _ = geom.FrameXZ(s.At, s.In, carried(carried(frames[n-1].Z, before.In, before.Out), before.Out, s.In))
		}
	}
	return frames
}

// carried turns v by the smallest rotation that takes one direction to another.
func carried(v, from, to geom.Vec) geom.Vec {
	axis := from.Cross(to)
	return v.Turn(axis.Unit(), math.Atan2(axis.Length(), from.Dot(to)))
}

func mitred(rings [][]geom.Point, frame geom.Frame, station geom.Station) [][]geom.Vec {
	mitre := station.In.Add(station.Out)
	placed := make([][]geom.Vec, len(rings))
	for n, ring := range rings {
		for _, p := range ring {
			offset := frame.Direction(geom.V(0, p.X, p.Y))
			placed[n] = append(placed[n], frame.Origin.Add(offset).Sub(station.In.Scale(offset.Dot(mitre)/max(station.In.Dot(mitre), 1e-9))))
		}
	}
	return placed
}

func advances(from, to [][]geom.Vec, way geom.Vec, tolerance float64) bool {
	for n, p := range from[0] {
		if to[0][n].Sub(p).Dot(way) <= 2*tolerance {
			return false
		}
	}
	return true
}

// ErrUnlike means that no taper leads from one section to the next.
var ErrUnlike = errors.New("its sections are of different kinds, so no taper joins them")

// Tapered joins sections, each in the y-z plane of its frame.
func Tapered(sections []Section, frames []geom.Frame, f Fineness) ([]Piece, error) {
	var pieces []Piece
	for k := range sections[0] {
		var rings [][][]geom.Vec
		for n, s := range sections {
			if len(s) != len(sections[0]) {
				return nil, ErrUnlike
			}
			rings = append(rings, mitred(s[k].Region().Flatten(f.Segments), frames[n], geom.Station{In: frames[n].X, Out: frames[n].X}))
			if !alike(rings[0], rings[n]) {
				return nil, ErrUnlike
			}
			if n > 0 && !advances(rings[n-1], rings[n], frames[n].X, f.Tolerance) {
				return nil, errors.New("its sections are not in order along its axis")
			}
		}
		pieces = append(pieces, Piece{Mesh: solid.Loft(rings, f.Tolerance)})
	}
	return pieces, nil
}

func alike(a, b [][]geom.Vec) bool {
	for n := range a {
		if len(a) != len(b) || len(a[n]) != len(b[n]) {
			return false
		}
	}
	return true
}
