package normalize

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/bulk"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/quote"
	"github.com/cis2ifc/cis2ifc/pkg/internal/schema"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
	"github.com/cis2ifc/cis2ifc/pkg/internal/units"
)

// inliner writes an instance in place of a reference to it, or returns why it cannot.
type inliner func(n *normalizer, target store.Instance, wanted *schema.Type) (problem string)

// plan is how the instances of one kind are written.
type plan struct {
	dropped bool
	inline  inliner
	head    string
	rules   []rule // for each attribute; nil for the usual way
}

// Units, and representations that only say which unit their points have, are spent once values are converted.
var spent = []string{"named_unit", "derived_unit", "derived_unit_element", "dimensional_exponents"}

func (n *normalizer) planOf(kind *store.Kind) *plan {
	if n.plans[kind.Number] == nil {
		n.plans[kind.Number] = n.newPlan(kind)
	}
	return n.plans[kind.Number]
}

func (n *normalizer) newPlan(kind *store.Kind) *plan {
	p := &plan{}
	switch {
	case kind.Is("measure_with_unit"):
		p.inline = (*normalizer).measure
	case kind.Is("cartesian_point"):
		p.inline = (*normalizer).point
	case kind.Is("direction"):
		p.inline = (*normalizer).direction
	}
	p.dropped = p.inline != nil || !kind.Known() || slices.ContainsFunc(spent, kind.Is) || kind.Name == "representation" && n.onlyCarriesUnits()
	if len(kind.Also) > 0 {
		p.head = `,"also":["` + strings.Join(kind.Also, `","`) + `"]`
	}
	p.head += `,"attrs":{`
	for _, a := range kind.Attributes {
		p.rules = append(p.rules, ruleFor(a))
	}
	return p
}

// onlyCarriesUnits tells whether plain representations can go. They stay if one is mapped into a shape.
func (n *normalizer) onlyCarriesUnits() bool {
	for mapping := range n.model.All("representation_map") {
		if mapping.Peek("mapped_representation").Kind.Name == "representation" {
			return false
		}
	}
	return true
}

func (n *normalizer) record(in store.Instance) {
	p := n.planOf(in.Kind)
	n.out = append(bulk.AppendHead(n.out, in.ID, in.Kind.Name), p.head...)
	var moved map[string]component
	if n.sap2000EndForces[in.Index] {
		moved = sap2000Components
	}
	for slot, v := range in.Values() {
		a := &in.Kind.Attributes[slot]
		if a.Derived || a.Owner != nil && !v.IsSet() {
			if !a.Optional && !a.Derived {
				n.log.Add(note.RequiredUnset, in.ID, "%s.%s is required, and is not given", a.Owner.Name, a.Name)
			}
			continue
		}
		before, place := len(n.out), component{attribute: a.Name}
		if moved != nil {
			place = cmp.Or(moved[a.Name], place)
		}
		n.out = bulk.AppendKey(n.out, place.attribute)
		start, problem := len(n.out), ""
		if rule := p.rules[slot]; rule != nil {
			problem = rule(n, in, v, a.Type)
		} else {
			problem = n.value(in, v, a.Type)
		}
		if problem != "" {
			n.log.Add(note.ValueInvalid, in.ID, "%s.%s: %s", in.Kind.Name, a.Name, problem)
			// Unset may have a meaning, such as a free support, so the fault stays for the mappers to meet.
			if n.out = n.out[:start]; a.Type.Kind != schema.String {
				n.out = append(bulk.AppendString(append(n.out, `{"invalid":`...), problem), '}')
			}
		} else if place.negated {
			n.out = negate(n.out, start)
		}
		if len(n.out) == start {
			n.out = n.out[:before]
		} else {
			n.out = append(n.out, ',')
		}
	}
	n.out = append(bulk.Close(n.out, '}'), '}')
}

