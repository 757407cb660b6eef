package compare

import (
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
)

// hold is a support or a release: along x, y and z, about them, and for warping. Its stiffnesses are in SI units.
type hold [7]steel.Freedom

var (
	freedomNames = [...]string{"along x", "along y", "along z", "about x", "about y", "about z", "warping"}
	stateNames   = map[steel.State]string{
		steel.Unknown: "unknown", steel.Free: "free", steel.Fixed: "fixed", steel.Sprung: "spring",
	}
)

// holdOf takes a condition of an item. Without one, the six freedoms are in the usual state.
func holdOf(item *Item, condition *steel.Condition, usual steel.State) (h hold) {
	const translations, warping = 3, 6
	if condition == nil {
		for n := range warping {
			h[n].State = usual
		}
		return h
	}
	copy(h[:], condition.Freedoms[:])
	h[warping] = condition.Warping
	force, length := item.units.Force, item.units.Length
	for n := range h {
		switch {
		case n < translations:
			h[n].Stiffness *= force / length
		case n < warping:
			h[n].Stiffness *= force * length
		default:
			h[n].Stiffness *= force * length * length
		}
	}
	return h
}

// conditions appends a phrase such as "support: about y fixed to free", if two holds differ.
func conditions(phrases []string, name string, older, newer hold) []string {
	var freedoms []string
	for n, direction := range freedomNames {
		from, to := older[n], newer[n]
		freedoms = renamed(freedoms, direction, stateNames[from.State], stateNames[to.State])
		freedoms = share(freedoms, "spring "+direction, from.Stiffness, to.Stiffness)
	}
	if len(freedoms) == 0 {
		return phrases
	}
	return append(phrases, name+": "+strings.Join(freedoms, ", "))
}
