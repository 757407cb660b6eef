package normalize

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/quote"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
	"github.com/cis2ifc/cis2ifc/pkg/internal/units"
)

type unitTable struct {
	resolved map[int32]resolvedUnit
	scales   map[unitUse]float64
	sole     map[units.Dimension]resolvedUnit
	contexts []*context
	// contextOf holds, for each instance, one more than the index of the context of a representation that holds it.
	contextOf    []uint16
	sourceLength units.Unit
}

type resolvedUnit struct {
	units.Unit
	problem string
	unknown error // fails the run, but only if the unit is used
}

// unit resolves a unit that a value uses.
func (n *normalizer) unit(in store.Instance, depth int) (unit units.Unit, problem string) {
	r := n.resolve(in, depth)
	if r.unknown != nil && n.fatal == nil {
		n.fatal = r.unknown
	}
	return r.Unit, r.problem
}

func (n *normalizer) resolve(in store.Instance, depth int) resolvedUnit {
	r, known := n.resolved[in.Index]
	if known {
		return r
	}
	r.problem = "its unit is missing, or is defined by itself"
	if n.resolved[in.Index] = r; depth > cis2.MostNesting {
		return r
	}
	switch {
	case in.Is("derived_unit"):
		r = n.derivedUnit(in, depth)
	case in.Is("named_unit"):
		r = n.namedUnit(in, depth)
	}
	if r.problem == "" && !(r.Factor > 1e-60 && r.Factor < 1e60) {
		r.problem = "its unit has no usable factor"
	}
	n.resolved[in.Index] = r
	return r
}

func (n *normalizer) derivedUnit(in store.Instance, depth int) resolvedUnit {
	r := resolvedUnit{Unit: units.Unit{Factor: 1}}
	for v := range in.Get("elements").Each() {
		base, exponent := n.resolve(v.Peek().Peek("unit"), depth+1), v.Peek().Get("exponent").Bare().Float()
		if base.problem != "" {
			return base
		}
		if exponent != math.Trunc(exponent) || math.Abs(exponent) > 12 || exponent == 0 {
			return resolvedUnit{problem: "its unit has an exponent that is not a small whole number"}
		}
		r.Unit = r.Times(base.Unit, int(exponent))
	}
	return r
}

func (n *normalizer) namedUnit(in store.Instance, depth int) resolvedUnit {
	name := strings.TrimSpace(in.Text("name"))
	unit, known := units.Named(in.Text("prefix") + name)
	if supplied, ok := n.Supplied[units.Key(name)]; ok && !in.Is("si_unit") {
		unit, known = supplied, true
	} else if in.Is("conversion_based_unit") {
		factor := in.Peek("conversion_factor")
		base := n.resolve(factor.Peek("unit_component"), depth+1)
		base.Factor *= factor.Get("value_component").Bare().Float()
		named, _ := unit.As(base.Dimension)
		switch {
		case known && named.Dimension == base.Dimension && math.Abs(named.Factor/base.Factor-1) < 1e-3:
			unit = named // A factor such as 0.01745 is a rounding of what the name says.
		case base.problem != "":
			return base
		default:
			if known && base.Factor > 0 && named.Dimension == base.Dimension {
				n.log.Add(note.ValueInvalid, in.ID, "the unit %q has a factor that is not that of its name; the factor is used", quote.Short(name))
			}
			unit, known = units.Unit{Factor: base.Factor, Dimension: base.Dimension}, true
		}
	}
	if dimension, declared := declaredDimension(in); known && declared {
		unit, known = unit.As(dimension)
	}
	switch {
	case known:
		return resolvedUnit{Unit: unit}
	case name == "" || in.Is("si_unit"):
		return resolvedUnit{problem: fmt.Sprintf("its unit, #%d, has no name that is known for its kind", in.ID)}
	}
	return resolvedUnit{problem: "its unit is not known", unknown: fmt.Errorf(
		"#%d: the unit %q is not known; say what it is with --unit, as in --unit '%s=457.2mm'", in.ID, quote.Short(name), quote.Short(name))}
}

// declaredDimension tells pounds of force from pounds of mass.
func declaredDimension(in store.Instance) (units.Dimension, bool) {
	for _, name := range append([]string{in.Kind.Name}, in.Kind.Also...) {
		if dimension, ok := quantityOf(name); ok {
			return dimension, true
		}
	}
	return units.Dimension{}, false
}

func isAngle(in store.Instance) bool {
	name := in.GetAny("name").Text()
	return in.Is("plane_angle_unit") || name == "RADIAN" || strings.HasPrefix(units.Key(name), "DEG")
}

// soleUnit returns the file's only unit of a dimension; the empty dimension stands for angles. A unit that only
// defines another does not count.
func (n *normalizer) soleUnit(dimension units.Dimension) (units.Unit, bool) {
	if r, known := n.sole[dimension]; known {
		return r.Unit, r.problem == ""
	}
	defining := map[int32]bool{}
	for in := range n.model.All("conversion_based_unit") {
		defining[in.Peek("conversion_factor").Index] = true
	}
	used := map[int32]bool{}
	for in := range n.model.All("measure_with_unit") {
		if unit := in.Peek("unit_component").Index; !defining[in.Index] {
			used[unit] = true
		} else if !used[unit] {
			used[unit] = false
		}
	}
	found := resolvedUnit{problem: "none"}
	for in := range n.model.All("named_unit") {
		r := n.resolve(in, 0)
		declared, _ := declaredDimension(in)
		if inUse, mentioned := used[in.Index]; mentioned && !inUse || cmp.Or(r.Dimension, declared) != dimension || dimension == (units.Dimension{}) && !isAngle(in) {
			continue
		}
		if r.problem != "" || found.problem == "" && math.Abs(found.Factor/r.Factor-1) > 1e-9 {
			found.problem = "several"
			break
		}
		found = r
	}
	n.sole[dimension] = found
	return found.Unit, found.problem == ""
}

