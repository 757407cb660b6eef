package cis2

import (
	"cmp"

	"github.com/cis2ifc/cis2ifc/pkg/internal/note"
)

// Material holds a material's values in the model's units. An unknown value is 0.
type Material struct {
	Source                      Instance
	Name, Description           string
	Young, Shear, Poisson       float64
	Expansion, Density          float64
	YieldStress, UltimateStress float64
}

// Material reads a material. Where it has several values of a kind, the first counts, and of strengths the least.
func (in Instance) Material() *Material {
	material := &Material{Source: in, Name: cmp.Or(in.Text("item_name"), "Unnamed"), Description: in.Text("item_description")}
	err := in.Model.Try(func() {
		representation := in.Model.None()
		for _, name := range []string{"definition", "in_plane_properties", "properties"} {
			for v := range in.Get(name).Each() {
				representation = v.Instance()
				break
			}
		}
		if representation.Exists() && !in.Is("material_isotropic") {
			in.Note(note.DataFailed, "IFC's standard sets hold one direction of a material; the first is given")
		}
		representation.Get("context_of_items").Peek().Use()
		for v := range representation.Get("items").Items() {
			if item := v.Peek(); material.take(item) {
				item.Use()
			}
		}
	})
	if err != nil {
		in.Note(note.DataFailed, "some of the material's values are left out: %v", err)
	}
	return material
}

func (m *Material) take(item Instance) (taken bool) {
	first := func(value *float64, name string) {
		if given := item.Get(name).Or(0); given > 0 && *value == 0 {
			*value, taken = given, true
		}
	}
	first(&m.Young, "young_modulus")
	first(&m.Shear, "shear_modulus")
	first(&m.Poisson, "poisson_ratio")
	first(&m.Expansion, "thermal_expansion_coeff")
	first(&m.Density, "mass_density")
	if limit := map[string]*float64{"yield": &m.YieldStress, "ultimate": &m.UltimateStress}[item.Text("limit")]; limit != nil {
		if given := item.Get("material_strength_value").Or(0); given > 0 {
			*limit = min(given, cmp.Or(*limit, given))
		}
		taken = true
	}
	return taken
}
