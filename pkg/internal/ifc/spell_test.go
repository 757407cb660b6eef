package ifc

import (
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/units"
)

func TestRoundingKeepsSignAndLeadingZeros(t *testing.T) {
	for value, want := range map[float64]string{
		0: "0", -0.0004: "0", 12.0004: "12", 0.0456: "0.046", -7.05: "-7.05", 1.9996: "2", -0.0012: "-0.001",
		1234567890123.25: "1234567890123.25",
	} {
		if got := string(appendRounded(nil, value, 3)); got != want {
			t.Errorf("%v is spelled %s, want %s", value, got, want)
		}
	}
}

func TestLengthsAreRoundedToANanometreOrLess(t *testing.T) {
	for name, want := range map[string]int{"mm": 6, "m": 9, "in": 8, "ft": 9} {
		system, _ := units.SystemNamed(name)
		if got := lengthDecimals(system); got != want {
			t.Errorf("%s has %d decimals, want %d", name, got, want)
		}
	}
	s := newSheet(t, IFC4)
	s.expect(s.b.point(geom.V(1.0/3, -2, 0.1+0.2)), "", "[0.333333 -2 0.3]")
	s.expect(s.b.direction(geom.V(1.0/3, 2.0/3, -2.0/3)), "", "[0.333333333333 0.666666666667 -0.666666666667]")
}

func TestALongLabelIsCutBetweenCharactersAndNoted(t *testing.T) {
	s := newSheet(t, IFC4)
	fits := strings.Repeat("é", 255)
	s.expect(s.plainBeam(fits).ID, "Name", fits)
	s.expect(s.plainBeam(fits+"x").ID, "Name", fits)
	if notes := s.finish(); len(notes) != 1 || notes[0].Code != note.TextShortened.Name || notes[0].Count != 1 {
		t.Errorf("the notes are %v, want one of one shortened text", notes)
	}
}

func TestNamesAreMadeUnique(t *testing.T) {
	var free uniqueNames
	var got []string
	for name := range strings.FieldsSeq("a b a a_3 a b a_2") {
		got = append(got, free.take(name))
	}
	if want := strings.Fields("a b a_2 a_3 a_4 b_2 a_2_2"); !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestManyNamesAreCountedOn(t *testing.T) {
	var free uniqueNames
	free.take("a")
	free.take("a_50")
	for count := 2; count < 100; count++ {
		if count == 50 {
			continue
		}
		if got := free.take("a"); got != "a_"+strconv.Itoa(count) {
			t.Fatalf("number %d is %q", count, got)
		}
	}
}

func TestALongNameKeepsRoomForItsCount(t *testing.T) {
	var free uniqueNames
	kept := strings.Repeat("ß", 243)
	if got := free.take(kept + "one"); got != kept {
		t.Errorf("the first is %q", got)
	}
	if got := free.take(kept + strings.Repeat("two", 20)); got != kept+"_2" {
		t.Errorf("the second is %q", got)
	}
}
