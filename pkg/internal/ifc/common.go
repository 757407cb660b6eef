package ifc

import (
	"cmp"

	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
)

// commonSet returns the standard's common set of a class, which is empty if the version has none.
func (b *Builder) commonSet(class steel.Class, reference string) (set steel.Set) {
	owner, bearsLoad := class.Family, false
	switch class.Family {
	case steel.Bolt.Family, steel.Weld.Family:
		if !b.has.fastenerSets {
			return set
		}
		owner = "ElementComponent"
	case steel.Assembly.Family:
		if !b.has.assemblySet {
			return set
		}
	case steel.Railing.Family, steel.Stair.Family, steel.Ramp.Family: // Not every version asks whether these do.
	default:
		bearsLoad = true
	}
	set.Name = "Pset_" + owner + "Common"
	set.Add(steel.Property{Name: "Reference", Measure: steel.Identifier, Text: cmp.Or(reference, class.Family)})
	if bearsLoad {
		set.Add(steel.Flag("LoadBearing", true))
	}
	return set
}

// typeName returns a name that no other type has: its section or thickness, its size, and a count if that is needed.
func (b *Builder) typeName(t *steel.Type) string {
	name := cmp.Or(t.Name, t.Class.Family)
	if t.Size != "" {
		name += " x " + t.Size
	}
	return b.typeNames.take(name)
}
