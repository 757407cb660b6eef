package store

const pageBits = 12

// entry says where an instance's values are.
type entry struct {
	id    int64
	at    uint32
	block uint16 // the first block is empty, and stands for values that were not kept
	kind  uint16
}

// entries is a list in pages, since one slice would be copied again and again as it grew. It sorts by number.
type entries struct {
	pages [][]entry
	size  int
}

func (all *entries) at(n int) *entry { return &all.pages[n>>pageBits][n&(1<<pageBits-1)] }

func (all *entries) add(e entry) {
	if all.size>>pageBits == len(all.pages) {
		all.pages = append(all.pages, make([]entry, 1<<pageBits))
	}
	*all.at(all.size) = e
	all.size++
}

func (all *entries) Len() int           { return all.size }
func (all *entries) Less(a, b int) bool { return all.at(a).id < all.at(b).id }
func (all *entries) Swap(a, b int)      { *all.at(a), *all.at(b) = *all.at(b), *all.at(a) }
