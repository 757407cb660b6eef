package store

import "github.com/cis2ifc/cis2ifc/pkg/internal/paged"

// entry says where an instance's values are.
type entry struct {
	id    int64
	at    uint32
	block uint16 // the first block is empty, and stands for values that were not kept
	kind  uint16
}

// byNumber sorts entries.
type byNumber struct{ *paged.List[entry] }

func (all byNumber) Less(a, b int) bool { return all.At(a).id < all.At(b).id }
func (all byNumber) Swap(a, b int)      { *all.At(a), *all.At(b) = *all.At(b), *all.At(a) }
