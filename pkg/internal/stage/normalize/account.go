package normalize

import (
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/account"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// account covers the instances that do not go on in the stream.
func (n *normalizer) account() *account.Account {
	a := account.New(account.Normalizer)
	n.useConversionFactors()
	for _, kind := range n.model.Kinds {
		switch p := n.planOf(kind); {
		case !kind.Known():
			a.Of(kind.Name).Add(account.Tally{LeftOut: kind.Count(), Reason: account.Reason(kind.Name)})
		case p.inline != nil:
			a.Of(kind.Name).Add(n.tallyInlined(kind))
		case p.dropped:
			a.Of(kind.Name).Folded += kind.Count()
		}
	}
	for _, kind := range n.model.Repeated {
		a.Of(kind.Name).LeftOut++
		a.Of(kind.Name).Reason = "its number is used by another instance"
	}
	return a
}

// useConversionFactors counts the measures that define units, which are spent and not inlined.
func (n *normalizer) useConversionFactors() {
	for unit := range n.model.All("conversion_based_unit") {
		unit.Peek("conversion_factor").Use()
	}
}

func (n *normalizer) tallyInlined(kind *store.Kind) (tally account.Tally) {
	for in := range n.model.OfKind(kind) {
		if in.Used() {
			tally.Folded++
		} else {
			tally.LeftOut++
			tally.Reason = "nothing in the model refers to it"
		}
	}
	return tally
}
