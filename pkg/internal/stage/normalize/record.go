package normalize

import (
	"cmp"

	"github.com/cis2ifc/cis2ifc/pkg/internal/bulk"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/schema"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// record writes an instance's record.
func (n *normalizer) record(in store.Instance) {
	p := n.planOf(in.Kind)
	n.out = bulk.AppendHead(n.out, in.ID, in.Kind.Name)
	n.out = append(n.out, p.head...)
	isEndForce := n.sap2000EndForces[in.Index]
	for slot, v := range in.Values() {
		a := &in.Kind.Attributes[slot]
		isAdded := a.Owner == nil
		switch {
		case a.Derived:
		case v.IsSet() && isEndForce:
			n.attribute(in, a, v, p.rules[slot], cmp.Or(sap2000Components[a.Name], component{attribute: a.Name}))
		case v.IsSet() || isAdded:
			n.attribute(in, a, v, p.rules[slot], component{attribute: a.Name})
		case !a.Optional:
			n.log.Add(note.RequiredUnset, in.ID, "%s.%s is required, and is not given", a.Owner.Name, a.Name)
		}
	}
	n.out = append(bulk.Close(n.out, '}'), '}')
}

// attribute writes a key and its value, or neither if the value comes to nothing.
func (n *normalizer) attribute(in store.Instance, a *schema.Attribute, v store.Value, write rule, place component) {
	keyStart := len(n.out)
	n.out = bulk.AppendKey(n.out, place.attribute)
	valueStart := len(n.out)
	if problem := write(n, in, v, a.Type); problem != "" {
		n.log.Add(note.ValueInvalid, in.ID, "%s.%s: %s", in.Kind.Name, a.Name, problem)
		n.out = n.out[:valueStart]
		if a.Type.Kind != schema.String {
			n.invalid(problem)
		}
	} else if place.negated {
		n.out = negate(n.out, valueStart)
	}
	if len(n.out) == valueStart {
		n.out = n.out[:keyStart]
	} else {
		n.out = append(n.out, ',')
	}
}

// invalid leaves a fault for the mappers to meet. The value cannot just be left out, since unset may have a meaning,
// such as a free support.
func (n *normalizer) invalid(problem string) {
	n.out = append(n.out, `{"invalid":`...)
	n.out = bulk.AppendString(n.out, problem)
	n.out = append(n.out, '}')
}
