package ifc

import (
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/units"
)

// derivedUnit is a kind of unit, with the exponent of each unit that it is made of.
type derivedUnit struct {
	kind                                          string
	force, mass, angle, temperature, length, time int
}

const densityKind = "MASSDENSITY"

// derivedUnits holds the derived units that a measure of ours can have, but for the moment per length.
var derivedUnits = []derivedUnit{
	{kind: "TORQUE", force: 1, length: 1},
	{kind: "LINEARFORCE", force: 1, length: -1},
	{kind: "PLANARFORCE", force: 1, length: -2},
	{kind: "LINEARSTIFFNESS", force: 1, length: -1},
	{kind: "ROTATIONALSTIFFNESS", force: 1, length: 1, angle: -1},
	{kind: "WARPINGMOMENT", force: 1, length: 2},
	{kind: "MODULUSOFELASTICITY", force: 1, length: -2},
	{kind: "SHEARMODULUS", force: 1, length: -2},
	{kind: "MOMENTOFINERTIA", length: 4},
	{kind: "SECTIONMODULUS", length: 3},
	{kind: "WARPINGCONSTANT", length: 6},
	{kind: densityKind, mass: 1, length: -3},
	{kind: "MASSPERLENGTH", mass: 1, length: -1},
	{kind: "THERMALEXPANSIONCOEFFICIENT", temperature: -1},
	{kind: "TEMPERATUREGRADIENT", temperature: 1, length: -1},
	{kind: "LINEARVELOCITY", length: 1, time: -1},
	{kind: "ACCELERATION", length: 1, time: -2},
	{kind: "ANGULARVELOCITY", angle: 1, time: -1},
}

// namedUnit is a kind of unit that depends on the model's set of units.
type namedUnit struct {
	kind, siName, measure string
	dimension             units.Dimension
	withInches, withFeet  string // its name in those sets
}

var (
	lengthUnit = namedUnit{"LENGTH", "METRE", "IfcLengthMeasure", units.Length, "inch", "foot"}
	forceUnit  = namedUnit{"FORCE", "NEWTON", "IfcForceMeasure", units.Force, "lbf", "lbf"}
	massUnit   = namedUnit{"MASS", "GRAM", "IfcMassMeasure", units.Mass, "pound", "pound"}
	areaUnit   = namedUnit{
		"AREA", "SQUARE_METRE", "IfcAreaMeasure", units.Dimension{Length: 2}, "square inch", "square foot",
	}
	volumeUnit = namedUnit{
		"VOLUME", "CUBIC_METRE", "IfcVolumeMeasure", units.Dimension{Length: 3}, "cubic inch", "cubic foot",
	}
	pressureUnit = namedUnit{
		"PRESSURE", "PASCAL", "IfcPressureMeasure", units.Pressure, "psi", "pound-force per square foot",
	}
)

// baseUnits are the written units that derived ones are made of.
type baseUnits struct{ length, force, mass, time, angle, temperature ID }

// power is a factor of a derived unit.
type power struct {
	unit     ID
	exponent int
}

// unitAssignment writes a unit for every measure that either mapper can write.
func (b *Builder) unitAssignment() ID {
	base := baseUnits{
		length:      b.namedUnit(lengthUnit),
		force:       b.namedUnit(forceUnit),
		mass:        b.namedUnit(massUnit),
		time:        b.siUnit("TIME", "", "SECOND"),
		angle:       b.siUnit("PLANEANGLE", "", "RADIAN"),
		temperature: b.siUnit("THERMODYNAMICTEMPERATURE", "", "KELVIN"),
	}
	all := []ID{
		base.length, b.quantityUnit(areaUnit), b.quantityUnit(volumeUnit), base.angle, base.mass, base.time,
		base.temperature, base.force, b.namedUnit(pressureUnit), b.siUnit("FREQUENCY", "", "HERTZ"),
	}
	for _, u := range derivedUnits {
		madeOf := base
		if u.kind == densityKind && b.settings.MetricQuantities {
			madeOf = baseUnits{length: b.siUnit("LENGTH", "", "METRE"), mass: b.siUnit("MASS", "KILO", "GRAM")}
		}
		all = append(all, b.derivedUnit(u.kind, u.powers(madeOf)))
	}
	// A moment per length is a force, but the schema refuses one element with exponent 1.
	momentPerLength := []power{{base.force, 1}, {base.length, 1}, {base.length, -1}}
	all = append(all, b.derivedUnit("LINEARMOMENT", momentPerLength))
	return b.add("IfcUnitAssignment", refs("Units", all...))
}

