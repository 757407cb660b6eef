package ifc

import "github.com/cis2ifc/cis2ifc/pkg/internal/steel"

// layer gathers the bodies of one family of products, and has their colour.
type layer struct {
	name   string
	style  ID
	bodies []ID
}

// layerOf returns the layer of a class.
func (b *Builder) layerOf(class steel.Class) *layer {
	look := class.Look()
	for _, l := range b.layers {
		if l.name == look.Layer {
			return l
		}
	}
	l := &layer{name: look.Layer, style: b.surfaceStyle(look)}
	b.layers = append(b.layers, l)
	return l
}

func (b *Builder) surfaceStyle(look steel.Look) ID {
	colour := b.share("IfcColourRgb",
		number("Red", look.Colour[0]),
		number("Green", look.Colour[1]),
		number("Blue", look.Colour[2]))
	shading := b.share("IfcSurfaceStyleShading", ref("SurfaceColour", colour))
	style := b.add("IfcSurfaceStyle", label("Name", look.Family), label("Side", "BOTH"), refs("Styles", shading))
	if b.has.directStyles {
		return style
	}
	return b.add("IfcPresentationStyleAssignment", refs("Styles", style))
}

// paint gives a solid the colour of a layer.
func (b *Builder) paint(item ID, on *layer) {
	b.share("IfcStyledItem", ref("Item", item), refs("Styles", on.style))
}

func (b *Builder) writeLayers() {
	for _, l := range b.layers {
		if len(l.bodies) > 0 {
			b.add("IfcPresentationLayerAssignment", label("Name", l.name), refs("AssignedItems", l.bodies...))
		}
	}
}
