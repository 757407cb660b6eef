package diff

import (
	"strings"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/compare"
	"github.com/cis2ifc/cis2ifc/pkg/internal/units"
)

func TestReport(t *testing.T) {
	plate := &compare.Item{Object: compare.Part, Assembly: "B1", Mark: "p\t1", Src: 7}
	added := compare.Change{Kind: compare.Added, New: plate, What: []string{"PL10", "A36"}, Weight: 10 * units.Pound}
	load := &compare.Item{Object: compare.Load, Mark: "L", Case: "Dead", On: "node 2", Src: 9}
	r := report{
		newer:   &compare.Export{Units: units.SystemFor(units.Inch), Weight: 500 * units.Pound},
		changes: []compare.Change{added, added, {Kind: compare.Removed, Old: load}},
	}
	const plateRecord = `{"change":"added","object":"part","assembly":"B1","mark":"p\t1","what":"PL10; A36",` +
		`"weight_change_kg":4.536,"new_src":7}` + "\n"
	const want = plateRecord + plateRecord +
		`{"change":"removed","object":"load","assembly":"","mark":"L","case":"Dead","on":"node 2","old_src":9}` + "\n" +
		"CHANGE   OBJECT  IN            MARK  COUNT  WEIGHT    WHAT\n" +
		`added    part    B1            p\t1  2      +20.0 lb  PL10; A36` + "\n" +
		"removed  load    Dead, node 2  L     1                \n" +
		"parts: 2 added; loads: 1 removed; weight +20.0 lb, to 500.0 lb"
	var out strings.Builder
	if r.writeRecords(&out) != nil || r.writeTable(&out) != nil {
		t.Fatal("a write failed")
	}
	if got := out.String() + r.total(); got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}
