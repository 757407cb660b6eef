package cis2

import (
	"github.com/cis2ifc/cis2ifc/pkg/internal/assume"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// freedomNames are the attributes of a support or a release.
type freedomNames struct {
	six           [6]string // along x, y and z, then about them
	warping       string
	meaningOfTrue *assume.Convention
}

var (
	supportFreedoms = freedomNames{
		six: [6]string{
			"bc_x_displacement", "bc_y_displacement", "bc_z_displacement",
			"bc_x_rotation", "bc_y_rotation", "bc_z_rotation",
		},
		warping:       "bc_warping",
		meaningOfTrue: assume.SupportTrue,
	}
	releaseFreedoms = freedomNames{
		six: [6]string{
			"release_axial_force", "release_y_force", "release_z_force",
			"release_torsional_moment", "release_y_bending_moment", "release_z_bending_moment",
		},
		warping:       "release_warping_moment",
		meaningOfTrue: assume.ReleaseTrue,
	}
)

// ReadCondition reads a boundary_condition or a release.
func (m *Model) ReadCondition(in store.Instance) *steel.Condition {
	c := &steel.Condition{Name: in.GetAny("boundary_condition_name", "release_name").Text()}
	names := supportFreedoms
	if in.Is("release") {
		names = releaseFreedoms
	}
	if in.Is("boundary_condition_spring_non_linear") || in.Is("release_spring_non_linear") {
		in.Note(note.AnalysisInexact,
			"IFC has no non-linear spring; the first of its values is used, and the rest and change_values are data")
		if ranges := in.ReadRefs("values"); len(ranges) > 0 {
			in = ranges[0]
		}
	}
	c.Freedoms = m.readFreedoms(in, names)
	if in.Is("release") && c.DiffersAcross() && m.Assume(in, assume.ReleaseAxes) == assume.SAP2000 {
		f := c.Freedoms
		c.Freedoms = [6]steel.Freedom{f[0], f[2], f[1], f[3], f[5], f[4]}
	}
	c.Warping = m.readStatedFreedom(in, in.Get(names.warping), names.meaningOfTrue)
	if c.Warping.State == steel.Sprung {
		c.Warping.Stiffness *= m.ReadPerLength(in, assume.WarpingLength)
	}
	return c
}

func (m *Model) readFreedoms(in store.Instance, names freedomNames) (freedoms [6]steel.Freedom) {
	anyIsSet := false
	for n, name := range names.six {
		attribute := name
		if in.Is("boundary_condition_logical") {
			attribute += "_free"
		}
		switch v := in.Get(attribute); {
		case v.IsSet():
			freedoms[n] = m.readStatedFreedom(in, v, names.meaningOfTrue)
			anyIsSet = true
		case in.Is("boundary_condition_spring_linear") || in.Is("release_spring_linear"):
			freedoms[n] = unsetSprings[m.Assume(in, assume.UnsetSpring)]
		case in.Is("boundary_condition_logical") || in.Is("release_logical"):
			in.Fail("it does not say whether %s is free", name)
		}
	}
	if !anyIsSet {
		in.Note(note.AnalysisInexact, "a %s says nothing of its freedoms, so all are unknown", in.Kind.Name)
	}
	return freedoms
}

var unsetSprings = map[assume.Value]steel.Freedom{
	assume.Unknown: {State: steel.Unknown}, assume.Free: {State: steel.Free}, assume.Fixed: {State: steel.Fixed},
}

// readStatedFreedom reads a freedom of a condition, in which a convention says what true means.
func (m *Model) readStatedFreedom(in store.Instance, v store.Value, meaningOfTrue *assume.Convention) steel.Freedom {
	freedom := readFreedom(v)
	if v.IsNumber() || freedom.State == steel.Unknown || m.Assume(in, meaningOfTrue) == assume.Free {
		return freedom
	}
	if freedom.State == steel.Free {
		return steel.Freedom{State: steel.Fixed}
	}
	return steel.Freedom{State: steel.Free}
}

// readFreedom reads a stiffness, or a logical that is true for free.
func readFreedom(v store.Value) steel.Freedom {
	if v.IsNumber() {
		switch stiffness := v.ReadNumber(); {
		case stiffness > 0:
			return steel.Freedom{State: steel.Sprung, Stiffness: stiffness}
		case stiffness < 0:
			v.Fail("zero or more")
		}
		return steel.Freedom{State: steel.Free}
	}
	switch free, known := v.ReadLogical(); {
	case !known:
		return steel.Freedom{State: steel.Unknown}
	case free:
		return steel.Freedom{State: steel.Free}
	}
	return steel.Freedom{State: steel.Fixed}
}
