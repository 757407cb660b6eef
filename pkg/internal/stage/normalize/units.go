package normalize

import (
	"cmp"
	"fmt"
	"math"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/quote"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
	"github.com/cis2ifc/cis2ifc/pkg/internal/units"
)

// unitFinder says what the source's units are, and which of them a bare number is in.
type unitFinder struct {
	model    *store.Store
	supplied map[string]units.Unit

	system       units.System // of the output
	sourceLength units.Unit   // zero if the source has none
	fatal        error        // a number's unit is not known, and nothing else can stand in for it

	resolved   map[int32]resolvedUnit
	soleUnits  map[units.Dimension]resolvedUnit
	looseUnits map[looseKey]looseUnit
	contexts   []*context // the first is nil, and stands for none
	contextOf  []uint16   // of each instance
}

type resolvedUnit struct {
	unit    units.Unit
	problem string
	unknown error // fails the run, but only if the unit is used
}

const (
	// A factor beyond these could overflow when it is raised to a power.
	smallestFactor, largestFactor = 1e-60, 1e60
	largestExponent               = 12
	// roundedWithin tells a rounding of what a unit's name says, such as 0.01745, from another unit.
	roundedWithin = 1e-3
	// sameWithin tells two definitions of one unit.
	sameWithin = 1e-9
)

func newUnitFinder(model *store.Store, options Options) *unitFinder {
	f := &unitFinder{
		model:      model,
		supplied:   options.Supplied,
		resolved:   map[int32]resolvedUnit{},
		soleUnits:  map[units.Dimension]resolvedUnit{},
		looseUnits: map[looseKey]looseUnit{},
		contexts:   []*context{nil},
		contextOf:  make([]uint16, model.Len()),
	}
	f.findContexts()
	f.sourceLength = f.findSourceLength()
	system, isChosen := units.SystemNamed(options.Units)
	if !isChosen {
		system = units.SystemFor(f.sourceLength.Factor)
	}
	f.system = system
	return f
}

// findSourceLength takes the unit of the first geometry or, failing that, the user's, the first size's or the only one.
func (f *unitFinder) findSourceLength() units.Unit {
	for representation := range f.model.All("representation") {
		if c := f.contextGivenBy(representation); c != nil && !representation.Is("material_representation") {
			if unit, _ := f.unitIn(c, units.Length); unit.Factor != 0 {
				return unit
			}
		}
	}
	if unit := f.supplied["LENGTH"]; unit.Factor != 0 {
		return unit
	}
	for in := range f.model.All("positive_length_measure_with_unit") {
		if unit := f.resolve(in.Peek("unit_component"), 0).unit; unit.Factor != 0 {
			return unit
		}
	}
	unit, _ := f.sole(units.Length)
	return unit
}

// isKnown tells whether a unit can be resolved.
func (f *unitFinder) isKnown(in store.Instance) bool { return f.resolve(in, 0).problem == "" }

// use resolves a unit that a value needs.
func (f *unitFinder) use(in store.Instance) (unit units.Unit, problem string) {
	r := f.resolve(in, 0)
	f.fatal = cmp.Or(f.fatal, r.unknown)
	return r.unit, r.problem
}

func (f *unitFinder) resolve(in store.Instance, depth int) resolvedUnit {
	r, known := f.resolved[in.Index]
	if known {
		return r
	}
	r.problem = "its unit is missing, or is defined by itself"
	f.resolved[in.Index] = r // This is what a cycle meets.
	switch {
	case depth > cis2.MostNesting:
	case in.Is("derived_unit"):
		r = f.derivedUnit(in, depth)
	case in.Is("named_unit"):
		r = f.namedUnit(in, depth)
	}
	if usable := r.unit.Factor > smallestFactor && r.unit.Factor < largestFactor; r.problem == "" && !usable {
		r.problem = "its unit has no usable factor"
	}
	f.resolved[in.Index] = r
	return r
}

func (f *unitFinder) derivedUnit(in store.Instance, depth int) resolvedUnit {
	product := units.Unit{Factor: 1}
	for v := range in.Get("elements").Each() {
		element := v.Peek()
		base := f.resolve(element.Peek("unit"), depth+1)
		if base.problem != "" {
			return base
		}
		exponent := element.Get("exponent").Bare().Float()
		if exponent != math.Trunc(exponent) || math.Abs(exponent) > largestExponent || exponent == 0 {
			return resolvedUnit{problem: "its unit has an exponent that is not a small whole number"}
		}
		product = product.Times(base.unit, int(exponent))
	}
	return resolvedUnit{unit: product}
}

