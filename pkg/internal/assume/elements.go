package assume

import "github.com/cis2ifc/cis2ifc/pkg/internal/report/note"

var elements = &Subject{Title: "Elements and supports"}

// The conventions of analysis elements, supports and releases.
var (
	Eccentricity = elements.guess("eccentricity", note.AnalysisMeaning, Balance,
		Reading{Global, "an eccentricity is in the model's global axes, from the node to the element"},
		Reading{Local, "an eccentricity is in the element's axes, from the node to the element"})
)
