// Package steel is the model between the two formats: products with their types, materials and data, and the terms
// of statics. The cis2 packages read it out of a CIS/2 model, and the IFC writer and the viewers take it from there.
// It knows neither format. Values are in the model's own units.
package steel

import (
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/body"
	"github.com/cis2ifc/cis2ifc/pkg/internal/guid"
)

// Class is what a product is: a family, and its role within the family. The GUIDs of types are derived from these
// words, so they never change.
type Class struct{ Family, Role string }

// The classes.
var (
	Beam     = Class{"Beam", "BEAM"}
	Column   = Class{"Column", "COLUMN"}
	Member   = Class{"Member", "MEMBER"}
	Brace    = Class{"Member", "BRACE"}
	Plate    = Class{"Plate", "NOTDEFINED"}
	Slab     = Class{"Slab", "NOTDEFINED"}
	Wall     = Class{"Wall", "NOTDEFINED"}
	Railing  = Class{"Railing", "NOTDEFINED"}
	Stair    = Class{"Stair", "NOTDEFINED"}
	Ramp     = Class{"Ramp", "NOTDEFINED"}
	Bolt     = Class{"MechanicalFastener", "BOLT"}
	Stud     = Class{"MechanicalFastener", "STUDSHEARCONNECTOR"}
	Screw    = Class{"MechanicalFastener", "SCREW"}
	Nail     = Class{"MechanicalFastener", "NAIL"}
	Pin      = Class{"MechanicalFastener", "DOWEL"}
	Fastener = Class{"MechanicalFastener", "NOTDEFINED"}
	Weld     = Class{"Fastener", "WELD"}
	Glue     = Class{"Fastener", "GLUE"}
	Grout    = Class{"Fastener", "MORTAR"}
	Assembly = Class{"ElementAssembly", "NOTDEFINED"}
)

// IsFlight tells a stair or a ramp, which is one object even if it has many parts.
func (c Class) IsFlight() bool { return c == Stair || c == Ramp }

// Product is a part, a fastener or an assembly, in its place.
type Product struct {
	Identity
	Type     *Type      // nil for an assembly; the same pointer for identical products
	Frame    geom.Frame // in the world
	Children []*Product
	Kind     AssemblyKind // of an assembly
	Whole    Class        // of an assembly that is a stair or a ramp; otherwise zero

	Tag       string // the piece mark or assembly mark
	BarCode   string
	Workplace string // "shop", "site" or ""
	Data      Data

	Serial   int32   // counts the model's products from 0
	Lowest   float64 // the height that decides its storey
	Building int     // its place in the project's list
	Storey   int64   // the Src of a storey that the source puts it in, or 0
}

// Type is what identical products have in common.
type Type struct {
	Class      Class
	GUID       guid.GUID
	Serial     int32 // counts the model's types from 0
	Name       string
	Size       string // the length of its stock, or the two sides of a sheet, as text
	Makeup     Makeup
	Body       *body.Body // in the product's frame; nil if it has none
	Machining  *Machining // only if openings are asked for, and it has some
	Axis       []geom.Vec
	Data       Data
	Quantities Quantities
	Surface    func() float64 // not nil while its NetSurfaceArea is still to be measured

	Diameter, Length float64 // of a mechanical fastener
	Nuts, Washers    int
	Grade            string  // of a mechanical fastener, which may have no material
	FastenerWeight   float64 // with its nuts and washers
	Weld             *WeldSizes
}

// MeasureSurface completes the quantities.
func (t *Type) MeasureSurface() {
	if t.Surface != nil {
		t.Quantities.NetSurfaceArea = t.Surface()
		t.Surface = nil
	}
}

// Lighten frees what only the type's own record needs. Further products need its identity, axis and quantities.
func (t *Type) Lighten() {
	t.Size = ""
	t.Makeup.Sections = nil
	t.Body = nil
	t.Machining = nil
	t.Data = Data{}
}

// WeldSizes describes a weld. An unknown size is 0.
type WeldSizes struct {
	Kind            string // such as "fillet"
	Leg, Throat     float64
	Length, Spacing float64 // of the runs of an intermittent weld
	Staggered       bool
}

// Quantities is what a take-off wants to know of a part. An unknown one is 0.
type Quantities struct {
	Length, CrossSectionArea, OuterSurfaceArea float64 // of a member
	Thickness, Perimeter, GrossArea, NetArea   float64 // of a plate
	NetSurfaceArea                             float64 // of every face of the finished part, inside a tube too
	GrossVolume, NetVolume                     float64
	GrossWeight, NetWeight                     float64
}

// Connection says that two products are joined, and by which others. It gives each by its Serial.
type Connection struct {
	Identity
	First, Second int32
	Kind          string
	Realizing     []int32
}
