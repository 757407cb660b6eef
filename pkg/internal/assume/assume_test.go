package assume

import (
	"strings"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/stream"
)

func TestAWrongChoiceSaysWhatIsRight(t *testing.T) {
	for text, want := range map[string]string{
		"plane-sied=reversed": "plane-side, flange-hand",
		"plane-side=other":    `standard or reversed, not "other"`,
		"plane-side":          `standard or reversed, not ""`,
	} {
		if _, err := Parse(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %s", text, err, want)
		}
	}
	if got, err := Parse(" Bolt-Axis = REVERSED"); err != nil || got != (Choice{BoltAxis, Reversed}) {
		t.Errorf("got %v, %v", got, err)
	}
}

func TestAHeaderRemembersAndTheUserPrevails(t *testing.T) {
	header := Choices{BoltAxis: Standard}.Store(stream.NewHeader(""), ByUser)
	header = Choices{BoltAxis: Reversed, SlotLength: AlongZ}.Store(header, ByCheck)
	all, err := Stored(header, ByCheck, ByUser)
	got := [3]Value{all.Of(BoltAxis), all.Of(SlotLength), all.Of(SheetThickness)}
	if want := [3]Value{Standard, AlongZ, Centred}; err != nil || got != want {
		t.Errorf("got %v, %v; want %v", got, err, want)
	}
	if _, err := Stored(header.With("assume.bolt-axis", "up"), ByUser); err == nil {
		t.Error("a header's unknown value is taken")
	}
}
