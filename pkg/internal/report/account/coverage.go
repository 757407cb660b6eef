package account

import (
	_ "embed"
	"sync"

	"github.com/cis2ifc/cis2ifc/pkg/internal/schema"
)

// coverage.txt is a list of entities, under the headings "handled" and "out".
//
//go:embed coverage.txt
var coverageText string

// Scope says whether an entity is handled and, if not, why.
type Scope struct {
	Handled bool
	Reason  string
}

var scopes = sync.OnceValue(func() list { return parseList(coverageText) })

// ScopeOf returns the scope of an entity of LPM/6, and whether it is listed.
func ScopeOf(e *schema.Entity) (Scope, bool) {
	h, listed := scopes().find(e)
	return Scope{Handled: h.word == "handled", Reason: h.reason}, listed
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
