package ifc

import (
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
)

// Everything of an analysis model is written in world coordinates.
type structure struct {
	sharedPlacement ID
}

// IsStructuralMember tells the entities that CurveMember and SurfaceMember write.
func IsStructuralMember(entity string) bool {
	return entity == "IfcStructuralCurveMember" || entity == "IfcStructuralSurfaceMember"
}

func (b *Builder) condition(c *steel.Condition) ID {
	if c == nil {
		return 0
	}
	attrs, entity := []attr{label("Name", c.Name)}, "IfcBoundaryNodeCondition"
	for n, axis := range []string{"X", "Y", "Z"} {
		attrs = append(attrs, b.freedom(b.spelled("LinearStiffness", "TranslationalStiffness")+axis, "IfcLinearStiffnessMeasure", c.Freedoms[n]))
	}
	for n, axis := range []string{"X", "Y", "Z"} {
		attrs = append(attrs, b.freedom("RotationalStiffness"+axis, "IfcRotationalStiffnessMeasure", c.Freedoms[3+n]))
	}
	if c.Warping.State != steel.Unknown {
		attrs, entity = append(attrs, b.freedom("WarpingStiffness", "IfcWarpingMomentMeasure", c.Warping)), entity+"Warping"
	}
	return b.share(entity, attrs...)
}

// freedom spells "fixed" as -1 in IFC2X3, and as true after it.
func (b *Builder) freedom(name, measure string, f steel.Freedom) attr {
	switch {
	case f.State == steel.Unknown:
		return attr{}
	case b.modern && f.State == steel.Sprung:
		return number(name, f.Stiffness).as(measure)
	case b.modern:
		return boolean(name, f.State == steel.Fixed).as("IfcBoolean")
	case f.State == steel.Fixed:
		return number(name, -1)
	}
	return number(name, f.Stiffness)
}

func (b *Builder) itemPlacement() ID {
	if b.sharedPlacement == 0 || !b.modern {
		b.sharedPlacement = b.Place(b.origin, geom.World)
	}
	return b.sharedPlacement
}

func (b *Builder) vertex(p geom.Vec) ID {
	return b.share("IfcVertexPoint", ref("VertexGeometry", b.point(p)))
}

func (b *Builder) edge(from, to ID) ID {
	return b.share("IfcEdge", ref("EdgeStart", from), ref("EdgeEnd", to))
}

func (b *Builder) topologyOf(kind string, item ID) []attr {
	return []attr{ref("ContextOfItems", b.context("Reference")), label("RepresentationIdentifier", "Reference"), label("RepresentationType", kind), refs("Items", item)}
}

func (b *Builder) topology(kind string, item ID) ID {
	representation := b.shareIfAllowed("IfcTopologyRepresentation", b.topologyOf(kind, item)...)
	return b.shareIfAllowed("IfcProductDefinitionShape", refs("Representations", representation))
}

// Node is a written point connection.
type Node struct {
	Object
	vertex ID
	at     geom.Vec
}

// HasSkewedSupports tells whether a support can have axes of its own. Otherwise the node's placement is turned.
func (b *Builder) HasSkewedSupports() bool { return b.modern }

// Node writes a node. axes, if not nil, are those of its support.
func (b *Builder) Node(who steel.Identity, at geom.Vec, support *steel.Condition, axes *geom.Frame) Node {
	// Two nodes at one place are still two vertices, or a receiver would join them.
	vertex := b.add("IfcVertexPoint", ref("VertexGeometry", b.point(at)))
	var placement, shape, system ID
	if axes != nil && !b.modern {
		placement, shape = b.Place(b.origin, geom.Frame{Origin: at, X: axes.X, Y: axes.Y, Z: axes.Z}), b.topology("Vertex", b.vertex(geom.Vec{}))
	} else if placement, shape = b.itemPlacement(), b.topology("Vertex", vertex); axes != nil {
		system = b.axes(geom.Frame{X: axes.X, Y: axes.Y, Z: axes.Z})
	}
	object := b.object("IfcStructuralPointConnection", who, ref("ObjectPlacement", placement), ref("Representation", shape),
		ref("AppliedCondition", b.condition(support)), ref("ConditionCoordinateSystem", system))
	return Node{object, vertex, at}
}

// End is where a member meets a node. At is the member's own point, which an eccentricity moves off the node.
type End struct {
	steel.Identity
	Node    Node
	At      geom.Vec
	Release *steel.Condition
	vertex  ID
}

// Idealized is a member of an analysis model.
type Idealized struct {
	steel.Identity
	Makeup  steel.Makeup
	Frame   geom.Frame
	Ends    []End // in order along a curve member, or around a surface
	Corners int   // how many of a surface's ends outline it
	Kind    string
	Data    steel.Data
}

// The kinds of idealized member.
const (
	RigidJoined = "RIGID_JOINED_MEMBER"
	PinJoined   = "PIN_JOINED_MEMBER"
	Shell       = "SHELL"
	Membrane    = "MEMBRANE_ELEMENT"
)

