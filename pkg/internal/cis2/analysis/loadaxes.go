package analysis

import (
	"math"

	"github.com/cis2ifc/cis2ifc/pkg/internal/assume"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// sap2000Axes is SAP2000's axes 1, 2 and 3 in an element's.
var sap2000Axes = geom.Frame{X: geom.X, Y: geom.Z, Z: geom.Y.Scale(-1)}

// inMemberAxes returns the value of a local load on a curve member, in that member's axes.
func (r *reader) inMemberAxes(load store.Instance, v steel.Value) steel.Value {
	if isAcross(v) && r.source.Assume(load, assume.LoadAxes) == assume.SAP2000 {
		return v.Turned(sap2000Axes)
	}
	return v
}

// alongChain returns a point of a load as a distance along its chain, and the y and z of the chain's axes there.
func (r *reader) alongChain(load store.Instance, links chain, given geom.Vec) geom.Vec {
	if r.source.Assume(load, assume.LoadPosition) == assume.Global {
		return links.localPoint(given)
	}
	return given
}

// localPoint returns where a point of the model is, as seen from the nearest link.
func (links chain) localPoint(inModel geom.Vec) (local geom.Vec) {
	least := math.Inf(1)
	for _, l := range links {
		p := l.element.Model.Point(inModel)
		along, gap := l.member.Axis().Nearest(p)
		if gap >= least {
			continue
		}
		least = gap
		local = l.member.FrameAt(along).LocalPoint(p)
		if l.reversed {
			local = endForEnd.Direction(local)
			along = l.member.Length - along
		}
		local.X += l.start + along
	}
	return local
}
