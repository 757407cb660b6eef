package normalize

import (
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
	"github.com/cis2ifc/cis2ifc/pkg/internal/units"
)

// dimensionless is the dimension of ratios and, for us, of angles.
var dimensionless units.Dimension

// quantities holds the dimension of each x in the schema's x_unit, x_measure and x_measure_with_unit. Where
// several have one dimension, the first names a measure that does not say what it is.
var quantities = []struct {
	name      string
	dimension units.Dimension
}{
	{"length", units.Length},
	{"positive_length", units.Length},
	{"numeric", dimensionless},
	{"plane_angle", dimensionless},
	{"positive_plane_angle", dimensionless},
	{"solid_angle", dimensionless},
	{"ratio", dimensionless},
	{"positive_ratio", dimensionless},
	{"area", units.Dimension{Length: 2}},
	{"volume", units.Dimension{Length: 3}},
	{"modulus", units.Dimension{Length: 3}},
	{"inertia", units.Dimension{Length: 4}},
	{"mass", units.Mass},
	{"mass_per_length", units.Dimension{Length: -1, Mass: 1}},
	{"time", units.Time},
	{"thermodynamic_temperature", units.Temperature},
	{"temperature_gradient", units.Dimension{Length: -1, Temperature: 1}},
	{"force", units.Force},
	{"pressure", units.Pressure},
	{"force_per_length", units.Dimension{Mass: 1, Time: -2}},
	{"linear_stiffness", units.Dimension{Mass: 1, Time: -2}},
	{"moment", units.Dimension{Length: 2, Mass: 1, Time: -2}},
	{"rotational_stiffness", units.Dimension{Length: 2, Mass: 1, Time: -2}},
	{"frequency", units.Dimension{Time: -1}},
	{"rotational_velocity", units.Dimension{Time: -1}},
	{"rotational_acceleration", units.Dimension{Time: -2}},
	{"linear_velocity", units.Dimension{Length: 1, Time: -1}},
	{"linear_acceleration", units.Dimension{Length: 1, Time: -2}},
}

// quantityOf finds the quantity in the name of a unit, a measure or a measure with its unit.
func quantityOf(name string) (dimension units.Dimension, ok bool) {
	for _, suffix := range [...]string{"_unit", "_with", "_measure"} {
		name = strings.TrimSuffix(name, suffix)
	}
	for n := range quantities {
		if quantities[n].name == name {
			return quantities[n].dimension, true
		}
	}
	return dimension, false
}

// measureName returns the type of a typed value: its own, if that agrees with its unit's dimension.
func measureName(value store.Value, dimension units.Dimension) string {
	own := strings.ToLower(value.Field("type").Text())
	if claimed, ok := quantityOf(own); ok && claimed == dimension {
		return own
	}
	for _, q := range quantities {
		if q.dimension == dimension {
			return q.name + "_measure"
		}
	}
	return "numeric_measure"
}
