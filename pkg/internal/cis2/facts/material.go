package facts

import (
	"cmp"

	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// MaterialOf returns the material of a product or an element, or nil if it has none that can be read.
func (r *Reader) MaterialOf(owner store.Instance) *steel.Material {
	in := owner.Peek("material_definition")
	if !in.Is("material") {
		return nil
	}
	if r.materials[in.Index] == nil {
		r.materials[in.Index] = r.readMaterial(in)
	}
	in.Use()
	return r.materials[in.Index]
}

// readMaterial takes the first value of each kind, and the least of each strength.
func (r *Reader) readMaterial(in store.Instance) *steel.Material {
	material := &steel.Material{
		Src:         in.ID,
		Name:        cmp.Or(in.Text("item_name"), "Unnamed"),
		Description: in.Text("item_description"),
	}
	err := r.store.Try(func() {
		representation := readFirstDirection(in)
		if representation.Exists() && !in.Is("material_isotropic") {
			in.Note(note.DataFailed, "IFC's standard sets hold one direction of a material; the first properties are given")
		}
		representation.Peek("context_of_items").Use()
		for v := range representation.Get("items").ReadItems() {
			takeValues(material, v.Peek())
		}
	})
	if err != nil {
		in.Note(note.DataFailed, "some of the material's values are left out: %v", err)
	}
	return material
}

// readFirstDirection returns the values of an isotropic material, or those of another in its first direction.
func readFirstDirection(material store.Instance) store.Instance {
	for v := range material.GetAny("properties", "in_plane_properties", "definition").Each() {
		return v.ReadInstance()
	}
	return material.Store.None()
}

func takeValues(m *steel.Material, item store.Instance) {
	first := func(value *float64, name string) {
		if given := item.Get(name).ReadNumberOr(0); given > 0 && *value == 0 {
			*value = given
			item.Use()
		}
	}
	first(&m.Young, "young_modulus")
	first(&m.Shear, "shear_modulus")
	first(&m.Poisson, "poisson_ratio")
	first(&m.Expansion, "thermal_expansion_coeff")
	first(&m.Density, "mass_density")
	least := func(value *float64) {
		if given := item.Get("material_strength_value").ReadNumberOr(0); given > 0 {
			*value = min(given, cmp.Or(*value, given))
			item.Use()
		}
	}
	switch item.Text("limit") {
	case "yield":
		least(&m.YieldStress)
	case "ultimate":
		least(&m.UltimateStress)
	}
}
