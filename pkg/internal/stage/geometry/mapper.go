// Package geometry is map-geometry: it writes the products that cis2/physical reads as IFC records.
package geometry

import (
	"maps"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2/physical"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/body"
	"github.com/cis2ifc/cis2ifc/pkg/internal/ifc"
	"github.com/cis2ifc/cis2ifc/pkg/internal/stage/mapper"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
	"github.com/cis2ifc/cis2ifc/pkg/stream"
)

// Form is a value of --geometry.
type Form string

// The forms of a body.
const (
	Parametric Form = "parametric"
	Outline    Form = "outline"
	Brep       Form = "brep"
)

// Mapper is map-geometry.
func Mapper(version ifc.Version, form Form, options physical.Options) mapper.Mapper {
	return mapper.Mapper{
		Name:    "map-geometry",
		Version: version,
		Wanted:  func(_ stream.Header, kind *store.Kind) bool { return physical.Wanted(kind) },
		Map:     func(job *mapper.Job) error { return mapProducts(job, form, options) },
	}
}

func mapProducts(job *mapper.Job, form Form, options physical.Options) error {
	scene := physical.NewScene(job.Model, job.Facts, options)
	w := newWriter(job.Builder, form, scene.Storeys())
	finisher := finisher{model: job.Model, form: form, seen: map[*steel.Type]bool{}}
	sum := totals{bodiless: map[*steel.Type]bool{}}

	// Products are written while the next are read. Only the reading side touches the model and the log.
	writing := newRelay(w.topProduct)
	err := scene.Walk(func(p *steel.Product) {
		sum.add(p)
		finisher.finish(p)
		writing.pass(p)
	})
	writing.finish()
	if err != nil {
		return err
	}
	job.Steel = &sum.steel

	for _, grid := range scene.Grids() {
		w.grid(grid)
	}
	scene.Connections(w.connection)
	ties := scene.Ties()
	for _, serial := range slices.Sorted(maps.Keys(ties)) {
		job.Ties.AddProduct(w.written[serial], ties[serial])
	}
	return nil
}

// finisher makes the finished solids that a form of geometry needs, once for each type.
type finisher struct {
	model *cis2.Model
	form  Form
	seen  map[*steel.Type]bool
}

func (f finisher) finish(p *steel.Product) {
	if t := p.Type; t != nil && !f.seen[t] {
		f.seen[t] = true
		if t.Body != nil && f.needs(t.Body) {
			t.Body = physical.Finished(t, p.Src, f.model.Fine, f.model.Store.Log)
		}
	}
	for _, child := range p.Children {
		f.finish(child)
	}
}

// needs tells whether a body must be finished. One with cuts in something curved must, since receivers get those wrong.
func (f finisher) needs(shape *body.Body) bool {
	return f.form == Brep || shape.Faceted() || len(shape.Cuts) > 0 && shape.Pieces[0].Turn != nil
}
