package facts_test

import (
	"os"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/verify"
)

func TestPaperworkBecomesProperties(t *testing.T) {
	source, err := os.ReadFile("../../../../testdata/paperwork.stp")
	if err != nil {
		t.Fatal(err)
	}
	beam := func(property string, want any) verify.Fact {
		return verify.That("IfcBeam", "B1", "property "+property, want)
	}
	verify.Facts(t, verify.Translate(t, string(source), "--strict"),
		beam("Roles.FunctionalRoleName", "Carries the hoist"),
		beam("EffectiveLengthFactor", 0.85),
		beam("DesignResistance.BendingResistanceMy", 4.2e8),
		beam("AssignedReference.Source.NameOfStandard", "EN 10025"),
		beam("AssignedPrice.Amount", 412.5),
		beam("DispatchDate", "2009-05-14"),
		beam("AssignedAction.ChosenMethod.Name", "By hand"),
		beam("Studs", 14),
		verify.That("IfcDocumentReference", "Steel specification", "Description", "Clause 6.3.2"),
	)
}
