package analysis

import (
	"math"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// valueKinds is the list of loads and reactions that IFC has, with their attributes: along x, y and z, then about them.
var valueKinds = []struct {
	entity     string
	effect     steel.Effect
	components []string
}{
	{"applied_load_static_force", steel.Force, []string{"applied_force_fx", "applied_force_fy", "applied_force_fz", "applied_moment_mx", "applied_moment_my", "applied_moment_mz"}},
	{"applied_load_static_displacement", steel.Displacement, []string{"preset_displacement_dx", "preset_displacement_dy", "preset_displacement_dz",
		"preset_displacement_rx", "preset_displacement_ry", "preset_displacement_rz"}},
	{"applied_load_static_pressure", steel.Pressure, []string{"applied_pressure_px", "applied_pressure_py", "applied_pressure_pz"}},
	{"reaction_force", steel.Force, []string{"reaction_force_fx", "reaction_force_fy", "reaction_force_fz", "reaction_force_mx", "reaction_force_my", "reaction_force_mz"}},
	{"reaction_displacement", steel.Displacement, []string{"reaction_displacement_dx", "reaction_displacement_dy", "reaction_displacement_dz",
		"reaction_displacement_rx", "reaction_displacement_ry", "reaction_displacement_rz"}},
}

// valueOf reads a load or a reaction, which must be one of the effects.
func valueOf(in store.Instance, allowed ...steel.Effect) steel.Value {
	for _, kind := range valueKinds {
		if !slices.Contains(allowed, kind.effect) || !in.Is(kind.entity) {
			continue
		}
		value := steel.Value{Effect: kind.effect, Name: in.GetAny("applied_load_name").Text()}
		var c [6]float64
		for n, name := range kind.components {
			v := in.Get(name)
			c[n], value.Given[n] = v.ReadNumberOr(0), v.IsSet()
		}
		value.Along, value.Around = geom.V(c[0], c[1], c[2]), geom.V(c[3], c[4], c[5])
		return value
	}
	in.Fail("IFC has no such value in this place")
	return steel.Value{}
}

// turned gives a value in the axes that a frame stands in.
func turned(v steel.Value, frame geom.Frame) steel.Value {
	if frame.X == geom.X && frame.Z == geom.Z {
		return v
	}
	given := v.Given
	v.Along, v.Around, v.Given = frame.Direction(v.Along), frame.Direction(v.Around), [6]bool{}
	for from, axis := range []geom.Vec{frame.X, frame.Y, frame.Z} {
		for to, share := range axis.Array() {
			if math.Abs(share) > 1e-9 {
				v.Given[to], v.Given[3+to] = v.Given[to] || given[from], v.Given[3+to] || given[3+from]
			}
		}
	}
	return v
}

func blend(from, to steel.Value, t float64) steel.Value {
	if t == 1 {
		return to
	}
	from.Along, from.Around = from.Along.Toward(to.Along, t), from.Around.Toward(to.Around, t)
	return from
}
