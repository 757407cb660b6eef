package natural

import (
	"cmp"
	"testing"
)

func TestOrder(t *testing.T) {
	ordered := []string{
		"", "2-1", "2-10", "007", "7", "10", "99999999999999999999998", "99999999999999999999999",
		"a", "B", "B2", "b2", "B2a", "b3", "B10", "Ba", "é1",
	}
	for m, a := range ordered {
		for n, b := range ordered {
			if got := Compare(a, b); got != cmp.Compare(m, n) {
				t.Errorf("Compare(%q, %q) = %d", a, b, got)
			}
		}
	}
}
