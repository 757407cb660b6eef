package analysis

import (
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// valueKinds is the list of applied loads and reactions that are translated.
var valueKinds = []struct {
	entity     string
	effect     steel.Effect
	components []string // along x, y and z, then about them
}{
	{"applied_load_static_force", steel.Force, perAxis("applied_force_f", "applied_moment_m")},
	{"applied_load_static_displacement", steel.Displacement, perAxis("preset_displacement_d", "preset_displacement_r")},
	{"applied_load_static_pressure", steel.Pressure, perAxis("applied_pressure_p")},
	{"reaction_force", steel.Force, perAxis("reaction_force_f", "reaction_force_m")},
	{"reaction_displacement", steel.Displacement, perAxis("reaction_displacement_d", "reaction_displacement_r")},
}

func perAxis(prefixes ...string) (names []string) {
	for _, prefix := range prefixes {
		names = append(names, prefix+"x", prefix+"y", prefix+"z")
	}
	return names
}

// readValue reads an applied load or a reaction, which must have one of the effects.
func readValue(in store.Instance, allowed ...steel.Effect) steel.Value {
	for _, kind := range valueKinds {
		if !slices.Contains(allowed, kind.effect) || !in.Is(kind.entity) {
			continue
		}
		value := steel.Value{Effect: kind.effect, Name: in.GetAny("applied_load_name").Text()}
		var numbers [6]float64
		for n, name := range kind.components {
			component := in.Get(name)
			numbers[n] = component.ReadNumberOr(0)
			value.Given[n] = component.IsSet()
		}
		value.Along = geom.V(numbers[0], numbers[1], numbers[2])
		value.Around = geom.V(numbers[3], numbers[4], numbers[5])
		return value
	}
	in.Fail("IFC has no such value in this place")
	return steel.Value{}
}

// readPointValue reads what can be at a point: a force or a displacement.
func readPointValue(in store.Instance) steel.Value {
	return readValue(in, steel.Force, steel.Displacement)
}
