package viewer

import (
	"math"
	"strconv"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/units"
)

// unitOf gives the unit of each measure that has one. L, F and M stand for the model's length, force and mass.
var unitOf = map[steel.Measure]string{
	steel.AccelerationMeasure:                " L/s²",
	steel.AngularVelocityMeasure:             " rad/s",
	steel.AreaMeasure:                        " L²",
	steel.ForceMeasure:                       " F",
	steel.FrequencyMeasure:                   " Hz",
	steel.LengthMeasure:                      " L",
	steel.LinearForceMeasure:                 " F/L",
	steel.LinearStiffnessMeasure:             " F/L",
	steel.LinearVelocityMeasure:              " L/s",
	steel.MassDensityMeasure:                 " M/L³",
	steel.MassMeasure:                        " M",
	steel.MassPerLengthMeasure:               " M/L",
	steel.ModulusOfElasticityMeasure:         " F/L²",
	steel.MomentOfInertiaMeasure:             " L⁴",
	steel.PlaneAngleMeasure:                  "°",
	steel.PositiveLengthMeasure:              " L",
	steel.PressureMeasure:                    " F/L²",
	steel.RotationalStiffnessMeasure:         " F·L/rad",
	steel.SectionModulusMeasure:              " L³",
	steel.TemperatureGradientMeasure:         " K/L",
	steel.ThermalExpansionCoefficientMeasure: " /K",
	steel.ThermodynamicTemperatureMeasure:    " K",
	steel.TimeMeasure:                        " s",
	steel.TorqueMeasure:                      " F·L",
	steel.VolumeMeasure:                      " L³",
	steel.WarpingConstantMeasure:             " L⁶",
}

// spell returns a property's value with its unit.
func spell(p steel.Property, system units.System) string {
	if p.Measure == "" || p.Text != "" {
		return p.Text
	}
	numbers := p.List
	if len(numbers) == 0 {
		numbers = []float64{p.Number}
	}
	words := make([]string, len(numbers))
	for n, number := range numbers {
		if p.Measure == steel.PlaneAngleMeasure {
			number *= 180 / math.Pi
		}
		words[n] = spellNumber(number)
	}
	unit := strings.Replace(unitOf[p.Measure], "L", system.LengthName, 1)
	unit = strings.Replace(unit, "F", system.ForceName, 1)
	return strings.Join(words, ", ") + strings.Replace(unit, "M", system.MassName, 1)
}

func spellNumber(number float64) string {
	const (
		digits                = 6 // a tenth of a millimetre in the longest beam
		leastPlain, mostPlain = 1e-4, 1e10
	)
	if size := math.Abs(number); size != 0 && (size < leastPlain || size >= mostPlain) {
		return strconv.FormatFloat(number, 'g', digits, 64)
	}
	return strconv.FormatFloat(units.Round(number, digits), 'f', -1, 64)
}
