package store

import (
	"iter"
	"slices"
)

// Inverse names an attribute by which instances of an entity refer to others. The attribute may be a list.
type Inverse struct{ Entity, Attribute string }

// Links finds the instances that refer to an instance by one attribute.
type Links struct {
	store *Store
	pairs []pair // sorted
}

// pair holds a target's index above its referrer's, so that pairs sort by target.
type pair uint64

func pairOf(target, referrer int32) pair { return pair(target)<<32 | pair(referrer) }
func (p pair) target() int32             { return int32(p >> 32) }
func (p pair) referrer() int             { return int(uint32(p)) }

// References yields each instance of an entity with each instance that an attribute of it refers to.
func (s *Store) References(entity, attribute string) iter.Seq2[Instance, Instance] {
	s.dialect.checkFamily(entity, attribute)
	return func(yield func(from, to Instance) bool) {
		for in := range s.All(entity) {
			for v := range in.Get(attribute).Each() {
				if target := v.Peek(); target.Exists() && !yield(in, target) {
					return
				}
			}
		}
	}
}

// Links returns the inverse of an attribute. It is built on first use.
func (s *Store) Links(entity, attribute string) *Links {
	key := Inverse{entity, attribute}
	if found := s.links[key]; found != nil {
		return found
	}
	links := &Links{store: s}
	for in, target := range s.References(entity, attribute) {
		links.pairs = append(links.pairs, pairOf(target.Index, in.Index))
	}
	slices.Sort(links.pairs)
	links.pairs = slices.Compact(links.pairs)
	s.links[key] = links
	return links
}

// To returns the instances that refer to target, in the order of their numbers.
func (l *Links) To(target Instance) (referrers []Instance) {
	if len(l.pairs) == 0 || !target.Exists() {
		return nil
	}
	n, _ := slices.BinarySearch(l.pairs, pairOf(target.Index, 0))
	for ; n < len(l.pairs) && l.pairs[n].target() == target.Index; n++ {
		referrers = append(referrers, l.store.At(l.pairs[n].referrer()))
	}
	return referrers
}

// Count returns how many instances refer to target.
func (l *Links) Count(target Instance) int {
	first, _ := slices.BinarySearch(l.pairs, pairOf(target.Index, 0))
	end, _ := slices.BinarySearch(l.pairs, pairOf(target.Index+1, 0))
	return end - first
}

// Referrers returns the instances of an entity that refer to this one by an attribute.
func (in Instance) Referrers(entity, attribute string) []Instance {
	return in.Store.Links(entity, attribute).To(in)
}