// context is the units that a representation gives its items.
type context struct {
	units  []store.Instance
	length float64 // the scale of its lengths, once it is known
}

func (n *normalizer) contextUnit(c *context, dimension units.Dimension) (unit units.Unit, ok bool) {
	for _, in := range c.units {
		r := n.resolve(in, 0)
		declared, _ := declaredDimension(in)
		if cmp.Or(r.Dimension, declared) == dimension && (dimension != units.Dimension{} || isAngle(in)) {
			unit, problem := n.unit(in, 0)
			return unit, problem == ""
		}
	}
	return unit, false
}

// findUnits gives each item of a representation its context, and chooses the stream's units.
func (n *normalizer) findUnits() {
	n.resolved, n.sole = map[int32]resolvedUnit{}, map[units.Dimension]resolvedUnit{}
	n.scales = map[unitUse]float64{}
	n.contextOf = make([]uint16, n.model.Len())
	numbers := map[string]uint16{}
	for _, direct := range []bool{true, false} { // A representation's own items go before what they refer to.
		for representation := range n.model.All("representation") {
			c, key := &context{}, ""
			for v := range representation.Peek("context_of_items").Get("units").Each() {
				if in := v.Peek(); len(c.units) < 64 && in.Exists() {
					c.units, key = append(c.units, in), key+fmt.Sprint(n.resolve(in, 0), isAngle(in))
				}
			}
			if len(c.units) == 0 {
				continue
			}
			if numbers[key] == 0 && len(n.contexts) < math.MaxUint16 {
				n.contexts = append(n.contexts, c)
				numbers[key] = uint16(len(n.contexts))
			}
			n.spread(representation, numbers[key], direct)
			if n.sourceLength.Factor == 0 && !representation.Is("material_representation") {
				n.sourceLength, _ = n.contextUnit(c, units.Length)
			}
		}
	}
	if n.sourceLength.Factor == 0 {
		n.sourceLength = n.Supplied["LENGTH"]
	}
	for in := range n.model.All("positive_length_measure_with_unit") {
		if n.sourceLength.Factor == 0 {
			n.sourceLength = n.resolve(in.Peek("unit_component"), 0).Unit
		}
	}
	if n.sourceLength.Factor == 0 {
		n.sourceLength, _ = n.soleUnit(units.Length)
	}
	var chosen bool
	if n.system, chosen = units.SystemNamed(n.Units); !chosen {
		n.system = units.SystemFor(n.sourceLength.Factor)
	}
}

// spread marks a representation's items or, in the second pass, whatever they refer to.
func (n *normalizer) spread(representation store.Instance, number uint16, direct bool) {
	var stack []int32
	var visit func(v store.Value)
	visit = func(v store.Value) {
		if v.IsList() {
			for item := range v.Each() {
				visit(item)
			}
		} else if in := v.Peek(); in.Exists() && n.contextOf[in.Index] == 0 && !in.Is("representation") {
			n.contextOf[in.Index], stack = number, append(stack, in.Index)
		}
	}
	for v := range representation.Get("items").Each() {
		in := v.Peek()
		switch {
		case !in.Exists():
		case direct:
			n.contextOf[in.Index] = cmp.Or(n.contextOf[in.Index], number)
		case n.planOf(in.Kind).inline == nil:
			for stack = append(stack, in.Index); len(stack) > 0; {
				at := n.model.At(int(stack[len(stack)-1]))
				stack = stack[:len(stack)-1]
				for _, v := range at.Values() {
					visit(v)
				}
			}
		}
	}
}

// unitFor returns the unit of a bare number in an instance: its context's, the user's, or the only one in the file.
func (n *normalizer) unitFor(in store.Instance, quantity string, dimension units.Dimension) (units.Unit, bool) {
	if number := n.contextOf[in.Index]; number > 0 {
		if unit, ok := n.contextUnit(n.contexts[number-1], dimension); ok {
			return unit, true
		}
	}
	if unit, ok := n.Supplied[units.Key(quantity)]; ok {
		return unit.As(dimension)
	}
	unit, ok := n.soleUnit(dimension)
	if ok {
		n.log.Add(note.UnitInferred, in.ID, "no context gives a unit of %s, so the only one in the file is used", quantity)
	}
	return unit, ok
}

var geometricMeasures = map[string]bool{"length_measure": true, "positive_length_measure": true, "plane_angle_measure": false}

// scaleOf returns what converts a bare number of a type in an instance of geometry. Zero needs no unit.
func (n *normalizer) scaleOf(in store.Instance, measure string, value float64) float64 {
	if value == 0 || measure == "" {
		return 1
	}
	number := n.contextOf[in.Index]
	if measure == "length_measure" && number > 0 && n.contexts[number-1].length != 0 {
		return n.contexts[number-1].length
	}
	isLength, geometric := geometricMeasures[measure]
	if !geometric || !slices.ContainsFunc([]string{"representation_item", "box_domain"}, in.Is) {
		return 1
	}
	quantity, dimension, example := "angle", units.Dimension{}, "degree"
	if isLength {
		quantity, dimension, example = "length", units.Length, "mm"
	}
	unit, ok := n.unitFor(in, quantity, dimension)
	if !ok {
		if n.fatal == nil {
			n.fatal = fmt.Errorf("#%d %s: no representation gives it a unit of %s; supply one with --unit, as in --unit %s=%s", in.ID, in.Kind.Name, quantity, quantity, example)
		}
		return 1
	}
	if isLength && number > 0 {
		n.contexts[number-1].length = n.system.Scale(unit)
	}
	return n.system.Scale(unit)
}
