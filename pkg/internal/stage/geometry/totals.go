package geometry

import (
	"github.com/cis2ifc/cis2ifc/pkg/internal/idtable"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/account"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
)

// totals adds up the products for the summary. It must see a type before the writer does, which frees its body.
type totals struct {
	steel          account.Steel
	seen, bodiless idtable.Table[bool] // by a type's serial
}

func (t *totals) add(p *steel.Product) {
	t.steel.Products++
	for _, child := range p.Children {
		t.add(child)
	}
	if p.Type == nil || isJoining(p.Type.Class) {
		return
	}
	serial := int64(p.Type.Serial)
	if !t.seen.Get(serial) {
		t.seen.Set(serial, true)
		t.bodiless.Set(serial, p.Type.Body == nil)
	}
	if t.bodiless.Get(serial) && len(p.Children) == 0 {
		t.steel.Bodiless++
	}
	t.steel.Weight += p.Type.Quantities.NetWeight
}

func isJoining(class steel.Class) bool {
	return class.Family == steel.Bolt.Family || class.Family == steel.Weld.Family
}
