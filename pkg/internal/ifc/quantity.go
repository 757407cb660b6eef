package ifc

import (
	"github.com/cis2ifc/cis2ifc/pkg/internal/guid"
	"github.com/cis2ifc/cis2ifc/pkg/internal/units"
)

// Quantities are a part's base quantities; an unknown one is 0.
type Quantities struct {
	Length, CrossSectionArea, OuterSurfaceArea float64 // of a member
	Thickness, Perimeter, GrossArea, NetArea   float64 // of a plate
	GrossVolume, NetVolume                     float64
	GrossWeight, NetWeight                     float64
}

// quantities writes those that the class's standard set has. A class without one gets them all.
func (b *Builder) quantities(class Class, q Quantities) *relation {
	member := []Property{Measured("Length", "Length", q.Length), Measured("CrossSectionArea", "Area", q.CrossSectionArea), Measured("OuterSurfaceArea", "Area", q.OuterSurfaceArea)}
	plate := []Property{Measured("Width", "Length", q.Thickness), Measured("Perimeter", "Length", q.Perimeter), Measured("GrossArea", "Area", q.GrossArea), Measured("NetArea", "Area", q.NetArea)}
	set := Set{Name: "Qto_" + class.Entity + "BaseQuantities"}
	switch class.Entity {
	case Beam.Entity, Column.Entity, Member.Entity:
		set.Properties = member
	case Plate.Entity, Slab.Entity:
		set.Properties = plate
	case Wall.Entity:
		set.Properties = []Property{plate[0], Measured("GrossSideArea", "Area", q.GrossArea), Measured("NetSideArea", "Area", q.NetArea)}
	default:
		set = Set{"BaseQuantities", append(member, plate...)}
	}
	if !b.modern {
		set.Name = "BaseQuantities"
	}
	set.Properties = known(append(set.Properties, Measured("GrossVolume", "Volume", q.GrossVolume), Measured("NetVolume", "Volume", q.NetVolume),
		Measured("GrossWeight", "Weight", q.GrossWeight), Measured("NetWeight", "Weight", q.NetWeight))...)
	for n := range set.Properties {
		set.Properties[n].Number = units.Round(set.Properties[n].Number, 10)
	}
	return b.definition(set, func(g guid.GUID) ID {
		ids := make([]ID, len(set.Properties))
		for n, p := range set.Properties {
			ids[n] = b.share("IfcQuantity"+p.Measure, label("Name", p.Name), number(p.Measure+"Value", p.Number))
		}
		return b.rooted("IfcElementQuantity", g, label("Name", set.Name), label("MethodOfMeasurement", "BaseQuantities"), refs("Quantities", ids...))
	})
}
