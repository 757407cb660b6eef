package analysis

import (
	"math"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/ifc"
)

// valueKinds is the list of loads and reactions that IFC has, with their attributes: along x, y and z, then about them.
var valueKinds = []struct {
	entity     string
	effect     ifc.Effect
	components []string
}{
	{"applied_load_static_force", ifc.Force, []string{"applied_force_fx", "applied_force_fy", "applied_force_fz", "applied_moment_mx", "applied_moment_my", "applied_moment_mz"}},
	{"applied_load_static_displacement", ifc.Displacement, []string{"preset_displacement_dx", "preset_displacement_dy", "preset_displacement_dz",
		"preset_displacement_rx", "preset_displacement_ry", "preset_displacement_rz"}},
	{"applied_load_static_pressure", ifc.Pressure, []string{"applied_pressure_px", "applied_pressure_py", "applied_pressure_pz"}},
	{"reaction_force", ifc.Force, []string{"reaction_force_fx", "reaction_force_fy", "reaction_force_fz", "reaction_force_mx", "reaction_force_my", "reaction_force_mz"}},
	{"reaction_displacement", ifc.Displacement, []string{"reaction_displacement_dx", "reaction_displacement_dy", "reaction_displacement_dz",
		"reaction_displacement_rx", "reaction_displacement_ry", "reaction_displacement_rz"}},
}

// valueOf reads a load or a reaction, which must be one of the effects.
func valueOf(in cis2.Instance, allowed ...ifc.Effect) ifc.Value {
	for _, kind := range valueKinds {
		if !slices.Contains(allowed, kind.effect) || !in.Is(kind.entity) {
			continue
		}
		value := ifc.Value{Effect: kind.effect, Name: in.Text("applied_load_name")}
		var c [6]float64
		for n, name := range kind.components {
			v := in.Get(name)
			c[n], value.Given[n] = v.Or(0), v.Set()
		}
		value.Along, value.Around = geom.V(c[0], c[1], c[2]), geom.V(c[3], c[4], c[5])
		return value
	}
	in.Fail("IFC has no such value in this place")
	return ifc.Value{}
}

// turned gives a value in the axes that a frame stands in.
func turned(v ifc.Value, frame geom.Frame) ifc.Value {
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

func blend(from, to ifc.Value, t float64) ifc.Value {
	if t == 1 {
		return to
	}
	from.Along, from.Around = from.Along.Toward(to.Along, t), from.Around.Toward(to.Around, t)
	return from
}
