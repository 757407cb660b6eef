package account

import (
	"reflect"
	"strings"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/bulk"
)

func TestAnAccountSurvivesTheStream(t *testing.T) {
	a := New("map-geometry")
	a.Of("node").Add(Tally{Translated: 2, LeftOut: 1, Reason: "why"})
	a.Of("node").Add(Tally{Translated: 1, Folded: 4, Reason: "later"})
	a.LeftOut.Add(5, false)
	a.LeftOut.Add(8, true)
	a.LeftOut.Add(20, false)
	var line strings.Builder
	w := bulk.NewWriter(&line)
	a.Write(w)
	if err := w.Flush(); err != nil {
		t.Fatal(err)
	}
	back, err := Parse(line.String())
	want := &Account{"map-geometry", map[string]*Tally{"node": {3, 4, 1, "why"}}, Runs{{5, 8}, {20, 20}}}
	if err != nil || !reflect.DeepEqual(back, want) {
		t.Fatalf("%s is read as %+v, %v", &line, back, err)
	}
	for id, want := range map[int64]bool{4: false, 5: true, 7: true, 8: true, 9: false, 20: true, 21: false} {
		if back.LeftOut.Has(id) != want {
			t.Errorf("whether #%d is left out should be %v", id, want)
		}
	}
}
