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
	Cable
	Shell
	Membrane
)

// AnalysisMember is a curve or a flat surface between nodes.
type AnalysisMember struct {
	Identity
	Model     *AnalysisModel
	Behaviour Behaviour
	Makeup    Makeup     // a curve has one section, or one for each end
	Frame     geom.Frame // a curve's x runs along its chord; a surface's z is its normal
	Ends      []End      // in order along a curve, or around a surface
	Corners   int        // how many of a surface's ends outline it
	Data      Data

	Curve  geom.Path // nil if it is straight
	Length float64   // along its curve
	Up     geom.Vec  // what its z leans toward, all along

	// A curve whose sections or axes cannot be said in one has parts, in order. Those carry its loads and results,
	// and it keeps the ends.
	Parts  []*AnalysisMember
	PartOf *AnalysisMember
	Start  float64 // how far along that a part begins
}

// Leaves returns a member's parts or, if it has none, itself.
func (m *AnalysisMember) Leaves() []*AnalysisMember {
	if len(m.Parts) > 0 {
		return m.Parts
	}
	return []*AnalysisMember{m}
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

// Axis returns the line or the curve of a curve member.
func (m *AnalysisMember) Axis() geom.Path {
	if m.Curve != nil {
		return m.Curve
	}
	return geom.Polyline(m.Frame.Origin, m.PointAt(m.Length))
}

// FrameAt returns the axes that a curve has at a distance along it.
func (m *AnalysisMember) FrameAt(along float64) geom.Frame {
	if m.Curve == nil {
		return m.Frame.At(geom.X.Scale(along))
	}
	point, tangent := m.Curve.At(along)
	if frame, ok := geom.FrameXZ(point, tangent, m.Up); ok {
		return frame
	}
	return geom.Upright(point, tangent)
}

// PointAt returns the point that is some distance along a curve.
func (m *AnalysisMember) PointAt(along float64) geom.Vec { return m.FrameAt(along).Origin }

// End is where a member meets a node.
type End struct {
	Identity
	Node         *Node
	At           geom.Vec   // the member's own point
	Eccentricity geom.Vec   // from the node to that, in the axes that the member would have between its nodes
	Release      *Condition // in the member's axes; nil if it is joined rigidly
}

// Link joins an end of a member to a further node, so that this moves with the end's own.
type Link struct {
	Member   *AnalysisMember
	From, To End
}

// Seam is an edge of a surface along which members are joined.
type Seam struct {
	From, To *Node
	Surface  *AnalysisMember // the first of the members that is one
	Sides    []Side
}

// Side is one of the members of a seam.
type Side struct {
	Member  *AnalysisMember
	Release *Condition // the same all round, and without springs; nil if it is joined rigidly
}
