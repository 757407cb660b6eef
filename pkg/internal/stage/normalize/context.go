package normalize

import (
	"cmp"
	"fmt"
	"math"

	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
	"github.com/cis2ifc/cis2ifc/pkg/internal/units"
)

// context is the units that a representation gives its items. Equal ones are shared.
type context struct {
	units       []store.Instance
	lengthScale float64 // 0 until it is known
}

// mostUnits is far more than the kinds of unit that there are. It bounds the work on a damaged context.
const mostUnits = 64

// contextGivenBy returns the units of a representation, or nil if it has none.
func (f *unitFinder) contextGivenBy(representation store.Instance) *context {
	c := &context{}
	for v := range representation.Peek("context_of_items").Get("units").Each() {
		if in := v.Peek(); in.Exists() && len(c.units) < mostUnits {
			c.units = append(c.units, in)
		}
	}
	if len(c.units) == 0 {
		return nil
	}
	return c
}

// findContexts gives a context to each representation's own items, and then to whatever those refer to.
func (f *unitFinder) findContexts() {
	numbers := map[string]uint16{}
	eachItem := func(give func(item store.Instance, number uint16)) {
		for representation := range f.model.All("representation") {
			number := f.numberOf(f.contextGivenBy(representation), numbers)
			for v := range representation.Get("items").Each() {
				if item := v.Peek(); item.Exists() && number != 0 {
					give(item, number)
				}
			}
		}
	}
	eachItem(func(item store.Instance, number uint16) {
		f.contextOf[item.Index] = cmp.Or(f.contextOf[item.Index], number)
	})
	eachItem(f.spread)
}

// numberOf returns the place in contexts of the one that equals c, or 0 for none.
func (f *unitFinder) numberOf(c *context, numbers map[string]uint16) uint16 {
	if c == nil {
		return 0
	}
	key := ""
	for _, in := range c.units {
		key += fmt.Sprint(f.resolve(in, 0), isAngle(in))
	}
	if numbers[key] == 0 && len(f.contexts) <= math.MaxUint16 {
		numbers[key] = uint16(len(f.contexts))
		f.contexts = append(f.contexts, c)
	}
	return numbers[key]
}

// spread gives a context to all that an item refers to, however deep, that has none yet.
func (f *unitFinder) spread(item store.Instance, number uint16) {
	if inlinerOf(item.Kind) != nil { // Most items are points, which refer to nothing.
		return
	}
	pending := []store.Instance{item}
	var visit func(store.Value)
	visit = func(v store.Value) {
		if v.IsList() {
			for member := range v.Each() {
				visit(member)
			}
		} else if in := v.Peek(); in.Exists() && f.contextOf[in.Index] == 0 && !in.Is("representation") {
			f.contextOf[in.Index] = number
			pending = append(pending, in)
		}
	}
	for len(pending) > 0 {
		last := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		for _, v := range last.Values() {
			visit(v)
		}
	}
}

// contextAround returns the context of a representation that holds an instance, or nil.
func (f *unitFinder) contextAround(in store.Instance) *context {
	return f.contexts[f.contextOf[in.Index]]
}

// unitIn returns a context's unit of a dimension. The context may be nil.
func (f *unitFinder) unitIn(c *context, dimension units.Dimension) (unit units.Unit, ok bool) {
	if c == nil {
		return unit, false
	}
	for _, in := range c.units {
		if f.measures(in, dimension) {
			unit, problem := f.use(in)
			return unit, problem == ""
		}
	}
	return unit, false
}

// unitFor returns the unit of a bare number in an instance: its context's, the user's, or the only one that the
// file's contexts give or that the file has.
func (f *unitFinder) unitFor(in store.Instance, quantity string, dimension units.Dimension) (units.Unit, bool) {
	if unit, ok := f.unitIn(f.contextAround(in), dimension); ok {
		return unit, true
	}
	key := looseKey{quantity, dimension}
	loose, known := f.looseUnits[key]
	if !known {
		loose = f.findLoose(quantity, dimension)
		f.looseUnits[key] = loose
	}
	if loose.guess != "" {
		f.model.Log.AddText(note.UnitInferred, in.ID, loose.guess)
	}
	return loose.unit, loose.found
}

type looseKey struct {
	quantity  string
	dimension units.Dimension
}

// looseUnit is the unit of the numbers that no context holds.
type looseUnit struct {
	unit  units.Unit
	found bool
	guess string // what is to be noted, unless the user has given it
}

func (f *unitFinder) findLoose(quantity string, dimension units.Dimension) (loose looseUnit) {
	if unit, isSupplied := f.supplied[units.Key(quantity)]; isSupplied {
		loose.unit, loose.found = unit.As(dimension)
		return loose
	}
	loose.unit, loose.found = f.soleInContexts(dimension)
	if !loose.found {
		loose.unit, loose.found = f.sole(dimension)
	}
	if loose.found {
		loose.guess = "no context gives a unit of " + quantity +
			", so the only one in the file is used; --unit says otherwise"
	}
	return loose
}

// soleInContexts returns the unit of a dimension, if all the contexts that have one agree.
func (f *unitFinder) soleInContexts(dimension units.Dimension) (sole units.Unit, found bool) {
	for _, c := range f.contexts {
		unit, has := f.unitIn(c, dimension)
		if has && found && math.Abs(unit.Factor/sole.Factor-1) > sameWithin {
			return sole, false
		}
		if has {
			sole, found = unit, true
		}
	}
	return sole, found
}

// bareQuantity is a kind of number that geometry gives without a unit.
type bareQuantity struct {
	name, example string // as --unit takes them
	dimension     units.Dimension
}

var (
	bareLength = &bareQuantity{"length", "mm", units.Length}
	bareAngle  = &bareQuantity{"angle", "degree", dimensionless}

	bareQuantities = map[string]*bareQuantity{
		"length_measure":          bareLength,
		"positive_length_measure": bareLength,
		"plane_angle_measure":     bareAngle,
	}
)

// scaleOf returns what converts a bare number of a type in an instance of geometry. Zero needs no unit.
func (f *unitFinder) scaleOf(in store.Instance, measure string, value float64) float64 {
	if value == 0 || measure == "" {
		return 1
	}
	c := f.contextAround(in)
	if measure == "length_measure" && c != nil && c.lengthScale != 0 {
		return c.lengthScale
	}
	quantity := bareQuantities[measure]
	if quantity == nil || !in.Is("representation_item") && !in.Is("box_domain") {
		return 1
	}
	unit, ok := f.unitFor(in, quantity.name, quantity.dimension)
	if !ok {
		const advice = "#%d %s: no representation gives it a unit of %s; supply one with --unit, as in --unit %[3]s=%s"
		f.fatal = cmp.Or(f.fatal, fmt.Errorf(advice, in.ID, in.Kind.Name, quantity.name, quantity.example))
		return 1
	}
	scale := f.system.Scale(unit)
	if quantity == bareLength && c != nil {
		c.lengthScale = scale
	}
	return scale
}
