package mapper

import (
	"fmt"

	"github.com/cis2ifc/cis2ifc/pkg/internal/bulk"
	"github.com/cis2ifc/cis2ifc/pkg/internal/idtable"
	"github.com/cis2ifc/cis2ifc/pkg/internal/ifc"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/account"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/quote"
	"github.com/cis2ifc/cis2ifc/pkg/stream"
	"github.com/tidwall/gjson"
)

// leftovers is what earlier stages left in the stream for this mapper, beside the model.
type leftovers struct {
	highestSource int64
	highestIFC    int64
	shared        map[string]ifc.ID   // what the other mapper wrote for both
	translated    idtable.Table[bool] // the instances that an IFC record stands for
	account       *account.Account    // the other mapper's, or nil
	ties          *Ties
}

func newLeftovers(header stream.Header) *leftovers {
	return &leftovers{
		highestSource: header.Get("max_id").Int(),
		shared:        map[string]ifc.ID{},
		ties:          &Ties{members: map[int64]ifc.ID{}},
	}
}

func (l *leftovers) take(record *bulk.Record) (err error) {
	switch {
	case record.IsIFC():
		l.takeIFC(record)
	case record.IsEntity():
		l.highestSource = max(l.highestSource, record.ID)
	case record.Type == "@shared":
		err = l.takeShared(record)
	case record.Type == "@tie":
		err = l.ties.take(record)
	case record.Type == "@account" && record.Get("stage").Str != account.Normalizer:
		l.account, err = account.Parse(record.Line)
	}
	return err
}

func (l *leftovers) takeIFC(record *bulk.Record) {
	l.highestIFC = max(l.highestIFC, record.ID)
	if record.Src == 0 {
		return
	}
	l.translated.Set(record.Src, true)
	if ifc.IsStructuralMember(record.Type) {
		l.ties.AddMember(record.Src, ifc.ID(record.ID))
	}
}

func (l *leftovers) takeShared(record *bulk.Record) error {
	for key, value := range record.Get("ids").All() {
		id, err := numberOfIFC(record, value)
		if err != nil {
			return err
		}
		l.shared[key.Str] = id
	}
	return nil
}

// numberOfIFC reads the number of an IFC instance in an "@" record.
func numberOfIFC(record *bulk.Record, value gjson.Result) (ifc.ID, error) {
	id := ifc.ID(value.Int())
	if value.Type != gjson.Number || float64(id) != value.Num {
		return 0, fmt.Errorf("this %s cannot be read: %q is no instance's number", record.Type, quote.Short(value.Raw))
	}
	return id, nil
}
