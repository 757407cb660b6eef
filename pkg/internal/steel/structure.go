package steel

import "github.com/cis2ifc/cis2ifc/pkg/internal/geom"

// Dimensions says in which directions an analysis model carries load.
type Dimensions uint8

// The dimensions.
const (
	Spatial     Dimensions = iota
	InPlane                // a plane frame or truss
	AcrossPlane            // a grillage
)

// AnalysisModel is an idealized structure. Its nodes and members point to it, and are in world coordinates.
type AnalysisModel struct {
	Identity
	Dimensions Dimensions
	Plane      *geom.Frame // of one that is not Spatial, if it has nodes
	Children   []*AnalysisModel
	Data       Data
}

// Node is a point where members meet.
type Node struct {
	Identity
	Model       *AnalysisModel
	At          geom.Vec
	Support     *Condition  // nil if it is free
	SupportAxes *geom.Frame // nil if they are the world's
	Data        Data
}

// Behaviour is how a member carries load.
type Behaviour uint8

// The behaviours of curve members, and then of surface members.
const (
	RigidJoined Behaviour = iota
	PinJoined
	Shell
	Membrane
)

// AnalysisMember is a curve or a flat surface between nodes.
type AnalysisMember struct {
	Identity
	Model     *AnalysisModel
	Behaviour Behaviour
	Makeup    Makeup
	Frame     geom.Frame // a curve's x runs along it from its start; a surface's z is its normal
	Length    float64    // of a curve
	Ends      []End      // in order along a curve, or around a surface
	Corners   int        // how many of a surface's ends outline it
	Data      Data
}

// IsSurface tells a surface from a curve.
func (m *AnalysisMember) IsSurface() bool { return m.Corners > 0 }

// Outline returns the corners of a surface.
func (m *AnalysisMember) Outline() []geom.Vec {
	corners := make([]geom.Vec, m.Corners)
	for n := range corners {
		corners[n] = m.Ends[n].At
	}
	return corners
}

// PointAt returns the point that is some distance along a curve.
func (m *AnalysisMember) PointAt(along float64) geom.Vec { return m.Frame.Point(geom.X.Scale(along)) }

// End is where a member meets a node.
type End struct {
	Identity
	Node    *Node
	At      geom.Vec   // the member's own point, which an eccentricity moves off the node
	Release *Condition // in the member's axes; nil if it is joined rigidly
}

// Seam is an edge of a surface along which members are joined.
type Seam struct {
	From, To *Node
	Surface  *AnalysisMember // the first of the members that is one
	Members  []*AnalysisMember
}
