package account

import (
	_ "embed"
	"slices"
	"strings"
	"sync"

	"github.com/cis2ifc/cis2ifc/pkg/internal/schema"
)

// coverage.txt has headings, "handled: ..." or "out: reason", each followed by entities. A name with * takes in its
// subtypes; the nearest name decides.
//
//go:embed coverage.txt
var coverageText string

// Scope says whether an entity is handled and, if not, why.
type Scope struct {
	Handled bool
	Reason  string
}

// scopes holds the scope of each name in coverage.txt.
var scopes = sync.OnceValue(func() map[string]Scope {
	all := map[string]Scope{}
	var current Scope
	for line := range strings.Lines(coverageText) {
		if kind, reason, isHeading := strings.Cut(strings.TrimSpace(line), ": "); isHeading {
			current = Scope{Handled: kind == "handled", Reason: reason}
			continue
		}
		for name := range strings.FieldsSeq(line) {
			all[name] = current
		}
	}
	return all
})

// ScopeOf returns the scope of an entity of LPM/6, and whether coverage.txt gives it one.
func ScopeOf(e *schema.Entity) (Scope, bool) {
	if scope, listed := scopes()[e.Name]; listed {
		return scope, true
	}
	for _, ancestor := range slices.Backward(e.Lineage) {
		if scope, listed := scopes()[ancestor.Name+"*"]; listed {
			return scope, true
		}
	}
	return Scope{}, false
}

// Unused is the reason for an instance of a handled entity.
const Unused = "nothing that was translated uses it, or it failed, was omitted, or is for a mapper that did not run"

// Reason says why an instance of an entity may have been left out.
func Reason(entity string) string {
	e := schema.Named(schema.CIS2).Entity(entity)
	if e == nil {
		return "not an entity of CIS/2 LPM/6"
	}
	if scope, _ := ScopeOf(e); !scope.Handled {
		return scope.Reason
	}
	return Unused
}
