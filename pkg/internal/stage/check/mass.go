package check

import (
	"fmt"

	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/stage/check/fit"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// massDoubt is the share by which a stated mass may be off. A tube's design wall is 7% thinner than its nominal one,
// and galvanizing adds up to 6%.
const massDoubt = 0.1

// masses finds the parts whose stated mass their solid does not have. Parts that are alike make one finding.
func (i *inspector) masses() *kind {
	differing := newKind(note.MassDiffers, "stated masses differ from their solids'")
	if !i.store.First("structural_frame_product_with_material").Exists() {
		return differing
	}
	findingOf := map[int32]int{} // by the index of the part's description
	for _, part := range i.steel.Parts {
		described := i.store.ByID(part.Src).GetAny("descriptive_part", "design_part_spec").Peek()
		stated, isOff := statedMass(described, part)
		if !isOff {
			continue
		}
		if n, isKnown := findingOf[described.Index]; isKnown {
			differing.findings[n].sources = append(differing.findings[n].sources, part.Src)
			continue
		}
		findingOf[described.Index] = len(differing.findings)
		own := part.Type.Quantities.NetWeight
		words := func(s speaker) string {
			const format = "%s is said to weigh %s, and its solid weighs %s"
			return fmt.Sprintf(format, nameOf(part), s.mass(stated), s.mass(own))
		}
		differing.add(about(max(stated/own, own/stated), words, part))
	}
	return differing
}

// statedMass returns a mass of a part's description that is neither that of its solid nor that of its blank, nor
// between them.
func statedMass(described store.Instance, part *fit.Item) (stated float64, isOff bool) {
	q := part.Type.Quantities
	if !described.Is("structural_frame_product_with_material") || q.NetWeight == 0 || part.Type.Body == nil {
		return 0, false
	}
	blank := q.GrossWeight
	if described.Is("part_sheet") { // A plate is bought, and often listed, as a rectangle.
		size := part.Type.Body.Bounds().Size()
		blank = max(blank, min(2*blank, blank/q.GrossVolume*size.X*size.Y*size.Z))
	}
	for _, name := range []string{"actual_mass", "nominal_mass"} {
		stated = described.Get(name).Float()
		if stated > 0 && (stated < (1-massDoubt)*q.NetWeight || stated > (1+massDoubt)*blank) {
			return stated, true
		}
	}
	return 0, false
}
