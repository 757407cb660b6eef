package analysis

import (
	"cmp"
	"math"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// chain is what a load is given on: an element, or the elements of a design member. Curves are in order along it.
type chain []link

// link is one member of a chain, or one part of a member that has parts.
type link struct {
	member   *steel.AnalysisMember
	element  *cis2.Element
	start    float64 // how far along the chain it begins
	reversed bool    // it runs against the chain
}

// asChain returns a member as a stretch of a chain.
func (m *member) asChain(start float64, reversed bool) (links chain) {
	for _, part := range m.read.Leaves() {
		l := link{member: part, element: m.element, start: start + part.Start, reversed: reversed}
		if reversed {
			l.start = start + m.read.Length - part.Start - part.Length
		}
		links = append(links, l)
	}
	if reversed {
		slices.Reverse(links)
	}
	return links
}

func (c chain) isSurface() bool { return c[0].member.IsSurface() }

func (l link) end() float64 { return l.start + l.member.Length }

// roundedShare is how much of a length is lost when an exporter rounds it to four or five digits.
const roundedShare = 1e-4

// slack is how far past its chain a load may lie through rounding.
func (r *reader) slack(c chain) float64 { return max(r.mm, roundedShare*c[len(c)-1].end()) }

// find returns the link that a distance along the chain is on, or within slack of, and how far along its member.
func (c chain) find(x, slack float64) (l link, along float64, on bool) {
	beyond := func(l link) float64 { return max(l.start-x, x-l.end(), 0) }
	l = slices.MinFunc(c, func(a, b link) int { return cmp.Compare(beyond(a), beyond(b)) })
	return l, l.position(x, slack), beyond(l) <= slack
}

// snapShare is the part of the slack within which a point inside a member is taken to be at its end.
const snapShare = 0.1

// position returns how far along its member a distance along the chain is.
func (l link) position(x, slack float64) float64 {
	length := l.member.Length
	along := x - l.start
	switch snap := min(snapShare*slack, roundedShare*length); {
	case along < snap:
		along = 0
	case along > length-snap:
		along = length
	}
	if l.reversed {
		return length - along
	}
	return along
}

// endForEnd is a chain's axes in those of a member that runs against it.
var endForEnd = geom.Frame{X: geom.X.Scale(-1), Y: geom.Y.Scale(-1), Z: geom.Z}

// sampleAt moves a load onto the member's axis, from beside it by the y and z of a point. A local value comes back in
// the member's axes, and a global one in the world's.
func (l link) sampleAt(along float64, v steel.Value, given geom.Vec, local bool) steel.Sample {
	axes := l.member.FrameAt(along)
	chainInMember := geom.World
	if l.reversed {
		chainInMember = endForEnd
	}
	arm := chainInMember.Direction(geom.V(0, given.Y, given.Z))
	if local {
		v = v.Turned(chainInMember)
	} else {
		v = v.Turned(l.element.Model)
		arm = axes.Direction(arm)
	}
	if v.Effect != steel.Displacement {
		v.Around = v.Around.Add(arm.Cross(v.Along))
	}
	return steel.Sample{Value: v, At: axes.Origin, Local: geom.P(along, 0)}
}

// newLoad returns a load on the link's member.
func (l link) newLoad(spread steel.Spread, local bool, samples ...steel.Sample) *steel.Load {
	return &steel.Load{On: steel.Carrier{Member: l.member}, Spread: spread, Local: local, Samples: samples}
}

const (
	// farInSections is how many times its reach from the axis a load may be off a section, as on a bracket.
	farInSections = 4
	// farMM stands in for that where the section's size is not known.
	farMM = 1000
)

// warnIfFarOff warns if the points of a load look as if they were in other axes than its member's.
func (r *reader) warnIfFarOff(load store.Instance, l link, points ...geom.Vec) {
	far := farMM * r.mm
	if section := l.element.Stations[0].Section; len(section.Placed) > 0 {
		far = farInSections * max(section.Bounds.Min.Length(), section.Bounds.Max.Length())
	}
	if slices.ContainsFunc(points, func(p geom.Vec) bool { return math.Hypot(p.Y, p.Z) > far }) {
		load.Note(note.AnalysisInexact, "a load's position is far outside its member's section, so it may be in other "+
			"axes than the member's; as it is taken, the load acts on a long arm (--assume load-position)")
	}
}
