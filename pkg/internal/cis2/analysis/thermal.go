package analysis

import (
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/assume"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// readThermalLoad reads a change of temperature, and then differences or gradients across y and z.
func (r *reader) readThermalLoad(in store.Instance) (loads []*steel.Load) {
	for _, l := range r.readCarriers(in) {
		load := l.newLoad(steel.AlongLine, true)
		load.Whole = true
		if m := l.member; m.IsSurface() {
			load.Spread = steel.OverArea
			load.Region = m.Outline()
			load.Samples = []steel.Sample{{Value: r.readHeat(in, geom.V(0, 0, m.Makeup.Thickness)), At: m.Frame.Origin}}
		} else {
			first, last := m.Makeup.Sections[0], m.Makeup.Sections[len(m.Makeup.Sections)-1]
			load.Samples = []steel.Sample{
				{Value: r.readHeat(in, sizeOf(first)), At: m.PointAt(0)},
				{Value: r.readHeat(in, sizeOf(last)), At: m.PointAt(m.Length), Local: geom.P(m.Length, 0)},
			}
		}
		loads = append(loads, load)
	}
	return loads
}

// sizeOf returns a section's size along its member's y and z, or zero if it is not known.
func sizeOf(section *steel.Section) geom.Vec {
	if len(section.Placed) == 0 {
		return geom.Vec{}
	}
	size := section.Placed.Bounds().Size()
	return geom.V(0, size.X, size.Y)
}

func (r *reader) readHeat(load store.Instance, size geom.Vec) steel.Value {
	list := load.Get("temperature_gradients")
	var changes geom.Vec
	if r.source.Assume(load, assume.ThermalOrder) == assume.ZY {
		changes = zBeforeY(readTemperatures(list, zBeforeY(size).Array()))
	} else {
		changes = readTemperatures(list, size.Array())
	}
	isGlobal := load.Text("global_or_local") == "global_load"
	if isGlobal && changes != geom.X.Scale(changes.X) {
		load.Note(note.AnalysisMeaning, "a thermal load's y and z are its member's, though global_or_local says "+
			"global; --assume thermal-order=zy exchanges them")
	}
	return steel.Value{Effect: steel.Temperature, Along: changes, Given: [6]bool{true}}
}

func zBeforeY(v geom.Vec) geom.Vec { return geom.V(v.X, v.Z, v.Y) }

func readTemperatures(list store.Value, across [3]float64) geom.Vec {
	const expected = "up to three temperatures, or gradients across a known size"
	var changes [3]float64
	for n, v := range slices.Collect(list.ReadItems()) {
		change := v.Bare().ReadNumber()
		switch kind := v.Field("type").Text(); {
		case n >= len(changes):
			v.Fail(expected)
		case kind == "temperature_gradient_measure" && across[n] > 0:
			changes[n] = change * across[n]
		case kind == "thermodynamic_temperature_measure":
			changes[n] = change
		case change != 0:
			v.Fail(expected)
		}
	}
	return geom.V(changes[0], changes[1], changes[2])
}
