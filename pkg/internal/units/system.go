package units

import (
	"math"
	"strconv"
)

const (
	sameLength  = 1e-6  // how far a file's own factor for an inch or a foot may be from the exact one
	sameScale   = 1e-14 // the rounding that a few multiplications leave in a scale of 1
	exactDigits = 15    // the decimal digits that a float64 always keeps
)

// System is a coherent set: one length, force and mass, with radians, seconds and kelvin.
type System struct {
	LengthName, ForceName, MassName string
	Length, Force, Mass             float64
}

// Systems are the sets that --units chooses from.
var Systems = []System{
	{"mm", "N", "kg", 1e-3, 1, 1},
	{"m", "N", "kg", 1, 1, 1},
	{"in", "lbf", "lb", Inch, PoundForce, Pound},
	{"ft", "lbf", "lb", Foot, PoundForce, Pound},
}

// SystemNamed finds a set by the name of its length.
func SystemNamed(name string) (System, bool) {
	for _, s := range Systems {
		if s.LengthName == name {
			return s, true
		}
	}
	return System{}, false
}

// SystemFor returns the set that has this length unit; for any other length it is millimetres.
func SystemFor(length float64) System {
	for _, s := range Systems {
		if math.Abs(length/s.Length-1) < sameLength {
			return s
		}
	}
	return Systems[0]
}

// Imperial tells inches and feet from metric lengths.
func (s System) Imperial() bool { return s.Mass != 1 }

// MM is one millimetre in the set's length unit.
func (s System) MM() float64 { return 1e-3 / s.Length }

// Factor is the set's unit of a dimension, in SI units.
func (s System) Factor(d Dimension) float64 {
	holdsForce := d.Mass != 0 && d.Time == -2*d.Mass
	if holdsForce {
		return math.Pow(s.Force, float64(d.Mass)) * math.Pow(s.Length, float64(d.Length-d.Mass))
	}
	return math.Pow(s.Mass, float64(d.Mass)) * math.Pow(s.Length, float64(d.Length))
}

// Scale is what turns a value in u into the set's unit.
func (s System) Scale(u Unit) float64 {
	scale := u.Factor / s.Factor(u.Dimension)
	if math.Abs(scale-1) < sameScale {
		return 1
	}
	return scale
}

// Convert scales a value, and drops the last-digit noise that would turn 304.8 into 304.79999999999995.
func Convert(value, scale float64) float64 {
	if scale == 1 {
		return value
	}
	return Tidy(value * scale)
}

// Tidy rounds to 15 significant digits.
func Tidy(value float64) float64 { return Round(value, exactDigits) }

// Round keeps so many significant digits of a value that is not whole.
func Round(value float64, significant int) float64 {
	if value == math.Trunc(value) {
		return value
	}
	if rounded, isSure := roundByScaling(value, significant); isSure {
		return rounded
	}
	var buffer [32]byte
	digits := strconv.AppendFloat(buffer[:0], value, 'e', significant-1, 64)
	rounded, _ := strconv.ParseFloat(string(digits), 64) // Our own spelling.
	return rounded
}

// roundByScaling is the fast path of Round. A whole number over a power of ten, both exact, is the float nearest to
// that decimal. So only the choice of the whole number can be in doubt, and it is only near a half.
func roundByScaling(value float64, significant int) (rounded float64, isSure bool) {
	const (
		mostExactPower = 22
		scalingError   = 0x1p-52 // twice what one multiplication can lose
	)
	_, exponent := math.Frexp(value)
	least := math.Pow10(significant - 1)
	power := significant - 1 - int(math.Floor(float64(exponent)*math.Ln2/math.Ln10)) // right, or one too low
	if math.Abs(value)*math.Pow10(power) < least {
		power++
	}
	scale := math.Pow10(power)
	scaled := float64(value * scale)
	whole, size := math.Round(scaled), math.Abs(scaled)
	hasItsDigits := power >= 0 && power <= mostExactPower && size > least && size < 10*least
	return whole / scale, hasItsDigits && math.Abs(scaled-whole) < 0.5-size*scalingError
}
