package encode

import (
	"fmt"
	"strings"
	"testing"

	"github.com/tidwall/gjson"
)

// accounted has the accounts of both mappers, of which the later includes the earlier.
var accounted = []string{
	mappedHeader,
	rooted(1, "IfcPlate", ""),
	rooted(2, "IfcBeam", ""),
	rooted(3, "IfcPlate", ""),
	instance(4, "IfcMaterial", `"Name":"S355"`),
	`{"type":"@account","stage":"cis2-normalize","types":{"direction":{"folded":11},"node":{"folded":2}}}`,
	`{"type":"@account","stage":"map-geometry","types":{"node":{"left_out":8}}}`,
	`{"type":"@account","stage":"map-analysis","types":{"node":{"translated":5,"left_out":3,"reason":"why"}}}`,
	`{"type":"@note","level":"guess","code":"density-assumed","count":1,"message":"steel"}`,
	`{"type":"@note","level":"warning","code":"truncated","count":1,"message":"cut"}`,
}

func TestTheReportSumsTheAccounts(t *testing.T) {
	var written strings.Builder
	if _, _, err := run(Options{Report: &written}, accounted...); err != nil {
		t.Fatal(err)
	}
	for path, want := range map[string]string{
		"schema":       `"IFC4"`,
		"totals":       `{"instances":21,"translated":5,"folded":13,"left_out":3}`,
		"made":         `{"IfcBeam":1,"IfcMaterial":1,"IfcPlate":2}`,
		"source.node":  `{"translated":5,"folded":2,"left_out":3,"reason":"why"}`,
		"notes.#.code": `["density-assumed","truncated"]`,
	} {
		if got := gjson.Get(written.String(), path+"|@ugly").Raw; got != want {
			t.Errorf("%s is %s, want %s", path, got, want)
		}
	}
}

func TestTheSummary(t *testing.T) {
	const want = `json2step: the output is IFC4, with 1 beam, 2 plates
json2step: CIS/2 instances: 21; translated: 5; folded into others: 13
json2step: left out: 3 node
json2step: assumed: steel [density-assumed]
json2step: warnings: 1; --report lists them all
`
	if _, messages, err := run(Options{}, accounted...); err != nil || messages != want {
		t.Errorf("got %v and\n%swant\n%s", err, messages, want)
	}
}

func TestALongSummaryIsCutShort(t *testing.T) {
	lines := []string{mappedHeader}
	counts := map[string]int{}
	for n := range 11 {
		lines = append(lines, fmt.Sprintf(`{"type":"@note","level":"guess","code":"c","count":1,"message":"%d"}`, n))
		counts[string(rune('a'+n))] = 1 + n/2
	}
	_, messages, _ := run(Options{}, lines...)
	expectLines(t, messages,
		"json2step: the output is IFC4, with no parts",
		"json2step: assumed: 7 [c]",
		"json2step: 3 more assumptions; --report lists them all")
	if got, want := mostFrequent(counts), "6 k, 5 i, 5 j, 4 g, 4 h, 3 e, 3 f, 2 c, and 3 more types"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
