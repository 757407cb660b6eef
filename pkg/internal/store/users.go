package store

import (
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/schema"
)

// FirstUsers finds, for each of some instances, one that refers to it by any attribute: of the kinds of the highest
// rank, the one with the lowest number. Kinds of rank 0 are passed over. The result is by the index of the target.
func (s *Store) FirstUsers(targets []Instance, rank func(*Kind) int) map[int32]Instance {
	users := map[int32]Instance{}
	var targetKinds []*Kind
	isTarget := make(map[int64]bool, len(targets))
	for _, in := range targets {
		isTarget[in.ID] = true
		if !slices.Contains(targetKinds, in.Kind) {
			targetKinds = append(targetKinds, in.Kind)
		}
	}
	ranks := make([]int, len(s.Kinds))
	for n, kind := range s.Kinds {
		ranks[n] = rank(kind)
	}
	offer := func(target, user Instance) {
		known, has := users[target.Index]
		better := has && ranks[user.Kind.Number] > ranks[known.Kind.Number]
		earlier := has && ranks[user.Kind.Number] == ranks[known.Kind.Number] && user.ID < known.ID
		if !has || better || earlier {
			users[target.Index] = user
		}
	}
	for _, kind := range s.Kinds {
		slots := kind.SlotsWhere(func(slot int) bool { return s.mayReferTo(kind.Attributes[slot].Type, targetKinds) })
		if slots == 0 || !kind.Loaded || ranks[kind.Number] == 0 {
			continue
		}
		for user := range s.OfKind(kind) {
			user.eachReference(slots, func(id int64) {
				if isTarget[id] {
					offer(s.ByID(id), user)
				}
			})
		}
	}
	return users
}

func (s *Store) mayReferTo(t *schema.Type, kinds []*Kind) bool {
	for t.Element != nil {
		t = t.Element
	}
	return slices.ContainsFunc(kinds, func(kind *Kind) bool { return s.dialect.fits(kind, t) })
}

func (in Instance) eachReference(slots Slots, visit func(id int64)) {
	for slot, v := range in.Values() {
		if !slots.Has(slot) {
			continue
		}
		for item := range v.Each() {
			if item.IsRef() {
				visit(item.ID())
			}
		}
	}
}
