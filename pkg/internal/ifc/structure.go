package ifc

import (
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
)

// IsStructuralMember tells the entities that AnalysisMember writes.
func IsStructuralMember(entity string) bool {
	return entity == "IfcStructuralCurveMember" || entity == "IfcStructuralSurfaceMember"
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
	steel.Shell:       "SHELL",
	steel.Membrane:    "MEMBRANE_ELEMENT",
}

// AnalysisMember writes a member, and its connections to the node of each end.
func (b *Builder) AnalysisMember(m *steel.AnalysisMember, nodes []Node) ID {
	vertices := make([]ID, len(m.Ends))
	for n, end := range m.Ends {
		vertices[n] = nodes[n].vertex
		if end.At.Distance(end.Node.At) > b.tolerance {
			vertices[n] = b.vertex(end.At)
		}
	}
	var member Object
	if m.IsSurface() {
		member = b.surfaceMember(m, vertices[:m.Corners])
	} else {
		member = b.curveMember(m, vertices[0], vertices[len(vertices)-1])
	}
	for n, end := range m.Ends {
		entity := "IfcRelConnectsStructuralMember"
		var constraint ID
		if vertices[n] != nodes[n].vertex {
			entity = "IfcRelConnectsWithEccentricity"
			constraint = b.eccentricity(nodes[n].vertex, vertices[n], m.Frame.LocalDirection(end.At.Sub(end.Node.At)))
		}
		b.object(entity, end.Identity,
			ref("RelatingStructuralMember", member.ID),
			ref("RelatedStructuralConnection", nodes[n].ID),
			ref("AppliedCondition", b.condition(end.Release)),
			ref("ConnectionConstraint", constraint))
	}
	return member.ID
}

func (b *Builder) eccentricity(onNode, onMember ID, offset geom.Vec) ID {
	return b.add("IfcConnectionPointEccentricity",
		ref("PointOnRelatingElement", onMember),
		ref("PointOnRelatedElement", onNode),
		length("EccentricityInX", offset.X),
		length("EccentricityInY", offset.Y),
		length("EccentricityInZ", offset.Z))
}

func (b *Builder) curveMember(m *steel.AnalysisMember, start, end ID) Object {
	edge := b.edge(start, end)
	up := b.direction(m.Frame.Z)
	member := b.object("IfcStructuralCurveMember", m.Identity,
		label("ObjectType", m.Makeup.Sections[0].Name),
		ref("ObjectPlacement", b.itemPlacement()),
		ref("Representation", b.topology("Edge", edge)),
		label("PredefinedType", behaviours[m.Behaviour]),
		ref("Axis", up).when(b.has.memberAxis))
	b.giveMakeup(member, m.Makeup, up)
	data := m.Data
	if !b.has.materialUsages {
		data.Add(sectionSet(m.Makeup.Sections))
	}
	b.Describe(member, data)
	return member
}

// sectionSet holds what a version without material usages has no other place for.
func sectionSet(sections []*steel.Section) steel.Set {
	first, last := sections[0], sections[len(sections)-1]
	set := steel.Set{Name: "CIS2_Section"}
	set.Add(known(steel.Measured("CardinalPoint", steel.Integer, float64(first.FinalCardinal())))...)
	if first != last {
		set.Add(steel.Words("StartProfile", first.Name), steel.Words("EndProfile", last.Name))
	}
	set.Add(first.Other...)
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
			ref("RelatedStructuralConnection", connection.ID))
	}
	return connection.ID
}
