package compare

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/natural"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
)

// Load adds a load.
func (r *reader) Load(load *steel.Load) {
	item := r.add(Load, load.Identity, load.Samples[0].At)
	item.load = load
	item.Case = load.Case.Name
	item.On = carrierName(load.On)
	item.centre = middleOf(extentOf(item))
}

// Case adds a load case.
func (r *reader) Case(c *steel.LoadCase) { r.add(LoadCase, c.Identity, geom.Vec{}).loadCase = c }

// Combination adds a combination.
func (r *reader) Combination(c *steel.Combination) {
	r.add(Combination, c.Identity, geom.Vec{}).combination = c
}

func carrierName(on steel.Carrier) string {
	switch {
	case on.Node != nil:
		return "node " + on.Node.Name
	case on.Member.PartOf != nil:
		return "member " + on.Member.PartOf.Name
	}
	return "member " + on.Member.Name
}

// extentOf returns the points that say where a load acts.
func extentOf(item *Item) (points []geom.Vec) {
	for _, corner := range item.load.Region {
		points = append(points, item.inMM(corner))
	}
	if len(points) > 0 {
		return points
	}
	for _, sample := range item.load.Samples {
		points = append(points, item.inMM(sample.At))
	}
	return points
}

// samplesOf returns the values of a load in the world's axes and in SI units.
func samplesOf(item *Item) []steel.Value {
	load, force, length := item.load, item.units.Force, item.units.Length
	values := make([]steel.Value, len(load.Samples))
	for n, sample := range load.Samples {
		v := load.InWorld(sample)
		along, around := 1.0, 1.0
		switch v.Effect {
		case steel.Force:
			along, around = force, force*length
		case steel.LineForce:
			along, around = force/length, force
		case steel.Pressure:
			along = force / (length * length)
		case steel.Displacement:
			along = length
		case steel.Temperature: // Its components are no vector.
			v = sample.Value
		}
		v.Along = v.Along.Scale(along)
		v.Around = v.Around.Scale(around)
		values[n] = v
	}
	return values
}

func isSameVector(a, b geom.Vec) bool { return a.Distance(b) <= valueShare*max(a.Length(), b.Length()) }

func isSameSample(a, b steel.Value) bool {
	imposesAlike := a.Effect != steel.Displacement || a.Given == b.Given
	return a.Effect == b.Effect && isSameVector(a.Along, b.Along) && isSameVector(a.Around, b.Around) && imposesAlike
}

func (c *comparer) loads(d *difference, a, b *Item) {
	d.changed = renamed(d.changed, "case", a.Case, b.Case)
	d.changed = renamed(d.changed, "from", a.On, b.On)
	if older, newer := samplesOf(a), samplesOf(b); !slices.EqualFunc(older, newer, isSameSample) {
		d.changed = append(d.changed, c.words.samples(older)+" to "+c.words.samples(newer))
	}
	d.changed = flagged(d.changed, "projected", a.load.Projected, b.load.Projected)
	d.changed = flagged(d.changed, "destabilizing", a.load.Destabilizing, b.load.Destabilizing)
	older, newer := extentOf(a), extentOf(b)
	d.changed = renamed(d.changed, "points", strconv.Itoa(len(older)), strconv.Itoa(len(newer)))
	d.moved = c.words.motion(farthest(older, newer), 0)
}

// flagged appends a phrase if a quality has come or gone.
func flagged(phrases []string, quality string, older, newer bool) []string {
	switch {
	case older == newer:
		return phrases
	case newer:
		return append(phrases, "now "+quality)
	}
	return append(phrases, "no longer "+quality)
}

// samples spells a load, with the value at each end or corner if it varies.
func (w words) samples(values []steel.Value) string {
	spelled := make([]string, len(values))
	for n, v := range values {
		spelled[n] = w.value(v)
	}
	return strings.Join(slices.Compact(spelled), " .. ")
}

// value spells a load such as "Fx 2 kN, Fz -10 kN".
func (w words) value(v steel.Value) string {
	var components []string
	add := func(symbol string, vector geom.Vec, in unit, given []bool) {
		const noise = 1e-9 // of one component, as a share of the whole
		for n, component := range vector.Array() {
			isImposed := v.Effect == steel.Displacement && given[n]
			if isImposed || math.Abs(component) > noise*vector.Length() {
				number := spellValue(component / in.size)
				components = append(components, fmt.Sprintf("%s%c %s %s", symbol, "xyz"[n], number, in.name))
			}
		}
	}
	along, around := v.Given[:3], v.Given[3:]
	switch v.Effect {
	case steel.Force:
		add("F", v.Along, w.force, along)
		add("M", v.Around, w.moment, around)
	case steel.LineForce:
		add("q", v.Along, w.lineForce, along)
		add("m", v.Around, w.force, around)
	case steel.Pressure:
		add("p", v.Along, w.pressure, along)
	case steel.Displacement:
		add("u", v.Along, w.distance, along)
		add("r", v.Around, unit{"rad", 1}, around)
	case steel.Temperature:
		add("T", v.Along, unit{"K", 1}, along)
	}
	return cmp.Or(strings.Join(components, ", "), "0")
}

var durations = map[steel.Duration]string{
	steel.Permanent: "permanent", steel.Variable: "variable", steel.Extraordinary: "extraordinary",
}

func cases(d *difference, older, newer *steel.LoadCase) {
	d.changed = renamed(d.changed, "duration", durations[older.Duration], durations[newer.Duration])
	d.changed = renamed(d.changed, "cause", older.Cause, newer.Cause)
	d.changed = renamed(d.changed, "factor", spellValue(older.Factor), spellValue(newer.Factor))
	d.changed = flagged(d.changed, "self weight", older.SelfWeight, newer.SelfWeight)
}

func combinations(d *difference, older, newer *steel.Combination) {
	d.changed = renamed(d.changed, "factors", spellTerms(older), spellTerms(newer))
}

// spellTerms is like "1.35 Dead + 1.5 Live", in the order of the names.
func spellTerms(c *steel.Combination) string {
	byName := func(a, b steel.Term) int { return natural.Compare(a.Case.Name, b.Case.Name) }
	var terms []string
	for _, term := range slices.SortedFunc(slices.Values(c.Terms), byName) {
		terms = append(terms, spellValue(term.Factor)+" "+term.Case.Name)
	}
	return strings.Join(terms, " + ")
}
