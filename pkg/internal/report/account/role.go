package account

import (
	_ "embed"
	"slices"
	"strings"
	"sync"

	"github.com/cis2ifc/cis2ifc/pkg/internal/schema"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// Role is what an attribute must come to.
type Role string

// The roles, as exempt.txt explains them.
const (
	Bears     Role = "bears" // on shape, place, count, identity or force
	Describes Role = "describes"
	Needless  Role = "needless"
)

//go:embed exempt.txt
var exemptText string

var exemptions = sync.OnceValue(func() list { return parseList(exemptText) })

// RoleOf returns the role of an attribute of a kind of LPM/6.
func RoleOf(kind *store.Kind, slot int) Role {
	a := kind.Attributes[slot]
	if a.Owner == nil { // cis2-normalize adds these only as a help.
		return Needless
	}
	name := strings.TrimPrefix(a.Name, a.Owner.Name+".") // as it is called where two entities share a name
	for _, e := range slices.Backward(kind.Lineage) {
		if h, listed := exemptions()[e.Name+"."+name]; listed && e.Is(a.Owner) {
			return Role(h.word)
		}
	}
	if h, listed := exemptions().find(a.Owner); listed {
		return Role(h.word)
	}
	if a.Type.Kind == schema.String {
		return Describes
	}
	return Bears
}
