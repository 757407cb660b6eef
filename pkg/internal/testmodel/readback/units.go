package readback

import (
	"math"
	"strings"
)

// dimension is the powers of length, force and mass in a unit. Force is kept apart from mass, so that a newton and
// a kilogram are both 1. Radians, seconds and kelvins are 1 in SI too, and need no power.
type dimension struct{ length, force, mass float64 }

func (d dimension) times(other dimension, power float64) dimension {
	return dimension{d.length + other.length*power, d.force + other.force*power, d.mass + other.mass*power}
}

const millimetresPerMetre = 1000

var (
	length    = dimension{length: 1}
	force     = dimension{force: 1}
	moment    = dimension{force: 1, length: 1}
	perLength = dimension{force: 1, length: -1}
	stress    = dimension{force: 1, length: -2}
)

// unitTypes holds the dimension of each type of unit, by its name less UNIT.
var unitTypes = map[string]dimension{
	"LENGTH": length, "AREA": {length: 2}, "VOLUME": {length: 3},
	"SECTIONMODULUS": {length: 3}, "MOMENTOFINERTIA": {length: 4}, "WARPINGCONSTANT": {length: 6},
	"MASS": {mass: 1}, "MASSPERLENGTH": {mass: 1, length: -1}, "MASSDENSITY": {mass: 1, length: -3},
	"FORCE": force, "LINEARMOMENT": force, "TORQUE": moment, "ROTATIONALSTIFFNESS": moment,
	"LINEARFORCE": perLength, "LINEARSTIFFNESS": perLength, "WARPINGMOMENT": {force: 1, length: 2},
	"PRESSURE": stress, "PLANARFORCE": stress, "MODULUSOFELASTICITY": stress, "SHEARMODULUS": stress,
	"PLANEANGLE": {}, "TIME": {}, "FREQUENCY": {}, "ANGULARVELOCITY": {},
	"LINEARVELOCITY": length, "ACCELERATION": length,
	"THERMODYNAMICTEMPERATURE": {}, "THERMALEXPANSIONCOEFFICIENT": {}, "TEMPERATUREGRADIENT": {length: -1},
}

// siUnits holds each SI unit's size in metres, newtons and kilograms. Its prefix is raised to the power.
var siUnits = map[string]struct {
	size, power float64
	dimension   dimension
}{
	"METRE":        {1, 1, length},
	"SQUARE_METRE": {1, 2, dimension{length: 2}},
	"CUBIC_METRE":  {1, 3, dimension{length: 3}},
	"GRAM":         {1e-3, 1, dimension{mass: 1}},
	"NEWTON":       {1, 1, force},
	"PASCAL":       {1, 1, stress},
	"RADIAN":       {size: 1, power: 1},
	"SECOND":       {size: 1, power: 1},
	"HERTZ":        {size: 1, power: 1},
	"KELVIN":       {size: 1, power: 1},
}

var prefixes = map[string]float64{"": 1, "MILLI": 1e-3, "CENTI": 1e-2, "KILO": 1e3, "MEGA": 1e6, "GIGA": 1e9}

// measureSize returns what 1 of a type such as IfcPositiveLengthMeasure is, in millimetres, newtons and kilograms.
func (f *File) measureSize(typeName string) float64 {
	size, known := f.unitSizes[typeName]
	if !known {
		size = f.declaredSize(typeName)
		f.unitSizes[typeName] = size
	}
	return size
}

func (f *File) declaredSize(typeName string) float64 {
	name, isMeasure := strings.CutSuffix(strings.ToUpper(typeName), "MEASURE")
	for _, prefix := range []string{"IFC", "POSITIVE", "NONNEGATIVE", "NORMALISED"} {
		name = strings.TrimPrefix(name, prefix)
	}
	if !isMeasure || name == "RATIO" || name == "COUNT" || name == "NUMERIC" {
		return 1
	}
	wanted, known := unitTypes[name]
	if !known {
		f.t.Fatalf("readback does not know the unit of an %s", typeName)
	}
	for _, unit := range f.Named("IfcProject", "").List("UnitsInContext.Units") {
		if unit.Any("UnitType").Text() != name+"UNIT" {
			continue
		}
		size, declared := unit.sizeInSI()
		if declared != wanted {
			unit.fail("its dimension is %+v, but an %s has %+v", declared, typeName, wanted)
		}
		return size * math.Pow(millimetresPerMetre, wanted.length)
	}
	f.t.Fatalf("the file has an %s, but declares no unit for it", typeName)
	return 0
}

func (v Value) sizeInSI() (float64, dimension) {
	switch v.Entity() {
	case "IfcSIUnit":
		unit, knownName := siUnits[v.Name()]
		prefix, knownPrefix := prefixes[v.Get("Prefix").Text()]
		if knownName && knownPrefix {
			return unit.size * math.Pow(prefix, unit.power), unit.dimension
		}
	case "IfcConversionBasedUnit":
		size, base := v.Get("ConversionFactor.UnitComponent").sizeInSI()
		return size * v.Get("ConversionFactor.ValueComponent").json.Num, base
	case "IfcDerivedUnit":
		size, product := 1.0, dimension{}
		for _, element := range v.List("Elements") {
			power := element.Get("Exponent").Number()
			factor, base := element.Get("Unit").sizeInSI()
			size *= math.Pow(factor, power)
			product = product.times(base, power)
		}
		return size, product
	}
	v.unknown("a unit")
	return 0, dimension{}
}
