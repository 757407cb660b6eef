package assume

import "github.com/cis2ifc/cis2ifc/pkg/internal/report/note"

var loads = &Subject{Title: "Loads and results"}

// The conventions of loads and results.
var (
	ResultAxes = loads.guess("result-axes", note.AnalysisMeaning, Balance,
		Reading{Auto, "forces at an element's ends are in SAP2000's axes if that program wrote the file"},
		Reading{Standard, "forces at an element's ends are in its own axes"},
		Reading{SAP2000, "forces at an element's ends are section forces in SAP2000's axes 1, 2 and 3"})
)
