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

// otherQuantities is the set of those that the standard has no place for. No weight in it is called NetWeight, so that
// a sum of those counts each part once.
const otherQuantities = "CIS2_Quantities"

// The kinds of quantity, as they appear in the name of an entity and of its value. A set's GUID is derived from them.
const (
	lengthQuantity steel.Measure = "Length"
	areaQuantity   steel.Measure = "Area"
	volumeQuantity steel.Measure = "Volume"
	weightQuantity steel.Measure = "Weight"
)

// appendQuantities writes those that are known. What the class's standard set has no name for goes into another.
func (b *Builder) appendQuantities(all []relation, class steel.Class, q steel.Quantities) []relation {
	const mostQuantities = 11 // With room for all, they stay on the stack.
	sizes, isStandard := appendSizes(make([]steel.Property, 0, mostQuantities), class, q)
	name := anyClassSet
	if isStandard {
		name = b.baseSetName(class.Family)
	}
	surface := steel.Measured("NetSurfaceArea", areaQuantity, q.NetSurfaceArea)
	if isLinear(class) {
		sizes = append(sizes, surface)
	} else if surface.Number > 0 {
		all = append(all, b.measures(otherQuantities, surface))
	}
	return append(all, b.measures(name, append(sizes,
		steel.Measured("GrossVolume", volumeQuantity, q.GrossVolume),
		steel.Measured("NetVolume", volumeQuantity, q.NetVolume),
		steel.Measured("GrossWeight", weightQuantity, q.GrossWeight),
		steel.Measured("NetWeight", weightQuantity, q.NetWeight),
	)...))
}

// baseSetName names the standard quantity set of an entity.
func (b *Builder) baseSetName(family string) string {
	if b.has.quantitySetNames {
		return "Qto_" + family + anyClassSet
	}
	return anyClassSet
}

// measures writes a set of those quantities that are known. At least one must be.
func (b *Builder) measures(name string, quantities ...steel.Property) relation {
	b.measured = known(append(b.measured[:0], quantities...)...)
	for n := range b.measured {
		b.measured[n].Number = units.Round(b.measured[n].Number, quantityDigits)
	}
	return b.definition(steel.Set{Name: name, Properties: b.measured}, b.quantitySet)
}

func isLinear(class steel.Class) bool {
	family := class.Family
	return family == steel.Beam.Family || family == steel.Column.Family || family == steel.Member.Family
}

// appendSizes appends the lengths and areas of a class, and tells whether it has a standard set.
func appendSizes(sizes []steel.Property, class steel.Class, q steel.Quantities) (_ []steel.Property, isStandard bool) {
	if isLinear(class) {
		return appendMemberSizes(sizes, q), true
	}
	switch class.Family {
	case steel.Plate.Family, steel.Slab.Family:
		return appendPlateSizes(sizes, q), true
	case steel.Wall.Family:
		return appendWallSizes(sizes, q), true
	}
	return appendPlateSizes(appendMemberSizes(sizes, q), q), false
}

func appendMemberSizes(sizes []steel.Property, q steel.Quantities) []steel.Property {
	return append(sizes,
		steel.Measured("Length", lengthQuantity, q.Length),
		steel.Measured("CrossSectionArea", areaQuantity, q.CrossSectionArea),
		steel.Measured("OuterSurfaceArea", areaQuantity, q.OuterSurfaceArea))
}

func appendPlateSizes(sizes []steel.Property, q steel.Quantities) []steel.Property {
	return append(sizes,
		steel.Measured("Width", lengthQuantity, q.Thickness),
		steel.Measured("Perimeter", lengthQuantity, q.Perimeter),
		steel.Measured("GrossArea", areaQuantity, q.GrossArea),
		steel.Measured("NetArea", areaQuantity, q.NetArea))
}

func appendWallSizes(sizes []steel.Property, q steel.Quantities) []steel.Property {
	return append(sizes,
		steel.Measured("Width", lengthQuantity, q.Thickness),
		steel.Measured("GrossSideArea", areaQuantity, q.GrossArea),
		steel.Measured("NetSideArea", areaQuantity, q.NetArea))
}

func (b *Builder) quantitySet(set steel.Set, g guid.GUID) ID {
	ids := make([]ID, len(set.Properties))
	for n, p := range set.Properties {
		kind := string(p.Measure)
		value := number(kind+"Value", b.inFileUnits(p.Measure, p.Number))
		ids[n] = b.share("IfcQuantity"+kind, label("Name", p.Name), value)
	}
	return b.rooted("IfcElementQuantity", g,
		label("Name", set.Name),
		label("MethodOfMeasurement", "BaseQuantities").when(set.Name != otherQuantities),
		refs("Quantities", ids...))
}
