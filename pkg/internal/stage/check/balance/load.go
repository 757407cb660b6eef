package balance

import (
	"cmp"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/units"
)

// wrench is a force with a moment, in the world's axes.
type wrench struct{ force, moment geom.Vec }

func (w wrench) plus(other wrench, factor float64) wrench {
	return wrench{w.force.Add(other.force.Scale(factor)), w.moment.Add(other.moment.Scale(factor))}
}

// about returns a wrench that acts at a point, with its moment taken about a pivot.
func (w wrench) about(pivot, at geom.Vec) wrench {
	return wrench{w.force, w.moment.Add(at.Sub(pivot).Cross(w.force))}
}

// resultant is the sum of some loads, about the pivot of their carrier.
type resultant struct {
	sum wrench
	// isUnclear says that one is at the very end of a member, where programs differ on whether the end's result has it.
	isUnclear bool
}

func (r resultant) plus(other resultant, factor float64) resultant {
	return resultant{r.sum.plus(other.sum, factor), r.isUnclear || other.isUnclear}
}

// pivotOf returns the middle of a member, about which its own weight has no moment, or the place of a node.
func pivotOf(on steel.Carrier) geom.Vec {
	if on.Node != nil {
		return on.Node.At
	}
	return on.Member.Frame.Point(geom.X.Scale(on.Member.Length / 2))
}

// resultantOf sums a load that is a force. That of a pressure is not needed, since surfaces are not weighed.
func (f *Frame) resultantOf(l *steel.Load) (r resultant) {
	pivot := pivotOf(l.On)
	first := l.Samples[0]
	switch {
	case first.Effect == steel.Force && l.On.Node != nil:
		r.sum = wrench{first.Along, first.Around}
	case first.Effect == steel.Force:
		value := l.InWorld(first)
		r.sum = wrench{value.Along, value.Around}.about(pivot, first.At)
		_, r.isUnclear = f.endAt(l.On.Member, first.At)
	case first.Effect == steel.LineForce:
		for n := 1; n < len(l.Samples); n++ {
			r.sum = r.sum.plus(stretchOf(l, l.Samples[n-1], l.Samples[n], pivot), 1)
		}
	}
	return r
}

// stretchOf sums a line load between two samples. It is two triangles, each acting a third of the way from its base.
func stretchOf(l *steel.Load, from, to steel.Sample, pivot geom.Vec) (sum wrench) {
	length := from.At.Distance(to.At)
	for _, ends := range [2][2]steel.Sample{{from, to}, {to, from}} {
		base, tip := ends[0], ends[1]
		if l.Projected && !l.Local {
			base.Along = projected(base.Along, tip.At.Sub(base.At).Unit())
		} else if l.Projected {
			base.Along = projected(base.Along, geom.X)
		}
		value := l.InWorld(base)
		triangle := wrench{value.Along, value.Around}.about(pivot, base.At.Toward(tip.At, 1.0/3))
		sum = sum.plus(triangle, length/2)
	}
	return sum
}

// projected turns a force per length as seen along each of its components into one per true length of a line.
func projected(force, line geom.Vec) geom.Vec {
	seen := func(along geom.Vec) float64 { return line.Cross(along).Length() }
	return geom.V(force.X*seen(geom.X), force.Y*seen(geom.Y), force.Z*seen(geom.Z))
}

// weightOf returns a member's own weight, or 0 if its section has no outline.
func (f *Frame) weightOf(m *steel.AnalysisMember) float64 {
	const gravity = 9.80665 // m/s²
	density := steel.UsualDensity / f.units.Factor(units.Density)
	if material := m.Makeup.Material; material != nil {
		density = cmp.Or(material.Density, density)
	}
	area := 0.0
	for _, section := range m.Makeup.Sections {
		area += section.Placed.Area() / float64(len(m.Makeup.Sections))
	}
	return area * m.Length * density * f.units.Mass * gravity / f.units.Force
}

// termsOf returns the cases that a set's results are of, with their whole factors. It has none if they hold no loads,
// as a mode shape's do: its forces balance inertia, which the file does not give.
func (f *Frame) termsOf(set *steel.ResultSet) (terms []steel.Term) {
	switch {
	case set.Combination != nil:
		terms = append(terms, set.Combination.Terms...)
	case set.Case != nil:
		terms = []steel.Term{{Case: set.Case, Factor: 1}}
	}
	for n, term := range terms {
		if !f.isLoaded[term.Case] && !term.Case.SelfWeight {
			return nil
		}
		terms[n].Factor *= term.Case.Factor
	}
	return terms
}

// loadOn sums the loads of some terms on a carrier.
func (f *Frame) loadOn(on steel.Carrier, terms []steel.Term) (total resultant) {
	for _, term := range terms {
		total = total.plus(f.loads[loadKey{on, term.Case}], term.Factor)
	}
	return total
}