// value writes a value, or nothing if it comes to nothing, or returns what is wrong with it.
func (n *normalizer) value(in store.Instance, v store.Value, t *schema.Type) (problem string) {
	if v.IsRef() {
		return n.reference(v, t)
	}
	if problem := v.Invalid(); problem != "" {
		return problem
	}
	if t.Kind == schema.Select && v.Field("type").IsSet() {
		return n.typed(in, v, t)
	}
	switch v = v.Bare(); {
	case t.Kind == schema.List && v.IsList():
		return n.list(v, t, func(item store.Value) string { return n.value(in, item, t.Element) })
	case (t.Kind == schema.Real || t.Kind == schema.Integer || t.Kind == schema.Number) && v.IsNumber():
		return n.number(v.Float(), n.scaleOf(in, t.Name, v.Float()))
	case t.Kind == schema.String && v.IsString():
		if text := plainText(v.Text()); text != "$" {
			n.out = bulk.AppendString(n.out, text)
		}
	case t.Kind == schema.Enum && slices.ContainsFunc(t.Values, func(name string) bool { return strings.EqualFold(name, v.Text()) }):
		n.out = append(n.out, '"')
		for _, c := range []byte(v.Text()) {
			if c >= 'A' && c <= 'Z' {
				c += 'a' - 'A'
			}
			n.out = append(n.out, c)
		}
		n.out = append(n.out, '"')
	case t.Kind == schema.Boolean || t.Kind == schema.Logical:
		return n.logical(v)
	case t.Kind == schema.Enum && v.Text() != "":
		return quote.Short(v.Text()) + " is not a value of " + t.Name
	default:
		return "the value is not of the right type"
	}
	return ""
}

func (n *normalizer) logical(v store.Value) (problem string) {
	switch text := v.Text(); {
	case v.IsBool() && v.ReadTrue(), text == "TRUE":
		n.out = append(n.out, "true"...)
	case v.IsBool(), text == "FALSE":
		n.out = append(n.out, "false"...)
	case text == "U" || text == "UNKNOWN":
		n.out = append(n.out, `"UNKNOWN"`...)
	default:
		return "the value is not a logical"
	}
	return ""
}

func (n *normalizer) list(v store.Value, t *schema.Type, write func(store.Value) string) (problem string) {
	if !v.IsList() {
		return "the value is not a list"
	}
	n.out = append(n.out, '[')
	for item := range v.Each() {
		start := len(n.out)
		if item.IsSet() {
			problem = write(item)
		} else if !t.Sparse {
			problem = "a member of the list is not given"
		}
		if problem != "" {
			return problem
		}
		if len(n.out) == start {
			n.out = append(n.out, "null"...)
		}
		n.out = append(n.out, ',')
	}
	n.out = bulk.Close(n.out, ']')
	return ""
}

func (n *normalizer) reference(v store.Value, t *schema.Type) (problem string) {
	target := v.Peek()
	if problem := v.Misfit(target); problem != "" {
		return problem
	}
	switch p := n.planOf(target.Kind); {
	case p.inline != nil:
		return p.inline(n, target, t)
	case !p.dropped:
		n.out = bulk.AppendRef(n.out, target.ID)
	}
	return ""
}

func (n *normalizer) number(value, scale float64) (problem string) {
	if value = units.Convert(value, scale); math.IsInf(value, 0) || math.IsNaN(value) {
		return "a number is not finite"
	}
	n.out = bulk.AppendFloat(n.out, value)
	return ""
}

// plainText trims a name, and folds the padding that SAP2000 leaves in the middle of some.
func plainText(text string) string {
	text = strings.Trim(text, " ")
	if !strings.Contains(text, padding) {
		return text
	}
	var pieces []string
	for piece := range strings.SplitSeq(text, padding) {
		if piece = strings.TrimLeft(piece, " "); piece != "" {
			pieces = append(pieces, piece)
		}
	}
	return strings.Join(pieces, " ")
}

// Shorter runs of spaces are the user's own text.
const padding = "        "
