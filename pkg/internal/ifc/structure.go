package ifc

import (
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
)

// IsStructuralMember tells the entities that AnalysisMember writes.
func IsStructuralMember(entity string) bool {
	return strings.HasPrefix(entity, "IfcStructuralCurveMember") || entity == "IfcStructuralSurfaceMember"
}

// Node is a written point connection.
type Node struct {
	ID     ID
	vertex ID
}

// HasSkewedSupports tells whether a support can have axes of its own. Otherwise the node's placement is turned.
func (b *Builder) HasSkewedSupports() bool { return b.has.skewedSupports }

// Node writes a node with its support.
func (b *Builder) Node(n *steel.Node) Node {
	// Two nodes at one place are still two vertices, or a receiver would join them.
	vertex := b.add("IfcVertexPoint", ref("VertexGeometry", b.point(n.At)))
	var placement, shape, system ID
	axes := n.SupportAxes
	if axes != nil && !b.has.skewedSupports {
		placement = b.Place(b.origin, geom.Frame{Origin: n.At, X: axes.X, Y: axes.Y, Z: axes.Z})
		shape = b.topology("Vertex", b.vertex(geom.Vec{}))
	} else {
		placement = b.itemPlacement()
		shape = b.topology("Vertex", vertex)
	}
	if axes != nil && b.has.skewedSupports {
		system = b.axes(geom.Frame{X: axes.X, Y: axes.Y, Z: axes.Z})
	}
	object := b.object("IfcStructuralPointConnection", n.Identity,
		ref("ObjectPlacement", placement),
		ref("Representation", shape),
		ref("AppliedCondition", b.condition(n.Support)),
		ref("ConditionCoordinateSystem", system))
	b.Describe(object, n.Data)
	return Node{ID: object.ID, vertex: vertex}
}

var behaviours = map[steel.Behaviour]string{
	steel.RigidJoined: "RIGID_JOINED_MEMBER",
	steel.PinJoined:   "PIN_JOINED_MEMBER",
	steel.Cable:       "CABLE",
	steel.Shell:       "SHELL",
	steel.Membrane:    "MEMBRANE_ELEMENT",
}

// AnalysisMember writes a member with its parts, and its connections to the node of each end.
func (b *Builder) AnalysisMember(m *steel.AnalysisMember, nodes []Node) (id ID, parts []ID) {
	vertices := make([]ID, len(m.Ends))
	for n, end := range m.Ends {
		vertices[n] = b.endVertex(end, nodes[n])
	}
	start, end := vertices[0], vertices[len(vertices)-1]
	var member Object
	switch {
	case m.IsSurface():
		member = b.surfaceMember(m, vertices[:m.Corners])
	case len(m.Parts) == 0:
		member = b.curveMember(m, start, end)
	default:
		member, parts = b.varyingMember(m, start, end)
	}
	for n, end := range m.Ends {
		b.connect(member.ID, vertices[n], end, nodes[n])
	}
	return member.ID, parts
}

// endVertex returns a member's own vertex at an end, which is the node's unless it is eccentric.
func (b *Builder) endVertex(end steel.End, node Node) ID {
	if end.At.Distance(end.Node.At) > b.tolerance {
		return b.vertex(end.At)
	}
	return node.vertex
}

func (b *Builder) connect(member, vertex ID, end steel.End, node Node) {
	entity := "IfcRelConnectsStructuralMember"
	var constraint ID
	if vertex != node.vertex {
		entity = "IfcRelConnectsWithEccentricity"
		constraint = b.eccentricity(node.vertex, vertex, end.Eccentricity)
	}
	b.object(entity, end.Identity,
		ref("RelatingStructuralMember", member),
		ref("RelatedStructuralConnection", node.ID),
		ref("AppliedCondition", b.condition(end.Release)),
		ref("ConnectionConstraint", constraint))
}

// Link joins the end that a written member has at one node to another.
func (b *Builder) Link(link *steel.Link, member ID, from, to Node) {
	b.connect(member, b.endVertex(link.From, from), link.To, to)
}

