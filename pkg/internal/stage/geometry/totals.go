package geometry

import (
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/account"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
)

// totals adds up the products for the summary. It must see a type before the writer does, which frees its body.
type totals struct {
	steel    account.Steel
	bodiless map[*steel.Type]bool // of each type that has been seen
}

func (t *totals) add(p *steel.Product) {
	t.steel.Products++
	for _, child := range p.Children {
		t.add(child)
	}
	if p.Type == nil || isJoining(p.Type.Class) {
		return
	}
	bodiless, seen := t.bodiless[p.Type]
	if !seen {
		bodiless = p.Type.Body == nil
		t.bodiless[p.Type] = bodiless
	}
	if bodiless && len(p.Children) == 0 {
		t.steel.Bodiless++
	}
	t.steel.Weight += p.Type.Quantities.NetWeight
}

func isJoining(class steel.Class) bool {
	return class.Family == steel.Bolt.Family || class.Family == steel.Weld.Family
}
