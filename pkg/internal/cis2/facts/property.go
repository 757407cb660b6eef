package facts

import (
	"cmp"
	"math"
	"strconv"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/schema"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
	"github.com/cis2ifc/cis2ifc/pkg/internal/units"
)

// measures holds what each x in the schema's x_measure and x_measure_with_unit measures.
var measures = map[string]steel.Measure{
	"length":                    steel.LengthMeasure,
	"positive_length":           steel.LengthMeasure,
	"area":                      steel.AreaMeasure,
	"volume":                    steel.VolumeMeasure,
	"plane_angle":               steel.PlaneAngleMeasure,
	"positive_plane_angle":      steel.PlaneAngleMeasure,
	"ratio":                     steel.RatioMeasure,
	"positive_ratio":            steel.RatioMeasure,
	"mass":                      steel.MassMeasure,
	"mass_per_length":           steel.MassPerLengthMeasure,
	"time":                      steel.TimeMeasure,
	"frequency":                 steel.FrequencyMeasure,
	"thermodynamic_temperature": steel.ThermodynamicTemperatureMeasure,
	"temperature_gradient":      steel.TemperatureGradientMeasure,
	"force":                     steel.ForceMeasure,
	"pressure":                  steel.PressureMeasure,
	"moment":                    steel.TorqueMeasure,
	"force_per_length":          steel.LinearForceMeasure,
	"inertia":                   steel.MomentOfInertiaMeasure,
	"modulus":                   steel.SectionModulusMeasure,
	"linear_stiffness":          steel.LinearStiffnessMeasure,
	"rotational_stiffness":      steel.RotationalStiffnessMeasure,
	"linear_velocity":           steel.LinearVelocityMeasure,
	"linear_acceleration":       steel.AccelerationMeasure,
	"rotational_velocity":       steel.AngularVelocityMeasure,
	"point":                     steel.LengthMeasure,
	"cartesian_point":           steel.LengthMeasure,
}

func measureOf(typeName string) steel.Measure {
	quantity := strings.TrimSuffix(strings.TrimSuffix(typeName, "_with_unit"), "_measure")
	return cmp.Or(measures[quantity], steel.Real)
}

// propertyOf returns a single value as a property, which is empty if there is none.
func propertyOf(name string, v store.Value, t *schema.Type) steel.Property {
	bare, ownType := v.Bare(), v.Field("type").Text()
	number := bare.Float()
	isCount := t.Kind == schema.Integer || ownType == "count_measure"
	switch {
	case bare.IsBool():
		return steel.Flag(name, bare.ReadTrue())
	case !bare.IsNumber() && t.Kind == schema.Logical:
		return steel.Property{}
	case !bare.IsNumber() || math.IsInf(number, 0):
		return steel.Words(name, bare.Text())
	case isCount && float64(int32(number)) == number:
		return steel.Measured(name, steel.Integer, number)
	}
	return steel.Measured(name, measureOf(cmp.Or(ownType, t.Name)), number)
}

// spelledDigits hides the noise of converting units.
const spelledDigits = 10

// spell returns a value as text, and a list in brackets.
func spell(v store.Value) string {
	v = v.Bare()
	switch {
	case v.IsNumber():
		return strconv.FormatFloat(units.Round(v.Float(), spelledDigits), 'g', -1, 64)
	case v.IsList():
		var items []string
		for item := range v.Each() {
			items = append(items, spell(item))
		}
		return "(" + strings.Join(items, " ") + ")"
	}
	return v.Text()
}

// Camel turns notch_length into NotchLength.
func Camel(name string) string {
	var camel strings.Builder
	for word := range strings.SplitSeq(name, "_") {
		if word != "" {
			camel.WriteString(strings.ToUpper(word[:1]) + word[1:])
		}
	}
	return camel.String()
}
