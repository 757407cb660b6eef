package sweep

import (
	"fmt"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/report/account"
	"github.com/cis2ifc/cis2ifc/pkg/internal/schema"
)

// trial is a model with an instance of a subject in it, and what the mappers make of that.
type trial struct {
	model    model
	instance *record
	before   outcome
}

// usesInstance tells whether the instance is translated or folded, and no warning says that it cannot be read.
func (t *trial) usesInstance() bool {
	fault := fmt.Sprintf("#%d %s: ", t.instance.id, t.instance.kind.Name)
	return !t.before.leftOut.Has(t.instance.id) && !names(t.before.warnings(), fault)
}

// Sweeper changes the instances of one subject.
type Sweeper struct {
	t       testing.TB
	pool    *Pool
	subject *Subject
	trials  []*trial // as far as they have been needed
}

// Sweeper returns a sweeper of a subject.
func (p *Pool) Sweeper(t testing.TB, subject *Subject) *Sweeper {
	return &Sweeper{t: t, pool: p, subject: subject}
}

// anyTrial tries each host in a small model, and then the first two in their whole fixtures, until one succeeds.
func (s *Sweeper) anyTrial(succeeds func(*trial) bool) bool {
	const mostWhole = 2
	hosts := s.subject.hosts
	for n := range len(hosts) + min(len(hosts), mostWhole) {
		if n == len(s.trials) && n < len(hosts) {
			s.trials = append(s.trials, s.newTrial(s.pool.around(hosts[n]), hosts[n]))
		} else if n == len(s.trials) {
			host := hosts[n-len(hosts)]
			s.trials = append(s.trials, s.newTrial(s.pool.whole(host), host))
		}
		if succeeds(s.trials[n]) {
			return true
		}
	}
	return false
}

// newTrial turns a host into an instance of the subject, with invented values for what that requires.
func (s *Sweeper) newTrial(m model, host *record) *trial {
	attrs := map[string]any{}
	for _, a := range s.subject.Kind.Attributes {
		value, given := host.attrs[a.Name]
		if given && (a.Owner == nil || host.kind.Is(a.Owner.Name)) {
			attrs[a.Name] = value
		} else if !a.Optional && !a.Derived && !host.kind.Is(a.Owner.Name) {
			if invented := s.pool.invent(m, a.Type); len(invented) > 0 {
				attrs[a.Name] = invented[0]
			}
		}
	}
	instance := newRecord(host.id, s.subject.Kind, attrs)
	m = s.pool.changed(m, instance)
	return &trial{m, instance, run(s.t, m)}
}

// IsUsed tells whether some instance of the subject is translated or folded.
func (s *Sweeper) IsUsed() bool {
	return s.anyTrial((*trial).usesInstance)
}

// Shows tells whether some change of an attribute is to be seen in the IFC or the notes. For one that bears on the
// steel, our own property sets do not count, nor do notes other than warnings and guesses that name it and a key.
func (s *Sweeper) Shows(slot int) bool {
	a, role := s.subject.Kind.Attributes[slot], account.RoleOf(s.subject.Kind, slot)
	return s.anyTrial(func(t *trial) bool {
		if !t.usesInstance() {
			return false
		}
		for _, c := range s.pool.changes(t.model, t.instance.attrs[a.Name], a.Type) {
			changed := s.pool.changed(t.model, append(c.records, t.instance.with(a.Name, c.value))...)
			if run(s.t, changed).shows(t.before, a.Name, role, a.Type.Kind == schema.String) {
				return true
			}
		}
		return false
	})
}

// IsRefused tells whether the subject is left out with a warning, wherever it is tried.
func (s *Sweeper) IsRefused() bool {
	return !s.IsUsed() && s.anyTrial(func(t *trial) bool { return len(t.before.warnings()) > 0 })
}
