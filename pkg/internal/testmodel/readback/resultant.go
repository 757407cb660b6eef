package readback

import "github.com/cis2ifc/cis2ifc/pkg/internal/geom"

// Resultant is a force, and a moment about the world's origin.
type Resultant struct{ Force, Moment geom.Vec }

// ForceAt returns the resultant of a force that acts at a point.
func ForceAt(force, at geom.Vec) Resultant { return Resultant{force, at.Cross(force)} }

// Plus returns the sum of r and a multiple of another resultant.
func (r Resultant) Plus(factor float64, other Resultant) Resultant {
	return Resultant{r.Force.Add(other.Force.Scale(factor)), r.Moment.Add(other.Moment.Scale(factor))}
}

// Term is a member of a load group, with its factor.
type Term struct {
	Member Value
	Factor float64
}

// Terms returns the members of a group, each with its relation's factor times the group's coefficient. Either is 1 if
// it is not given.
func (v Value) Terms() (terms []Term) {
	orOne := func(factor Value) float64 {
		if factor.Exists() {
			return factor.Number()
		}
		return 1
	}
	for _, relation := range v.Referrers("IfcRelAssignsToGroup", "RelatingGroup") {
		factor := orOne(relation.Any("Factor")) * orOne(v.Any("Coefficient"))
		for _, member := range relation.List("RelatedObjects") {
			terms = append(terms, Term{Member: member, Factor: factor})
		}
	}
	return terms
}

// Resultant adds up a load or a result, or a case, combination or set of them. A displacement or a temperature
// adds nothing.
func (v Value) Resultant() Resultant {
	var sum Resultant
	switch {
	case v.Is("IfcGroup"):
		for _, term := range v.Terms() {
			sum = sum.Plus(term.Factor, term.Member.Resultant())
		}
		return sum
	case v.Get("AppliedLoad").Is("IfcStructuralLoadSingleDisplacement"):
		return sum
	case v.extent().topology().Is("IfcEdge"):
		return alongLine(v.Samples())
	case v.extent().topology().Is("IfcFaceSurface"):
		return overSurface(v.Samples())
	}
	return v.Samples()[0].resultant()
}

func (s Sample) resultant() Resultant {
	return ForceAt(s.Along, s.At).Plus(1, Resultant{Moment: s.Around})
}

func midway(a, b Sample) Resultant {
	return Sample{a.At.Toward(b.At, 0.5), a.Along.Toward(b.Along, 0.5), a.Around.Toward(b.Around, 0.5)}.resultant()
}

// alongLine integrates by Simpson's rule, which is exact for the moment of a linear load.
func alongLine(samples []Sample) (sum Resultant) {
	for n := 1; n < len(samples); n++ {
		a, b := samples[n-1], samples[n]
		sixth := a.At.Distance(b.At) / 6
		sum = sum.Plus(sixth, a.resultant()).Plus(4*sixth, midway(a, b)).Plus(sixth, b.resultant())
	}
	return sum
}

// overSurface integrates a fan of triangles at the middles of their sides, which is exact likewise.
func overSurface(samples []Sample) (sum Resultant) {
	var outline []geom.Vec
	for _, s := range samples {
		outline = append(outline, s.At)
	}
	normal := geom.Normal(outline).Unit()
	for n := 2; n < len(samples); n++ {
		a, b, c := samples[0], samples[n-1], samples[n]
		third := geom.Normal([]geom.Vec{a.At, b.At, c.At}).Dot(normal) / 6
		sum = sum.Plus(third, midway(a, b)).Plus(third, midway(b, c)).Plus(third, midway(c, a))
	}
	return sum
}
