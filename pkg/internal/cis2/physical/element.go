package physical

import (
	"cmp"
	"math"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// run is one or more analysis elements that make one solid.
type run struct {
	*cis2.Element
	source   store.Instance
	elements []int64
}

// analysisElements ties each element to its part, and gives a solid to each that has none.
func (s *Scene) analysisElements() {
	s.firstElementSolid = s.count
	for in := range s.store.All("element") {
		if s.visited[in.Index] || !cis2.IsCurveOrSurface(in) {
			continue
		}
		siblings, member := []store.Instance{in}, s.store.None()
		for _, link := range in.Referrers("assembly_map", "representing_elements") {
			if link.Use(); !member.Exists() {
				member, siblings = link.Peek("represented_assembly"), siblings[:0]
				for v := range link.Get("representing_elements").Each() {
					siblings = append(siblings, v.Peek())
				}
			}
		}
		var runs []run
		for _, sibling := range siblings {
			if r, needsSolid := s.element(sibling, member); needsSolid {
				runs = append(runs, r)
			}
		}
		for _, r := range s.merged(runs) {
			s.elementSolid(r, member)
		}
	}
}

func (s *Scene) element(in, member store.Instance) (r run, needsSolid bool) {
	if !cis2.IsCurveOrSurface(in) || s.visited[in.Index] {
		return r, false
	}
	s.visited[in.Index] = true
	parts := s.partsOf(in, member)
	if s.options.NoAnalysisSolids && len(parts) == 0 {
		return r, false
	}
	r = run{source: in, elements: []int64{in.ID}}
	if !s.store.Attempt(in, func() { r.Element = s.model.ReadElement(in) }) {
		return r, false
	}
	if len(parts) == 0 {
		return r, true
	}
	var middle geom.Vec
	for _, end := range r.Ends {
		middle = middle.Add(end.At.Scale(1 / float64(len(r.Ends))))
	}
	nearest := slices.MinFunc(parts, func(a, b anchor) int { return cmp.Compare(a.distance(middle), b.distance(middle)) })
	s.ties[nearest.serial] = append(s.ties[nearest.serial], in.ID)
	return r, false
}

// partsOf returns the products that an element may stand for, by the most exact mapping that it has.
func (s *Scene) partsOf(in, member store.Instance) []anchor {
	for _, link := range append(in.Referrers("element_mapping", "mapped_element"), in.Referrers("part_map", "representing_elements")...) {
		if parts := s.anchors[link.Peek("represented_part").Index]; len(parts) > 0 {
			link.Use()
			return parts
		}
	}
	return s.anchors[member.Index][:s.ownParts(member)]
}

// ownParts counts a member's parts, which come before any solids of its elements.
func (s *Scene) ownParts(member store.Instance) int {
	anchors := s.anchors[member.Index]
	if n := slices.IndexFunc(anchors, func(a anchor) bool { return a.serial >= s.firstElementSolid }); n >= 0 {
		return n
	}
	return len(anchors)
}

func (a anchor) distance(p geom.Vec) float64 {
	way := a.to.Sub(a.from)
	if way == (geom.Vec{}) {
		return p.Distance(a.from)
	}
	return p.Distance(a.from.Toward(a.to, min(1, max(0, p.Sub(a.from).Dot(way)/way.Dot(way)))))
}

// merged joins the curve elements that follow one another in a line and are alike.
func (s *Scene) merged(runs []run) (merged []run) {
	if len(runs) < 2 {
		return runs
	}
	way := runs[0].Frame.X
	for n, r := range runs {
		if len(r.Sections) == 1 && r.Frame.X.Dot(way) < 0 && symmetric(r.Sections[0], s.model.Fine.Tolerance) {
			runs[n].Frame = r.FrameFromEnd()
		}
	}
	slices.SortStableFunc(runs, func(a, b run) int { return cmp.Compare(a.Frame.Origin.Dot(way), b.Frame.Origin.Dot(way)) })
	for _, r := range runs {
		if last := len(merged) - 1; last >= 0 && s.continues(merged[last], r) {
			merged[last].Length = merged[last].Frame.LocalPoint(r.Frame.Origin).X + r.Length
			merged[last].elements = append(merged[last].elements, r.elements...)
		} else {
			merged = append(merged, r)
		}
	}
	return merged
}

func symmetric(section *cis2.Section, tolerance float64) bool {
	shape := len(section.Placed) == 1 && section.Placed[0].Profile.Shape != nil && section.Placed[0].Profile.Shape.SymmetricAcross()
	return shape && math.Abs(section.Bounds.Centre().X) < tolerance
}

func (s *Scene) continues(a, b run) bool {
	if len(a.Sections) != 1 || len(b.Sections) != 1 || !a.Sections[0].SameOutline(b.Sections[0]) || s.facts.MaterialOf(a.source) != s.facts.MaterialOf(b.source) {
		return false
	}
	start, end := a.Frame.LocalPoint(b.Frame.Origin), a.Frame.LocalPoint(b.Frame.Point(geom.X.Scale(b.Length)))
	return start.Distance(geom.X.Scale(a.Length)) < s.mm/2 && end.Distance(geom.X.Scale(a.Length+b.Length)) < s.mm/2 && a.Frame.Z.Distance(b.Frame.Z) < 1e-3
}

func (s *Scene) elementSolid(r run, member store.Instance) {
	var st *stock
	if !s.store.Attempt(r.source, func() { st = s.shapes.elementStock(r.source, r.Element) }) {
		return
	}
	frame := r.Frame
	t := s.shapes.newPartType(r.source, st, classOfDesignPart(st, frame, member, true), nil)
	name := r.source.Text("element_name")
	who := steel.Identity{Name: name, Description: r.source.Text("element_description"), Src: r.source.ID}
	if member.Exists() {
		who = s.facts.Identify(member, s.facts.Root, "solid", cmp.Or(member.Text("item_name"), name), member.Text("item_description"), s.facts.Corners(frame)...)
	} else {
		who.GUID = s.facts.Derive(s.facts.Root, "solid", name, s.facts.Corners(frame)...)
	}
	p := s.newProduct(who, t, frame, member)
	p.Tag, p.Data, s.ties[p.Serial] = p.Name, s.assemblyData(member), r.elements
	s.visit(p)
}
