package compare

import (
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
)

func (r *reader) addProduct(p *steel.Product, assembly string) {
	if p.Type == nil {
		for _, child := range p.Children {
			r.addProduct(child, p.Tag)
		}
		return
	}
	item := r.add(objectOf(p.Type.Class), p.Identity, p.Frame.Origin)
	if item.Object == Part {
		item.Mark = p.Tag
		item.weight = p.Type.Quantities.NetWeight * item.units.Mass
		r.export.Weight += item.weight
	}
	if r.shapes[p.Type] == nil {
		r.shapes[p.Type] = newShape(p.Type, item.mm(1))
	}
	item.Assembly = assembly
	item.Product = p
	item.shape = r.shapes[p.Type]
	item.centre = item.frame().Point(item.shape.centre)
}

func objectOf(class steel.Class) Object {
	switch {
	case class.IsFastener():
		return Bolt
	case class.IsBond():
		return Weld
	}
	return Part
}

// frame returns a product's frame, in millimetres.
func (i *Item) frame() geom.Frame {
	frame := i.Product.Frame
	frame.Origin = i.origin
	return frame
}

func (c *comparer) products(d *difference, a, b *Item) {
	types := c.types(a, b)
	d.changed = append(d.changed, types.stated...)
	if a.Object != Part {
		d.changed = renamed(d.changed, "shop or site:", a.Product.JoinedAt(), b.Product.JoinedAt())
	}
	if types.isSameBody && isSamePlace(a, b) {
		return
	}
	// A part may be drawn from its other end, or about another cardinal point, and still be the same steel.
	if a.shape.isSameIn(a.frame(), b.shape, b.frame()) {
		return
	}
	d.changed = append(d.changed, types.drawn...)
	distance := a.centre.Distance(b.centre)
	if !types.isSameBody { // Its centre may have moved only because it grew.
		distance = min(distance, a.origin.Distance(b.origin), farEnd(a).Distance(farEnd(b)))
	}
	d.moved = c.words.motion(distance, turnBetween(a, b))
	if d.isNone() {
		d.moved = []string{"turned slightly"}
	}
}

// farEnd returns the end of a product's axis, or its origin if it has none.
func farEnd(item *Item) geom.Vec {
	axis := item.Product.Type.Axis
	if len(axis) == 0 {
		return item.origin
	}
	return item.frame().Point(item.inMM(axis[len(axis)-1]))
}

// isSamePlace is a quick test for two products with the same body: its box stands as it did.
func isSamePlace(a, b *Item) bool {
	corners := func(item *Item) []geom.Vec {
		box, frame := item.shape.box, item.frame()
		acrossY, acrossZ := geom.V(box.Min.X, box.Max.Y, box.Min.Z), geom.V(box.Min.X, box.Min.Y, box.Max.Z)
		return []geom.Vec{frame.Point(box.Min), frame.Point(box.Max), frame.Point(acrossY), frame.Point(acrossZ)}
	}
	return slices.EqualFunc(corners(a), corners(b), isSamePoint)
}

// turnBetween returns the largest angle between the axes of two products. A bolt has only one axis.
func turnBetween(a, b *Item) float64 {
	from, to := a.Product.Frame, b.Product.Frame
	if a.Object == Bolt {
		return angleBetween(from.X, to.X)
	}
	return max(angleBetween(from.X, to.X), angleBetween(from.Y, to.Y), angleBetween(from.Z, to.Z))
}

func (c *comparer) describeProduct(item *Item) []string {
	t := item.Product.Type
	phrases := []string{t.Name, t.Makeup.Grade()}
	if length := item.mm(t.Quantities.Length); length > 0 {
		phrases = append(phrases, c.words.length(length)+" long")
	}
	return phrases
}
