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
	by    Inverse
	pairs []pair // sorted
	// starts holds where the pairs of each stretch of targets begin, so that a search stays within a few of them.
	starts []int32
}

// stretch is how many instances share an entry of starts.
const stretch = 64

// linkCache holds the links that have been built.
type linkCache struct {
	all    map[Inverse]*Links
	recent [64]*Links // by the lengths of their names, which spares hashing those for every part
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
			if !in.Get(attribute).eachTarget(in, yield) {
				return
			}
		}
	}
}

// eachTarget is a function of its own since a loop within a loop over an iterator would allocate for each instance.
func (v Value) eachTarget(from Instance, yield func(from, to Instance) bool) (goOn bool) {
	for item := range v.Each() {
		if target := item.Peek(); target.Exists() && !yield(from, target) {
			return false
		}
	}
	return true
}

// Links returns the inverse of an attribute. It is built on first use.
func (s *Store) Links(entity, attribute string) *Links {
	key, cache := Inverse{entity, attribute}, &s.links
	recent := &cache.recent[(len(entity)*7+len(attribute))%len(cache.recent)]
	if *recent != nil && (*recent).by == key {
		return *recent
	}
	if cache.all == nil {
		cache.all = map[Inverse]*Links{}
	}
	if cache.all[key] == nil {
		cache.all[key] = s.newLinks(key)
	}
	*recent = cache.all[key]
	return *recent
}

func (s *Store) newLinks(by Inverse) *Links {
	l := &Links{store: s, by: by, pairs: make([]pair, 0, s.Count(by.Entity))}
	for in, target := range s.References(by.Entity, by.Attribute) {
		l.pairs = append(l.pairs, pairOf(target.Index, in.Index))
	}
	slices.Sort(l.pairs)
	l.pairs = slices.Compact(l.pairs)
	for n, p := range l.pairs {
		for len(l.starts) <= int(p.target())/stretch {
			l.starts = append(l.starts, int32(n))
		}
	}
	l.starts = append(l.starts, int32(len(l.pairs)))
	return l
}

func (l *Links) pairsOf(target Instance) []pair {
	n := int(target.Index) / stretch
	if !target.Exists() || n+1 >= len(l.starts) {
		return nil
	}
	near := l.pairs[l.starts[n]:l.starts[n+1]]
	first, _ := slices.BinarySearch(near, pairOf(target.Index, 0))
	count, _ := slices.BinarySearch(near[first:], pairOf(target.Index+1, 0))
	return near[first : first+count]
}

// To returns the instances that refer to target, in the order of their numbers.
func (l *Links) To(target Instance) []Instance {
	pairs := l.pairsOf(target)
	if len(pairs) == 0 {
		return nil
	}
	referrers := make([]Instance, len(pairs))
	for n, p := range pairs {
		referrers[n] = l.store.At(p.referrer())
	}
	return referrers
}

// Count returns how many instances refer to target.
func (l *Links) Count(target Instance) int { return len(l.pairsOf(target)) }

// Referrers returns the instances of an entity that refer to this one by an attribute.
func (in Instance) Referrers(entity, attribute string) []Instance {
	return in.Store.Links(entity, attribute).To(in)
}
