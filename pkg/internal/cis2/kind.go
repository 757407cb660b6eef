// Package cis2 holds a CIS/2 model compactly, and reads it by attribute name.
package cis2

import (
	"cmp"
	"slices"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/schema"
)

// Schema returns LPM/6.
func Schema() *schema.Schema { return schema.Named(schema.CIS2) }

// Added lists the attributes that cis2-normalize adds to an entity.
var Added = map[string]string{
	"section_profile":                "resolved",
	"load_element_distributed_curve": "per_length",
	"load_member_distributed_curve":  "per_length",
	"boundary_condition_warping":     "per_length",
	"release_warping":                "per_length",
	"material_strength":              "limit",
	"joint_system_welded":            "weld_size",
}

// Kind is the set of entities that an instance is made of, with their attributes in one list.
type Kind struct {
	Name       string   // the most telling entity, or the name as given if none is known
	Also       []string // the other entities that have no subtype in the set
	Attributes []schema.Attribute
	Number     uint16 // its place in the model's Kinds
	lineage    []*schema.Entity
	lengths    uint64 // a bit for the length of each name in lineage, which settles most calls of Is
	members    []int32
}

// Known tells whether LPM/6 has the entity.
func (k *Kind) Known() bool { return len(k.lineage) > 0 }

// Is tells whether the set holds an entity.
func (k *Kind) Is(entity string) bool {
	if k.lengths>>(len(entity)&63)&1 == 0 {
		return false
	}
	for _, e := range k.lineage {
		if e.Name == entity {
			return true
		}
	}
	return false
}

// Count is the number of instances.
func (k *Kind) Count() int { return len(k.members) }

// Fits tells whether an instance may stand where a type is wanted. Exporters confuse the kinds of curve and of
// measure, and readers look at what they get, so any of those will do for another.
func (k *Kind) Fits(t *schema.Type) bool {
	for _, wanted := range t.Entities {
		if slices.Contains(k.lineage, wanted) {
			return true
		}
	}
	return slices.ContainsFunc(t.Entities, func(wanted *schema.Entity) bool {
		return slices.ContainsFunc(wanted.Lineage, func(e *schema.Entity) bool {
			return (e.Name == "curve" || e.Name == "measure_with_unit") && slices.Contains(k.lineage, e)
		})
	})
}

func (k *Kind) slot(name string) int {
	for n := range k.Attributes {
		if k.Attributes[n].Name == name {
			return n
		}
	}
	return -1
}

func newKind(parts []*schema.Entity) *Kind {
	leaves := slices.DeleteFunc(slices.Clone(parts), func(e *schema.Entity) bool {
		return slices.ContainsFunc(parts, func(other *schema.Entity) bool { return other != e && other.Is(e) })
	})
	slices.SortFunc(leaves, func(a, b *schema.Entity) int {
		return cmp.Or(addOn(a)-addOn(b), len(b.Lineage)-len(a.Lineage), strings.Compare(a.Name, b.Name))
	})
	leaves = slices.Compact(leaves)
	k := &Kind{Name: leaves[0].Name}
	for _, leaf := range leaves[1:] {
		k.Also = append(k.Also, leaf.Name)
	}
	k.lineage, k.Attributes = schema.Combine(leaves)
	for n, a := range k.Attributes {
		if k.slot(a.Name) < n {
			k.Attributes[n].Name = a.Owner.Name + "." + a.Name
		}
	}
	for _, e := range k.lineage {
		k.lengths |= 1 << (len(e.Name) & 63)
		if name := Added[e.Name]; name != "" {
			k.Attributes = append(k.Attributes, schema.Attribute{Name: name, Optional: true, Type: &schema.Type{}})
		}
	}
	return k
}

// addOn ranks the entities that only add a trait to another.
func addOn(e *schema.Entity) int {
	if strings.Contains(e.Name, "_with_") && !strings.HasSuffix(e.Name, "_unit") || strings.HasSuffix(e.Name, "_child") || strings.HasSuffix(e.Name, "_skewed") {
		return 1
	}
	return 0
}
