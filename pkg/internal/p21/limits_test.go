package p21

import (
	"io"
	"strings"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
)

func nested(opening, core string, depth int) string {
	return strings.Repeat(opening, depth) + core + strings.Repeat(")", depth)
}

func TestNestingIsLimitedExactly(t *testing.T) {
	for _, around := range []string{"#1=A(_);", "#1=(A()B(_));"} {
		for _, c := range []struct{ opening, core string }{{"(", "#2"}, {"(", ""}, {"T(", ".E."}} {
			deepest := strings.Replace(around, "_", nested(c.opening, c.core, 64), 1)
			line := read(t, deepest)[0]
			for _, spelling := range []string{line, " " + line} { // The second is not for the fast path.
				if back, err := spell(spelling); back != deepest {
					t.Errorf("%s comes back as %s, %v", deepest, back, err)
				}
			}
			tooDeep := strings.Replace(around, "_", nested(c.opening, c.core, 65), 1)
			if got := outcomeOf(file(tooDeep), ReadOptions{}); !strings.Contains(got.err, "limit of 64") {
				t.Errorf("%s gives %q", tooDeep, got.err)
			}
		}
	}
	for _, core := range []string{"", "1"} {
		value := strings.Repeat("[", 65) + core + strings.Repeat("]", 65)
		_, err := spell(`{"id":1,"type":"A","args":[` + value + `]}`)
		if err == nil || !strings.Contains(err.Error(), "limit of 64") {
			t.Errorf("a record with %s gives %v", value, err)
		}
	}
}

func TestInstanceNumbersAreLimitedExactly(t *testing.T) {
	const highest = "#9007199254740992=A(#9007199254740992);"
	if back, err := spell(read(t, highest)[0]); back != highest {
		t.Errorf("got %s, %v", back, err)
	}
	for _, data := range []string{"#9007199254740993=A();", "#1=A(#9007199254740993);"} {
		if got := outcomeOf(file(data), ReadOptions{}); !strings.Contains(got.err, "2^53") {
			t.Errorf("%s gives %q", data, got.err)
		}
	}
}

func TestTwentyErrorsAreReported(t *testing.T) {
	for _, count := range []int{20, 21} {
		got := outcomeOf(file(strings.Repeat("#1=A(,);\n", count)), ReadOptions{})
		if strings.Count(got.err, "expected a value") != 20 || strings.Contains(got.err, "too many") != (count > 20) {
			t.Errorf("%d errors give\n%s", count, got.err)
		}
	}
}

func TestTheFirstLineIsSoughtSoFar(t *testing.T) {
	for _, end := range []int{512 << 10, 512<<10 + 1} {
		got := outcomeOf(strings.Repeat(" ", end-len("ISO-10303-21;"))+file(""), ReadOptions{})
		if (got.err == "") != (end == 512<<10) {
			t.Errorf("a first line that ends at byte %d gives %q", end, got.err)
		}
	}
}

func TestAnInstanceIsLimitedExactly(t *testing.T) {
	if testing.Short() {
		t.Skip("this reads 128 MiB")
	}
	for _, size := range []int{64 << 20, 64<<20 + 1} {
		instance := "#1=A('" + strings.Repeat("x", size-len("#1=A('');")) + "');"
		err := ToRecords(strings.NewReader(file("/* not counted */ "+instance)), io.Discard, ReadOptions{}, &note.Log{})
		refused := err != nil && strings.Contains(err.Error(), "limit of 64 MiB")
		if size == 64<<20 && err != nil || size > 64<<20 && !refused {
			t.Errorf("%d bytes: %v", size, err)
		}
	}
}
