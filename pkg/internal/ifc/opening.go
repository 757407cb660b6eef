package ifc

import (
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/body"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
)

// writtenOpening is a hole or a cut that each element of a type gets.
type writtenOpening struct {
	name       string
	frame      geom.Frame // in the element's placement
	identifier string     // of its representation
	kind       string
	items      []ID
	shape      ID // of the latest opening
	relations  []relation
}

// openings writes what the openings of a type's elements share.
func (b *Builder) openings(machining *steel.Machining, axes geom.Frame, outlines bool) []writtenOpening {
	identifier := "Body"
	if machining.IsDone {
		identifier = "Reference" // Receivers do not subtract it.
	}
	all := make([]writtenOpening, len(machining.Openings))
	for n, opening := range machining.Openings {
		all[n] = b.openingShape(opening, axes, outlines)
		all[n].identifier = identifier
		if len(opening.Sizes.Properties) > 0 {
			all[n].relations = []relation{b.properties(opening.Sizes)}
		}
		if opening.IsHole {
			all[n].relations = append(all[n].relations, b.holeQuantities(opening.Pieces[0].Profile.Region))
		}
	}
	return all
}

// openingShape places an opening where its first solid is swept from, so that a hole runs along its own z.
func (b *Builder) openingShape(opening steel.Opening, axes geom.Frame, outlines bool) writtenOpening {
	shape := body.Body{Pieces: opening.Pieces}
	frame, faceted := opening.Pieces[0].Frame, shape.Faceted()
	if faceted {
		frame = axes
		shape = shape.Unfinished(b.settings.Fine)
	}
	written := writtenOpening{name: opening.Kind, frame: axes.Local(frame), kind: b.bodyKind(nil, faceted)}
	for _, piece := range piecesWithin(frame, shape.Pieces) {
		written.items = append(written.items, b.item(piece, solidForm{outlines: outlines}))
	}
	written.items = distinct(written.items)
	return written
}

func (b *Builder) holeQuantities(outline geom.Region) relation {
	size := outline[0].Bounds().Size()
	return b.measures(b.baseSetName("OpeningElement"),
		steel.Measured("Width", lengthQuantity, size.X),
		steel.Measured("Height", lengthQuantity, size.Y),
		steel.Measured("Area", areaQuantity, outline.Area()))
}

// void gives an element its nth opening.
func (b *Builder) void(element Object, placement ID, o *writtenOpening, n int) {
	if o.shape == 0 || !b.has.sharedShapes {
		representation := b.representation(o.identifier, o.kind, o.items...)
		o.shape = b.add("IfcProductDefinitionShape", refs("Representations", representation))
	}
	who := steel.Identity{GUID: element.GUID.Nth("opening", n), Name: o.name}
	opening := b.object("IfcOpeningElement", who,
		ref("ObjectPlacement", b.Place(placement, o.frame)),
		ref("Representation", o.shape))
	b.rooted("IfcRelVoidsElement", who.GUID.Derive("voids"),
		ref("RelatingBuildingElement", element.ID),
		ref("RelatedOpeningElement", opening.ID))
	for _, r := range o.relations {
		r.add(b, opening)
	}
}
