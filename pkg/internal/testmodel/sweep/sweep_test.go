package sweep_test

import (
	"runtime/debug"
	"slices"
	"sync"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/account"
	"github.com/cis2ifc/cis2ifc/pkg/internal/schema"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/sweep"
)

// spent holds the entities that do not outlive cis2-normalize, whose own tests sweep them.
var spent = []string{
	"measure_with_unit", "named_unit", "derived_unit", "derived_unit_element", "dimensional_exponents",
	"cartesian_point", "direction",
}

// slotsToSweep returns each subject's attributes that bear on the steel, and each other one once.
func slotsToSweep(subjects []*sweep.Subject) map[*sweep.Subject][]int {
	slots, seen := map[*sweep.Subject][]int{}, map[string]bool{}
	for _, subject := range subjects {
		for slot, a := range subject.Kind.Attributes {
			role := account.RoleOf(subject.Kind, slot)
			if role == account.Needless || a.Derived {
				continue
			}
			if name := a.Owner.Name + "." + a.Name; role == account.Bears || !seen[name] {
				seen[name] = true
				slots[subject] = append(slots[subject], slot)
			}
		}
	}
	return slots
}

func TestNoAttributeIsLostInSilence(t *testing.T) {
	if testing.Short() {
		t.Skip("it translates thousands of small models")
	}
	defer debug.SetGCPercent(debug.SetGCPercent(800)) // The runs leave much garbage, and keep little.
	pool := sweep.NewPool(t)
	subjects := pool.Subjects()
	slots := slotsToSweep(subjects)
	var inUse sync.Map // of entities
	t.Run("kinds", func(t *testing.T) {
		for _, subject := range subjects {
			t.Run(subject.Name, func(t *testing.T) {
				t.Parallel()
				if checkSubject(t, pool.Sweeper(t, subject), subject, slots[subject]) {
					for _, e := range subject.Kind.Lineage {
						inUse.Store(e, true)
					}
				}
			})
		}
	})
	for _, e := range cis2.Schema().Entities {
		scope, _ := account.ScopeOf(e)
		_, isUsed := inUse.Load(e)
		isSpent := slices.ContainsFunc(e.Lineage, func(l *schema.Entity) bool { return slices.Contains(spent, l.Name) })
		if scope.Handled != isUsed && !isSpent {
			t.Errorf("coverage.txt says that %s is handled: %v, and a fixture shows it: %v", e.Name, scope.Handled, isUsed)
		}
	}
}

func checkSubject(t *testing.T, sweeper *sweep.Sweeper, subject *sweep.Subject, slots []int) (isUsed bool) {
	if !sweeper.IsUsed() {
		if !sweeper.IsRefused() {
			t.Log("it is left out without a warning")
		}
		return false
	}
	for _, slot := range slots {
		if !sweeper.Shows(slot) {
			t.Errorf("no change of %s shows in the IFC or the notes", subject.Kind.Attributes[slot].Name)
		}
	}
	return true
}
