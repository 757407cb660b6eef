// Package digest remembers things by a hash of their content, so that the content need not be kept.
package digest

import (
	"encoding/binary"

	"github.com/zeebo/xxh3"
)

// Digest tells contents apart. With 96 bits, it and a number fill 16 bytes. No content has the zero digest.
type Digest [3]uint32

// Of returns the digest of some content.
func Of(content []byte) Digest {
	hash := xxh3.Hash128(content)
	return Digest{uint32(hash.Hi) | 1, uint32(hash.Lo >> 32), uint32(hash.Lo)}
}

// Append appends the digest's bytes, for a digest of digests.
func (d Digest) Append(content []byte) []byte {
	for _, word := range d {
		content = binary.LittleEndian.AppendUint32(content, word)
	}
	return content
}

const (
	// A table is in shards so that it grows a little at a time, and never holds two large arrays at once.
	shardCount = 256
	firstSlots = 4
)

// Table holds a value for each digest. Its zero value is empty.
//
// A model asks for millions of digests in no order, so each costs a miss of the processor's cache. This table takes
// one miss where Go's map takes three, since it finds a slot straight from the digest's own bits.
type Table[V any] struct{ shards [shardCount]shard[V] }

type shard[V any] struct {
	slots []slot[V] // some are always free, which ends each search
	used  int
}

type slot[V any] struct {
	key   Digest
	value V
}

// Get returns the value of a digest, or the zero value.
func (t *Table[V]) Get(key Digest) (value V) {
	if s := &t.shards[key[1]%shardCount]; s.used > 0 {
		return s.find(key).value
	}
	return value
}

// At returns where the value of a digest is, which is zero if the digest is new. It is valid until the next call.
func (t *Table[V]) At(key Digest) *V {
	s := &t.shards[key[1]%shardCount]
	if isCrowded := 8*(s.used+1) > 7*len(s.slots); isCrowded {
		s.grow()
	}
	found := s.find(key)
	if found.key != key {
		found.key = key
		s.used++
	}
	return &found.value
}

// find returns the slot of a digest, or the free one where it would go.
func (s *shard[V]) find(key Digest) *slot[V] {
	n := int(uint64(key[2]) * uint64(len(s.slots)) >> 32)
	for s.slots[n].key[0] != 0 && s.slots[n].key != key {
		if n++; n == len(s.slots) {
			n = 0
		}
	}
	return &s.slots[n]
}

func (s *shard[V]) grow() {
	old := s.slots
	s.slots = make([]slot[V], max(firstSlots, len(old)*3/2))
	for _, moved := range old {
		if moved.key[0] != 0 {
			*s.find(moved.key) = moved
		}
	}
}
