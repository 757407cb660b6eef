// Package paged holds long lists in pages, since one slice would be copied again and again as it grew.
package paged

const pageSize = 1 << 10

// List is a list whose items never move. Its zero value is empty.
type List[T any] struct {
	pages []*[pageSize]T
	size  int
}

// Len is the number of items.
func (l *List[T]) Len() int { return l.size }

// At returns the nth item, counted from 0.
func (l *List[T]) At(n int) *T { return &l.pages[uint(n)/pageSize][uint(n)%pageSize] }

// Add appends an item, and returns its place.
func (l *List[T]) Add(item T) int {
	if l.size == len(l.pages)*pageSize {
		l.pages = append(l.pages, new([pageSize]T))
	}
	*l.At(l.size) = item
	l.size++
	return l.size - 1
}

// Truncate keeps the first n items.
func (l *List[T]) Truncate(n int) { l.size = n }
