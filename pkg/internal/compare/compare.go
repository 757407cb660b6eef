// Package compare says what changed between two exports of a model. It works in millimetres, newtons and kilograms,
// whatever the units of either.
package compare

import (
	"cmp"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/natural"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
)

// Kind is what happened to an object.
type Kind string

// The kinds. An object that both moved and changed is Changed.
const (
	Added   Kind = "added"
	Removed Kind = "removed"
	Moved   Kind = "moved"
	Changed Kind = "changed"
)

// Object is the sort of thing that differs.
type Object string

// The objects. A Bolt is any mechanical fastener, and a Weld may be glue or grout.
const (
	Part        Object = "part"
	Bolt        Object = "bolt"
	Weld        Object = "weld"
	Node        Object = "node"
	Member      Object = "member"
	Load        Object = "load"
	LoadCase    Object = "case"
	Combination Object = "combination"
)

// Objects lists them in the order of the changes.
var Objects = []Object{Part, Bolt, Weld, Node, Member, Load, LoadCase, Combination}

// Change is one object that differs.
type Change struct {
	Kind     Kind
	Old, New *Item    // Old is nil if it is Added, and New if it is Removed.
	What     []string // how it differs, or else what it is; in the units of the new export
	Weight   float64  // the new weight less the old, in kg
}

// Latest returns the object as it was last seen.
func (c Change) Latest() *Item { return cmp.Or(c.New, c.Old) }

// Changes returns all that differs, by sort of object, then by assembly and mark.
func Changes(older, newer *Export) []Change {
	c := &comparer{words: wordsFor(newer.Units), known: map[[2]*steel.Type]typeDifference{}}
	pairs, removed, added := c.match(older.items, newer.items)
	var changes []Change
	for _, p := range pairs {
		if found := c.between(p.older, p.newer); !found.isNone() {
			changes = append(changes, found.change(p))
		}
	}
	for _, item := range removed {
		changes = append(changes, Change{Kind: Removed, Old: item, What: c.describe(item), Weight: -item.weight})
	}
	for _, item := range added {
		changes = append(changes, Change{Kind: Added, New: item, What: c.describe(item), Weight: item.weight})
	}
	slices.SortStableFunc(changes, func(a, b Change) int { return compareItems(a.Latest(), b.Latest()) })
	return changes
}

func compareItems(a, b *Item) int {
	return cmp.Or(
		cmp.Compare(slices.Index(Objects, a.Object), slices.Index(Objects, b.Object)),
		natural.Compare(a.Assembly, b.Assembly),
		natural.Compare(a.Case, b.Case),
		natural.Compare(a.On, b.On),
		natural.Compare(a.Mark, b.Mark),
		cmp.Compare(a.Src, b.Src),
	)
}

// comparer tells how two objects differ.
type comparer struct {
	words words
	known map[[2]*steel.Type]typeDifference // by the old type and the new
}

// difference is how two objects differ, in words.
type difference struct{ changed, moved []string }

func (d difference) isNone() bool { return len(d.changed)+len(d.moved) == 0 }

func (d difference) change(p pair) Change {
	change := Change{Kind: Moved, Old: p.older, New: p.newer, What: slices.Concat(d.changed, d.moved)}
	if len(d.changed) > 0 {
		change.Kind = Changed
		change.Weight = gain(p.older.weight, p.newer.weight)
	}
	return change
}

// gain returns 0 where two weights differ only by the rounding of their sizes.
func gain(older, newer float64) float64 {
	const rounding = 1e-6
	if newer > older*(1-rounding) && newer < older*(1+rounding) {
		return 0
	}
	return newer - older
}

// between compares two objects of one sort.
func (c *comparer) between(a, b *Item) (d difference) {
	if a.isNamed() {
		d.changed = renamed(nil, "mark", a.Mark, b.Mark)
	}
	d.changed = renamed(d.changed, "assembly", a.Assembly, b.Assembly)
	switch a.Object {
	case Part, Bolt, Weld:
		c.products(&d, a, b)
	case Node:
		c.nodes(&d, a, b)
	case Member:
		c.members(&d, a, b)
	case Load:
		c.loads(&d, a, b)
	case LoadCase:
		cases(&d, a.loadCase, b.loadCase)
	case Combination:
		combinations(&d, a.combination, b.combination)
	}
	return d
}

// describe says what an object is that only one export has.
func (c *comparer) describe(item *Item) []string {
	var phrases []string
	switch item.Object {
	case Part, Bolt, Weld:
		phrases = c.describeProduct(item)
	case Node:
		phrases = []string{"at " + c.words.point(item.centre)}
	case Member:
		phrases = []string{sectionNames(makeupOf(item.member)), "nodes " + nodeNames(item.member)}
	case Load:
		phrases = []string{c.words.samples(samplesOf(item))}
	case Combination:
		phrases = []string{spellTerms(item.combination)}
	case LoadCase:
		phrases = []string{item.loadCase.Cause}
	}
	return slices.DeleteFunc(phrases, func(phrase string) bool { return phrase == "" })
}
