package cis2

import (
	"strings"
	"sync"

	"github.com/cis2ifc/cis2ifc/pkg/internal/schema"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// Schema returns LPM/6.
func Schema() *schema.Schema { return schema.Named(schema.CIS2) }

// Dialect returns LPM/6 as exporters write it and as cis2-normalize extends it.
var Dialect = sync.OnceValue(func() *store.Dialect {
	return &store.Dialect{
		Schema:  Schema(),
		Title:   "CIS/2 LPM/6",
		Edition: "LPM/6",
		Added:   added,
		// Readers look at what they get, so any curve or measure will do for another.
		Interchangeable: []string{"curve", "measure_with_unit"},
		IsTrait:         isTrait,
		Nouns:           nouns,
	}
})

var nouns = map[string]string{
	"located_part": "part", "design_part": "part", "located_assembly": "assembly", "located_feature": "cut or hole",
	"located_joint_system": "joint", "design_joint_system": "joint", "element": "element", "node": "node",
	"load": "load", "load_case": "load case", "loading_combination": "combination", "analysis_result": "result",
	"analysis_results_set": "set of results", "gridline": "gridline", "grid_level": "level",
	"zone_of_building_storey": "storey",
}

// added holds the attributes that cis2-normalize adds, which docs/stream.md explains.
var added = map[string][]string{
	"section_profile":                {"resolved"},
	"load_element_distributed_curve": {"per_length"},
	"load_member_distributed_curve":  {"per_length"},
	"boundary_condition_warping":     {"per_length"},
	"release_warping":                {"per_length"},
	"element_point_grounded_spring":  {"stiffnesses"},
	"analysis_result_element_node":   {"section_forces"},
	"material_strength":              {"limit"},
	"trimmed_curve":                  {"angle_unit"},
	"point_on_curve":                 {"angle_unit"},
	"surface_curve_swept_area_solid": {"angle_unit"},
	"surface_curve_swept_face_solid": {"angle_unit"},
	"joint_system_welded":            {"weld_size"},
}

func isTrait(entity string) bool {
	hasSomething := strings.Contains(entity, "_with_") && !strings.HasSuffix(entity, "_unit")
	return hasSomething || strings.HasSuffix(entity, "_child") || strings.HasSuffix(entity, "_skewed")
}
