package takeoff

import (
	"maps"
	"slices"
)

// sum is what some things add up to, in the units of the tables. Its values are not rounded.
type sum struct {
	count, unweighed      int
	length, weight, paint float64
}

func (s *sum) add(other sum) {
	s.count += other.count
	s.unweighed += other.unweighed
	s.length += other.length
	s.weight += other.weight
	s.paint += other.paint
}

// tally has a sum for each group of like things.
type tally[Key comparable] map[Key]sum

func (t tally[Key]) add(key Key, more sum) {
	total := t[key]
	total.add(more)
	t[key] = total
}

// rows returns a row for each group. The order must tell all keys apart, or that of the map would show.
func (t tally[Key]) rows(order func(a, b Key) int, row func(Key, sum) Row) []Row {
	rows := make([]Row, 0, len(t))
	for _, key := range slices.SortedFunc(maps.Keys(t), order) {
		rows = append(rows, row(key, t[key]))
	}
	return rows
}