func (b *Builder) endVertices(m *Idealized) {
	for n := range m.Ends {
		end := &m.Ends[n]
		if end.vertex = end.Node.vertex; end.At.Distance(end.Node.at) > b.Fine.Tolerance {
			end.vertex = b.vertex(end.At)
		}
	}
}

// CurveMember writes a member and its connections to its nodes.
func (b *Builder) CurveMember(m *Idealized) Object {
	b.endVertices(m)
	edge, up := b.edge(m.Ends[0].vertex, m.Ends[len(m.Ends)-1].vertex), b.direction(m.Frame.Z)
	member := b.object("IfcStructuralCurveMember", m.Identity, label("ObjectType", m.Makeup.Sections[0].Name), ref("ObjectPlacement", b.itemPlacement()),
		ref("Representation", b.topology("Edge", edge)), label("PredefinedType", m.Kind), ref("Axis", up).when(b.modern))
	if first, last := m.Makeup.Sections[0], m.Makeup.Sections[len(m.Makeup.Sections)-1]; !b.modern {
		set := steel.Set{Name: "CIS2_Section"}
		set.Add(known(steel.Measured("CardinalPoint", steel.Integer, float64(first.FinalCardinal())))...)
		if first != last {
			set.Add(steel.Words("StartProfile", first.Name), steel.Words("EndProfile", last.Name))
		}
		set.Add(first.Other...)
		m.Data.Add(set)
	}
	b.finishMember(member, m, up)
	return member
}

// SurfaceMember writes a flat member and its connections to its nodes.
func (b *Builder) SurfaceMember(m *Idealized) Object {
	b.endVertices(m)
	vertices := make([]ID, m.Corners)
	for n := range vertices {
		vertices[n] = m.Ends[n].vertex
	}
	member := b.object("IfcStructuralSurfaceMember", m.Identity, ref("ObjectPlacement", b.itemPlacement()),
		ref("Representation", b.topology("Face", b.face(vertices, m.Frame))), label("PredefinedType", m.Kind), length("Thickness", m.Makeup.Thickness))
	b.finishMember(member, m, 0)
	return member
}

func (b *Builder) face(vertices []ID, plane geom.Frame) ID {
	edges := make([]ID, len(vertices))
	for n, from := range vertices {
		to := vertices[(n+1)%len(vertices)]
		edges[n] = b.share("IfcOrientedEdge", ref("EdgeElement", b.edge(min(from, to), max(from, to))), boolean("Orientation", from < to))
	}
	bound := b.share("IfcFaceOuterBound", ref("Bound", b.share("IfcEdgeLoop", refs("EdgeList", edges...))), boolean("Orientation", true))
	return b.share("IfcFaceSurface", refs("Bounds", bound), ref("FaceSurface", b.share("IfcPlane", ref("Position", b.axes(plane)))), boolean("SameSense", true))
}

func (b *Builder) finishMember(member Object, m *Idealized, orientation ID) {
	associations, _ := b.associations(m.Makeup, orientation)
	for _, r := range associations {
		r.add(b, member)
	}
	b.Describe(member, m.Data)
	for _, end := range m.Ends {
		entity, constraint := "IfcRelConnectsStructuralMember", ID(0)
		if end.vertex != end.Node.vertex {
			offset := m.Frame.LocalDirection(end.At.Sub(end.Node.at))
			entity, constraint = "IfcRelConnectsWithEccentricity", b.add("IfcConnectionPointEccentricity", ref("PointOnRelatingElement", end.vertex),
				ref("PointOnRelatedElement", end.Node.vertex), length("EccentricityInX", offset.X), length("EccentricityInY", offset.Y), length("EccentricityInZ", offset.Z))
		}
		b.object(entity, end.Identity, ref("RelatingStructuralMember", member.ID), ref("RelatedStructuralConnection", end.Node.ID),
			ref("AppliedCondition", b.condition(end.Release)), ref("ConnectionConstraint", constraint))
	}
}

// HasEdgeConnections tells whether this version joins surfaces along their edges.
func (b *Builder) HasEdgeConnections() bool { return b.modern }

// EdgeConnection joins members along the edge between two nodes.
func (b *Builder) EdgeConnection(from, to Node, normal geom.Vec, members []ID) Object {
	axis := "Axis"
	if b.Version == IFC4X3 {
		axis = "AxisDirection"
	}
	edge := b.edge(min(from.vertex, to.vertex), max(from.vertex, to.vertex))
	connection := b.object("IfcStructuralCurveConnection", steel.Identity{GUID: from.GUID.Derive("edge", to.GUID[:]...)},
		ref("ObjectPlacement", b.itemPlacement()), ref("Representation", b.topology("Edge", edge)), ref(axis, b.direction(normal)))
	for n, member := range members {
		b.rooted("IfcRelConnectsStructuralMember", connection.GUID.Nth("member", n), ref("RelatingStructuralMember", member), ref("RelatedStructuralConnection", connection.ID))
	}
	return connection
}
