package steel

import (
	"math"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
)

// Carrier is what a load or a result is on: a node, or else a member.
type Carrier struct {
	Node   *Node
	Member *AnalysisMember
}

// Model returns the model that the carrier is in.
func (c Carrier) Model() *AnalysisModel {
	if c.Node != nil {
		return c.Node.Model
	}
	return c.Member.Model
}

// Spread is how far a load extends.
type Spread uint8

// The spreads.
const (
	AtPoint   Spread = iota // one sample
	AlongLine               // a sample at each end
	OverArea                // one sample if it is uniform, and else one at each corner
)

// Load is a load on one node or member. It varies linearly between its samples.
type Load struct {
	Identity
	Case    *LoadCase
	On      Carrier
	Spread  Spread
	Samples []Sample
	Region  []geom.Vec // the outline of one that is OverArea
	Whole   bool       // it covers all of its member

	Local         bool // its values are in the member's axes, and not the world's
	Projected     bool // each component is per length or area as seen along that component
	Destabilizing bool
	Data          Data
}

// Sample is a load's value at a point.
type Sample struct {
	Value
	At    geom.Vec
	Local geom.Point // the distance along its curve member or its line on a surface, or the point in its plane
}

// InWorld returns a sample's value in the world's axes.
func (l *Load) InWorld(s Sample) Value {
	switch m := l.On.Member; {
	case !l.Local:
		return s.Value
	case m.IsSurface():
		return s.Turned(m.Frame)
	default:
		return s.Turned(m.FrameAt(s.Local.X))
	}
}

// leastTurn is the sine of the least corner that fixes a plane well.
const leastTurn = 1e-3

// Spanning returns the first three samples of a load over an area that are not in one line.
func Spanning(samples []Sample) []Sample {
	a, b := samples[0], samples[1]
	for _, c := range samples[2:] {
		if math.Abs(b.Local.Sub(a.Local).Unit().Cross(c.Local.Sub(a.Local).Unit())) > leastTurn {
			return []Sample{a, b, c}
		}
	}
	return samples[:3]
}

// Duration is how long the loads of a case last.
type Duration uint8

// The durations.
const (
	UnknownDuration Duration = iota
	Permanent
	Variable
	Extraordinary
)

// LoadCase is a set of loads that act together. Its loads point to it.
type LoadCase struct {
	Identity
	Duration   Duration
	Cause      string  // in lower case, such as "dead", "wind" or "lack_of_fit"; "" if it is not known
	Factor     float64 // on all of its loads
	SelfWeight bool    // it has no loads, and stands for the weight of the members of its models
	Models     []*AnalysisModel
	Data       Data
}

// Combination is a sum of load cases.
type Combination struct {
	Identity
	Terms  []Term // no case has two
	Models []*AnalysisModel
	Data   Data
}

// Term is a load case in a combination.
type Term struct {
	Case   *LoadCase
	Factor float64
}
