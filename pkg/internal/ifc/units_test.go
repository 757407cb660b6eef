package ifc

import (
	"math"
	"strings"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/units"
	"github.com/tidwall/gjson"
)

// inSI works out what a written unit is worth in metres, kilograms, seconds, radians and kelvin.
func (s *sheet) inSI(unit gjson.Result) float64 {
	record := s.records[ID(unit.Get("ref").Int())]
	attrs := record.Get("attrs")
	switch record.Get("type").Str {
	case "IfcConversionBasedUnit":
		factor := s.records[ID(attrs.Get("ConversionFactor.ref").Int())].Get("attrs")
		return factor.Get("ValueComponent.value").Num * s.inSI(factor.Get("UnitComponent"))
	case "IfcDerivedUnit":
		product := 1.0
		for _, item := range attrs.Get("Elements").Array() {
			element := s.records[ID(item.Get("ref").Int())].Get("attrs")
			product *= math.Pow(s.inSI(element.Get("Unit")), element.Get("Exponent").Num)
		}
		return product
	}
	prefix := map[string]float64{"": 1, "MILLI": 1e-3, "KILO": 1e3, "MEGA": 1e6}[attrs.Get("Prefix").Str]
	switch attrs.Get("Name").Str {
	case "SQUARE_METRE":
		return prefix * prefix
	case "CUBIC_METRE":
		return prefix * prefix * prefix
	case "GRAM":
		return prefix / 1000
	}
	return prefix
}

func TestEveryUnitIsWorthWhatItsSetSays(t *testing.T) {
	const pound, poundForce = 0.45359237, 4.4482216152605
	for name, set := range map[string]struct {
		length, force, mass float64
		lengthName          string
	}{
		"mm": {0.001, 1, 1, "METRE"},
		"m":  {1, 1, 1, "METRE"},
		"in": {0.0254, poundForce, pound, "inch"},
		"ft": {0.3048, poundForce, pound, "foot"},
	} {
		l, f, m := set.length, set.force, set.mass
		want := map[string]float64{
			"LENGTH": l, "AREA": l * l, "VOLUME": l * l * l, "MASS": m, "FORCE": f, "PRESSURE": f / l / l,
			"PLANEANGLE": 1, "TIME": 1, "THERMODYNAMICTEMPERATURE": 1, "FREQUENCY": 1,
			"TORQUE": f * l, "LINEARFORCE": f / l, "PLANARFORCE": f / l / l, "LINEARMOMENT": f,
			"LINEARSTIFFNESS": f / l, "ROTATIONALSTIFFNESS": f * l, "WARPINGMOMENT": f * l * l,
			"MODULUSOFELASTICITY": f / l / l, "SHEARMODULUS": f / l / l,
			"MOMENTOFINERTIA": math.Pow(l, 4), "SECTIONMODULUS": l * l * l, "WARPINGCONSTANT": math.Pow(l, 6),
			"MASSDENSITY": m / l / l / l, "MASSPERLENGTH": m / l,
			"THERMALEXPANSIONCOEFFICIENT": 1, "TEMPERATUREGRADIENT": 1 / l,
			"LINEARVELOCITY": l, "ACCELERATION": l, "ANGULARVELOCITY": 1,
		}
		s := newSheet(t, IFC4, func(settings *Settings) { settings.Units, _ = units.SystemNamed(name) })
		assignment := s.only("IfcUnitAssignment")
		s.expect(assignment, "Units.0.Name", set.lengthName)
		for _, unit := range s.records[assignment].Get("attrs.Units").Array() {
			kind := strings.TrimSuffix(s.follow(unit, []string{"UnitType"}), "UNIT")
			if got := s.inSI(unit); math.Abs(got/want[kind]-1) > 1e-12 {
				t.Errorf("with %s, the unit of %s is worth %g, want %g", name, kind, got, want[kind])
			}
			delete(want, kind)
		}
		if len(want) > 0 {
			t.Errorf("with %s, there is no unit of %v", name, want)
		}
	}
}
