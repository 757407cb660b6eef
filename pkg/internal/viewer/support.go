package viewer

import (
	"math"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
)

// support says which symbol a node gets.
type support struct {
	Kind  string `json:"kind"`  // fixed, pinned, roller, spring or partial
	Holds string `json:"holds"` // the freedoms that are not free
	Push  vector `json:"push"`  // the way from the symbol to the node
}

// Freedoms come as three translations and then three rotations.
const translations = 3

var freedomNames = [...]string{"x", "y", "z", "rx", "ry", "rz"}

// tally counts the freedoms of one sort that matter in a model, and those of them that are fixed.
type tally struct{ all, fixed int }

// supportOf returns nil for a node that is free in all that its model cares about.
func supportOf(n *steel.Node) *support {
	if n.Support == nil {
		return nil
	}
	frame := geom.World
	if n.SupportAxes != nil {
		frame = *n.SupportAxes
	}
	axes := [...]geom.Vec{frame.X, frame.Y, frame.Z}
	var tallies [2]tally // of translations and of rotations
	var holds []string
	push, sprung := geom.Z, false
	for index, freedom := range n.Support.Freedoms {
		axis, isRotation := axes[index%translations], index >= translations
		if !matters(n.Model, axis, isRotation) {
			continue
		}
		sort := &tallies[index/translations]
		sort.all++
		switch freedom.State {
		case steel.Fixed:
			sort.fixed++
		case steel.Sprung:
			sprung = true
		default:
			continue
		}
		holds = append(holds, freedomNames[index])
		if !isRotation {
			push = axis // The last is z, if that is held.
		}
	}
	if len(holds) == 0 {
		return nil
	}
	return &support{Kind: supportKind(tallies[0], tallies[1], sprung), Holds: strings.Join(holds, " "), Push: narrow(push)}
}

func supportKind(moves, turns tally, sprung bool) string {
	switch {
	case sprung:
		return "spring"
	case moves.fixed == moves.all && turns.fixed == turns.all:
		return "fixed"
	case turns.fixed > 0:
		return "partial"
	case moves.fixed == moves.all:
		return "pinned"
	}
	return "roller"
}

// matters tells whether a model carries load in a freedom. A plane frame moves in its plane and turns about the
// plane's normal, and a grillage does the rest.
func matters(model *steel.AnalysisModel, axis geom.Vec, isRotation bool) bool {
	if model.Plane == nil {
		return true
	}
	isNormal := math.Abs(axis.Dot(model.Plane.Z)) > math.Sqrt2/2
	return (isNormal == isRotation) == (model.Dimensions == steel.InPlane)
}

// releasedFreedoms names the freedoms of an end that are free or sprung.
func releasedFreedoms(release *steel.Condition) string {
	if release == nil {
		return ""
	}
	var names []string
	for n, freedom := range release.Freedoms {
		if freedom.State == steel.Free || freedom.State == steel.Sprung {
			names = append(names, freedomNames[n])
		}
	}
	return strings.Join(names, " ")
}

// conditionSet tells a support or a release, freedom by freedom. It is empty for nil.
func conditionSet(name string, condition *steel.Condition) steel.Set {
	told := steel.Set{Name: name}
	if condition == nil {
		return told
	}
	words := map[steel.State]string{steel.Unknown: "not given", steel.Free: "free", steel.Fixed: "fixed"}
	for n, freedom := range condition.Freedoms {
		switch {
		case freedom.State != steel.Sprung:
			told.Add(steel.Words(freedomNames[n], words[freedom.State]))
		case n < translations:
			told.Add(steel.Measured(freedomNames[n], steel.LinearStiffnessMeasure, freedom.Stiffness))
		default:
			told.Add(steel.Measured(freedomNames[n], steel.RotationalStiffnessMeasure, freedom.Stiffness))
		}
	}
	return told
}
