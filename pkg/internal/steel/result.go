package steel

import "github.com/cis2ifc/cis2ifc/pkg/internal/geom"

// Result is a force or a displacement that an analysis found. At a node it is in the world's axes, and on a member
// in the member's.
type Result struct {
	Identity
	Serial int32 // counts the results from 0
	On     Carrier
	At     geom.Vec
	Value  Value // a force with no component given, if it is neither
	// SectionForce says that it is known to act on the cut face that looks along the member's x. Otherwise a force
	// on a member may be that, or act on the member's end.
	SectionForce bool
	Data         Data
}

// Theory is what an analysis takes into account.
type Theory uint8

// The theories, from the simplest up.
const (
	UnknownTheory Theory = iota
	FirstOrder
	SecondOrder
	Plastic
)

// ResultSet is the results of one analysis.
type ResultSet struct {
	Identity
	Model   *AnalysisModel
	Results []int32 // by their serials

	// What was analysed: a case, a combination, or neither.
	Case        *LoadCase
	Combination *Combination

	Theory Theory
	Linear bool // its results may be added to those of other sets
	Data   Data
}
