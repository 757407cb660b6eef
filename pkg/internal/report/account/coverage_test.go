package account

import (
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/schema"
)

func TestEveryEntityIsHandledOrOutOfScope(t *testing.T) {
	lpm, handled := schema.Named(schema.CIS2), 0
	for _, e := range lpm.Entities {
		if scope, listed := ScopeOf(e); !listed || scope.Reason == "" {
			t.Errorf("coverage.txt does not list %s", e.Name)
		} else if scope.Handled {
			handled++
		}
	}
	for name := range scopes() {
		if lpm.Entity(strings.TrimSuffix(name, "*")) == nil {
			t.Errorf("coverage.txt lists %s, which is no entity", name)
		}
	}
	want := fmt.Sprintf("Of the 731 entities of LPM/6, %d are handled and %d are out of scope", handled, len(lpm.Entities)-handled)
	if docs, err := os.ReadFile("../../../../docs/mapping.md"); !strings.Contains(string(docs), want) {
		t.Errorf("docs/mapping.md should say %q (%v)", want, err)
	}
}

func TestEveryExemptionNamesSomethingInTheSchema(t *testing.T) {
	for name, h := range exemptions() {
		entity, attribute, isAttribute := strings.Cut(strings.TrimSuffix(name, "*"), ".")
		e := schema.Named(schema.CIS2).Entity(entity)
		has := func(a schema.Attribute) bool { return a.Name == attribute }
		if e == nil || isAttribute && !slices.ContainsFunc(e.Attributes, has) {
			t.Errorf("exempt.txt lists %s, which LPM/6 does not have", name)
		}
		if !slices.Contains([]Role{Bears, Describes, Needless}, Role(h.word)) || h.reason == "" {
			t.Errorf("%s stands under %q", name, h)
		}
	}
}
