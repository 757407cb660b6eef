package geometry

import (
	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2/physical"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/idtable"
	"github.com/cis2ifc/cis2ifc/pkg/internal/ifc"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
)

// writer puts products into their storeys and assemblies, and remembers what each became.
type writer struct {
	builder    *ifc.Builder
	form       Form
	storeys    *physical.Storeys
	containers []ifc.Container                 // of each storey
	types      idtable.Table[*ifc.WrittenType] // by serial
	written    idtable.Table[ifc.Object]       // by serial
}

func newWriter(builder *ifc.Builder, form Form, storeys *physical.Storeys) *writer {
	return &writer{
		builder:    builder,
		form:       form,
		storeys:    storeys,
		containers: builder.Storeys(storeys.Levels),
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
	w.written.Set(int64(p.Serial), object)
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
	written := w.types.Get(int64(t.Serial))
	if written == nil {
		t.MeasureSurface()
		written = w.builder.Type(t, w.form == Outline)
		w.types.Set(int64(t.Serial), written)
		t.Lighten()
	}
	return written
}

// objectOf returns what the product of a serial has become.
func (w *writer) objectOf(serial int32) ifc.Object { return w.written.Get(int64(serial)) }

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
		realizing[n] = w.objectOf(serial).ID
	}
	w.builder.Connect(c.Identity, w.objectOf(c.First).ID, w.objectOf(c.Second).ID, c.Kind, realizing)
}
