package body

import (
	"errors"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/solid"
)

const (
	// heavySweep is the number of points above which a sweep's arcs get only the chords that their size needs.
	heavySweep = 10_000
	// usualMostPoints is what a heavy sweep is held to by a still coarser section, at 48 segments. It takes about a
	// second to write.
	usualMostPoints = 200_000
)

var errTooManyPoints = errors.New("the axis and the section have too many points")

// sweep is a region that follows a path, in the y-z plane of a frame at each station.
type sweep struct {
	region   geom.Region
	path     geom.Path
	framesAt func([]geom.Station) []geom.Frame
	fine     Fineness
	untwist  bool // its frames twist, but it is round, and has flat facets if it is drawn with frames that do not
}

// piece returns the sweep as a faceted solid, given its stations at the full fineness.
func (s sweep) piece(stations []geom.Station) (Piece, error) {
	rings := s.region.Flatten(s.fine.Segments)
	points := countPoints(rings, stations)
	isHeavy := points > heavySweep
	var piece Piece
	if (isHeavy || s.untwist) && points <= mostLoftPoints {
		piece.full = s.run(rings, stations)
		piece.probedInFull = !isHeavy || !s.untwist // So many twisted facets are slow to probe.
	}
	if isHeavy {
		stations = s.path.StationsBy(s.fine.chordsOf, s.fine.Tolerance)
		closeUp(stations, s.fine.Tolerance)
		rings = s.lightRings(stations)
	}
	if s.untwist {
		s.framesAt = untwistedFrames
	}
	var err error
	piece.Mesh, err = s.loft(rings, stations)
	return piece, err
}

// countPoints returns about how many points a loft has.
func countPoints(rings [][]geom.Point, stations []geom.Station) int {
	return len(stations) * len(rings[0]) * len(rings)
}

// lightRings returns the section of a heavy sweep, at its true area.
func (s sweep) lightRings(stations []geom.Station) [][]geom.Point {
	const usualSegments = 48 // Whoever asks for more gets more.
	most := min(usualMostPoints*s.fine.Segments/usualSegments, mostLoftPoints)
	for segments := s.fine.segmentsOf(s.region); ; segments -= 4 {
		if rings := balanced(s.region, segments); segments <= fewestSegments || countPoints(rings, stations) <= most {
			return rings
		}
	}
}

func (s sweep) run(rings [][]geom.Point, stations []geom.Station) *solid.Run {
	frames := s.framesAt(stations)
	section := func(n int) [][]geom.Vec { return mitred(rings, frames[n], stations[n]) }
	return &solid.Run{Count: len(stations), Section: section}
}

// loft returns the boundary of rings that pass through each station.
func (s sweep) loft(rings [][]geom.Point, stations []geom.Station) (*solid.Mesh, error) {
	if countPoints(rings, stations) > mostLoftPoints {
		return nil, errTooManyPoints
	}
	run := s.run(rings, stations)
	sections := make([][][]geom.Vec, len(stations))
	for n, station := range stations {
		sections[n] = run.Section(n)
		if n > 0 && !advances(sections[n-1], sections[n], station.At.Sub(stations[n-1].At).Unit(), s.fine.Tolerance) {
			return nil, ErrTightBend
		}
	}
	return solid.Loft(sections, s.fine.Tolerance), nil
}
