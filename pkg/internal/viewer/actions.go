package viewer

import (
	"cmp"
	"fmt"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
)

var effectNames = map[steel.Effect]string{
	steel.Force: "force", steel.Displacement: "displacement", steel.LineForce: "line", steel.Pressure: "pressure",
	steel.Temperature: "temperature",
}

// sample is a value at a point, in the model's units.
type sample struct {
	At     vector `json:"at"`
	Along  vector `json:"along"`
	Around vector `json:"around,omitzero"`
}

// load is in the world's axes. It has one sample at a point, several along a line, or one at each corner of an area.
type load struct {
	Case      int      `json:"case"`
	Item      int      `json:"item"`
	Effect    string   `json:"effect"`
	Area      bool     `json:"area,omitempty"`
	Projected bool     `json:"projected,omitempty"`
	Samples   []sample `json:"samples"`
}

// loadCase is a case or a combination, as a sum of the loads of cases.
type loadCase struct {
	Name        string `json:"name"`
	Combination bool   `json:"combination,omitempty"`
	SelfWeight  bool   `json:"selfWeight,omitempty"`
	Terms       []term `json:"terms,omitempty"`
}

type term struct {
	Case   int     `json:"case"`
	Factor float64 `json:"factor"`
}

// result is in the world's axes at a node, and in a span's own on that.
type result struct {
	Item         int        `json:"item"`
	Span         int        `json:"span"` // or none
	Effect       string     `json:"effect"`
	Value        sample     `json:"value"`
	Station      float32    `json:"station,omitempty"` // how far along its span, in the model's unit
	Axes         *[3]vector `json:"axes,omitempty"`    // where they are not those of its span's middle
	SectionForce bool       `json:"sectionForce,omitempty"`
	Empty        bool       `json:"empty,omitempty"` // it is neither a force nor a displacement
}

type resultSet struct {
	Name    string  `json:"name"`
	Results []int32 `json:"results,omitempty"`
}

func nameOf(who steel.Identity) string { return cmp.Or(who.Name, fmt.Sprint("#", who.Src)) }

func (s *staticsPacker) itemUnder(on steel.Carrier) int {
	if on.Node != nil {
		index := s.node(on.Node)
		return s.packed.Nodes[index].Item
	}
	return s.packed.Spans[s.spanOf[on.Member]].Item
}

// caseIndex adds a case if it is new. Its loads come before it, so it is filled in later.
func (s *staticsPacker) caseIndex(c *steel.LoadCase) int {
	if _, known := s.caseOf[c]; !known {
		s.caseOf[c] = len(s.packed.Cases)
		s.packed.Cases = append(s.packed.Cases, loadCase{})
	}
	return s.caseOf[c]
}

func (s *staticsPacker) sample(at geom.Vec, value steel.Value) sample {
	return sample{At: s.builder.point(at), Along: narrow(value.Along), Around: narrow(value.Around)}
}

func (s *staticsPacker) Load(l *steel.Load) {
	added := load{
		Case:      s.caseIndex(l.Case),
		Item:      s.itemUnder(l.On),
		Effect:    effectNames[l.Samples[0].Effect],
		Area:      l.Spread == steel.OverArea,
		Projected: l.Projected,
	}
	for _, given := range drawnSamples(l) {
		value := given.Value
		if value.Effect != steel.Temperature {
			value = l.InWorld(given)
		}
		added.Samples = append(added.Samples, s.sample(given.At, value))
	}
	s.packed.Loads = append(s.packed.Loads, added)
}

// drawnSamples returns samples that straight lines can join: at each corner of an area, and in steps along a curve.
func drawnSamples(l *steel.Load) (samples []steel.Sample) {
	const curveSteps = 12
	first, last := l.Samples[0], l.Samples[len(l.Samples)-1]
	switch {
	case l.Spread == steel.OverArea && len(l.Samples) == 1:
		for _, corner := range l.Region {
			samples = append(samples, steel.Sample{Value: first.Value, At: corner})
		}
	case l.Spread == steel.AlongLine && l.On.Member.Curve != nil:
		for step := range curveSteps + 1 {
			share := float64(step) / curveSteps
			along := first.Local.X + share*(last.Local.X-first.Local.X)
			value := first.Toward(last.Value, share)
			samples = append(samples, steel.Sample{Value: value, At: l.On.Member.PointAt(along), Local: geom.P(along, 0)})
		}
	}
	if len(samples) == 0 {
		return l.Samples
	}
	return samples
}

func (s *staticsPacker) Case(c *steel.LoadCase) {
	index := s.caseIndex(c)
	s.packed.Cases[index] = loadCase{Name: nameOf(c.Identity), SelfWeight: c.SelfWeight, Terms: []term{{index, c.Factor}}}
}

func (s *staticsPacker) Combination(c *steel.Combination) {
	added := loadCase{Name: nameOf(c.Identity), Combination: true}
	for _, t := range c.Terms {
		added.Terms = append(added.Terms, term{Case: s.caseIndex(t.Case), Factor: t.Factor * t.Case.Factor})
		added.SelfWeight = added.SelfWeight || t.Case.SelfWeight
	}
	s.packed.Cases = append(s.packed.Cases, added)
}

func (s *staticsPacker) Result(r *steel.Result) {
	added := result{
		Item:         s.itemUnder(r.On),
		Span:         none,
		Effect:       effectNames[r.Value.Effect],
		Value:        s.sample(r.At, r.Value),
		SectionForce: r.SectionForce,
		Empty:        r.Value.Given == [6]bool{},
	}
	if m := r.On.Member; m != nil {
		added.Span = s.spanOf[m]
	}
	if m := r.On.Member; m != nil && !m.IsSurface() {
		along, _ := m.Axis().Nearest(r.At)
		added.Station = float32(m.Start + along)
		if m.Curve != nil {
			added.Axes = new(axesOf(m.FrameAt(along)))
		}
	}
	s.packed.Results = append(s.packed.Results, added)
}

func (s *staticsPacker) ResultSet(results *steel.ResultSet) {
	s.packed.ResultSets = append(s.packed.ResultSets, resultSet{Name: nameOf(results.Identity), Results: results.Results})
}
