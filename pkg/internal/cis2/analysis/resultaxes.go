package analysis

import (
	"github.com/cis2ifc/cis2ifc/pkg/internal/assume"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// inElementAxes returns a force at an element's end in the element's axes, and whether it is known to be a section
// force. The stream may have it turned already, by another value of the convention than holds now.
func (r *reader) inElementAxes(result store.Instance, stored steel.Value) (value steel.Value, isSectionForce bool) {
	hasOwnSigns := result.Get("sign_convention").IsSet()
	isMarked := result.Get("section_forces").IsSet()
	isTurned := isMarked || r.source.ResultsAreTurned && !hasOwnSigns
	axes := r.source.Assume(result, assume.ResultAxes)
	isSAP2000 := axes == assume.SAP2000 || axes == assume.Auto && r.source.IsSAP2000 && !hasOwnSigns
	switch {
	case isSAP2000 == isTurned:
		return stored, isMarked
	case isSAP2000:
		return exchanged(stored, 1), true
	}
	return exchanged(stored, -1), false
}

// exchanged turns a force out of SAP2000's axes (way 1) or back (way -1). Its axis 2 is z and its axis 3 is -y, and
// its moment about 2 is left-handed.
func exchanged(v steel.Value, way float64) steel.Value {
	const y, z, aboutY, aboutZ = 1, 2, 4, 5
	v.Along = geom.V(v.Along.X, -way*v.Along.Z, way*v.Along.Y)
	v.Around = geom.V(v.Around.X, -v.Around.Z, -v.Around.Y)
	v.Given[y], v.Given[z] = v.Given[z], v.Given[y]
	v.Given[aboutY], v.Given[aboutZ] = v.Given[aboutZ], v.Given[aboutY]
	return v
}
