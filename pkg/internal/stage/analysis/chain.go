package analysis

import (
	"cmp"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/ifc"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// link is an element as a stretch of what a load is given on: itself, or a design member.
type link struct {
	*member
	start    float64    // how far along that it begins
	reversed bool       // it runs against that
	axes     geom.Frame // in which a local load is given here
}

// carriers returns the elements that a load may act on.
func (m *translator) carriers(load store.Instance) []link {
	if load.Is("load_element") {
		element := m.writtenMember(load.ReadRef("supporting_element"))
		return []link{{member: element, axes: element.Frame}}
	}
	return m.chain(load.ReadRef("supporting_member"))
}

// chain returns a design member's elements in order. The member runs as its part does, or else as most of them do.
func (m *translator) chain(designMember store.Instance) []link {
	if known := m.chains[designMember.Index]; known != nil {
		return known
	}
	var links []link
	for _, mapping := range designMember.Referrers("assembly_map", "represented_assembly") {
		mapping.Use()
		for _, element := range mapping.ReadRefs("representing_elements") {
			written := m.writtenMember(element)
			links = append(links, link{member: written, axes: written.Frame})
		}
	}
	if len(links) == 0 || slices.ContainsFunc(links, func(l link) bool { return l.isSurface() != links[0].isSurface() }) {
		designMember.Fail("no assembly_map ties it to elements of one kind")
	}
	if m.store.Failed() {
		return nil
	}
	if !links[0].isSurface() {
		m.arrange(links, m.directionOf(designMember, links))
	}
	m.chains[designMember.Index] = links
	return links
}

func (m *translator) directionOf(designMember store.Instance, links []link) (way geom.Vec) {
	first := links[0].Frame.X
	for _, l := range links {
		way = way.Add(l.Frame.X.Scale(l.Length))
	}
	if way.Length() < m.source.Units.MM() {
		way = first
	}
	for _, part := range designMember.Referrers("design_part", "parent_assemblies") {
		for location := range part.Get("locations").Each() {
			var frame geom.Frame
			if m.store.Try(func() { frame = m.source.Up.Place(m.source.ReadFrame(location.ReadInstance())) }) == nil && frame.X.Cross(first).Length() < 0.01 &&
				len(designMember.Referrers("located_assembly", "descriptive_assembly")) == 0 {
				return frame.X
			}
		}
	}
	return way
}

func (m *translator) arrange(links []link, way geom.Vec) {
	for n := range links {
		l := &links[n]
		if l.reversed = l.Frame.X.Dot(way) < 0; l.reversed {
			l.axes = l.FrameFromEnd()
		}
	}
	slices.SortStableFunc(links, func(a, b link) int { return cmp.Compare(a.axes.Origin.Dot(way), b.axes.Origin.Dot(way)) })
	for n := 1; n < len(links); n++ {
		before := links[n-1]
		gap := links[n].axes.Origin.Sub(before.axes.Point(geom.X.Scale(before.Length))).Dot(before.axes.X)
		links[n].start = before.start + before.Length + gap
	}
}

// slack is how far past its member a load may lie through rounding.
func (m *translator) slack(links []link) float64 {
	last := links[len(links)-1]
	return max(m.source.Units.MM(), 1e-4*(last.start+last.Length))
}

// position returns where a distance along the whole falls on the element, moved to its end if within slack of it.
func (l link) position(x, slack float64) (along float64, on bool) {
	along = x - l.start
	on = along >= -slack && along <= l.Length+slack
	if along < min(slack/10, l.Length/1e4) {
		along = 0
	} else if along > l.Length-min(slack/10, l.Length/1e4) {
		along = l.Length
	}
	if l.reversed {
		along = l.Length - along
	}
	return along, on
}

// inOwnAxes gives a local value in the element's axes, and a global one in the world's.
func (l link) inOwnAxes(v steel.Value, local bool) steel.Value {
	if !local {
		return turned(v, l.Model)
	}
	if l.reversed {
		v = turned(v, geom.Frame{X: geom.X.Scale(-1), Y: geom.Y.Scale(-1), Z: geom.Z})
	}
	return v
}

func (l link) action(local, projected bool, write func(*ifc.Activity) ifc.Object) action {
	return action{on: l.Object, model: l.model, local: local, projected: projected, write: write}
}
