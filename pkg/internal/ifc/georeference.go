package ifc

import (
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/units"
)

// georeference puts the model's origin on a map, whose coordinates are given in metres.
func (b *Builder) georeference(at *steel.MapPosition) ID {
	metres := b.settings.Units.Length
	system := b.add("IfcProjectedCRS",
		label("Name", at.Code),
		text("Description", at.Name),
		label("VerticalDatum", at.HeightDatum),
		ref("MapUnit", b.siUnit("LENGTH", "", "METRE")))
	return b.add("IfcMapConversion",
		ref("SourceCRS", b.model),
		ref("TargetCRS", system),
		number("Eastings", units.Convert(at.Eastings, metres)),
		number("Northings", units.Convert(at.Northings, metres)),
		number("OrthogonalHeight", units.Convert(at.Height, metres)),
		number("XAxisAbscissa", 1),
		number("XAxisOrdinate", 0),
		number("Scale", metres))
}
