package physical

import (
	"cmp"
	"math"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2/facts"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// How closely an element must follow another to share its solid. These allow for the rounding of nodes.
const (
	mostStepMM = 0.5
	mostRoll   = 1e-3 // radians
)

// elementReader reads the analysis view: it ties each element to its part, and gives a solid to each that has none.
type elementReader struct {
	model    *cis2.Model
	facts    *facts.Reader
	members  *members
	shapes   *shapeReader
	about    describer
	roster   *roster
	noSolids bool

	visited    map[int32]bool
	ties       map[int32][]int64 // the numbers of each product's elements, by its serial
	firstSolid int32             // the serial that follows the last of the parts
}

// run is one or more analysis elements that make one solid.
type run struct {
	shape    *cis2.Element
	source   store.Instance // the first of them
	elements []int64
}

func (r *elementReader) walk(visit func(*steel.Product)) {
	r.firstSolid = r.roster.count
	for in := range r.model.Store.All("element") {
		if !r.isDue(in) {
			continue
		}
		member, siblings := memberOf(in)
		var runs []run
		for _, sibling := range siblings {
			if alone, needsSolid := r.element(sibling, member); needsSolid {
				runs = append(runs, alone)
			}
		}
		r.addSolids(r.merge(runs), member, visit)
	}
}

// addSolids visits the solids of a member. Those of a stair or a ramp make one whole, if there are several.
func (r *elementReader) addSolids(runs []run, member store.Instance, visit func(*steel.Product)) {
	var whole *steel.Product
	if class, _ := classOfMember(member); class.IsFlight() && len(runs) > 1 {
		name, description := member.Text("item_name"), member.Text("item_description")
		corners := r.facts.Corners(runs[0].shape.Frame)
		who := r.facts.Identify(member, r.facts.Root, "whole", name, description, corners...)
		whole = r.roster.add(who, nil, r.model.Up)
		whole.Whole = class
		whole.Tag = name
	}
	for _, one := range runs {
		switch p := r.solid(one, member, whole != nil); {
		case p == nil:
		case whole == nil:
			visit(p)
		default:
			addToFlight(whole, p)
		}
	}
	if whole != nil {
		visit(whole)
	}
}

func (r *elementReader) isDue(in store.Instance) bool {
	return cis2.IsCurveOrSurface(in) && !r.visited[in.Index]
}

// memberOf returns the first member that an element represents, or None, and all the elements of that member.
func memberOf(element store.Instance) (member store.Instance, siblings []store.Instance) {
	member, siblings = element.Store.None(), []store.Instance{element}
	for _, link := range element.Referrers("assembly_map", "representing_elements") {
		link.Use()
		if !member.Exists() {
			member = link.Peek("represented_assembly")
			siblings = cis2.PeekAll(link, "representing_elements")
		}
	}
	return member, siblings
}

// element ties an element to the nearest of its parts or, if it has none, returns it as a run.
func (r *elementReader) element(in, member store.Instance) (alone run, needsSolid bool) {
	if !r.isDue(in) {
		return run{}, false
	}
	r.visited[in.Index] = true
	parts := r.partsOf(in, member)
	if r.noSolids && len(parts) == 0 {
		return run{}, false
	}
	var shape *cis2.Element
	if !r.model.Store.Attempt(in, func() { shape = r.model.ReadElement(in) }) {
		return run{}, false
	}
	if len(parts) == 0 {
		return run{shape: shape, source: in, elements: []int64{in.ID}}, true
	}
	middle := middleOf(shape)
	byDistance := func(a, b anchor) int { return cmp.Compare(a.distance(middle), b.distance(middle)) }
	nearest := slices.MinFunc(parts, byDistance)
	r.ties[nearest.serial] = append(r.ties[nearest.serial], in.ID)
	return run{}, false
}

func middleOf(element *cis2.Element) (middle geom.Vec) {
	share := 1 / float64(len(element.Ends))
	for _, end := range element.Ends {
		middle = middle.Add(end.At.Scale(share))
	}
	return middle
}

// partsOf returns the products that an element may stand for, by the most exact mapping that it has.
func (r *elementReader) partsOf(in, member store.Instance) []anchor {
	links := in.Referrers("element_mapping", "mapped_element")
	links = append(links, in.Referrers("part_map", "representing_elements")...)
	for _, link := range links {
		if parts := r.roster.of(link.Peek("represented_part")); len(parts) > 0 {
			link.Use()
			return parts
		}
	}
	products := r.roster.of(member)
	if n := slices.IndexFunc(products, func(a anchor) bool { return a.serial >= r.firstSolid }); n >= 0 {
		return products[:n] // The rest are the solids of other elements.
	}
	return products
}

// merge joins the curve elements that follow one another in a line and are alike.
func (r *elementReader) merge(runs []run) (merged []run) {
	if len(runs) < 2 {
		return runs
	}
	way := runs[0].shape.Frame.X
	for _, one := range runs {
		if one.shape.Frame.X.Dot(way) < 0 && r.isReversible(one.shape) {
			one.shape.Frame = one.shape.FrameFromEnd()
		}
	}
	slices.SortStableFunc(runs, func(a, b run) int {
		return cmp.Compare(a.shape.Frame.Origin.Dot(way), b.shape.Frame.Origin.Dot(way))
	})
	for _, next := range runs {
		if len(merged) == 0 || !r.continues(merged[len(merged)-1], next) {
			merged = append(merged, next)
			continue
		}
		last := &merged[len(merged)-1]
		last.shape.Length = last.shape.Frame.LocalPoint(next.shape.Frame.Origin).X + next.shape.Length
		last.elements = append(last.elements, next.elements...)
	}
	return merged
}

// isPlainBar tells an element that is straight and prismatic.
func isPlainBar(element *cis2.Element) bool { return element.IsPrismatic() && element.Curve == nil }

// isReversible tells whether an element's solid is the same when it is turned end for end.
func (r *elementReader) isReversible(element *cis2.Element) bool {
	if !isPlainBar(element) || len(element.Stations[0].Section.Placed) != 1 {
		return false
	}
	section := element.Stations[0].Section
	shape := section.Placed[0].Profile.Shape
	isCentred := math.Abs(section.Bounds.Centre().X) < r.model.Fine.Tolerance
	return shape != nil && shape.SymmetricAcross() && isCentred
}

// continues tells whether a run goes straight on from the end of another, with the same section and material.
func (r *elementReader) continues(before, next run) bool {
	a, b := before.shape, next.shape
	if !isPlainBar(a) || !isPlainBar(b) || !a.Stations[0].Section.SameOutline(b.Stations[0].Section) {
		return false
	}
	if r.facts.MaterialOf(before.source) != r.facts.MaterialOf(next.source) {
		return false
	}
	isAt := func(p geom.Vec, x float64) bool {
		return a.Frame.LocalPoint(p).Distance(geom.X.Scale(x)) < mostStepMM*r.model.Units.MM()
	}
	end := b.Frame.Point(geom.X.Scale(b.Length))
	return isAt(b.Frame.Origin, a.Length) && isAt(end, a.Length+b.Length) && a.Frame.Z.Distance(b.Frame.Z) < mostRoll
}

// solid returns the product of a run, or nil.
func (r *elementReader) solid(of run, member store.Instance, isInFlight bool) *steel.Product {
	var st *stock
	if !r.model.Store.Attempt(of.source, func() { st = r.shapes.elementStock(of.source, of.shape) }) {
		return nil
	}
	frame := of.shape.Frame
	class := classOfDesignPart(st, frame, member, true)
	if isInFlight {
		class = classInFlight(st)
	}
	t := r.shapes.newPartType(of.source, r.members.withMaterial(st, member), class, nil)
	p := r.roster.add(r.identify(of, member), t, frame, member)
	p.Tag = p.Name
	p.Data = r.about.assembly(member)
	r.ties[p.Serial] = of.elements
	return p
}

// identify names a solid for its member. Without one it takes its element's name, but not its number or GUID, which
// the structural member keeps.
func (r *elementReader) identify(of run, member store.Instance) steel.Identity {
	name := of.source.Text("element_name")
	corners := r.facts.Corners(of.shape.Frame)
	if member.Exists() {
		name = cmp.Or(member.Text("item_name"), name)
		return r.facts.Identify(member, r.facts.Root, "solid", name, member.Text("item_description"), corners...)
	}
	return steel.Identity{
		GUID:        r.facts.Derive(r.facts.Root, "solid", name, corners...),
		Name:        name,
		Description: of.source.Text("element_description"),
		Src:         of.source.ID,
	}
}
