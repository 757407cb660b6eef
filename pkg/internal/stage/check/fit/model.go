// Package fit measures how the parts, bolts and welds of a model meet. It judges nothing.
package fit

import (
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/boxtree"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
)

// Item is what is kept of a product.
type Item struct {
	Src            int64
	Mark, Assembly string
	Type           *steel.Type
	Frame          geom.Frame
}

// Bounds returns a box in the world that holds the item.
func (i *Item) Bounds() geom.Box { return ownBounds(i.Type).Placed(i.Frame) }

func ownBounds(t *steel.Type) geom.Box {
	switch {
	case t.Body != nil:
		return t.Body.Bounds()
	case len(t.Axis) > 0:
		return geom.NoBox.With(t.Axis...)
	}
	return geom.Box{}
}

// IsSteel is false for a slab or a wall, which other parts may be cast into.
func (i *Item) IsSteel() bool { return i.Type.Class != steel.Slab && i.Type.Class != steel.Wall }

// IsStump tells a part whose cuts take most of it.
func (i *Item) IsStump() bool {
	q := i.Type.Quantities
	isKnown := q.NetVolume > 0 || i.Type.Body == nil
	return isKnown && q.NetVolume < q.GrossVolume/2
}

// Model is the products of one reading of a model.
type Model struct {
	Parts []*Item
	Bolts []*Item // those with a straight shank along x
	Welds []*Item // and shear studs, which are welded at their origin

	index *boxtree.Tree // of the parts
}

// Add takes a product with all that is in it.
func (m *Model) Add(p *steel.Product) { m.add(p, "") }

func (m *Model) add(p *steel.Product, assembly string) {
	for _, child := range p.Children {
		m.add(child, p.Tag)
	}
	if p.Type == nil {
		return
	}
	item := &Item{Src: p.Src, Mark: p.Tag, Assembly: assembly, Type: p.Type, Frame: p.Frame}
	if item.Mark == "" {
		item.Mark = p.Name
	}
	switch class := p.Type.Class; {
	case class == steel.Bolt && isStraight(p.Type):
		m.Bolts = append(m.Bolts, item)
	case class == steel.Stud || class == steel.Weld && (len(p.Type.Axis) > 0 || p.Type.Body != nil):
		m.Welds = append(m.Welds, item)
	case class.Family != steel.Bolt.Family && class.Family != steel.Weld.Family:
		m.Parts = append(m.Parts, item)
	}
}

// isStraight tells a bolt whose shank is along x from one that is bent, such as an anchor.
func isStraight(bolt *steel.Type) bool {
	if bolt.Body == nil || bolt.Length == 0 {
		return false
	}
	for _, piece := range bolt.Body.Pieces {
		if piece.Mesh == nil && piece.Frame.Z == geom.X && piece.Frame.Origin.X+piece.Depth >= bolt.Length*(1-1e-9) {
			return true
		}
	}
	return false
}
