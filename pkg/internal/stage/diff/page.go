package diff

import (
	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2/physical"
	"github.com/cis2ifc/cis2ifc/pkg/internal/compare"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/viewer"
)

// Mark adds to a packed model its changes from an older export, and says their total.
func Mark(packed *viewer.Builder, older *compare.Export, options physical.Options, log *note.Log) error {
	newer, err := compare.Read(packed.Model(), options)
	if err != nil {
		return err
	}
	r := report{newer: newer, changes: compare.Changes(older, newer)}
	packed.AddChanges(r.changes, older.Units)
	log.Say("%s", r.total())
	return nil
}
