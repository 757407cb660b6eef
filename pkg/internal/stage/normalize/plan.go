package normalize

import (
	"slices"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/schema"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// plan is how the instances of one kind are written.
type plan struct {
	dropped bool    // they get no records
	inline  inliner // not nil if they stand in place of references to them
	head    string  // what follows a record's type
	rules   []rule  // for each attribute
}

// inliner writes an instance in place of a reference to it, or returns why it cannot.
type inliner func(n *normalizer, target store.Instance, wanted *schema.Type) (problem string)

func inlinerOf(kind *store.Kind) inliner {
	switch {
	case kind.Is("measure_with_unit"):
		return (*normalizer).measure
	case kind.Is("cartesian_point"):
		return (*normalizer).point
	case kind.Is("direction"):
		return (*normalizer).direction
	}
	return nil
}

// unitEntities are spent once the values are converted.
var unitEntities = []string{"named_unit", "derived_unit", "derived_unit_element", "dimensional_exponents"}

func (n *normalizer) planOf(kind *store.Kind) *plan {
	if n.plans[kind.Number] == nil {
		n.plans[kind.Number] = n.newPlan(kind)
	}
	return n.plans[kind.Number]
}

func (n *normalizer) newPlan(kind *store.Kind) *plan {
	p := &plan{inline: inlinerOf(kind)}
	spent := slices.ContainsFunc(unitEntities, kind.Is) || kind.Name == "representation" && n.onlyCarryUnits()
	p.dropped = p.inline != nil || spent || !kind.Known()
	if len(kind.Also) > 0 {
		p.head = `,"also":["` + strings.Join(kind.Also, `","`) + `"]`
	}
	p.head += `,"attrs":{`
	for _, a := range kind.Attributes {
		p.rules = append(p.rules, ruleFor(a))
	}
	return p
}

// onlyCarryUnits tells whether the plain representations do no more than give their points a unit. One that is
// mapped into a shape does more.
func (n *normalizer) onlyCarryUnits() bool {
	for mapping := range n.model.All("representation_map") {
		if mapping.Peek("mapped_representation").Kind.Name == "representation" {
			return false
		}
	}
	return true
}
