package sweep

import (
	"maps"
	"slices"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/schema"
)

// change is another value for an attribute, with any new records that it refers to.
type change struct {
	value   any
	records []*record
}

func plain(values ...any) (changes []change) {
	for _, value := range values {
		changes = append(changes, change{value: value})
	}
	return changes
}

// changes returns other values that an attribute may have. old is nil if it is unset.
func (p *Pool) changes(m model, old any, t *schema.Type) []change {
	switch {
	case old == nil:
		return plain(p.invent(m, t)...)
	case t.Kind == schema.Enum:
		return plain(p.invent(m, t)...)
	case t.Kind == schema.List:
		return p.listChanges(m, old, t)
	case target(old) != 0:
		return p.referenceChanges(m, m[target(old)], t)
	case t.Name == "globally_unique_id":
		return plain("0f0e0d0c-0b0a-4908-8706-050403020100")
	}
	return plain(shifted(old, 1), shifted(old, -1), shifted(old, 20))
}

// shifted moves every number in a value by some steps, and changes text and truth.
func shifted(value any, steps float64) any {
	switch v := value.(type) {
	case bool:
		return !v
	case string:
		if v == "UNKNOWN" {
			return steps > 0
		}
		return v + " changed"
	case float64:
		if v == float64(int64(v)) {
			return v + steps
		}
		return v * (1 + steps/8)
	case []any:
		moved := make([]any, len(v))
		for n := range v {
			moved[n] = shifted(v[n], steps*float64(n+1))
		}
		return moved
	case map[string]any:
		if _, isTyped := v["value"]; isTyped {
			return map[string]any{"type": v["type"], "value": shifted(v["value"], steps)}
		}
	}
	return value
}

func (p *Pool) listChanges(m model, old any, t *schema.Type) (changes []change) {
	items, _ := old.([]any)
	if len(items) == 0 {
		return plain(p.invent(m, t)...)
	}
	last := len(items) - 1
	for _, c := range p.changes(m, items[last], t.Element) {
		changes = append(changes, change{append(slices.Clone(items[:last]), c.value), c.records})
	}
	return append(changes, plain(items[:last], items[1:])...)
}

// copyNumber is within no fixture.
const copyNumber = 1

// referenceChanges refers to a changed copy, to other instances, and to nothing.
func (p *Pool) referenceChanges(m model, old *record, t *schema.Type) []change {
	attrs := maps.Clone(old.attrs)
	for name, value := range attrs {
		attrs[name] = shifted(value, 1)
	}
	changes := []change{{reference(copyNumber), []*record{newRecord(copyNumber, old.kind, attrs)}}}
	return append(changes, plain(append(p.invent(m, t), nil)...)...)
}

// inlined holds values of the types that cis2-normalize writes in place of a reference, by the start of their names.
var inlined = []struct {
	prefix string
	values []any
}{
	{"point_on", nil},
	{"point", []any{[]any{0.0, 13.0, 17.0}}},
	{"cartesian_point", []any{[]any{0.0, 13.0, 17.0}}},
	{"direction", []any{[]any{0.1, 0.6, 0.8}}},
	{"measure_", []any{map[string]any{"type": "length_measure", "value": 7.0}}},
	{"orientation_select", []any{0.3}},
	{"plane_angle", []any{0.3}},
	{"ratio", []any{0.1}},
}

// invent returns some values of a type, the most ordinary first. There are none for an entity without a fixture.
func (p *Pool) invent(m model, t *schema.Type) (values []any) {
	for _, kind := range inlined {
		if strings.HasPrefix(t.Name, kind.prefix) && t.Kind != schema.Enum {
			if kind.values != nil {
				return kind.values
			}
			break
		}
	}
	switch t.Kind {
	case schema.String:
		return []any{"invented"}
	case schema.Boolean, schema.Logical:
		return []any{false, true}
	case schema.Enum:
		for _, name := range t.Values {
			values = append(values, strings.ToLower(name))
		}
		return values
	case schema.List:
		for _, item := range p.invent(m, t.Element) {
			values = append(values, slices.Repeat([]any{item}, max(t.Min, 1)))
		}
		return values
	case schema.Reference, schema.Select:
		if !strings.HasSuffix(t.Name, "_with_unit") || strings.HasPrefix(t.Name, "currency") {
			return p.instancesFor(m, t)
		}
	}
	return []any{3.0, 40.0}
}

// instancesFor returns references to a few instances of a type: the model's own first, and then one from elsewhere.
func (p *Pool) instancesFor(m model, t *schema.Type) (values []any) {
	const mostOwn = 3
	var borrowed any
	for _, r := range p.used {
		switch {
		case !slices.ContainsFunc(r.kind.Lineage, t.Accepts):
		case m[r.id] != nil && len(values) < mostOwn:
			values = append(values, reference(r.id))
		case m[r.id] == nil && borrowed == nil:
			borrowed = reference(r.id)
		}
	}
	if borrowed != nil {
		values = append(values, borrowed)
	}
	return values
}
