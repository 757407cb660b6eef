package paged

import "testing"

func TestItemsKeepTheirPlacesAcrossPages(t *testing.T) {
	var squares List[int]
	first := squares.At(squares.Add(0))
	for n := 1; n < 3*pageSize+1; n++ {
		if place := squares.Add(n * n); place != n {
			t.Fatalf("item %d is put at %d", n, place)
		}
	}
	for n := range squares.Len() {
		if got := *squares.At(n); got != n*n {
			t.Fatalf("item %d is %d", n, got)
		}
	}
	if first != squares.At(0) {
		t.Error("the first item has moved")
	}
	squares.Truncate(5)
	if place := squares.Add(-1); place != 5 || squares.Len() != 6 || *squares.At(5) != -1 {
		t.Errorf("after truncating to 5, an item is put at %d of %d", place, squares.Len())
	}
}
