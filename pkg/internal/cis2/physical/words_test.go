package physical

import (
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
)

func TestClassByWords(t *testing.T) {
	for text, want := range map[string]steel.Class{
		"Handrail":                steel.Railing,
		"guard_rail post":         steel.Railing,
		"Stair HandRails":         steel.Railing,
		"Handrail support beam":   steel.Beam,
		"Trailing conveyor beam":  steel.Beam,
		"BEAM-12":                 steel.Beam,
		"RoofGirder3":             steel.Beam,
		"Bracing between columns": steel.Brace,
		"Column bracket":          steel.Member,
		"Stair 2 B":               steel.Stair,
		"Stair stringer":          steel.Member,
		"Stair hanger":            {},
		"Cramp":                   {},
		"Crane rail":              {},
		"Seat for beam":           {},
		"":                        {},
	} {
		if got, said := classByWords("", text); got != want || said != (want != steel.Class{}) {
			t.Errorf("%q is a %v, want %v", text, got, want)
		}
	}
}
