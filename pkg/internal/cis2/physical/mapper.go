package physical

import (
	"maps"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/body"
	"github.com/cis2ifc/cis2ifc/pkg/internal/ifc"
	"github.com/cis2ifc/cis2ifc/pkg/internal/mapping"
	"github.com/cis2ifc/cis2ifc/pkg/internal/wire"
)

// Geometry is a value of --geometry.
type Geometry string

// The forms of a body.
const (
	Parametric Geometry = "parametric"
	Outline    Geometry = "outline"
	Brep       Geometry = "brep"
)

// Mapper is map-geometry.
func Mapper(version ifc.Version, geometry Geometry, options Options) mapping.Mapper {
	wanted := func(wire.Header) func(*cis2.Kind) bool { return Wanted }
	return mapping.Mapper{Name: "map-geometry", Version: version, Wanted: wanted, Map: func(s *mapping.Source, b *ifc.Builder, out *wire.Writer) {
		planes := gridPlanes(s)
		w := &writer{Builder: b, source: s, geometry: geometry, storeys: readStoreys(s, planes), types: map[*ifc.Type]*ifc.WrittenType{}}
		w.containers = b.Storeys(w.storeys.levels)
		// Products are written while the next are read. Only the reading side touches the model and the log.
		writing, finisher := newRelay(w.topProduct), finisher{s, geometry, map[*ifc.Type]bool{}}
		scene := Walk(s, options, func(p *Product) {
			finisher.finish(p)
			writing.pass(p)
		})
		writing.finish()
		for _, grid := range scene.grids(planes) {
			b.Grid(grid, w.container(0, grid.Elevation))
		}
		scene.connections(w.connection)
		w.tie(scene.ties, out)
	}}
}

// finisher makes the finished solids that a form of geometry needs, once for each type.
type finisher struct {
	source   *mapping.Source
	geometry Geometry
	seen     map[*ifc.Type]bool
}

func (f finisher) finish(p *Product) {
	if t := p.Type; t != nil && !f.seen[t] {
		if f.seen[t] = true; t.Body != nil && f.needs(t.Body) {
			t.Body = Finished(t, p.Src, f.source.Fine, f.source.Log)
		}
	}
	for _, child := range p.Children {
		f.finish(child)
	}
}

// needs also holds for cuts in something curved, which receivers get wrong.
func (f finisher) needs(shape *body.Body) bool {
	return f.geometry == Brep || shape.Faceted() || len(shape.Cuts) > 0 && shape.Pieces[0].Turn != nil
}

type writer struct {
	*ifc.Builder
	source     *mapping.Source
	geometry   Geometry
	storeys    *storeys
	containers []ifc.Container
	types      map[*ifc.Type]*ifc.WrittenType
	written    []ifc.Object // by serial
}

func (w *writer) container(zone int32, height float64) ifc.Container {
	if n := w.storeys.of(zone, height); n >= 0 {
		return w.containers[n]
	}
	return w.Building()
}

func (w *writer) topProduct(p *Product) {
	container := w.container(p.zone, p.lowest)
	placement, frame := container.Placement()
	w.Contain(container, w.product(p, placement, frame))
}

func (w *writer) product(p *Product, parent ifc.ID, parentFrame geom.Frame) (object ifc.Object) {
	placement := w.Place(parent, parentFrame.Local(p.Frame))
	if p.Type != nil {
		object = w.Element(&p.Occurrence, w.typeOf(p.Type), placement)
	} else {
		object = w.Assembly(&p.Occurrence, placement)
		parts := make([]ifc.ID, len(p.Children))
		for n, child := range p.Children {
			parts[n] = w.product(child, placement, p.Frame).ID
		}
		w.Aggregate(object, parts...)
	}
	for int(p.Serial) >= len(w.written) {
		w.written = append(w.written, ifc.Object{})
	}
	w.written[p.Serial] = object
	return object
}

func (w *writer) typeOf(t *ifc.Type) *ifc.WrittenType {
	if w.types[t] == nil {
		w.types[t] = w.Type(t, w.geometry == Outline)
		t.Body, t.Data = nil, ifc.Data{} // Only its identity and its axis are needed from here on.
	}
	return w.types[t]
}

func (w *writer) connection(c connection) {
	realizing := make([]ifc.ID, len(c.realizing))
	for n, serial := range c.realizing {
		realizing[n] = w.written[serial].ID
	}
	w.Connect(c.Identity, w.written[c.first].ID, w.written[c.second].ID, c.kind, realizing)
}

// tie links products to their members if map-analysis has run, and otherwise leaves word for it.
func (w *writer) tie(ties map[int32][]int64, out *wire.Writer) {
	for _, serial := range slices.Sorted(maps.Keys(ties)) {
		product := w.written[serial]
		if tie := (mapping.Tie{Product: product.ID, GUID: product.GUID.String(), Elements: ties[serial]}); len(w.source.Members) > 0 {
			w.source.Idealize(w.Builder, tie)
		} else {
			out.Meta("@tie", tie)
		}
	}
}
