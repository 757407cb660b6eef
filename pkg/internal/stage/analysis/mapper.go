// Package analysis is map-analysis: it writes the analysis models that cis2/analysis reads as IFC records.
package analysis

import (
	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2/analysis"
	"github.com/cis2ifc/cis2ifc/pkg/internal/ifc"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/stage/mapper"
)

// Mapper is map-analysis.
func Mapper(target ifc.Target) mapper.Mapper {
	return mapper.Mapper{
		Name:    "map-analysis",
		Target:  target,
		Wanted:  analysis.Wanted,
		Map:     mapModels,
		Foreign: mapper.Physical,
	}
}

func mapModels(job *mapper.Job) error {
	switch {
	case !job.Target.ReferenceView:
		analysis.Walk(job.Model, job.Facts, newWriter(job))
	case job.Model.Header.Get("analysis").Bool():
		job.Model.Store.Log.Add(note.OutsideView, 0, "the reference view has no analysis model, so that is left out")
	}
	return nil
}
