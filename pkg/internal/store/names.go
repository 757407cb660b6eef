package store

import (
	"fmt"
	"slices"
	"sync"

	"github.com/cis2ifc/cis2ifc/pkg/internal/schema"
)

// CheckNames makes a store panic on a slip in the code that would otherwise read as "unset": a name that the schema
// does not have there, or a value of a kind that was not loaded. Tests turn it on before they start.
var CheckNames bool

// families holds, for each entity without a supertype, the attributes of all its subtypes.
type families struct {
	once       sync.Once
	attributes map[Inverse]bool // by the root's name; under "" stand those of every family
}

func (d *Dialect) hasInFamily(root, attribute string) bool {
	d.families.once.Do(d.findFamilies)
	return d.families.attributes[Inverse{root, attribute}]
}

func (d *Dialect) findFamilies() {
	d.families.attributes = map[Inverse]bool{}
	for _, e := range d.Schema.Entities {
		for _, a := range d.NewKind([]*schema.Entity{e}).Attributes {
			d.families.attributes[Inverse{"", a.Name}] = true
			for _, supertype := range e.Lineage {
				if isRoot(supertype) {
					d.families.attributes[Inverse{supertype.Name, a.Name}] = true
				}
			}
		}
	}
}

func isRoot(e *schema.Entity) bool { return len(e.Lineage) == 1 }

func (d *Dialect) relatedHas(lineage []*schema.Entity, attribute string) bool {
	return slices.ContainsFunc(lineage, func(e *schema.Entity) bool { return d.hasInFamily(e.Name, attribute) })
}

func (d *Dialect) checkEntity(name string) {
	if !CheckNames {
		return
	}
	if e := d.Schema.Entity(name); e == nil || e.Name != name {
		panic(fmt.Sprintf("%s has no entity %q", d.Title, name))
	}
}

func (d *Dialect) checkAnywhere(attribute string) {
	if !d.hasInFamily("", attribute) {
		panic(fmt.Sprintf("%s has no attribute %q", d.Title, attribute))
	}
}

func (d *Dialect) checkFamily(entity, attribute string) {
	d.checkEntity(entity)
	if CheckNames && !d.relatedHas(d.Schema.Entity(entity).Lineage, attribute) {
		panic(fmt.Sprintf("neither %s nor any related entity has %q", entity, attribute))
	}
}

// checkAttribute allows the attributes of related entities, since one reader often serves several subtypes. Once a
// reference has led to an instance of the wrong type, the model is at fault and not the code, so any name will do.
func (in Instance) checkAttribute(name string) {
	d := in.Store.dialect
	if in.Kind.slot(name) >= 0 {
		in.checkLoaded()
		return
	}
	d.checkAnywhere(name)
	if in.Kind.Known() && !in.Store.misfitSeen && !d.relatedHas(in.Kind.Lineage, name) {
		panic(fmt.Sprintf("neither %s nor any related entity has %q", in.Kind.Name, name))
	}
}

func (in Instance) checkLoaded() {
	if in.Kind.Known() && !in.Kind.Loaded && !in.Store.misfitSeen {
		panic(fmt.Sprintf("#%d is read, but this stage does not load the values of a %s", in.ID, in.Kind.Name))
	}
}
