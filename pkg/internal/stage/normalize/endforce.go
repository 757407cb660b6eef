package normalize

import (
	"slices"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/p21"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/stream"
)

// component is where a stored value belongs.
type component struct {
	attribute string
	negated   bool
}

// SAP2000 writes its V2, V3, M2 and M3 as fy, fz, my and mz. Its axis 2 is the element's z and its axis 3 the
// element's -y, and its M2 is left-handed. Solving its exports shows this for V3 and M2; the other two follow.
var sap2000Components = map[string]component{
	"reaction_force_fy": {"reaction_force_fz", false}, "reaction_force_fz": {"reaction_force_fy", true},
	"reaction_force_my": {"reaction_force_mz", true}, "reaction_force_mz": {"reaction_force_my", true},
}

// findSAP2000EndForces returns the indices of the forces that are not in their element's axes.
func (n *normalizer) findSAP2000EndForces(header stream.Header) map[int32]bool {
	if !strings.HasPrefix(strings.ToUpper(p21.FileNameOf(header).OriginatingSystem), "SAP2000") {
		return nil
	}
	forces := map[int32]bool{}
	for result := range n.model.All("analysis_result_element_node") {
		values := result.Peek("result_values")
		if values.Is("reaction_force") && !result.Get("sign_convention").IsSet() {
			forces[values.Index] = true
			n.log.Add(note.AnalysisMeaning, result.ID,
				"SAP2000's element-end forces are turned from its axes 2 and 3 into the element's y and z")
		}
	}
	return forces
}

// negate changes the sign of the number that runs from start to the end of out.
func negate(out []byte, start int) []byte {
	switch number := string(out[start:]); {
	case number == "" || number == "0":
		return out
	case number[0] == '-':
		return slices.Delete(out, start, start+1)
	}
	return slices.Insert(out, start, '-')
}
