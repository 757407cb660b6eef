// Package units knows what units are worth, and the coherent sets that a stream can use.
package units

import "math"

// Dimension holds the exponents of the base quantities. Angles have none.
type Dimension struct{ Length, Mass, Time, Temperature int }

// The dimensions that have names of their own.
var (
	Length      = Dimension{Length: 1}
	Mass        = Dimension{Mass: 1}
	Time        = Dimension{Time: 1}
	Temperature = Dimension{Temperature: 1}
	Force       = Dimension{Length: 1, Mass: 1, Time: -2}
	Pressure    = Dimension{Length: -1, Mass: 1, Time: -2}
	Density     = Dimension{Length: -3, Mass: 1}
)

// Unit is Factor times the coherent SI unit. Zero is a temperature scale's zero, in kelvin.
type Unit struct {
	Factor float64
	Dimension
	Zero float64
}

// Exact by definition.
const (
	Inch       = 0.0254
	Foot       = 0.3048
	Pound      = 0.45359237
	Gravity    = 9.80665
	PoundForce = Pound * Gravity
)

// Times returns u × other^power.
func (u Unit) Times(other Unit, power int) Unit {
	return Unit{
		Factor: u.Factor * math.Pow(other.Factor, float64(power)),
		Dimension: Dimension{
			Length:      u.Length + power*other.Length,
			Mass:        u.Mass + power*other.Mass,
			Time:        u.Time + power*other.Time,
			Temperature: u.Temperature + power*other.Temperature,
		},
	}
}

// As returns the unit as one of the wanted dimension, if it can be. Engineers write pounds and kilograms for forces.
func (u Unit) As(wanted Dimension) (Unit, bool) {
	gravity := Unit{Factor: Gravity, Dimension: Dimension{Length: 1, Time: -2}}
	if u.Dimension == wanted {
		return u, true
	}
	for _, power := range []int{1, -1} {
		if weighed := u.Times(gravity, power); u.Mass == 1 && weighed.Dimension == wanted {
			return weighed, true
		}
	}
	return u, false
}