func (u derivedUnit) powers(base baseUnits) []power {
	return []power{
		{base.force, u.force},
		{base.mass, u.mass},
		{base.angle, u.angle},
		{base.temperature, u.temperature},
		{base.length, u.length},
		{base.time, u.time},
	}
}

func (b *Builder) derivedUnit(kind string, powers []power) ID {
	var elements []ID
	for _, p := range powers {
		if p.exponent != 0 {
			element := b.share("IfcDerivedUnitElement", ref("Unit", p.unit), number("Exponent", float64(p.exponent)))
			elements = append(elements, element)
		}
	}
	return b.add("IfcDerivedUnit", refs("Elements", elements...), unitType(kind))
}

func unitType(kind string) attr { return label("UnitType", kind+"UNIT") }

func (b *Builder) siUnit(kind, prefix, name string) ID {
	return b.share("IfcSIUnit", unitType(kind), label("Prefix", prefix), label("Name", name))
}

// namedUnit writes an SI unit, or an imperial one as a multiple of that.
func (b *Builder) namedUnit(u namedUnit) ID {
	system := b.settings.Units
	si := b.siUnit(u.kind, siPrefix(system, u.dimension), u.siName)
	if !system.Imperial() {
		return si
	}
	name := u.withInches
	if system.LengthName == "ft" {
		name = u.withFeet
	}
	exponents := b.exponents(u.dimension)
	factor := b.add("IfcMeasureWithUnit",
		number("ValueComponent", units.Tidy(system.Factor(u.dimension))).as(u.measure),
		ref("UnitComponent", si))
	return b.add("IfcConversionBasedUnit",
		ref("Dimensions", exponents),
		unitType(u.kind),
		label("Name", name),
		ref("ConversionFactor", factor))
}

// quantityUnit writes the unit of areas or of volumes.
func (b *Builder) quantityUnit(u namedUnit) ID {
	if b.settings.MetricQuantities {
		return b.siUnit(u.kind, "", u.siName)
	}
	return b.namedUnit(u)
}

// inFileUnits converts a value of the model to the unit that the file declares for its measure.
func (b *Builder) inFileUnits(measure steel.Measure, value float64) float64 {
	if !b.settings.MetricQuantities {
		return value
	}
	var dimension units.Dimension
	switch measure {
	case steel.AreaMeasure, areaQuantity:
		dimension = areaUnit.dimension
	case steel.VolumeMeasure, volumeQuantity:
		dimension = volumeUnit.dimension
	case steel.MassDensityMeasure:
		dimension = units.Density
	default:
		return value
	}
	return units.Convert(value, b.settings.Units.Factor(dimension))
}

// siPrefix returns the prefix of a named unit. That of an area or a volume applies to the metre, before its power.
func siPrefix(system units.System, d units.Dimension) string {
	inMillimetres := system.LengthName == "mm"
	switch {
	case d == units.Mass:
		return "KILO"
	case inMillimetres && d == units.Pressure:
		return "MEGA"
	case inMillimetres && d.Mass == 0:
		return "MILLI"
	}
	return ""
}

func (b *Builder) exponents(d units.Dimension) ID {
	return b.add("IfcDimensionalExponents",
		number("LengthExponent", float64(d.Length)),
		number("MassExponent", float64(d.Mass)),
		number("TimeExponent", float64(d.Time)),
		number("ElectricCurrentExponent", 0),
		number("ThermodynamicTemperatureExponent", 0),
		number("AmountOfSubstanceExponent", 0),
		number("LuminousIntensityExponent", 0))
}
