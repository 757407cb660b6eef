// Package idtable maps instance numbers to small values, quickly for usual numbers and compactly for any.
package idtable

const (
	pageBits = 10
	// Numbers below this are kept in pages. It bounds what a file of scattered numbers can make us allocate.
	pagedBelow = 1 << 25
)

// Table is ready to use as its zero value. A number that was never set has the zero value.
type Table[V any] struct {
	pages []*[1 << pageBits]V
	large map[int64]V
}

// Get returns the value of id.
func (t *Table[V]) Get(id int64) (value V) {
	if page := uint64(id) >> pageBits; page < uint64(len(t.pages)) {
		if p := t.pages[page]; p != nil {
			return p[id&(1<<pageBits-1)]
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
	page := int(id >> pageBits)
	for len(t.pages) <= page {
		t.pages = append(t.pages, nil)
	}
	if t.pages[page] == nil {
		t.pages[page] = new([1 << pageBits]V)
	}
	t.pages[page][id&(1<<pageBits-1)] = value
}