func (f *unitFinder) namedUnit(in store.Instance, depth int) resolvedUnit {
	name := strings.TrimSpace(in.Text("name"))
	unit, known := units.Named(in.Text("prefix") + name)
	if supplied, ok := f.supplied[units.Key(name)]; ok && !in.Is("si_unit") {
		unit, known = supplied, true
	} else if in.Is("conversion_based_unit") {
		converted := f.convertedUnit(in, name, depth)
		if converted.problem != "" {
			return converted
		}
		unit, known = converted.unit, true
	}
	if dimension, declared := declaredDimension(in); known && declared {
		unit, known = unit.As(dimension)
	}
	switch {
	case known:
		return resolvedUnit{unit: unit}
	case name == "" || in.Is("si_unit"):
		return resolvedUnit{problem: fmt.Sprintf("its unit, #%d, has no name that is known for its kind", in.ID)}
	}
	const advice = "#%d: the unit %q is not known; say what it is with --unit, as in --unit '%[2]s=457.2mm'"
	return resolvedUnit{problem: "its unit is not known", unknown: fmt.Errorf(advice, in.ID, quote.Short(name))}
}

// convertedUnit goes by the unit's factor, unless that only rounds what its name says.
func (f *unitFinder) convertedUnit(in store.Instance, name string, depth int) resolvedUnit {
	factor := in.Peek("conversion_factor")
	base := f.resolve(factor.Peek("unit_component"), depth+1)
	base.unit.Factor *= factor.Get("value_component").Bare().Float()
	named, known := units.Named(name)
	named, _ = named.As(base.unit.Dimension)
	comparable := known && named.Dimension == base.unit.Dimension
	switch {
	case comparable && math.Abs(named.Factor/base.unit.Factor-1) < roundedWithin:
		return resolvedUnit{unit: named}
	case base.problem != "":
		return base
	case comparable && base.unit.Factor > 0:
		f.model.Log.Add(note.ValueInvalid, in.ID,
			"the unit %q has a factor that is not that of its name; the factor is used", quote.Short(name))
	}
	return resolvedUnit{unit: units.Unit{Factor: base.unit.Factor, Dimension: base.unit.Dimension}}
}

// declaredDimension returns what a unit's entities say that it measures. Only that tells pounds of force from pounds
// of mass.
func declaredDimension(in store.Instance) (units.Dimension, bool) {
	for _, name := range append([]string{in.Kind.Name}, in.Kind.Also...) {
		if dimension, ok := quantityOf(name); ok {
			return dimension, true
		}
	}
	return dimensionless, false
}

// measures tells whether a unit is one of a dimension. Of the dimensionless units, only angles count.
func (f *unitFinder) measures(in store.Instance, dimension units.Dimension) bool {
	declared, _ := declaredDimension(in)
	own := cmp.Or(f.resolve(in, 0).unit.Dimension, declared)
	return own == dimension && (dimension != dimensionless || isAngle(in))
}

func isAngle(in store.Instance) bool {
	name := in.GetAny("name").Text()
	return in.Is("plane_angle_unit") || name == "RADIAN" || strings.HasPrefix(units.Key(name), "DEG")
}

// sole returns the file's only unit of a dimension. A unit that only defines another does not count.
func (f *unitFinder) sole(dimension units.Dimension) (units.Unit, bool) {
	found, known := f.soleUnits[dimension]
	if !known {
		found = f.findSole(dimension)
		f.soleUnits[dimension] = found
	}
	return found.unit, found.problem == ""
}

func (f *unitFinder) findSole(dimension units.Dimension) resolvedUnit {
	onlyDefines := f.unitsThatOnlyDefine()
	found := resolvedUnit{problem: "none"}
	for in := range f.model.All("named_unit") {
		if !f.measures(in, dimension) || onlyDefines[in.Index] {
			continue
		}
		r := f.resolve(in, 0)
		if r.problem != "" || found.problem == "" && math.Abs(found.unit.Factor/r.unit.Factor-1) > sameWithin {
			found.problem = "several"
			break
		}
		found = r
	}
	return found
}

// unitsThatOnlyDefine returns the units that are in conversion factors, and in no other measure or context.
func (f *unitFinder) unitsThatOnlyDefine() map[int32]bool {
	isFactor, onlyDefines := map[int32]bool{}, map[int32]bool{}
	for in := range f.model.All("conversion_based_unit") {
		factor := in.Peek("conversion_factor")
		isFactor[factor.Index] = true
		onlyDefines[factor.Peek("unit_component").Index] = true
	}
	for in := range f.model.All("measure_with_unit") {
		if !isFactor[in.Index] {
			delete(onlyDefines, in.Peek("unit_component").Index)
		}
	}
	for _, c := range f.contexts[1:] {
		for _, unit := range c.units {
			delete(onlyDefines, unit.Index)
		}
	}
	return onlyDefines
}
