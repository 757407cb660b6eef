package normalize

import (
	"math"

	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/schema"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
	"github.com/cis2ifc/cis2ifc/pkg/internal/units"
)

// materialValue converts a number whose unit is in its material's context. SAP2000 writes 0 for unset.
func materialValue(unitOf func(*normalizer, store.Instance) (units.Unit, bool), example string) rule {
	return func(n *normalizer, in store.Instance, v store.Value, t *schema.Type) string {
		if !v.Bare().IsNumber() {
			return n.value(in, v, t)
		}
		if v.Bare().Float() == 0 {
			return ""
		}
		unit, ok := unitOf(n, in)
		if !ok {
			n.log.Add(note.UnitMissing, in.ID, "%s has no unit, and is left out; supply one with --unit, as in --unit %s", in.Kind.Name, example)
			return ""
		}
		return n.number(v.Bare().Float(), n.system.Scale(unit))
	}
}

// composed makes a unit of two that the instance's own context has.
func (n *normalizer) composed(in store.Instance, over units.Dimension, lengthPower int) (units.Unit, bool) {
	number := n.contextOf[in.Index]
	if number == 0 {
		return units.Unit{}, false
	}
	top, hasTop := n.contextUnit(n.contexts[number-1], over)
	if lengthPower == 0 {
		return top, hasTop
	}
	length, hasLength := n.contextUnit(n.contexts[number-1], units.Length)
	return top.Times(length, lengthPower), hasTop && hasLength
}

func (n *normalizer) pressureUnit(in store.Instance) (units.Unit, bool) {
	if unit, ok := n.composed(in, units.Pressure, 0); ok {
		return unit, true
	}
	if unit, ok := n.composed(in, units.Force, -2); ok {
		return unit, true
	}
	return n.unitFor(in, "pressure", units.Pressure)
}

func (n *normalizer) densityUnit(in store.Instance) (units.Unit, bool) {
	weightDensity := units.Dimension{Length: -2, Mass: 1, Time: -2}
	for _, way := range []struct {
		over  units.Dimension
		power int
	}{{units.Density, 0}, {weightDensity, 0}, {units.Mass, -3}} {
		if unit, ok := n.composed(in, way.over, way.power); ok {
			return unit.As(units.Density)
		}
	}
	return n.unitFor(in, "density", units.Density)
}

func (n *normalizer) expansionUnit(in store.Instance) (units.Unit, bool) {
	perKelvin := units.Unit{Factor: 1, Dimension: units.Dimension{Temperature: -1}}
	if unit, ok := n.composed(in, perKelvin.Dimension, 0); ok {
		return unit, true
	}
	if unit, ok := n.unitFor(in, "temperature", units.Temperature); ok {
		return units.Unit{Factor: 1}.Times(unit, -1), true
	}
	// SAP2000 gives no unit of temperature. Both metric ones give a coefficient the same value.
	pressure, ok := n.composed(in, units.Pressure, 0)
	if power := math.Log10(pressure.Factor); !ok || math.Abs(power-math.Round(power)) > 1e-9 {
		return perKelvin, false
	}
	n.log.Add(note.UnitInferred, in.ID, "thermal expansion is taken per kelvin, since the material's other units are metric; --unit temperature=F says otherwise")
	return perKelvin, true
}
