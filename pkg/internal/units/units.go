// Package units knows what units are worth, and the coherent sets that a stream can use.
package units

import (
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"
)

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
	return Unit{Factor: u.Factor * math.Pow(other.Factor, float64(power)), Dimension: Dimension{
		u.Length + power*other.Length, u.Mass + power*other.Mass, u.Time + power*other.Time, u.Temperature + power*other.Temperature,
	}}
}

var prefixes = map[string]int{
	"": 0, "EXA": 18, "PETA": 15, "TERA": 12, "GIGA": 9, "MEGA": 6, "KILO": 3, "HECTO": 2, "DECA": 1,
	"DECI": -1, "CENTI": -2, "MILLI": -3, "MICRO": -6, "NANO": -9, "PICO": -12, "FEMTO": -15, "ATTO": -18,
}

var named = []struct {
	names string
	Unit
}{
	{"METRE METER M", Unit{1, Length, 0}}, {"MM", Unit{1e-3, Length, 0}}, {"CM", Unit{1e-2, Length, 0}}, {"KM", Unit{1e3, Length, 0}},
	{"INCH INCHE IN", Unit{Inch, Length, 0}}, {"FOOT FEET FT", Unit{Foot, Length, 0}}, {"YARD YD", Unit{3 * Foot, Length, 0}},
	{"RADIAN RAD STERADIAN RATIO UNITLESS", Unit{Factor: 1}}, {"DEGREE DEG", Unit{Factor: math.Pi / 180}}, {"GON", Unit{Factor: math.Pi / 200}},
	{"CYCLE REVOLUTION", Unit{Factor: 2 * math.Pi}}, {"PERCENT %", Unit{Factor: 0.01}},
	{"GRAM G", Unit{1e-3, Mass, 0}}, {"KG", Unit{1, Mass, 0}}, {"TONNE METRICTON MTON", Unit{1e3, Mass, 0}},
	{"POUND LB LBM POUNDMAS POUNDSMAS", Unit{Pound, Mass, 0}}, {"KIP", Unit{1e3 * Pound, Mass, 0}}, {"SLUG", Unit{PoundForce / Foot, Mass, 0}},
	{"SHORTTON", Unit{2000 * Pound, Mass, 0}}, {"LONGTON", Unit{2240 * Pound, Mass, 0}},
	{"NEWTON N", Unit{1, Force, 0}}, {"KN", Unit{1e3, Force, 0}}, {"MN", Unit{1e6, Force, 0}}, {"KGF", Unit{Gravity, Force, 0}},
	{"LBF POUNDFORCE POUNDSFORCE", Unit{PoundForce, Force, 0}},
	{"PASCAL PA", Unit{1, Pressure, 0}}, {"KPA", Unit{1e3, Pressure, 0}}, {"MPA", Unit{1e6, Pressure, 0}}, {"GPA", Unit{1e9, Pressure, 0}},
	{"PSI", Unit{PoundForce / Inch / Inch, Pressure, 0}}, {"KSI", Unit{1e3 * PoundForce / Inch / Inch, Pressure, 0}},
	{"PSF", Unit{PoundForce / Foot / Foot, Pressure, 0}}, {"KSF", Unit{1e3 * PoundForce / Foot / Foot, Pressure, 0}},
	{"SECOND SEC S", Unit{1, Time, 0}}, {"MINUTE MIN", Unit{60, Time, 0}}, {"HOUR H", Unit{3600, Time, 0}},
	{"DAY", Unit{86400, Time, 0}}, {"WEEK", Unit{7 * 86400, Time, 0}}, {"HERTZ HZ", Unit{1, Dimension{Time: -1}, 0}},
	{"KELVIN K", Unit{1, Temperature, 0}}, {"DEGREECELSIU DEGREESCELSIU CELSIU CENTIGRADE DEGC C", Unit{1, Temperature, 273.15}},
	{"FAHRENHEIT DEGREEFAHRENHEIT DEGREESFAHRENHEIT DEGF F", Unit{5.0 / 9, Temperature, 459.67 * 5 / 9}},
	{"JOULE J", Unit{1, Dimension{Length: 2, Mass: 1, Time: -2}, 0}}, {"WATT", Unit{1, Dimension{Length: 2, Mass: 1, Time: -3}, 0}},
}

