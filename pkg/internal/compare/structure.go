package compare

import (
	"slices"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/units"
)

// Member adds a member, and those of its nodes that are new.
func (r *reader) Member(m *steel.AnalysisMember) {
	item := r.add(Member, m.Identity, m.Ends[0].At)
	item.member = m
	item.centre = middleOf(courseOf(item))
	for _, end := range m.Ends {
		r.addNode(end.Node)
	}
}

// Link adds a node that may end no member.
func (r *reader) Link(link *steel.Link) { r.addNode(link.To.Node) }

// Seam, Result, ResultSet and Model take what follows from the rest, and is not compared.
func (*reader) Seam(*steel.Seam)           {}
func (*reader) Result(*steel.Result)       {}
func (*reader) ResultSet(*steel.ResultSet) {}
func (*reader) Model(*steel.AnalysisModel) {}

func (r *reader) addNode(node *steel.Node) {
	if !r.nodes[node] {
		r.nodes[node] = true
		r.add(Node, node.Identity, node.At).node = node
	}
}

// courseOf returns the ends of a member, and the middle of one that is curved.
func courseOf(item *Item) (points []geom.Vec) {
	m := item.member
	for _, end := range m.Ends {
		points = append(points, item.inMM(end.At))
	}
	if m.Curve != nil {
		points = append(points, item.inMM(m.PointAt(m.Length/2)))
	}
	return points
}

func middleOf(points []geom.Vec) (middle geom.Vec) {
	for _, p := range points {
		middle = middle.Add(p.Scale(1 / float64(len(points))))
	}
	return middle
}

// farthest returns how far the point that moved most has moved, of those that both lists have.
func farthest(older, newer []geom.Vec) (distance float64) {
	for n := range min(len(older), len(newer)) {
		distance = max(distance, older[n].Distance(newer[n]))
	}
	return distance
}

func (c *comparer) nodes(d *difference, a, b *Item) {
	older, newer := holdOf(a, a.node.Support, steel.Free), holdOf(b, b.node.Support, steel.Free)
	d.changed = conditions(d.changed, "support", older, newer)
	from, to := supportAxes(a.node), supportAxes(b.node)
	if !isSameDirection(from.X, to.X) || !isSameDirection(from.Z, to.Z) {
		d.changed = append(d.changed, "support turned")
	}
	d.moved = c.words.motion(a.centre.Distance(b.centre), 0)
}

func supportAxes(node *steel.Node) geom.Frame {
	if node.SupportAxes == nil {
		return geom.World
	}
	return *node.SupportAxes
}

func (c *comparer) members(d *difference, a, b *Item) {
	older, newer := a.member, b.member
	d.changed = c.makeups(d.changed, a, b)
	d.changed = renamed(d.changed, "behaviour", behaviours[older.Behaviour], behaviours[newer.Behaviour])
	d.changed = renamed(d.changed, "nodes", nodeNames(older), nodeNames(newer))
	d.changed = c.words.size(d.changed, "length", a.mm(older.Length), b.mm(newer.Length))
	for n := range min(len(older.Ends), len(newer.Ends)) {
		d.changed = c.ends(d.changed, a, b, n)
	}
	turn := max(angleBetween(older.Frame.X, newer.Frame.X), angleBetween(older.Frame.Z, newer.Frame.Z))
	d.moved = c.words.motion(farthest(courseOf(a), courseOf(b)), turn)
}

// ends compares the nth ends of two members.
func (c *comparer) ends(phrases []string, a, b *Item, n int) []string {
	older, newer := a.member.Ends[n], b.member.Ends[n]
	name := "end at node " + newer.Node.Name
	phrases = conditions(phrases, name, holdOf(a, older.Release, steel.Fixed), holdOf(b, newer.Release, steel.Fixed))
	if from, to := a.inMM(older.Eccentricity), b.inMM(newer.Eccentricity); !isSamePoint(from, to) {
		phrases = append(phrases, name+": offset "+c.words.point(from)+" to "+c.words.point(to))
	}
	return phrases
}

var behaviours = map[steel.Behaviour]string{
	steel.RigidJoined: "beam", steel.PinJoined: "truss bar", steel.Cable: "cable",
	steel.Shell: "shell", steel.Membrane: "membrane",
}

func nodeNames(m *steel.AnalysisMember) string {
	names := make([]string, len(m.Ends))
	for n, end := range m.Ends {
		names[n] = end.Node.Name
	}
	return strings.Join(names, "-")
}

// makeupOf gives a member the sections of all its parts.
func makeupOf(m *steel.AnalysisMember) steel.Makeup {
	makeup := steel.Makeup{Material: m.Makeup.Material, Thickness: m.Makeup.Thickness}
	for _, leaf := range m.Leaves() {
		makeup.Sections = append(makeup.Sections, leaf.Makeup.Sections...)
	}
	return makeup
}

func (c *comparer) makeups(phrases []string, a, b *Item) []string {
	older, newer := makeupOf(a.member), makeupOf(b.member)
	if resized := c.sections(a, b, older, newer); len(resized) > 0 {
		phrases = append(phrases, resized...)
	} else {
		for n := range min(len(older.Sections), len(newer.Sections)) {
			phrases = sectionValues(phrases, a, b, older.Sections[n], newer.Sections[n])
		}
	}
	phrases = c.words.size(phrases, "thickness", a.mm(older.Thickness), b.mm(newer.Thickness))
	return materials(phrases, a, b, older.Material, newer.Material)
}

// stiffnessValues are the properties of a section that an analysis depends on, with their powers of length.
var stiffnessValues = []struct {
	property, name string
	power          int
}{
	{"CrossSectionArea", "area", 2}, {"MomentOfInertiaY", "Iy", 4}, {"MomentOfInertiaZ", "Iz", 4},
	{"TorsionalConstantX", "torsion constant", 4},
}

// sectionValues compares two sections of one name.
func sectionValues(phrases []string, a, b *Item, older, newer *steel.Section) []string {
	for _, v := range stiffnessValues {
		dimension := units.Dimension{Length: v.power}
		from := older.Value(v.property) * a.units.Factor(dimension)
		to := newer.Value(v.property) * b.units.Factor(dimension)
		phrases = share(phrases, "section's "+v.name, from, to)
	}
	return slices.Compact(phrases)
}
