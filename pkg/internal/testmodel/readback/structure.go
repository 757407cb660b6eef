package readback

import (
	"cmp"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
)

// Condition is a support or a member's end release: three translations, then three rotations.
type Condition struct {
	// Letters has one for each freedom, as cis2file takes them: T is free, F is fixed, U is unknown, and S is a
	// spring. It is empty if there is no condition.
	Letters string
	Springs [6]float64 // the stiffness of each S
}

// fixedInIFC2X3 is the stiffness that stands for an infinite one.
const fixedInIFC2X3 = -1.0

func (v Value) condition() Condition {
	var c Condition
	if !v.Exists() {
		return c
	}
	if !v.Is("IfcBoundaryNodeCondition") {
		v.unknown("a condition at a point")
	}
	var freedoms []Value
	for _, axis := range axisNames {
		freedoms = append(freedoms, v.Any("TranslationalStiffness"+axis, "LinearStiffness"+axis))
	}
	for _, axis := range axisNames {
		freedoms = append(freedoms, v.Get("RotationalStiffness"+axis))
	}
	for n, freedom := range freedoms {
		switch written := freedom.Written(); {
		case written == nil:
			c.Letters += "U"
		case written == true, written == fixedInIFC2X3 && v.file.Schema() == "IFC2X3":
			c.Letters += "F"
		case written == false, written == 0.0:
			c.Letters += "T"
		default:
			c.Letters += "S"
			c.Springs[n] = freedom.Number()
		}
	}
	return c
}

var axisNames = []string{"X", "Y", "Z"}

// Node is a point connection, in the world.
type Node struct {
	Frame   geom.Frame // its place, with its support's axes
	Support Condition
}

// Node reads an IfcStructuralPointConnection.
func (v Value) Node() Node {
	frame := v.Frame().Place(v.Any("ConditionCoordinateSystem").Frame())
	frame.Origin = v.vertices()[0]
	return Node{Frame: frame, Support: v.Get("AppliedCondition").condition()}
}

// topology returns the vertex, edge or face of a structural item or activity.
func (v Value) topology() Value { return v.Representation("Reference").Get("Items.0") }

// vertices returns the points of the topology, in the world.
func (v Value) vertices() []geom.Vec {
	var points []geom.Vec
	switch item := v.topology(); {
	case item.Is("IfcVertexPoint"):
		points = []geom.Vec{item.Vec()}
	case item.Is("IfcEdge"):
		points = []geom.Vec{item.Get("EdgeStart").Vec(), item.Get("EdgeEnd").Vec()}
	case item.Is("IfcFaceSurface"):
		points = item.faceCorners()
	default:
		v.unknown("something with a vertex, an edge or a face")
	}
	return placeAll(v.Frame(), points)
}

func (v Value) faceCorners() []geom.Vec {
	var points []geom.Vec
	for _, edge := range v.List("Bounds.0.Bound.EdgeList") {
		run := []geom.Vec{edge.Get("EdgeElement.EdgeStart").Vec(), edge.Get("EdgeElement.EdgeEnd").Vec()}
		if !edge.Get("Orientation").True() {
			slices.Reverse(run)
		}
		points = v.join(points, run)
	}
	return points[:len(points)-1]
}

// plane returns the axes of the face of a surface member or a surface action, in the world.
func (v Value) plane() geom.Frame {
	face := v.topology()
	if !face.Get("SameSense").True() {
		face.unknown("a face with the sense of its plane")
	}
	return v.Frame().Place(face.Get("FaceSurface.Position").Frame())
}

// Member is a curve or surface member of an analysis model, in the world.
type Member struct {
	Frame   geom.Frame // of a curve member: at its start, with x along it
	Corners []geom.Vec // the two ends of a curve member, or the outline of a surface member
	Ends    []End      // in order of their x in Frame
}

// End is where a member meets a node.
type End struct {
	Node         Value
	At           geom.Vec // the member's own point
	Eccentricity geom.Vec // from the node to that, in the member's axes
	Release      Condition
}

// Member reads an IfcStructuralCurveMember or an IfcStructuralSurfaceMember.
func (v Value) Member() Member {
	member := Member{Frame: v.localAxes(), Corners: v.vertices()}
	var connections []Value
	for _, connection := range v.Referrers("IfcRelConnectsStructuralMember", "RelatingStructuralMember") {
		if connection.Get("RelatedStructuralConnection").Is("IfcStructuralPointConnection") {
			connections = append(connections, connection)
		}
	}
	axes := member.Frame
	if len(member.Corners) == 2 {
		axes = betweenNodes(member, connections)
	}
	for _, connection := range connections {
		member.Ends = append(member.Ends, connection.end(axes))
	}
	slices.SortStableFunc(member.Ends, func(a, b End) int {
		return cmp.Compare(member.Frame.LocalPoint(a.At).X, member.Frame.LocalPoint(b.At).X)
	})
	return member
}

// betweenNodes returns the axes that a curve member would have without eccentricities, which those are given in.
func betweenNodes(member Member, connections []Value) geom.Frame {
	nodes := slices.Clone(member.Corners)
	for _, connection := range slices.Backward(connections) { // Of two at one end, the first is to its own node.
		node := connection.Get("RelatedStructuralConnection").Node().Frame.Origin
		at := node
		if constraint := connection.Any("ConnectionConstraint"); constraint.Exists() {
			placement := connection.Get("RelatingStructuralMember").Frame()
			at = placement.Point(constraint.Get("PointOnRelatingElement").Vec())
		}
		for n, corner := range member.Corners {
			if corner.Distance(at) <= samePlace {
				nodes[n] = node
			}
		}
	}
	axes, _ := geom.FrameXZ(nodes[0], nodes[1].Sub(nodes[0]), member.Frame.Z)
	return axes
}

// localAxes returns the axes of a node or a member.
func (v Value) localAxes() geom.Frame {
	switch {
	case v.Is("IfcStructuralPointConnection"):
		return v.Node().Frame
	case v.Is("IfcStructuralSurfaceMember"):
		return v.plane()
	}
	up := v.Any("Axis")
	if profiles := v.Referrers("IfcRelAssociatesProfileProperties", "RelatedObjects"); len(profiles) > 0 {
		up = profiles[0].Get("ProfileOrientation") // as IFC2X3 has it
	}
	ends := v.vertices()
	frame, valid := geom.FrameXZ(ends[0], ends[1].Sub(ends[0]), v.Frame().Direction(up.Vec()))
	if !valid {
		v.fail("its Axis is along it")
	}
	return frame
}

// end reads a member's connection. An eccentricity is given twice, by values and by vertices, which must agree.
func (v Value) end(axes geom.Frame) End {
	node := v.Get("RelatedStructuralConnection")
	end := End{Node: node, At: node.Node().Frame.Origin, Release: v.Get("AppliedCondition").condition()}
	constraint := v.Any("ConnectionConstraint")
	if !constraint.Exists() {
		return end
	}
	end.Eccentricity = constraint.components("EccentricityIn")
	end.At = end.At.Add(axes.Direction(end.Eccentricity))
	vertex := v.Get("RelatingStructuralMember").Frame().Point(constraint.Get("PointOnRelatingElement").Vec())
	if vertex.Distance(end.At) > samePlace {
		constraint.fail("its values lead to %v, but its vertex is at %v", end.At, vertex)
	}
	return end
}

// components reads the three attributes whose names are a prefix and X, Y or Z. Those that it lacks are 0.
func (v Value) components(prefix string) geom.Vec {
	return geom.V(v.Any(prefix+"X").Number(), v.Any(prefix+"Y").Number(), v.Any(prefix+"Z").Number())
}
