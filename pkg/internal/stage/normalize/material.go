package normalize

import (
	"math"

	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/schema"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
	"github.com/cis2ifc/cis2ifc/pkg/internal/units"
)

// materialValue returns the rule for a number whose unit is in its material's context. example is for --unit.
func materialValue(unitOf func(*unitFinder, store.Instance) (units.Unit, bool), example string) rule {
	return func(n *normalizer, in store.Instance, v store.Value, t *schema.Type) string {
		if !v.Bare().IsNumber() {
			return n.value(in, v, t)
		}
		if v.Bare().Float() == 0 { // SAP2000 writes 0 for unset.
			return ""
		}
		unit, ok := unitOf(n.units, in)
		if !ok {
			n.log.Add(note.UnitMissing, in.ID,
				"%s has no unit, and is left out; supply one with --unit, as in --unit %s", in.Kind.Name, example)
			return ""
		}
		return n.number(v.Bare().Float(), n.units.system.Scale(unit))
	}
}

// perLength returns the unit of a dimension over a power of length, both from the instance's own context.
func (f *unitFinder) perLength(in store.Instance, dimension units.Dimension, power int) (units.Unit, bool) {
	top, hasTop := f.unitIn(f.contextAround(in), dimension)
	length, hasLength := f.unitIn(f.contextAround(in), units.Length)
	return top.Times(length, -power), hasTop && hasLength
}

func (f *unitFinder) pressureUnit(in store.Instance) (units.Unit, bool) {
	if unit, ok := f.unitIn(f.contextAround(in), units.Pressure); ok {
		return unit, true
	}
	if unit, ok := f.perLength(in, units.Force, 2); ok {
		return unit, true
	}
	return f.unitFor(in, "pressure", units.Pressure)
}

// weightDensity is a force per volume, which some exporters give in place of a density.
var weightDensity = units.Dimension{Length: -2, Mass: 1, Time: -2}

func (f *unitFinder) densityUnit(in store.Instance) (units.Unit, bool) {
	for _, dimension := range []units.Dimension{units.Density, weightDensity} {
		if unit, ok := f.unitIn(f.contextAround(in), dimension); ok {
			return unit.As(units.Density)
		}
	}
	if unit, ok := f.perLength(in, units.Mass, 3); ok {
		return unit, true
	}
	return f.unitFor(in, "density", units.Density)
}

func (f *unitFinder) expansionUnit(in store.Instance) (units.Unit, bool) {
	perKelvin := units.Unit{Factor: 1, Dimension: units.Dimension{Temperature: -1}}
	if unit, ok := f.unitIn(f.contextAround(in), perKelvin.Dimension); ok {
		return unit, true
	}
	if unit, ok := f.unitFor(in, "temperature", units.Temperature); ok {
		return units.Unit{Factor: 1}.Times(unit, -1), true
	}
	// SAP2000 gives no unit of temperature. Both metric ones give a coefficient the same value.
	if pressure, ok := f.unitIn(f.contextAround(in), units.Pressure); !ok || !isMetric(pressure) {
		return perKelvin, false
	}
	f.model.Log.Add(note.UnitInferred, in.ID, "thermal expansion is taken per kelvin, "+
		"since the material's other units are metric; --unit temperature=F says otherwise")
	return perKelvin, true
}

func isMetric(unit units.Unit) bool {
	powerOfTen := math.Log10(unit.Factor)
	return math.Abs(powerOfTen-math.Round(powerOfTen)) <= sameWithin
}
