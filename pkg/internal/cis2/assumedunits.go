package cis2

import (
	"github.com/cis2ifc/cis2ifc/pkg/internal/assume"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
	"github.com/cis2ifc/cis2ifc/pkg/internal/units"
)

// kip is a thousand pounds of force, in newtons.
const kip = 4448.2216152605

// assumedMetres holds the unit of length that a value of a convention names.
var assumedMetres = map[assume.Value]float64{
	assume.Millimetre: 0.001, assume.Metre: 1, assume.Inch: units.Inch, assume.Foot: 12 * units.Inch,
	assume.NewtonMetre: 1, assume.KilonewtonMetre: 1, assume.KipInch: units.Inch,
}

// assumedNewtons holds the unit of force that a value of a convention names.
var assumedNewtons = map[assume.Value]float64{assume.NewtonMetre: 1, assume.KilonewtonMetre: 1000, assume.KipInch: kip}

// assumedLength returns the unit of length that a value names, in the stream's.
func (m *Model) assumedLength(unit assume.Value) float64 {
	return assumedMetres[unit] / m.Units.Factor(units.Length)
}

// assumedForce returns the unit of force that a value names, in the stream's.
func (m *Model) assumedForce(unit assume.Value) float64 {
	return assumedNewtons[unit] / m.Units.Factor(units.Force)
}

// ReadPerLength returns the length that CIS/2 leaves out of a measure, as it does of a line load's.
func (m *Model) ReadPerLength(in store.Instance, c *assume.Convention) float64 {
	sourceUnit := in.Get("per_length").ReadNumberOr(1)
	if unit := m.Assume(in, c); unit != assume.Source {
		return m.assumedLength(unit)
	}
	return sourceUnit
}
