package analysis

import (
	"cmp"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// chain is what a load is given on: an element, or the elements of a design member. Curves are in order along it.
type chain []link

// link is one element of a chain.
type link struct {
	member   *steel.AnalysisMember
	element  *cis2.Element
	start    float64    // how far along the chain it begins
	reversed bool       // it runs against the chain
	axes     geom.Frame // the chain's, where it begins
}

func (m *member) asLink() link { return link{member: m.read, element: m.element, axes: m.read.Frame} }

func (c chain) isSurface() bool { return c[0].member.IsSurface() }

// readCarriers returns the elements that a load may act on, or nil after a fault.
func (r *reader) readCarriers(load store.Instance) chain {
	if !load.Is("load_element") {
		return r.readChain(load.ReadRef("supporting_member"))
	}
	if m := r.readMember(load.ReadRef("supporting_element")); m != nil {
		return chain{m.asLink()}
	}
	return nil
}

// readChain returns a design member's elements, or nil after a fault.
func (r *reader) readChain(designMember store.Instance) chain {
	if known := r.chains[designMember.Index]; known != nil {
		return known
	}
	var links chain
	for _, mapping := range designMember.Referrers("assembly_map", "represented_assembly") {
		mapping.Use()
		for _, element := range mapping.ReadRefs("representing_elements") {
			if m := r.readMember(element); m != nil {
				links = append(links, m.asLink())
			}
		}
	}
	isOtherKind := func(l link) bool { return l.member.IsSurface() != links.isSurface() }
	if len(links) == 0 || slices.ContainsFunc(links, isOtherKind) {
		designMember.Fail("no assembly_map ties it to elements of one kind")
	}
	if r.store.Failed() {
		return nil
	}
	if !links.isSurface() {
		links.arrange(r.directionOf(designMember, links))
	}
	r.chains[designMember.Index] = links
	return links
}

// parallelSine is the sine of the angle, about half a degree, within which a part lies along an element.
const parallelSine = 0.01

// directionOf returns the way that a design member runs: as its part does, or else as most of its elements do.
func (r *reader) directionOf(designMember store.Instance, links chain) geom.Vec {
	first := links[0].axes.X
	if len(designMember.Referrers("located_assembly", "descriptive_assembly")) == 0 {
		for _, way := range r.partDirections(designMember) {
			if way.Cross(first).Length() < parallelSine {
				return way
			}
		}
	}
	var sum geom.Vec
	for _, l := range links {
		sum = sum.Add(l.axes.X.Scale(l.member.Length))
	}
	if sum.Length() < r.mm {
		return first
	}
	return sum
}

func (r *reader) partDirections(designMember store.Instance) (ways []geom.Vec) {
	for _, part := range designMember.Referrers("design_part", "parent_assemblies") {
		for location := range part.Get("locations").Each() {
			var frame geom.Frame
			if r.store.Try(func() { frame = r.source.ReadFrame(location.ReadInstance()) }) == nil {
				ways = append(ways, r.source.Up.Direction(frame.X))
			}
		}
	}
	return ways
}

// arrange sorts the links along a direction, and measures where each begins.
func (c chain) arrange(way geom.Vec) {
	for n := range c {
		l := &c[n]
		l.reversed = l.axes.X.Dot(way) < 0
		if l.reversed {
			l.axes = l.element.FrameFromEnd()
		}
	}
	slices.SortStableFunc(c, func(a, b link) int { return cmp.Compare(a.axes.Origin.Dot(way), b.axes.Origin.Dot(way)) })
	for n := 1; n < len(c); n++ {
		before := c[n-1]
		c[n].start = before.start + before.axes.LocalPoint(c[n].axes.Origin).X
	}
}

func (l link) end() float64 { return l.start + l.member.Length }

// roundedShare is how much of a length is lost when an exporter rounds it to four or five digits.
const roundedShare = 1e-4

// slack is how far past its chain a load may lie through rounding.
func (r *reader) slack(c chain) float64 { return max(r.mm, roundedShare*c[len(c)-1].end()) }

// snapShare is the part of the slack within which a point inside an element is taken to be at its end.
const snapShare = 0.1

// position returns where a distance along the chain falls on the element, and whether it is within slack of that.
func (l link) position(x, slack float64) (along float64, on bool) {
	length := l.member.Length
	along = x - l.start
	on = along >= -slack && along <= length+slack
	switch snap := min(snapShare*slack, roundedShare*length); {
	case along < snap:
		along = 0
	case along > length-snap:
		along = length
	}
	if l.reversed {
		along = length - along
	}
	return along, on
}

// endForEnd is a chain's axes in those of an element that runs against it.
var endForEnd = geom.Frame{X: geom.X.Scale(-1), Y: geom.Y.Scale(-1), Z: geom.Z}

// valueAt takes a load that is given at a point of the chain, and moves it onto the axis. A local one comes back in
// the element's axes, and a global one in the world's.
func (l link) valueAt(v steel.Value, at geom.Vec, local bool) steel.Value {
	arm := geom.V(0, at.Y, at.Z)
	if !local {
		arm = l.element.Model.LocalDirection(l.axes.Direction(arm))
	}
	if v.Effect != steel.Displacement {
		v.Around = v.Around.Add(arm.Cross(v.Along))
	}
	switch {
	case !local:
		return v.Turned(l.element.Model)
	case l.reversed:
		return v.Turned(endForEnd)
	}
	return v
}

// newLoad returns a load on the link's member.
func (l link) newLoad(spread steel.Spread, local bool, samples ...steel.Sample) *steel.Load {
	return &steel.Load{On: steel.Carrier{Member: l.member}, Spread: spread, Local: local, Samples: samples}
}
