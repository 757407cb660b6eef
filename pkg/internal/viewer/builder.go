package viewer

import (
	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/body"
	"github.com/cis2ifc/cis2ifc/pkg/internal/guid"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/units"
)

// Builder packs a model for the viewer.
type Builder struct {
	head      head
	frames    []float32   // of each item: three axes, and then the origin
	positions [][]float32 // of each mesh
	indices   [][]uint32  // of each mesh, counted from its own first corner

	model *cis2.Model
	units units.System  // of what is being added, which may be from an older export
	fine  body.Fineness // likewise

	productItems map[int32]int // by Serial
	hasOrigin    bool
	plainType    map[string]int // by kind
	setOf        map[string]int // by key
	key          []byte         // a buffer for keys
}

// newBuilder returns a builder that has the title and units of a model, and nothing to show yet.
func newBuilder(model *cis2.Model) *Builder {
	return &Builder{
		head: head{
			Title: model.Header.Get("project").String(),
			Units: unitNames{Length: model.Units.LengthName, Force: model.Units.ForceName, Metres: model.Units.Length},
		},
		model:     model,
		units:     model.Units,
		fine:      model.Fine,
		plainType: map[string]int{},
		setOf:     map[string]int{},
	}
}

// Model returns the model that is packed.
func (b *Builder) Model() *cis2.Model { return b.model }

// narrow returns a vector in 32 bits, without the noise of arithmetic that would lengthen its JSON.
func narrow(v geom.Vec) (narrowed vector) {
	const digits = 7 // that 32 bits hold
	for n, value := range v.Array() {
		if value != 0 { // JSON would spell the sign of a negative zero.
			narrowed[n] = float32(units.Round(value, digits))
		}
	}
	return narrowed
}

// fromOrigin returns a point in metres from the origin. The first point to be asked for becomes the origin.
func (b *Builder) fromOrigin(p geom.Vec) geom.Vec {
	p = p.Scale(b.units.Length)
	if !b.hasOrigin {
		b.hasOrigin = true
		b.head.Origin = p.Array()
	}
	return p.Sub(geom.V(b.head.Origin[0], b.head.Origin[1], b.head.Origin[2]))
}

func (b *Builder) point(p geom.Vec) vector { return narrow(b.fromOrigin(p)) }

func (b *Builder) points(all []geom.Vec) []vector {
	points := make([]vector, len(all))
	for n, p := range all {
		points[n] = b.point(p)
	}
	return points
}

// addItem returns the new item's index. The frame's origin is in metres from the head's.
func (b *Builder) addItem(added item, frame geom.Frame) int {
	for _, column := range []geom.Vec{frame.X, frame.Y, frame.Z, frame.Origin} {
		b.frames = append(b.frames, float32(column.X), float32(column.Y), float32(column.Z))
	}
	b.head.Items = append(b.head.Items, added)
	return len(b.head.Items) - 1
}

func itemOf(who steel.Identity, typeIndex, parent int) item {
	made := item{Type: typeIndex, Parent: parent, Name: who.Name, Src: who.Src}
	if who.GUID != (guid.GUID{}) {
		made.GUID = who.GUID.String()
	}
	return made
}

// addGroup adds an item that only holds others.
func (b *Builder) addGroup(kind string, who steel.Identity, parent int) int {
	return b.addItem(itemOf(who, b.typeOfKind(kind, ""), parent), geom.World)
}

func (b *Builder) addType(added itemType) int {
	b.head.Types = append(b.head.Types, added)
	return len(b.head.Types) - 1
}

// typeOfKind returns the type that tells nothing but a kind.
func (b *Builder) typeOfKind(kind, layer string) int {
	index, known := b.plainType[kind]
	if !known {
		index = b.addType(itemType{Kind: kind, Layer: layer, Shape: none})
		b.plainType[kind] = index
	}
	return index
}
