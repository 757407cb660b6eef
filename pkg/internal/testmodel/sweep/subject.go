package sweep

import (
	"cmp"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/account"
	"github.com/cis2ifc/cis2ifc/pkg/internal/schema"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// Subject is a kind of instance to be swept.
type Subject struct {
	Name string
	Kind *store.Kind
	// hosts are the fixtures' instances of the kind or, if there are none, those that it is made out of.
	hosts []*record
}

// enoughHosts are enough to find one in which an attribute matters. Beyond them, each further fixture adds one.
const enoughHosts = 12

func (s *Subject) wants(host *record) bool {
	return len(s.hosts) < enoughHosts || s.hosts[len(s.hosts)-1].fixture() != host.fixture()
}

// Subjects returns each kind in the fixtures; each other handled entity, made out of its nearest relative there; and
// each of those kinds with each entity that may be combined with it.
func (p *Pool) Subjects() []*Subject {
	var all []*Subject
	byKind := map[*store.Kind]*Subject{}
	subjectOf := func(kind *store.Kind) (s *Subject, isNew bool) {
		if byKind[kind] == nil {
			isNew = true
			byKind[kind] = &Subject{Name: nameOf(kind), Kind: kind}
			all = append(all, byKind[kind])
		}
		return byKind[kind], isNew
	}
	derive := func(from *Subject, entities ...*schema.Entity) {
		if s, isNew := subjectOf(p.kindOf(entities)); isNew {
			s.hosts = from.hosts
		}
	}
	for _, r := range p.used {
		if s, _ := subjectOf(r.kind); s.wants(r) {
			s.hosts = append(s.hosts, r)
		}
	}
	inFixtures := slices.Clone(all)
	for _, e := range handledEntities() {
		if relative := nearestRelative(inFixtures, e); relative != nil && !relative.Kind.Is(e.Name) {
			derive(relative, append(combinableOf(relative.Kind, e), e)...)
		}
	}
	for _, s := range inFixtures {
		for _, e := range combinableWith(s.Kind) {
			derive(s, append(slices.Clone(s.Kind.Lineage), e)...)
		}
	}
	return all
}

func handledEntities() []*schema.Entity {
	return slices.DeleteFunc(slices.Clone(cis2.Schema().Entities), func(e *schema.Entity) bool {
		scope, _ := account.ScopeOf(e)
		return !scope.Handled || e.Abstract
	})
}

// nearestRelative returns the subject that shares most supertypes with an entity, and of those the plainest.
func nearestRelative(subjects []*Subject, e *schema.Entity) *Subject {
	shared := func(s *Subject) (count int) {
		for _, supertype := range e.Lineage {
			if s.Kind.Is(supertype.Name) {
				count++
			}
		}
		return count
	}
	nearest := slices.MaxFunc(subjects, func(a, b *Subject) int {
		return cmp.Or(shared(a)-shared(b), len(b.Kind.Lineage)-len(a.Kind.Lineage))
	})
	if shared(nearest) == 0 {
		return nil
	}
	return nearest
}

// combinableOf returns the entities of a kind that may stay beside another entity.
func combinableOf(kind *store.Kind, e *schema.Entity) []*schema.Entity {
	if !slices.Contains(combinableWith(kind), e) {
		return nil
	}
	return slices.Clone(kind.Lineage)
}

// onlyNamedCombinations holds the supertypes whose ANDOR is there for the combinations that STEP declares as
// entities of their own, such as face_surface. Any other, such as a point that is a material's strength, is nonsense.
var onlyNamedCombinations = []string{"representation_item", "topological_representation_item", "curve"}

// combinableWith returns the handled entities that an instance of a kind may also be of.
func combinableWith(kind *store.Kind) (entities []*schema.Entity) {
	for _, supertype := range kind.Lineage {
		for _, group := range supertype.Alternatives {
			if slices.ContainsFunc(group, kind.Is) || slices.Contains(onlyNamedCombinations, supertype.Name) {
				continue
			}
			for _, e := range handledEntities() {
				if slices.ContainsFunc(e.Lineage, func(l *schema.Entity) bool { return slices.Contains(group, l.Name) }) {
					entities = append(entities, e)
				}
			}
		}
	}
	return entities
}
