// Package geometry is map-geometry: it writes the products that cis2/physical reads as IFC records.
package geometry

import (
	"maps"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2/physical"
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
func Mapper(target ifc.Target, own Options, options physical.Options) mapper.Mapper {
	options.Openings = own.Openings
	options.Surfaces = physical.SurfacesLater // The writing side has time to spare.
	return mapper.Mapper{
		Name:    "map-geometry",
		Target:  target,
		Wanted:  func(_ stream.Header, kind *store.Kind) bool { return physical.Wanted(kind) },
		Map:     func(job *mapper.Job) error { return mapProducts(job, own.Form, options) },
		Foreign: mapper.Analytical,
		Omitted: omitted(options),
	}
}

// omitted returns the entities of which the user does not want to hear that they have no effect.
func omitted(options physical.Options) (entities []string) {
	if options.OmitHoles {
		entities = append(entities, "feature_volume_hole")
	}
	if options.OmitBolts || options.OmitWelds {
		entities = append(entities, "located_joint_system", "design_joint_system", "joint_system", "located_part_joint")
	}
	return entities
}

func mapProducts(job *mapper.Job, form Form, options physical.Options) error {
	if job.Target.ReferenceView {
		form = Brep
	}
	scene := physical.NewScene(job.Model, job.Facts, options)
	w := newWriter(job.Builder, form, scene.Storeys())
	finisher := &finisher{
		model:      job.Model,
		form:       form,
		onlyMeshes: job.Target.ReferenceView,
	}
	var sum totals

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
		job.Ties.AddProduct(w.objectOf(serial), ties[serial])
	}
	return nil
}
