package account

import (
	"fmt"
	"os"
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
