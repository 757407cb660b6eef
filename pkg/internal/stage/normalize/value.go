package normalize

import (
	"math"
	"slices"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/bulk"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/quote"
	"github.com/cis2ifc/cis2ifc/pkg/internal/schema"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
	"github.com/cis2ifc/cis2ifc/pkg/internal/units"
)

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
	v = v.Bare()
	switch {
	case t.Kind == schema.List && v.IsList():
		return n.list(v, t, func(item store.Value) string { return n.value(in, item, t.Element) })
	case (t.Kind == schema.Real || t.Kind == schema.Integer || t.Kind == schema.Number) && v.IsNumber():
		return n.number(v.Float(), n.units.scaleOf(in, t.Name, v.Float()))
	case t.Kind == schema.String && v.IsString():
		if text := plainText(v.Text()); text != "$" { // Some exporters quote the mark for unset.
			n.out = bulk.AppendString(n.out, text)
		}
	case t.Kind == schema.Enum && v.Text() != "":
		return n.enumeration(v.Text(), t)
	case t.Kind == schema.Boolean || t.Kind == schema.Logical:
		return n.logical(v)
	default:
		return "the value is not of the right type"
	}
	return ""
}

// enumeration writes a value in lower case, as the schema has it.
func (n *normalizer) enumeration(given string, t *schema.Type) (problem string) {
	if !slices.ContainsFunc(t.Values, func(name string) bool { return strings.EqualFold(name, given) }) {
		return quote.Short(given) + " is not a value of " + t.Name
	}
	n.out = append(n.out, '"')
	for _, c := range []byte(given) { // strings.ToLower would allocate.
		if c >= 'A' && c <= 'Z' {
			c += 'a' - 'A'
		}
		n.out = append(n.out, c)
	}
	n.out = append(n.out, '"')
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
		target.Use()
		return p.inline(n, target, t)
	case !p.dropped:
		n.out = bulk.AppendRef(n.out, target.ID)
	}
	return ""
}

func (n *normalizer) number(value, scale float64) (problem string) {
	value = units.Convert(value, scale)
	if math.IsInf(value, 0) || math.IsNaN(value) {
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

// padding is the shortest run of spaces that is folded. Shorter ones are the user's own text.
const padding = "        "
