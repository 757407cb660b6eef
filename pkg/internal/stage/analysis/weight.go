package analysis

import (
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/units"
)

// gravity is the standard acceleration, in m/s².
const gravity = 9.80665

// writeWeights gives a case of self weight a load on each member, for a version that cannot say it otherwise.
func (w *writer) writeWeights(c *steel.LoadCase) {
	w.log.Add(note.AnalysisMeaning, c.Src, "IFC2X3 has no self weight, so each member gets its weight as a load")
	for _, m := range w.inOrder {
		if !slices.Contains(c.Models, m.Model) {
			continue
		}
		for _, part := range m.Leaves() {
			if load := w.weightOf(part, m.Src); load != nil {
				load.Identity = steel.Identity{GUID: part.GUID.Derive("weight", c.GUID[:]...), Name: "Self weight"}
				load.Case = c
				w.Load(load)
			}
		}
	}
}

// weightOf returns the weight of a member without parts, or nil if it is not known.
func (w *writer) weightOf(m *steel.AnalysisMember, src int64) *steel.Load {
	load := &steel.Load{On: steel.Carrier{Member: m}, Whole: true}
	if m.IsSurface() {
		load.Spread = steel.OverArea
		load.Region = m.Outline()
		value := w.weight(steel.Pressure, m.Makeup.Thickness*w.density(m, src))
		load.Samples = []steel.Sample{{Value: value, At: m.Frame.Origin}}
		return load
	}
	load.Spread = steel.AlongLine
	sections := m.Makeup.Sections
	for n, section := range []*steel.Section{sections[0], sections[len(sections)-1]} {
		mass := section.Value("MassPerLength")
		if area := section.Value("CrossSectionArea"); area > 0 {
			mass = area * w.density(m, src)
		}
		if mass == 0 {
			w.log.Add(note.AnalysisInexact, src, "a member's section has no area, so its weight is left out")
			return nil
		}
		along := float64(n) * m.Length
		sample := steel.Sample{Value: w.weight(steel.LineForce, mass), At: m.PointAt(along), Local: geom.P(along, 0)}
		load.Samples = append(load.Samples, sample)
	}
	return load
}

// weight returns the downward force on a mass, both in the model's units.
func (w *writer) weight(effect steel.Effect, mass float64) steel.Value {
	force := mass * w.units.Factor(units.Mass) * gravity / w.units.Factor(units.Force)
	return steel.Value{Effect: effect, Along: geom.V(0, 0, -units.Tidy(force))}
}

func (w *writer) density(m *steel.AnalysisMember, src int64) float64 {
	if material := m.Makeup.Material; material != nil && material.Density != 0 {
		return material.Density
	}
	w.log.Add(note.DensityAssumed, src, "weights use 7,850 kg/m3 where the material gives no density")
	return steel.UsualDensity / w.units.Factor(units.Density)
}