func (b *Builder) eccentricity(onNode, onMember ID, offset geom.Vec) ID {
	return b.add("IfcConnectionPointEccentricity",
		ref("PointOnRelatingElement", onMember),
		ref("PointOnRelatedElement", onNode),
		length("EccentricityInX", offset.X),
		length("EccentricityInY", offset.Y),
		length("EccentricityInZ", offset.Z))
}

func (b *Builder) curveObject(entity string, m *steel.AnalysisMember, start, end ID) Object {
	return b.object(entity, m.Identity,
		label("ObjectType", m.Makeup.Sections[0].Name),
		ref("ObjectPlacement", b.itemPlacement()),
		ref("Representation", b.topology("Edge", b.edgeAlong(start, end, m.Curve))),
		label("PredefinedType", behaviours[m.Behaviour]),
		ref("Axis", b.direction(m.Up)).when(b.has.memberAxis))
}

func (b *Builder) curveMember(m *steel.AnalysisMember, start, end ID) Object {
	member := b.curveObject("IfcStructuralCurveMember", m, start, end)
	b.giveMakeup(member, m.Makeup, b.direction(m.Up))
	data := m.Data
	if !b.has.materialUsages {
		data.Add(sectionSet(m.Makeup.Sections))
	}
	b.Describe(member, data)
	return member
}

// varyingMember writes a member that is made of others. Only those have profiles.
func (b *Builder) varyingMember(m *steel.AnalysisMember, start, end ID) (whole Object, parts []ID) {
	whole = b.curveObject("IfcStructuralCurveMemberVarying", m, start, end)
	b.Describe(whole, m.Data)
	for n, part := range m.Parts {
		next := end
		if n < len(m.Parts)-1 {
			next = b.vertex(part.PointAt(part.Length))
		}
		parts = append(parts, b.curveMember(part, start, next).ID)
		start = next
	}
	b.Aggregate(whole, parts...)
	return whole, parts
}

// sectionSet holds what a version without material usages has no other place for.
func sectionSet(sections []*steel.Section) steel.Set {
	set := usageSet(sections)
	set.Add(otherSectionSet(sections[0]).Properties...)
	return set
}

func (b *Builder) surfaceMember(m *steel.AnalysisMember, corners []ID) Object {
	member := b.object("IfcStructuralSurfaceMember", m.Identity,
		ref("ObjectPlacement", b.itemPlacement()),
		ref("Representation", b.topology("Face", b.face(corners, m.Frame))),
		label("PredefinedType", behaviours[m.Behaviour]),
		length("Thickness", m.Makeup.Thickness))
	b.giveMakeup(member, m.Makeup, 0)
	b.Describe(member, m.Data)
	return member
}

func (b *Builder) giveMakeup(member Object, makeup steel.Makeup, orientation ID) {
	associations, _ := b.associations(makeup, orientation)
	for _, r := range associations {
		r.add(b, member)
	}
}

// HasEdgeConnections tells whether this version joins surfaces along their edges.
func (b *Builder) HasEdgeConnections() bool { return b.has.edgeConnections }

// Seam joins members along the edge between two nodes.
func (b *Builder) Seam(seam *steel.Seam, from, to Node, members []ID) ID {
	edge := b.undirectedEdge(from.vertex, to.vertex)
	who := steel.Identity{GUID: seam.From.GUID.Derive("edge", seam.To.GUID[:]...)}
	connection := b.object("IfcStructuralCurveConnection", who,
		ref("ObjectPlacement", b.itemPlacement()),
		ref("Representation", b.topology("Edge", edge)),
		ref(b.names.edgeAxis, b.direction(seam.Surface.Frame.Z)))
	for n, member := range members {
		b.rooted("IfcRelConnectsStructuralMember", who.GUID.Nth("member", n),
			ref("RelatingStructuralMember", member),
			ref("RelatedStructuralConnection", connection.ID),
			ref("AppliedCondition", b.edgeCondition(seam.Sides[n].Release)))
	}
	return connection.ID
}
