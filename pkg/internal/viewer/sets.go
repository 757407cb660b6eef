package viewer

import (
	"cmp"
	"slices"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
)

// set is a set of properties, as text.
type set struct {
	Name string      `json:"name"`
	Rows [][2]string `json:"rows"` // a name and a value
}

func setOf(name string, properties ...steel.Property) steel.Set {
	made := steel.Set{Name: name}
	made.Add(properties...)
	return made
}

// setsOf returns the indices of some sets, and then of those that tell an object's data. Equal sets are packed once.
func (b *Builder) setsOf(data steel.Data, first ...steel.Set) (indices []int) {
	for _, source := range slices.Concat(first, data.Sets, referenceSets(data)) {
		if len(source.Properties) == 0 {
			continue
		}
		b.key = source.AppendKey(append(b.key[:0], b.units.LengthName...))
		index, known := b.setOf[string(b.key)]
		if !known {
			index = len(b.head.Sets)
			b.setOf[string(b.key)] = index
			b.head.Sets = append(b.head.Sets, b.spellSet(source))
		}
		indices = append(indices, index)
	}
	return indices
}

func (b *Builder) spellSet(source steel.Set) set {
	spelled := set{Name: source.Name, Rows: make([][2]string, len(source.Properties))}
	for n, p := range source.Properties {
		spelled.Rows[n] = [2]string{p.Name, spell(p, b.units)}
	}
	return spelled
}

// referenceSets tells an object's documents and groups.
func referenceSets(data steel.Data) []steel.Set {
	documents, groups := steel.Set{Name: "Documents"}, steel.Set{Name: "Groups"}
	for _, d := range data.Documents {
		words := slices.DeleteFunc([]string{d.Name, d.Description, d.Location}, func(w string) bool { return w == "" })
		documents.Add(steel.Words(cmp.Or(d.Number, "Document"), cmp.Or(strings.Join(words, ", "), d.Number)))
	}
	for _, group := range data.Groups {
		groups.Add(steel.Words(cmp.Or(group.Kind, "Group"), group.Name))
	}
	return []steel.Set{documents, groups}
}

// ifKnown returns a property, which is empty if its value is the 0 that stands for unknown.
func ifKnown(name string, measure steel.Measure, value float64) steel.Property {
	if value == 0 {
		return steel.Property{}
	}
	return steel.Measured(name, measure, value)
}

func sizesOf(t *steel.Type) steel.Set {
	q := t.Quantities
	sizes := setOf("Quantities",
		ifKnown("Diameter", steel.LengthMeasure, t.Diameter),
		ifKnown("Length", steel.LengthMeasure, cmp.Or(q.Length, t.Length)),
		ifKnown("Thickness", steel.LengthMeasure, q.Thickness),
		ifKnown("Weight", steel.MassMeasure, cmp.Or(q.NetWeight, t.FastenerWeight)),
		ifKnown("Gross weight", steel.MassMeasure, q.GrossWeight),
		ifKnown("Volume", steel.VolumeMeasure, q.NetVolume),
		ifKnown("Gross volume", steel.VolumeMeasure, q.GrossVolume),
		ifKnown("Section area", steel.AreaMeasure, q.CrossSectionArea),
		ifKnown("Surface area", steel.AreaMeasure, cmp.Or(q.NetSurfaceArea, q.OuterSurfaceArea)),
		ifKnown("Area", steel.AreaMeasure, q.NetArea),
		ifKnown("Gross area", steel.AreaMeasure, q.GrossArea),
		ifKnown("Perimeter", steel.LengthMeasure, q.Perimeter),
		ifKnown("Nuts", steel.CountMeasure, float64(t.Nuts)),
		ifKnown("Washers", steel.CountMeasure, float64(t.Washers)),
	)
	if weld := t.Weld; weld != nil {
		sizes.Add(
			steel.Words("Weld", weld.Kind),
			ifKnown("Leg", steel.LengthMeasure, weld.Leg),
			ifKnown("Throat", steel.LengthMeasure, weld.Throat),
			ifKnown("Length of a run", steel.LengthMeasure, weld.Length),
			ifKnown("Spacing", steel.LengthMeasure, weld.Spacing),
		)
		if weld.Staggered {
			sizes.Add(steel.Flag("Staggered", true))
		}
	}
	return sizes
}

func makeupSets(makeup steel.Makeup) (sets []steel.Set) {
	for _, section := range makeup.Sections {
		told := setOf("Section "+section.Name, ifKnown("Cardinal point", steel.Integer, float64(section.Cardinal)))
		if section.Mirrored {
			told.Add(steel.Flag("Mirrored", true))
		}
		told.Add(slices.Concat(section.Mechanical, section.Other)...)
		sets = append(sets, told)
	}
	if m := makeup.Material; m != nil {
		sets = append(sets, setOf("Material "+m.Name,
			steel.Words("Description", m.Description),
			ifKnown("Yield stress", steel.PressureMeasure, m.YieldStress),
			ifKnown("Ultimate stress", steel.PressureMeasure, m.UltimateStress),
			ifKnown("Young's modulus", steel.PressureMeasure, m.Young),
			ifKnown("Shear modulus", steel.PressureMeasure, m.Shear),
			ifKnown("Poisson's ratio", steel.RatioMeasure, m.Poisson),
			ifKnown("Thermal expansion", steel.ThermalExpansionCoefficientMeasure, m.Expansion),
			ifKnown("Density", steel.MassDensityMeasure, m.Density),
		))
	}
	return sets
}
