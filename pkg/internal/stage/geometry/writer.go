package geometry

import (
	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2/physical"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/ifc"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
)

// writer puts products into their storeys and assemblies, and remembers what each became.
type writer struct {
	builder    *ifc.Builder
	form       Form
	storeys    *physical.Storeys
	containers []ifc.Container // of each storey
	types      map[*steel.Type]*ifc.WrittenType
	written    []ifc.Object // by serial
}

func newWriter(builder *ifc.Builder, form Form, storeys *physical.Storeys) *writer {
	return &writer{
		builder:    builder,
		form:       form,
		storeys:    storeys,
		containers: builder.Storeys(storeys.Levels),
		types:      map[*steel.Type]*ifc.WrittenType{},
	}
}

// topProduct writes a product that is in no assembly.
func (w *writer) topProduct(p *steel.Product) {
	var storey ifc.Container
	if n := w.storeys.Of(p.Building, p.Storey, p.Lowest); n >= 0 {
		storey = w.containers[n]
	} else {
		storey = w.builder.DefaultStorey(p.Building)
	}
	placement, frame := storey.Placement()
	w.builder.Contain(storey, w.product(p, placement, frame))
}

func (w *writer) product(p *steel.Product, parent ifc.ID, parentFrame geom.Frame) (object ifc.Object) {
	frame := parentFrame.Local(p.Frame)
	if p.Type != nil {
		t := w.typeOf(p.Type)
		object = w.builder.Element(p, t, w.builder.Place(parent, t.Placement(frame)))
	} else {
		object = w.assembly(p, w.builder.Place(parent, frame))
	}
	for int(p.Serial) >= len(w.written) {
		w.written = append(w.written, ifc.Object{})
	}
	w.written[p.Serial] = object
	return object
}

func (w *writer) assembly(p *steel.Product, placement ifc.ID) ifc.Object {
	object := w.builder.Assembly(p, placement)
	parts := make([]ifc.ID, len(p.Children))
	for n, child := range p.Children {
		parts[n] = w.product(child, placement, p.Frame).ID
	}
	w.builder.Aggregate(object, parts...)
	return object
}

func (w *writer) typeOf(t *steel.Type) *ifc.WrittenType {
	if w.types[t] == nil {
		w.types[t] = w.builder.Type(t, w.form == Outline)
		// Only its identity, its axis and its quantities are needed from here on, so the rest can be freed.
		t.Body = nil
		t.Machining = nil
		t.Data = steel.Data{}
	}
	return w.types[t]
}

func (w *writer) grid(g *steel.Grid) {
	container := w.builder.Building(g.Building)
	if n := w.storeys.Of(g.Building, 0, g.Elevation); n >= 0 {
		container = w.containers[n]
	}
	w.builder.Grid(g, container)
}

func (w *writer) connection(c steel.Connection) {
	realizing := make([]ifc.ID, len(c.Realizing))
	for n, serial := range c.Realizing {
		realizing[n] = w.written[serial].ID
	}
	w.builder.Connect(c.Identity, w.written[c.First].ID, w.written[c.Second].ID, c.Kind, realizing)
}
