package mapper

import (
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/account"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// takeAccount tallies every instance in the stream, with what an earlier mapper made of it.
func takeAccount(stage string, instances *store.Store, left *leftovers) *account.Account {
	for context := range instances.All("global_unit_assigned_context") { // cis2-normalize has spent its units.
		context.Use()
	}
	a := account.New(stage)
	tallies := make([]*account.Tally, len(instances.Kinds))
	for n, kind := range instances.Kinds {
		tallies[n] = a.Of(kind.Name)
	}
	followsLeftOut := false
	for n := range instances.Len() {
		in := instances.At(n)
		tally := tallies[in.Kind.Number]
		isLeftOut := false
		switch {
		case left.translated.Get(in.ID):
			tally.Translated++
		case in.Used() || left.account != nil && !left.account.LeftOut.Has(in.ID):
			tally.Folded++
		default:
			isLeftOut = true
			tally.LeftOut++
			if tally.Reason == "" {
				tally.Reason = account.Reason(in.Kind.Name)
			}
			a.LeftOut.Add(in.ID, followsLeftOut)
		}
		followsLeftOut = isLeftOut
	}
	return a
}
