package store

// An instance's tape is preceded by a bit for each attribute, which is on while the attribute is set and nothing has
// asked for it. So a stage can find, at its end, every value that it has passed over.

// mostTracked is twice the attributes of the largest entity. Only a nonsensical complex instance has more.
const mostTracked = 64

// Slots is a set of attributes, by their places in Kind.Attributes.
type Slots uint64

// SlotsWhere returns the attributes of a kind that meet a condition.
func (k *Kind) SlotsWhere(meets func(slot int) bool) (slots Slots) {
	for slot := range min(len(k.Attributes), mostTracked) {
		if meets(slot) {
			slots |= 1 << slot
		}
	}
	return slots
}

// Has tells whether an attribute is in the set.
func (s Slots) Has(slot int) bool { return s>>slot&1 != 0 }

// markBytes is how many bytes hold the bits of one instance.
func (k *Kind) markBytes() int { return (min(len(k.Attributes), mostTracked) + 7) / 8 }

func appendMarks(tape []byte, set Slots, kind *Kind) []byte {
	for n := range kind.markBytes() {
		tape = append(tape, byte(set>>(8*n)))
	}
	return tape
}

func (in Instance) marks() []byte {
	if !in.Kind.Loaded {
		return nil
	}
	e := in.Store.entries.At(int(in.Index))
	return in.Store.blocks[e.block][int(e.at)-in.Kind.markBytes() : e.at]
}

// MarkRead counts an attribute as asked for. Get does so, and Values does not.
func (in Instance) MarkRead(slot int) {
	if marks := in.marks(); slot/8 < len(marks) {
		marks[slot/8] &^= 1 << (slot % 8)
	}
}

// UseAsRepeat counts the instance as folded, with all its values, since they only repeat what the result shows.
func (in Instance) UseAsRepeat() {
	in.Use()
	clear(in.marks())
}

// UnreadByKind returns, for each kind, the attributes that any of its used instances has unread. It passes over the
// store once and in order, which is much faster than looking kind by kind.
func (s *Store) UnreadByKind() []Slots {
	unread := make([]Slots, len(s.Kinds))
	for n := range s.Len() {
		if in := s.At(n); in.Used() {
			unread[in.Kind.Number] |= in.Unread()
		}
	}
	return unread
}

// Unread returns the attributes that are set, and that nothing has asked for.
func (in Instance) Unread() (unread Slots) {
	for n, mark := range in.marks() {
		unread |= Slots(mark) << (8 * n)
	}
	return unread
}
