package quote

import (
	"strings"
	"testing"
)

func TestShortCountsCharactersNotBytes(t *testing.T) {
	fits := strings.Repeat("ø", 60)
	if got := Short(fits); got != fits {
		t.Errorf("60 characters become %q", got)
	}
	if got := Short(fits + "ø"); got != fits+"..." {
		t.Errorf("61 characters become %q", got)
	}
}

func TestPrintableEscapesOnlyControls(t *testing.T) {
	if got, want := Printable("Träger\x1b[2J\n\u202e"), `Träger\x1b[2J\n\u202e`; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}
