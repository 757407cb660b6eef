package ifc

import (
	"github.com/cis2ifc/cis2ifc/pkg/internal/guid"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/units"
)

// quantities writes those that the class's standard set has. A class without one gets them all.
func (b *Builder) quantities(class steel.Class, q steel.Quantities) *relation {
	member := []steel.Property{steel.Measured("Length", "Length", q.Length), steel.Measured("CrossSectionArea", "Area", q.CrossSectionArea), steel.Measured("OuterSurfaceArea", "Area", q.OuterSurfaceArea)}
	plate := []steel.Property{steel.Measured("Width", "Length", q.Thickness), steel.Measured("Perimeter", "Length", q.Perimeter), steel.Measured("GrossArea", "Area", q.GrossArea), steel.Measured("NetArea", "Area", q.NetArea)}
	set := steel.Set{Name: "Qto_" + class.Family + "BaseQuantities"}
	switch class.Family {
	case steel.Beam.Family, steel.Column.Family, steel.Member.Family:
		set.Properties = member
	case steel.Plate.Family, steel.Slab.Family:
		set.Properties = plate
	case steel.Wall.Family:
		set.Properties = []steel.Property{plate[0], steel.Measured("GrossSideArea", "Area", q.GrossArea), steel.Measured("NetSideArea", "Area", q.NetArea)}
	default:
		set = steel.Set{Name: "BaseQuantities", Properties: append(member, plate...)}
	}
	if !b.modern {
		set.Name = "BaseQuantities"
	}
	set.Properties = known(append(set.Properties, steel.Measured("GrossVolume", "Volume", q.GrossVolume), steel.Measured("NetVolume", "Volume", q.NetVolume),
		steel.Measured("GrossWeight", "Weight", q.GrossWeight), steel.Measured("NetWeight", "Weight", q.NetWeight))...)
	for n := range set.Properties {
		set.Properties[n].Number = units.Round(set.Properties[n].Number, 10)
	}
	return b.definition(set, func(g guid.GUID) ID {
		ids := make([]ID, len(set.Properties))
		for n, p := range set.Properties {
			ids[n] = b.share("IfcQuantity"+string(p.Measure), label("Name", p.Name), number(string(p.Measure)+"Value", p.Number))
		}
		return b.rooted("IfcElementQuantity", g, label("Name", set.Name), label("MethodOfMeasurement", "BaseQuantities"), refs("Quantities", ids...))
	})
}
