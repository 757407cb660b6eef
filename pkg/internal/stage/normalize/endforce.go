package normalize

import (
	"slices"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/assume"
	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/schema"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
	"github.com/cis2ifc/cis2ifc/pkg/stream"
)

// component is where a stored value belongs.
type component struct {
	attribute string
	negated   bool
}

// SAP2000 writes its V2, V3, M2 and M3 as fy, fz, my and mz. Its axis 2 is the element's z and its axis 3 the
// element's -y, and its M2 is left-handed. Solving its exports shows this for P, V3 and M2. V2, T and M3
// are zero in them all, and follow its maker's documented signs.
var sap2000Components = map[string]component{
	"reaction_force_fy": {"reaction_force_fz", false}, "reaction_force_fz": {"reaction_force_fy", true},
	"reaction_force_my": {"reaction_force_mz", true}, "reaction_force_mz": {"reaction_force_my", true},
}

// turnsResults tells whether a file's end forces are taken to be in SAP2000's axes.
func (n *normalizer) turnsResults(header stream.Header) bool {
	axes := n.options.Chosen.Of(assume.ResultAxes)
	return axes == assume.SAP2000 || axes == assume.Auto && cis2.IsFromSAP2000(header)
}

// findSAP2000EndForces returns the indices of the forces that are not in their element's axes.
func (n *normalizer) findSAP2000EndForces(header stream.Header) map[int32]bool {
	if cis2.IsFromSAP2000(header) {
		n.noteSAP2000Axes()
	}
	if !n.turnsResults(header) {
		return nil
	}
	forces := map[int32]bool{}
	for result := range n.model.All("analysis_result_element_node") {
		values := result.Peek("result_values")
		if values.Is("reaction_force") && !result.Get("sign_convention").IsSet() {
			forces[values.Index] = true
			n.log.Add(note.AnalysisMeaning, result.ID, "SAP2000's results at an element's ends are internal section "+
				"forces, with tension positive; they are turned from its axes 2 and 3 into the element's y and z, "+
				"unless --assume result-axes=standard")
		}
	}
	return forces
}

// noteSAP2000Axes speaks of what else SAP2000 may write in its own axes. None of its exports at hand shows that.
func (n *normalizer) noteSAP2000Axes() {
	const doubt = "SAP2000's %s are taken in the element's axes x, y and z; if they are in its axes 1, 2 and 3, %s; %s"
	isOpen := func(c *assume.Convention) bool { return n.options.Chosen[c] == "" }
	for release := range n.model.All("release") {
		if isOpen(assume.ReleaseAxes) {
			n.log.Add(note.AnalysisMeaning, release.ID, doubt, "releases", "a hinge turns about the other axis",
				assume.ReleaseAxes.Hint)
		}
	}
	for load := range n.model.All("load") {
		if isOpen(assume.LoadAxes) && strings.EqualFold(load.Text("global_or_local"), "local_load") {
			n.log.Add(note.AnalysisMeaning, load.ID, doubt, "local loads", "a load across a member acts sideways",
				assume.LoadAxes.Hint)
		}
	}
}

// sectionForces marks a result that is known to be what acts on the cut face that looks along the element's x.
func (n *normalizer) sectionForces(in store.Instance, _ store.Value, _ *schema.Type) string {
	if n.sap2000EndForces[in.Peek("result_values").Index] {
		n.out = append(n.out, "true"...)
	}
	return ""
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
