package normalize

import (
	"github.com/cis2ifc/cis2ifc/pkg/internal/assume"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/schema"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
	"github.com/cis2ifc/cis2ifc/pkg/internal/units"
)

// springTranslations is how many of a grounded spring's numbers come before those for rotations.
const springTranslations = 3

// springStiffnesses converts a grounded spring's bare numbers. They are taken in the source's units of force and
// length, and per radian.
func (n *normalizer) springStiffnesses(in store.Instance, _ store.Value, _ *schema.Type) string {
	force, known := n.units.sourceForce(in)
	if !known || n.units.sourceLength.Factor == 0 {
		if n.options.Chosen.Of(assume.SpringUnits) == assume.Source {
			n.log.Add(note.UnitMissing, in.ID,
				"a grounded spring has no units, and is no support; supply them with --unit, as in --unit force=kN")
		}
		return ""
	}
	count := 0
	return n.list(in.Get("stiffness_coefficients"), &schema.Type{}, func(v store.Value) string {
		count++
		unit := force.Times(n.units.sourceLength, -1)
		if count > springTranslations {
			unit = force.Times(n.units.sourceLength, 1)
		}
		if !v.Bare().IsNumber() {
			return "the value is not a number"
		}
		return n.number(v.Bare().Float(), n.units.system.Scale(unit))
	})
}

// sourceForce returns the unit of force of the first geometry that has one, or else the user's or the only one.
func (f *unitFinder) sourceForce(in store.Instance) (units.Unit, bool) {
	for representation := range f.model.All("representation") {
		if representation.Is("material_representation") {
			continue
		}
		if unit, ok := f.unitIn(f.contextGivenBy(representation), units.Force); ok {
			return unit, true
		}
	}
	return f.unitFor(in, "force", units.Force)
}
