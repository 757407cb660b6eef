// Package idtable maps instance numbers to small values, quickly for usual numbers and compactly for any.
package idtable

const (
	// A page is large enough to keep the list of pages short, and small enough for a gap to waste little.
	pageSize = 1 << 10
	// Numbers below this are kept in pages. It bounds what a file of scattered numbers can make us allocate.
	pagedBelow = 1 << 25
)

// Table holds a value for each instance number. Its zero value is an empty table, and a number that was never set
// has the zero value of V.
type Table[V any] struct {
	pages []*[pageSize]V
	large map[int64]V
}

// Get returns the value of id.
func (t *Table[V]) Get(id int64) (value V) {
	if page := uint64(id) / pageSize; page < uint64(len(t.pages)) {
		if p := t.pages[page]; p != nil {
			return p[uint64(id)%pageSize]
		}
		return value
	}
	return t.large[id]
}

// Set gives id a value.
func (t *Table[V]) Set(id int64, value V) {
	if uint64(id) >= pagedBelow {
		if t.large == nil {
			t.large = map[int64]V{}
		}
		t.large[id] = value
		return
	}
	page := int(id / pageSize)
	for len(t.pages) <= page {
		t.pages = append(t.pages, nil)
	}
	if t.pages[page] == nil {
		t.pages[page] = new([pageSize]V)
	}
	t.pages[page][id%pageSize] = value
}
