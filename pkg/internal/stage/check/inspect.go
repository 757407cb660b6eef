package check

import (
	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2/physical"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/stage/check/fit"
	"github.com/cis2ifc/cis2ifc/pkg/internal/stage/check/trial"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// inspector finds the faults of one reading's steel.
type inspector struct {
	store *store.Store
	steel *fit.Model
	gauge *fit.Gauge
	mm    float64

	// What the look at the parts has shown, for the looks that follow it.
	isHeld     []bool // of each part: another part, a bolt or a weld touches it
	hasHoles   bool
	unmeasured int
}

// inspect returns the findings of a reading, the gravest kind first, and how many parts it could not measure.
func inspect(r *trial.Reading, gauge *fit.Gauge) (kinds []*kind, unmeasured int) {
	i := &inspector{
		store: r.Source.Store, steel: r.Steel, gauge: gauge, mm: r.Source.Units.MM(),
		isHeld: make([]bool, len(r.Steel.Parts)),
	}
	duplicates, clashes := i.overlaps()
	bolts := i.bolts()
	welds := i.welds()
	floating := i.floating()
	return []*kind{
		unsupported(r.Frame), unbalanced(r.Weighing),
		duplicates, floating, bolts, clashes, welds, i.masses(),
	}, i.unmeasured
}

// isDrawn tells a part that somebody has placed from the solid of an analysis element, which runs from node to node.
func (i *inspector) isDrawn(part *fit.Item) bool { return physical.IsPlacing(i.store.ByID(part.Src)) }

func newKind(code note.Code, heading string) *kind { return &kind{code: code, heading: heading} }
