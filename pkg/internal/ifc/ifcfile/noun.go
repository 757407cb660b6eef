package ifcfile

import "github.com/cis2ifc/cis2ifc/pkg/internal/schema"

// Noun is what an engineer calls the instances of some entities.
type Noun struct {
	One, Many string
	entity    string
}

// ProductNouns and AnalysisNouns are in the order of a summary. The first that fits an entity is its noun.
var (
	ProductNouns = []Noun{
		{"beam", "beams", "IfcBeam"},
		{"column", "columns", "IfcColumn"},
		{"plate", "plates", "IfcPlate"},
		{"other member", "other members", "IfcMember"},
		{"bolt", "bolts", "IfcMechanicalFastener"},
		{"weld", "welds", "IfcFastener"},
		{"assembly", "assemblies", "IfcElementAssembly"},
		{"other part", "other parts", "IfcElement"},
	}
	AnalysisNouns = []Noun{
		{"node", "nodes", "IfcStructuralPointConnection"},
		{"member", "members", "IfcStructuralMember"},
		{"load", "loads", "IfcStructuralAction"},
		{"case or combination", "cases and combinations", "IfcStructuralLoadGroup"},
		{"result", "results", "IfcStructuralReaction"},
	}
)

// NounOf returns the place of an entity's noun among some, or -1. An opening is no product to count.
func NounOf(entity *schema.Entity, nouns []Noun) int {
	for n, noun := range nouns {
		if isAny(entity, noun.entity) && !isAny(entity, "IfcFeatureElement") {
			return n
		}
	}
	return -1
}
