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

func (w *writer) container(building int, storey int64, height float64) ifc.Container {
	if n := w.storeys.Of(building, storey, height); n >= 0 {
		return w.containers[n]
	}
	return w.builder.Building(building)
}

// topProduct writes a product that is in no assembly.
func (w *writer) topProduct(p *steel.Product) {
	container := w.container(p.Building, p.Storey, p.Lowest)
	placement, frame := container.Placement()
	w.builder.Contain(container, w.product(p, placement, frame))
}

func (w *writer) product(p *steel.Product, parent ifc.ID, parentFrame geom.Frame) (object ifc.Object) {
	placement := w.builder.Place(parent, parentFrame.Local(p.Frame))
	if p.Type != nil {
		object = w.builder.Element(p, w.typeOf(p.Type), placement)
	} else {
		object = w.assembly(p, placement)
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
		// Only its identity and its axis are needed from here on, so the rest can be freed.
		t.Body = nil
		t.Data = steel.Data{}
	}
	return w.types[t]
}

func (w *writer) grid(g *steel.Grid) { w.builder.Grid(g, w.container(g.Building, 0, g.Elevation)) }

func (w *writer) connection(c steel.Connection) {
	realizing := make([]ifc.ID, len(c.Realizing))
	for n, serial := range c.Realizing {
		realizing[n] = w.written[serial].ID
	}
	w.builder.Connect(c.Identity, w.written[c.First].ID, w.written[c.Second].ID, c.Kind, realizing)
}
