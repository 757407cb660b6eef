package units

import (
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"
)

// prefixes holds the power of ten of each SI prefix.
var prefixes = map[string]int{
	"": 0, "EXA": 18, "PETA": 15, "TERA": 12, "GIGA": 9, "MEGA": 6, "KILO": 3, "HECTO": 2, "DECA": 1,
	"DECI": -1, "CENTI": -2, "MILLI": -3, "MICRO": -6, "NANO": -9, "PICO": -12, "FEMTO": -15, "ATTO": -18,
}

// A name of up to this many letters is a symbol, which takes no spelled-out prefix.
const longestSymbol = 3

// named lists the simple units. A name may take a plural S, so INCHES is INCHE and CELSIUS is CELSIU.
var named = []struct {
	names string
	unit  Unit
}{
	{"METRE METER M", Unit{1, Length, 0}},
	{"MM", Unit{1e-3, Length, 0}},
	{"CM", Unit{1e-2, Length, 0}},
	{"KM", Unit{1e3, Length, 0}},
	{"INCH INCHE IN", Unit{Inch, Length, 0}},
	{"FOOT FEET FT", Unit{Foot, Length, 0}},
	{"YARD YD", Unit{3 * Foot, Length, 0}},

	{"RADIAN RAD STERADIAN RATIO UNITLESS", Unit{Factor: 1}},
	{"DEGREE DEG", Unit{Factor: math.Pi / 180}},
	{"GON", Unit{Factor: math.Pi / 200}},
	{"CYCLE REVOLUTION", Unit{Factor: 2 * math.Pi}},
	{"PERCENT %", Unit{Factor: 0.01}},

	{"GRAM G", Unit{1e-3, Mass, 0}},
	{"KG", Unit{1, Mass, 0}},
	{"TONNE METRICTON MTON", Unit{1e3, Mass, 0}},
	{"POUND LB LBM POUNDMAS POUNDSMAS", Unit{Pound, Mass, 0}},
	{"KIP", Unit{1e3 * Pound, Mass, 0}},
	{"SLUG", Unit{PoundForce / Foot, Mass, 0}},
	{"SHORTTON", Unit{2000 * Pound, Mass, 0}},
	{"LONGTON", Unit{2240 * Pound, Mass, 0}},

	{"NEWTON N", Unit{1, Force, 0}},
	{"KN", Unit{1e3, Force, 0}},
	{"MN", Unit{1e6, Force, 0}},
	{"KGF", Unit{Gravity, Force, 0}},
	{"LBF POUNDFORCE POUNDSFORCE", Unit{PoundForce, Force, 0}},

	{"PASCAL PA", Unit{1, Pressure, 0}},
	{"KPA", Unit{1e3, Pressure, 0}},
	{"MPA", Unit{1e6, Pressure, 0}},
	{"GPA", Unit{1e9, Pressure, 0}},
	{"PSI", Unit{PoundForce / Inch / Inch, Pressure, 0}},
	{"KSI", Unit{1e3 * PoundForce / Inch / Inch, Pressure, 0}},
	{"PSF", Unit{PoundForce / Foot / Foot, Pressure, 0}},
	{"KSF", Unit{1e3 * PoundForce / Foot / Foot, Pressure, 0}},

	{"SECOND SEC S", Unit{1, Time, 0}},
	{"MINUTE MIN", Unit{60, Time, 0}},
	{"HOUR H", Unit{3600, Time, 0}},
	{"DAY", Unit{86400, Time, 0}},
	{"WEEK", Unit{7 * 86400, Time, 0}},
	{"HERTZ HZ", Unit{1, Dimension{Time: -1}, 0}},

	{"KELVIN K", Unit{1, Temperature, 0}},
	{"DEGREECELSIU DEGREESCELSIU CELSIU CENTIGRADE DEGC C", Unit{1, Temperature, 273.15}},
	{"FAHRENHEIT DEGREEFAHRENHEIT DEGREESFAHRENHEIT DEGF F", Unit{5.0 / 9, Temperature, 459.67 * 5 / 9}},

	{"JOULE J", Unit{1, Dimension{Length: 2, Mass: 1, Time: -2}, 0}},
	{"WATT", Unit{1, Dimension{Length: 2, Mass: 1, Time: -3}, 0}},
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

// Named finds a unit by a name such as INCH, kN, KILONEWTONS, SQUARE_FEET, in^4 or kN/m.
func Named(name string) (Unit, bool) {
	key := Key(name)
	if base, ok := strings.CutPrefix(key, "SQUARE"); ok {
		return raised(base, 2)
	}
	if base, ok := strings.CutPrefix(key, "CUBIC"); ok {
		return raised(base, 3)
	}
	if over, under, ok := strings.Cut(key, "/"); ok && !strings.Contains(under, "/") {
		top, knownTop := Named(over)
		bottom, knownBottom := Named(under)
		return top.Times(bottom, -1), knownTop && knownBottom
	}
	// The highest power in use is the sixth, of a warping constant.
	if last := len(key) - 1; last > 0 && key[last] >= '2' && key[last] <= '6' {
		return raised(strings.TrimSuffix(key[:last], "^"), int(key[last]-'0'))
	}
	return simple(key)
}

func raised(key string, power int) (Unit, bool) {
	base, ok := simple(key)
	return Unit{Factor: 1}.Times(base, power), ok
}

// simple finds a unit of the table, with any prefix and in the singular or the plural.
func simple(key string) (Unit, bool) {
	for _, candidate := range named {
		for name := range strings.FieldsSeq(candidate.names) {
			prefix, found := strings.CutSuffix(key, name)
			if !found && len(name) > 1 {
				prefix, found = strings.CutSuffix(key, name+"S")
			}
			power, known := prefixes[prefix]
			if found && known && (power == 0 || len(name) > longestSymbol) {
				unit := candidate.unit
				unit.Factor *= math.Pow10(power)
				return unit, true
			}
		}
	}
	return Unit{}, false
}

var amountAndName = regexp.MustCompile(`^\s*([0-9.]+(?:[eE][-+]?[0-9]+)?)?\s*(.+)$`)

// Parse reads a unit such as "457.2mm" or "kN".
func Parse(text string) (Unit, error) {
	if match := amountAndName.FindStringSubmatch(text); match != nil {
		amount, name := match[1], match[2]
		unit, known := Named(name)
		if amount != "" {
			size, _ := strconv.ParseFloat(amount, 64) // 0 or infinity on an error.
			unit.Factor *= size
		}
		if known && unit.Factor > 0 && !math.IsInf(unit.Factor, 0) {
			return unit, nil
		}
	}
	return Unit{}, fmt.Errorf("%q is no known unit or multiple of one, such as 457.2mm, kN or ksi", text)
}
