package store

import (
	"cmp"
	"slices"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/schema"
)

// Dialect is a schema, with what a store must know to read real files of it.
type Dialect struct {
	Schema         *schema.Schema
	Title, Edition string // for messages, in full and in short
	// Added holds the attributes that a stage adds to an entity, by the entity's name.
	Added map[string][]string
	// Interchangeable holds entities whose subtypes exporters confuse. Any of the subtypes may stand for another.
	Interchangeable []string
	// IsTrait tells the entities that only add something to another, and so do not name a complex instance.
	IsTrait func(entity string) bool
	// Nouns holds what a user calls the instances of some entities.
	Nouns map[string]string

	families families
}

// Kind is the set of entities that an instance is made of, with their attributes in one list.
type Kind struct {
	Name       string           // the most telling entity, or the name as given if none is known
	Also       []string         // the other entities that have no subtype in the set
	Lineage    []*schema.Entity // all its entities, supertypes first
	Attributes []schema.Attribute
	Number     uint16 // its place in the store's Kinds
	Loaded     bool   // the store holds its instances' values, and not only their numbers

	nameLengths uint64 // a bit for the length of each name in Lineage, which settles most calls of Is
	members     []int32
	fitted      []*schema.Type // those that it has been found to fit, which are few
	added       int            // how many records the loader has met
	mayBeRead   bool           // the store has been opened for a reader that wanted it
}

var noKind = &Kind{Name: "nothing"}

func lengthBit(name string) uint64 { return 1 << (len(name) & 63) }

// Known tells whether the schema has the entity.
func (k *Kind) Known() bool { return len(k.Lineage) > 0 }

// Is tells whether the set holds an entity.
func (k *Kind) Is(entity string) bool {
	if k.nameLengths&lengthBit(entity) == 0 {
		return false
	}
	for _, e := range k.Lineage {
		if e.Name == entity {
			return true
		}
	}
	return false
}

// Count is the number of instances.
func (k *Kind) Count() int { return len(k.members) }

// slot returns an attribute's place in Attributes, or -1.
func (k *Kind) slot(name string) int {
	for n := range k.Attributes {
		if k.Attributes[n].Name == name {
			return n
		}
	}
	return -1
}

// NounFor returns what a message calls an instance of a kind.
func (d *Dialect) NounFor(k *Kind) string {
	for _, e := range slices.Backward(k.Lineage) {
		if noun := d.Nouns[e.Name]; noun != "" {
			return "the " + noun
		}
	}
	return k.Name
}

// fits tells whether an instance of a kind may stand where a type is wanted.
func (d *Dialect) fits(k *Kind, t *schema.Type) bool {
	if slices.Contains(k.fitted, t) {
		return true
	}
	fits := d.accepts(t, k)
	if fits {
		k.fitted = append(k.fitted, t)
	}
	return fits
}

func (d *Dialect) accepts(t *schema.Type, k *Kind) bool {
	for _, wanted := range t.Entities {
		if slices.Contains(k.Lineage, wanted) {
			return true
		}
	}
	for _, wanted := range t.Entities {
		for _, supertype := range wanted.Lineage {
			if slices.Contains(d.Interchangeable, supertype.Name) && slices.Contains(k.Lineage, supertype) {
				return true
			}
		}
	}
	return false
}

// NewKind returns the kind that is made of some entities.
func (d *Dialect) NewKind(parts []*schema.Entity) *Kind {
	leaves := d.leavesOf(parts)
	k := &Kind{Name: leaves[0].Name}
	for _, leaf := range leaves[1:] {
		k.Also = append(k.Also, leaf.Name)
	}
	k.Lineage, k.Attributes = schema.Combine(leaves)
	for n, a := range k.Attributes {
		if k.slot(a.Name) < n { // Two of its entities use this name.
			k.Attributes[n].Name = a.Owner.Name + "." + a.Name
		}
	}
	for _, e := range k.Lineage {
		k.nameLengths |= lengthBit(e.Name)
		for _, name := range d.Added[e.Name] {
			k.Attributes = append(k.Attributes, schema.Attribute{Name: name, Optional: true, Type: &schema.Type{}})
		}
	}
	return k
}

// leavesOf returns the parts that have no subtype among them, the most telling first.
func (d *Dialect) leavesOf(parts []*schema.Entity) []*schema.Entity {
	hasSubtype := func(e *schema.Entity) bool {
		return slices.ContainsFunc(parts, func(other *schema.Entity) bool { return other != e && other.Is(e) })
	}
	rank := func(e *schema.Entity) int {
		if d.IsTrait != nil && d.IsTrait(e.Name) {
			return 1
		}
		return 0
	}
	leaves := slices.DeleteFunc(slices.Clone(parts), hasSubtype)
	slices.SortFunc(leaves, func(a, b *schema.Entity) int {
		return cmp.Or(rank(a)-rank(b), len(b.Lineage)-len(a.Lineage), strings.Compare(a.Name, b.Name))
	})
	return slices.Compact(leaves)
}
