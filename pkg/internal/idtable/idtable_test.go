package idtable

import (
	"math"
	"testing"
)

func TestEveryNumberKeepsItsOwnValue(t *testing.T) {
	ids := []int64{5000, 0, 1, pageSize - 1, pageSize, pagedBelow - 1, pagedBelow, math.MaxInt64, -1}
	var table Table[int]
	for n, id := range ids {
		if got := table.Get(id); got != 0 {
			t.Errorf("#%d is %d before it is set", id, got)
		}
		table.Set(id, n+1)
	}
	for n, id := range ids {
		if got := table.Get(id); got != n+1 {
			t.Errorf("#%d is %d, want %d", id, got, n+1)
		}
	}
}

func TestALargeNumberTakesNoPages(t *testing.T) {
	var table Table[bool]
	table.Set(pagedBelow, true)
	if len(table.pages) != 0 {
		t.Errorf("it takes %d", len(table.pages))
	}
}
