package digest

import (
	"strconv"
	"testing"
)

func numbered(n int) Digest { return Of([]byte(strconv.Itoa(n))) }

func TestATableKeepsEachValueAsItGrows(t *testing.T) {
	const count = 20_000
	var table Table[int]
	for n := range count {
		*table.At(numbered(n)) += n
		*table.At(numbered(n / 2)) += count
	}
	for n := range 2 * count {
		want := 0
		if n < count/2 {
			want = n + 2*count
		} else if n < count {
			want = n
		}
		if got := table.Get(numbered(n)); got != want {
			t.Fatalf("%d has %d, want %d", n, got, want)
		}
	}
}

func TestDigestsThatWantOneSlotStayApart(t *testing.T) {
	const lastSlot = 1<<32 - 1
	var table Table[uint32]
	if got := table.Get(Digest{1, 0, lastSlot}); got != 0 {
		t.Errorf("an empty table has %d", got)
	}
	for n := uint32(1); n < 50; n++ {
		*table.At(Digest{n, 0, lastSlot}) = n
	}
	for n := uint32(1); n < 50; n++ {
		if got := table.Get(Digest{n, 0, lastSlot}); got != n {
			t.Errorf("%d has %d", n, got)
		}
	}
}
