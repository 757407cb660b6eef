package analysis

import (
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// readThermalLoad reads a change of temperature, and then differences or gradients across y and z.
func (r *reader) readThermalLoad(in store.Instance) []*steel.Load {
	links := r.readCarriers(in)
	if r.store.Failed() {
		return nil
	}
	l := links[0]
	changes := readTemperatures(in.Get("temperature_gradients"), sizesAcross(l.element))
	in.Note(note.AnalysisMeaning,
		"a thermal load's values are taken as the uniform change, then the differences across y and across z")
	value := steel.Value{Effect: steel.Temperature, Along: changes, Given: [6]bool{true}}
	start := steel.Sample{Value: value, At: l.member.Frame.Origin}
	load := l.newLoad(steel.OverArea, true, start)
	load.Whole = true
	if l.member.IsSurface() {
		load.Region = l.member.Outline()
	} else {
		length := l.member.Length
		end := steel.Sample{Value: value, At: l.member.PointAt(length), Local: geom.P(length, 0)}
		load.Spread = steel.AlongLine
		load.Samples = append(load.Samples, end)
	}
	return []*steel.Load{load}
}

// sizesAcross returns the size that a gradient in each of the three places acts over, or 0 if there is none.
func sizesAcross(element *cis2.Element) [3]float64 {
	if len(element.Sections) == 0 || len(element.Sections[0].Placed) == 0 {
		return [3]float64{0, 0, element.Thickness}
	}
	size := element.Sections[0].Bounds.Size()
	return [3]float64{0, size.X, size.Y}
}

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
