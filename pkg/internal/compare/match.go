package compare

import (
	"math"

	"github.com/cis2ifc/cis2ifc/pkg/internal/compare/nearest"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/guid"
)

// pair is one object in both exports.
type pair struct{ older, newer *Item }

// key is what two items must share for a rule to pair them. A rule leaves blank what it does not ask for.
type key struct {
	object                   Object
	guid                     guid.GUID
	assembly, mark, likeness string
	loadCase, on             string
}

// rule is one way to pair items: of those with one key, the nearest first.
type rule struct {
	key       func(*Item) (_ key, applies bool)
	place     func(*Item) geom.Vec
	reach     float64
	unchanged bool // it pairs only items that do not differ at all
}

var anywhere = math.Inf(1)

// rules go from the surest to the least sure. Each takes the items that those before it left.
var rules = []rule{
	{key: byGUID, place: centreOf, reach: anywhere},
	{key: byAssembly, place: centreOf, reach: toleranceMM, unchanged: true},
	{key: byMark, place: centreOf, reach: toleranceMM},
	{key: byMark, place: originOf, reach: toleranceMM}, // It grew at one end.
	{key: byMarkAndLikeness, place: centreOf, reach: anywhere},
	{key: byMark, place: centreOf, reach: anywhere},
	{key: byPlaceAlone, place: centreOf, reach: toleranceMM}, // It has a new mark.
	{key: byCarrier, place: centreOf, reach: anywhere},
}

func centreOf(item *Item) geom.Vec { return item.centre }
func originOf(item *Item) geom.Vec { return item.origin }

func byGUID(item *Item) (key, bool) {
	return key{object: item.Object, guid: item.guid}, item.guid != guid.GUID{}
}

func byAssembly(item *Item) (key, bool) {
	k := key{object: item.Object, assembly: item.Assembly, loadCase: item.Case, on: item.On}
	if item.isNamed() {
		k.mark = item.Mark
	}
	return k, true
}

func byMark(item *Item) (key, bool) {
	k, _ := byAssembly(item)
	k.mark = item.Mark
	if item.Product != nil && item.Mark == item.Product.Type.Name && !item.isNamed() {
		k.mark = "" // A joint without a name lends its fasteners theirs, which has a size in the export's unit.
	}
	return k, true
}

func byMarkAndLikeness(item *Item) (key, bool) {
	if item.shape == nil {
		return key{}, false
	}
	k, _ := byMark(item)
	k.likeness = item.shape.likeness
	return k, true
}

func byPlaceAlone(item *Item) (key, bool) {
	return key{object: item.Object, loadCase: item.Case}, item.Object != LoadCase && item.Object != Combination
}

func byCarrier(item *Item) (key, bool) {
	k, _ := byAssembly(item)
	return k, item.Object == Load
}

// match returns the pairs that may differ, and the items that have no partner.
func (c *comparer) match(older, newer []*Item) (pairs []pair, removed, added []*Item) {
	isPaired := map[*Item]bool{}
	for _, r := range rules {
		for _, g := range r.groups(older, newer) {
			c.pairUp(g, r, func(p pair) {
				isPaired[p.older] = true
				isPaired[p.newer] = true
				if !r.unchanged {
					pairs = append(pairs, p)
				}
			})
		}
		older = without(older, isPaired)
		newer = without(newer, isPaired)
	}
	return pairs, older, newer
}

func without(items []*Item, isPaired map[*Item]bool) (rest []*Item) {
	for _, item := range items {
		if !isPaired[item] {
			rest = append(rest, item)
		}
	}
	return rest
}

// group is the items that have one key.
type group struct{ older, newer []*Item }

// groups returns a group for each key of the older items, in their order.
func (r rule) groups(older, newer []*Item) (groups []*group) {
	byKey := map[key]*group{}
	for _, item := range older {
		k, applies := r.key(item)
		if !applies {
			continue
		}
		if byKey[k] == nil {
			byKey[k] = &group{}
			groups = append(groups, byKey[k])
		}
		byKey[k].older = append(byKey[k].older, item)
	}
	for _, item := range newer {
		if k, applies := r.key(item); applies && byKey[k] != nil {
			byKey[k].newer = append(byKey[k].newer, item)
		}
	}
	return groups
}

func (c *comparer) pairUp(g *group, r rule, found func(pair)) {
	if !r.unchanged {
		byIndex := func(m, n int) { found(pair{g.older[m], g.newer[n]}) }
		nearest.Pairs(r.places(g.older), r.places(g.newer), r.reach, byIndex)
		return
	}
	tree := nearest.NewTree(r.places(g.newer))
	for _, item := range g.older {
		isSame := func(n int) bool { return c.between(item, g.newer[n]).isNone() }
		if n, isFound := tree.Take(r.place(item), r.reach, isSame); isFound {
			found(pair{item, g.newer[n]})
		}
	}
}

func (r rule) places(items []*Item) []geom.Vec {
	points := make([]geom.Vec, len(items))
	for n, item := range items {
		points[n] = r.place(item)
	}
	return points
}
