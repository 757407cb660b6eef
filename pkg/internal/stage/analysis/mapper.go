// Package analysis is map-analysis: it writes the analysis models that cis2/analysis reads as IFC records.
package analysis

import (
	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2/analysis"
	"github.com/cis2ifc/cis2ifc/pkg/internal/ifc"
	"github.com/cis2ifc/cis2ifc/pkg/internal/stage/mapper"
)

// Mapper is map-analysis.
func Mapper(version ifc.Version) mapper.Mapper {
	return mapper.Mapper{Name: "map-analysis", Version: version, Wanted: analysis.Wanted, Map: mapModels}
}

func mapModels(job *mapper.Job) error {
	analysis.Walk(job.Model, job.Facts, newWriter(job))
	return nil
}
