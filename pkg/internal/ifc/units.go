package ifc

import "github.com/cis2ifc/cis2ifc/pkg/internal/units"

// derivedUnits holds every derived unit that a measure of ours can have.
var derivedUnits = []struct {
	kind                                  string
	force, length, mass, time, angle, hot int
}{
	{kind: "TORQUE", force: 1, length: 1}, {kind: "LINEARFORCE", force: 1, length: -1}, {kind: "PLANARFORCE", force: 1, length: -2},
	{kind: "LINEARSTIFFNESS", force: 1, length: -1}, {kind: "ROTATIONALSTIFFNESS", force: 1, length: 1, angle: -1},
	{kind: "WARPINGMOMENT", force: 1, length: 2}, {kind: "MODULUSOFELASTICITY", force: 1, length: -2}, {kind: "SHEARMODULUS", force: 1, length: -2},
	{kind: "MOMENTOFINERTIA", length: 4}, {kind: "SECTIONMODULUS", length: 3}, {kind: "WARPINGCONSTANT", length: 6},
	{kind: "MASSDENSITY", mass: 1, length: -3}, {kind: "MASSPERLENGTH", mass: 1, length: -1},
	{kind: "THERMALEXPANSIONCOEFFICIENT", hot: -1}, {kind: "TEMPERATUREGRADIENT", hot: 1, length: -1},
	{kind: "LINEARVELOCITY", length: 1, time: -1}, {kind: "ACCELERATION", length: 1, time: -2}, {kind: "ANGULARVELOCITY", angle: 1, time: -1},
}

func (b *Builder) unitAssignment() ID {
	word := map[string]string{"in": "inch", "ft": "foot"}[b.Units.LengthName]
	pressureName := map[string]string{"in": "psi", "ft": "pound-force per square foot"}[b.Units.LengthName]
	lengthUnit := b.namedUnit("LENGTH", "METRE", word, "IfcLengthMeasure", units.Length)
	force := b.namedUnit("FORCE", "NEWTON", "lbf", "IfcForceMeasure", units.Force)
	mass := b.namedUnit("MASS", "GRAM", "pound", "IfcMassMeasure", units.Mass)
	second, radian, kelvin := b.siUnit("TIME", "", "SECOND"), b.siUnit("PLANEANGLE", "", "RADIAN"), b.siUnit("THERMODYNAMICTEMPERATURE", "", "KELVIN")
	all := []ID{
		lengthUnit, b.namedUnit("AREA", "SQUARE_METRE", "square "+word, "IfcAreaMeasure", units.Dimension{Length: 2}),
		b.namedUnit("VOLUME", "CUBIC_METRE", "cubic "+word, "IfcVolumeMeasure", units.Dimension{Length: 3}), radian, mass, second, kelvin, force,
		b.namedUnit("PRESSURE", "PASCAL", pressureName, "IfcPressureMeasure", units.Pressure), b.siUnit("FREQUENCY", "", "HERTZ"),
	}
	element := func(unit ID, exponent int) ID {
		return b.share("IfcDerivedUnitElement", ref("Unit", unit), number("Exponent", float64(exponent)))
	}
	for _, u := range derivedUnits {
		var elements []ID
		for n, exponent := range []int{u.force, u.mass, u.angle, u.hot, u.length, u.time} {
			if exponent != 0 {
				elements = append(elements, element([]ID{force, mass, radian, kelvin, lengthUnit, second}[n], exponent))
			}
		}
		all = append(all, b.add("IfcDerivedUnit", refs("Elements", elements...), label("UnitType", u.kind+"UNIT")))
	}
	// A moment per length is a force, but the schema refuses one element with exponent 1.
	all = append(all, b.add("IfcDerivedUnit", refs("Elements", element(force, 1), element(lengthUnit, 1), element(lengthUnit, -1)), label("UnitType", "LINEARMOMENTUNIT")))
	return b.add("IfcUnitAssignment", refs("Units", all...))
}

func (b *Builder) siUnit(kind, prefix, name string) ID {
	return b.share("IfcSIUnit", label("UnitType", kind+"UNIT"), label("Prefix", prefix), label("Name", name))
}

func (b *Builder) namedUnit(kind, siName, imperialName, measure string, d units.Dimension) ID {
	prefix := ""
	switch millimetres := b.Units.LengthName == "mm"; {
	case d == units.Mass:
		prefix = "KILO"
	case millimetres && d == units.Pressure:
		prefix = "MEGA"
	case millimetres && d.Mass == 0:
		prefix = "MILLI"
	}
	si := b.siUnit(kind, prefix, siName)
	if !b.Units.Imperial() {
		return si
	}
	exponents := b.add("IfcDimensionalExponents", number("LengthExponent", float64(d.Length)), number("MassExponent", float64(d.Mass)),
		number("TimeExponent", float64(d.Time)), number("ElectricCurrentExponent", 0), number("ThermodynamicTemperatureExponent", 0),
		number("AmountOfSubstanceExponent", 0), number("LuminousIntensityExponent", 0))
	factor := b.add("IfcMeasureWithUnit", number("ValueComponent", units.Tidy(b.Units.Factor(d))).as(measure), ref("UnitComponent", si))
	return b.add("IfcConversionBasedUnit", ref("Dimensions", exponents), label("UnitType", kind+"UNIT"), label("Name", imperialName), ref("ConversionFactor", factor))
}
