package ifc

import (
	"github.com/cis2ifc/cis2ifc/pkg/internal/guid"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/units"
)

// quantityDigits is how many significant digits of a quantity are kept. The rest is the noise of summing facets.
const quantityDigits = 10

// anyClassSet is the name of a quantity set that is not the standard one of a class.
const anyClassSet = "BaseQuantities"

// The kinds of quantity, as they appear in the name of an entity and of its value. A set's GUID is derived from them.
const (
	lengthQuantity steel.Measure = "Length"
	areaQuantity   steel.Measure = "Area"
	volumeQuantity steel.Measure = "Volume"
	weightQuantity steel.Measure = "Weight"
)

// quantities writes those that are known and that the class's standard set has. A class without one gets them all.
func (b *Builder) quantities(class steel.Class, q steel.Quantities) *relation {
	sizes, isStandard := sizeQuantities(class, q)
	set := steel.Set{Name: anyClassSet}
	if isStandard && b.has.quantitySetNames {
		set.Name = "Qto_" + class.Family + anyClassSet
	}
	set.Properties = known(append(sizes,
		steel.Measured("GrossVolume", volumeQuantity, q.GrossVolume),
		steel.Measured("NetVolume", volumeQuantity, q.NetVolume),
		steel.Measured("GrossWeight", weightQuantity, q.GrossWeight),
		steel.Measured("NetWeight", weightQuantity, q.NetWeight),
	)...)
	for n, p := range set.Properties {
		set.Properties[n].Number = units.Round(p.Number, quantityDigits)
	}
	return b.definition(set, b.quantitySet)
}

// sizeQuantities returns the lengths and areas of a class, and whether it has a standard set.
func sizeQuantities(class steel.Class, q steel.Quantities) (sizes []steel.Property, isStandard bool) {
	switch class.Family {
	case steel.Beam.Family, steel.Column.Family, steel.Member.Family:
		return memberQuantities(q), true
	case steel.Plate.Family, steel.Slab.Family:
		return plateQuantities(q), true
	case steel.Wall.Family:
		return wallQuantities(q), true
	}
	return append(memberQuantities(q), plateQuantities(q)...), false
}

func memberQuantities(q steel.Quantities) []steel.Property {
	return []steel.Property{
		steel.Measured("Length", lengthQuantity, q.Length),
		steel.Measured("CrossSectionArea", areaQuantity, q.CrossSectionArea),
		steel.Measured("OuterSurfaceArea", areaQuantity, q.OuterSurfaceArea),
	}
}

func plateQuantities(q steel.Quantities) []steel.Property {
	return []steel.Property{
		steel.Measured("Width", lengthQuantity, q.Thickness),
		steel.Measured("Perimeter", lengthQuantity, q.Perimeter),
		steel.Measured("GrossArea", areaQuantity, q.GrossArea),
		steel.Measured("NetArea", areaQuantity, q.NetArea),
	}
}

func wallQuantities(q steel.Quantities) []steel.Property {
	return []steel.Property{
		steel.Measured("Width", lengthQuantity, q.Thickness),
		steel.Measured("GrossSideArea", areaQuantity, q.GrossArea),
		steel.Measured("NetSideArea", areaQuantity, q.NetArea),
	}
}

func (b *Builder) quantitySet(set steel.Set, g guid.GUID) ID {
	ids := make([]ID, len(set.Properties))
	for n, p := range set.Properties {
		kind := string(p.Measure)
		ids[n] = b.share("IfcQuantity"+kind, label("Name", p.Name), number(kind+"Value", p.Number))
	}
	return b.rooted("IfcElementQuantity", g,
		label("Name", set.Name),
		label("MethodOfMeasurement", "BaseQuantities"),
		refs("Quantities", ids...))
}
