package body

import (
	"math"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/solid"
)

// Spine is a member's axis, with the frame that its section has at each distance along it.
type Spine struct {
	path      geom.Path
	fine      Fineness
	stations  []geom.Station
	frames    []geom.Frame // as Along has them
	distances []float64    // of the stations

	rolledAt, rolls []float64 // distances, and how far the section is turned at each
}

// NewSpine returns the spine of a path that has a length. Its section stands as Along has it.
func NewSpine(path geom.Path, f Fineness) *Spine {
	s := &Spine{path: path, fine: f, stations: path.Stations(finerAxis*f.Segments, f.Tolerance)}
	s.frames = framesAlong(s.stations)
	s.distances = make([]float64, len(s.stations))
	for n := 1; n < len(s.stations); n++ {
		s.distances[n] = s.distances[n-1] + arcLength(s.stations[n-1], s.stations[n])
	}
	return s
}

// arcLength returns the length of the line or arc between two stations.
func arcLength(from, to geom.Station) float64 {
	chord := from.At.Distance(to.At)
	sine := from.Out.Distance(to.In) / 2 // of half the angle between their directions
	if sine == 0 {
		return chord
	}
	return chord * math.Asin(min(sine, 1)) / sine
}

// Path returns the axis.
func (s *Spine) Path() geom.Path { return s.path }

// Length returns that of the axis.
func (s *Spine) Length() float64 { return s.distances[len(s.distances)-1] }

// Rolled returns the spine with its section turned right-handed by an angle at each of two or more distances, and
// evenly between them.
func (s *Spine) Rolled(distances, rolls []float64) *Spine {
	rolled := *s
	rolled.rolledAt, rolled.rolls = distances, rolls
	return &rolled
}

// IsStraight tells whether the section has the same axes all along.
func (s *Spine) IsStraight() bool {
	turns := func(f geom.Frame) bool { return !f.Parallel(s.frames[0]) }
	twists := func(roll float64) bool { return math.Abs(roll-s.rolls[0]) > leastRoll }
	return !slices.ContainsFunc(s.frames, turns) && !slices.ContainsFunc(s.rolls, twists)
}

// IsRolled tells whether the section stands otherwise than Along has it.
func (s *Spine) IsRolled() bool {
	return slices.ContainsFunc(s.rolls, func(roll float64) bool { return math.Abs(roll) > leastRoll })
}

// leastRoll is the angle below which a roll comes from a file's rounding.
const leastRoll = 1e-5

// At returns the frame with which the section arrives at a distance. Its x is along the axis.
func (s *Spine) At(distance float64) geom.Frame {
	distance = min(max(distance, 0), s.Length())
	n, _ := slices.BinarySearch(s.distances, distance-s.fine.Tolerance)
	frame := s.frames[n]
	if distance < s.distances[n]-s.fine.Tolerance {
		before := s.path.Part(0, distance)
		point, tangent := before[len(before)-1].At(1)
		frame, _ = geom.FrameXZ(point, tangent, carried(frame.Z, frame.X, tangent))
	}
	return s.roll(frame, distance)
}

func (s *Spine) roll(frame geom.Frame, distance float64) geom.Frame {
	angle := s.rollAt(distance)
	frame.Y, frame.Z = frame.Y.Turn(frame.X, angle), frame.Z.Turn(frame.X, angle)
	return frame
}

func (s *Spine) rollAt(distance float64) float64 {
	if len(s.rolls) == 0 {
		return 0
	}
	n, share := bracket(s.rolledAt, distance)
	return s.rolls[n] + share*(s.rolls[n+1]-s.rolls[n])
}

// bracket returns which of some rising marks a distance comes after, and its share of the way to the next.
func bracket(marks []float64, distance float64) (n int, share float64) {
	next, _ := slices.BinarySearch(marks, distance)
	n = min(max(next-1, 0), len(marks)-2)
	return n, (distance - marks[n]) / (marks[n+1] - marks[n])
}

// RollToward returns the roll that turns the section's z toward a direction, at the station nearest to a distance.
// It is false if the direction is along the axis there.
func (s *Spine) RollToward(distance float64, up geom.Vec) (float64, bool) {
	n, share := bracket(s.distances, distance)
	n += int(math.Round(share))
	station := s.stations[n]
	along := station.In.Add(station.Out).Unit() // which halves a corner
	wanted, ok := up.Across(along)
	z := carried(s.frames[n].Z, station.In, along)
	return math.Atan2(z.Cross(wanted).Dot(along), z.Dot(wanted)), ok
}

// Tapered joins sections that stand at rising distances, from the start to the end. Corners are mitred.
func (s *Spine) Tapered(sections []Section, distances []float64) (pieces []Piece, err error) {
	if slices.ContainsFunc(sections, func(other Section) bool { return len(other) != len(sections[0]) }) {
		return nil, ErrUnlike
	}
	for component := range sections[0] {
		outlines := make([][][]geom.Point, len(sections))
		for n, section := range sections {
			outlines[n] = section[component].Region().Flatten(s.fine.Segments)
			if !alike(outlines[0], outlines[n]) {
				return nil, ErrUnlike
			}
		}
		mesh, err := s.loft(outlines, distances)
		if err != nil {
			return nil, err
		}
		pieces = append(pieces, Piece{Mesh: mesh})
	}
	return pieces, nil
}

func (s *Spine) loft(outlines [][][]geom.Point, distances []float64) (*solid.Mesh, error) {
	crossings := s.crossings()
	if len(crossings)*len(outlines[0][0])*len(outlines[0]) > mostLoftPoints {
		return nil, errTooManyPoints
	}
	rings := make([][][]geom.Vec, len(crossings))
	for n, here := range crossings {
		before, share := bracket(distances, here.distance)
		rings[n] = mitred(blend(outlines[before], outlines[before+1], share), here.frame, here.station)
		if n == 0 {
			continue
		}
		way := here.station.At.Sub(crossings[n-1].station.At).Unit()
		if !advances(rings[n-1], rings[n], way, s.fine.Tolerance) {
			return nil, ErrTightBend
		}
	}
	return solid.Loft(rings, s.fine.Tolerance), nil
}

// crossing is a place where a loft has a ring of points.
type crossing struct {
	distance float64
	frame    geom.Frame
	station  geom.Station
}

// crossings returns the stations, with more between them where the section twists.
func (s *Spine) crossings() (all []crossing) {
	const mostTwist = math.Pi / 360 // from ring to ring: the triangles of a warped side cut into a thin web
	for n, station := range s.stations {
		from, to := s.distances[max(n-1, 0)], s.distances[n]
		steps := math.Ceil(math.Abs(s.rollAt(to)-s.rollAt(from)) / mostTwist)
		for step := 1.0; step < steps; step++ {
			distance := from + (to-from)*step/steps
			frame := s.At(distance)
			all = append(all, crossing{distance, frame, geom.Station{At: frame.Origin, In: frame.X, Out: frame.X}})
		}
		all = append(all, crossing{to, s.roll(s.frames[n], to), station})
	}
	return all
}

// blend returns the rings that lie a share of the way from some rings to others like them.
func blend(from, to [][]geom.Point, share float64) [][]geom.Point {
	blended := make([][]geom.Point, len(from))
	for n, ring := range from {
		for k, p := range ring {
			blended[n] = append(blended[n], p.Add(to[n][k].Sub(p).Scale(share)))
		}
	}
	return blended
}