// Key is a unit's name without case or separators.
func Key(name string) string {
	return strings.Map(func(r rune) rune {
		if strings.ContainsRune(" _-.", r) {
			return -1
		}
		return r
	}, strings.ToUpper(name))
}

// Named finds a unit by a name such as INCH, kN, KILONEWTONS or SQUARE_FEET.
func Named(name string) (Unit, bool) {
	key := Key(name)
	for word, power := range map[string]int{"SQUARE": 2, "CUBIC": 3} {
		if rest, ok := strings.CutPrefix(key, word); ok {
			base, ok := simple(rest)
			return Unit{Factor: 1}.Times(base, power), ok
		}
	}
	if over, under, ok := strings.Cut(key, "/"); ok && !strings.Contains(under, "/") {
		top, knownTop := Named(over)
		bottom, knownBottom := Named(under)
		return top.Times(bottom, -1), knownTop && knownBottom
	}
	if last := len(key) - 1; last > 0 && key[last] >= '2' && key[last] <= '6' {
		base, ok := simple(strings.TrimSuffix(key[:last], "^"))
		return Unit{Factor: 1}.Times(base, int(key[last]-'0')), ok
	}
	return simple(key)
}

func simple(key string) (Unit, bool) {
	for _, candidate := range named {
		for name := range strings.FieldsSeq(candidate.names) {
			prefix, found := strings.CutSuffix(key, name)
			if !found && len(name) > 1 {
				prefix, found = strings.CutSuffix(key, name+"S")
			}
			if power, known := prefixes[prefix]; found && known && (power == 0 || len(name) > 3) {
				candidate.Factor *= math.Pow10(power)
				return candidate.Unit, true
			}
		}
	}
	return Unit{}, false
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

var quantity = regexp.MustCompile(`^\s*([0-9.]+(?:[eE][-+]?[0-9]+)?)?\s*(.+)$`)

// Parse reads a unit such as "457.2mm" or "kN".
func Parse(text string) (Unit, error) {
	if m := quantity.FindStringSubmatch(text); m != nil {
		unit, known := Named(m[2])
		if m[1] != "" {
			size, _ := strconv.ParseFloat(m[1], 64) // 0 or infinity on an error.
			unit.Factor *= size
		}
		if known && unit.Factor > 0 && !math.IsInf(unit.Factor, 0) {
			return unit, nil
		}
	}
	return Unit{}, fmt.Errorf("%q is no known unit or multiple of one, such as 457.2mm, kN or ksi", text)
}

// System is a coherent set: one length, force and mass, with radians, seconds and kelvin.
type System struct {
	LengthName, ForceName, MassName string
	Length, Force, Mass             float64
}

// Systems are the sets that --units chooses from.
var Systems = []System{
	{"mm", "N", "kg", 1e-3, 1, 1}, {"m", "N", "kg", 1, 1, 1},
	{"in", "lbf", "lb", Inch, PoundForce, Pound}, {"ft", "lbf", "lb", Foot, PoundForce, Pound},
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
		if math.Abs(length/s.Length-1) < 1e-6 {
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
	if d.Mass != 0 && d.Time == -2*d.Mass {
		return math.Pow(s.Force, float64(d.Mass)) * math.Pow(s.Length, float64(d.Length-d.Mass))
	}
	return math.Pow(s.Mass, float64(d.Mass)) * math.Pow(s.Length, float64(d.Length))
}

// Scale is what turns a value in u into the set's unit.
func (s System) Scale(u Unit) float64 {
	scale := u.Factor / s.Factor(u.Dimension)
	if math.Abs(scale-1) < 1e-14 {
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
func Tidy(value float64) float64 { return Round(value, 15) }

// Round keeps so many significant digits of a value that is not whole.
func Round(value float64, significant int) float64 {
	if value == math.Trunc(value) {
		return value
	}
	var digits [32]byte
	rounded, _ := strconv.ParseFloat(string(strconv.AppendFloat(digits[:0], value, 'e', significant-1, 64)), 64) // Our own spelling.
	return rounded
}
