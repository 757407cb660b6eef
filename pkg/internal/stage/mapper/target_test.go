package mapper_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/cis2file"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/readback"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/toolrun"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/verify"
)

func beam(m *testmodel.Model) { m.Show("B1", m.Flat(), 0) }

func cantilever(m *testmodel.Model) {
	frame := m.Model("Cantilever", "space_frame")
	root, tip := m.Node(frame, "root", geom.Vec{}, m.Support("FFFFFF")), m.Node(frame, "tip", geom.V(900, 0, 0), 0)
	m.Connect(m.Element(frame, "E1", m.Girder(10), m.Steel("S355", 0), geom.Z), root, tip)
}

func normalized(t *testing.T, build func(*testmodel.Model)) string {
	t.Helper()
	source, _ := verify.Source(t, build)
	return toolrun.Through(t, source, "step2json | cis2-normalize")
}

func TestTheHeaderClaimsOnlyTrueViews(t *testing.T) {
	analysed, detailed := normalized(t, cantilever), normalized(t, beam)
	for _, c := range []struct{ stream, mappers, want string }{
		{analysed, "map-analysis --schema IFC2X3 | map-geometry", "CoordinationView_V2.0,StructuralAnalysisView"},
		{analysed, "map-geometry --schema IFC2X3", "CoordinationView_V2.0"},
		{detailed, "map-geometry --schema IFC2X3 | map-analysis", "CoordinationView_V2.0"},
		{analysed, "map-geometry | map-analysis", "NotAssigned"},
		{analysed, "map-geometry --view reference | map-analysis", "ReferenceView_V1.2"},
		{analysed, "map-analysis --view reference --schema IFC4X3 | map-geometry", "ReferenceView"},
	} {
		file := toolrun.Through(t, c.stream, c.mappers+" | json2step")
		if !strings.Contains(file, "'ViewDefinition ["+c.want+"]'") {
			t.Errorf("%s does not claim %s:\n%.300s", c.mappers, c.want, file)
		}
		if strings.HasPrefix(c.want, "Reference") && strings.Contains(file, "IFCSTRUCTURAL") {
			t.Errorf("%s writes an analysis model", c.mappers)
		}
	}
}

func TestWhatTheReferenceViewLeavesOutDrawsNoWarning(t *testing.T) {
	mapped := toolrun.Through(t, normalized(t, cantilever), "map-geometry --view reference | map-analysis --strict")
	if !strings.Contains(mapped, `"outside-view"`) {
		t.Error("no note says that the analysis model is left out")
	}
}

func TestTheSecondMapperCannotChangeTheTarget(t *testing.T) {
	plain := normalized(t, cantilever)
	mapped := toolrun.Through(t, plain, "map-geometry")
	for _, c := range []struct{ stream, command, want string }{
		{mapped, "map-analysis --view reference", "without --view reference already"},
		{mapped, "map-analysis --quantities metres", "without --quantities metres already"},
		{plain, "map-geometry --view reference --schema IFC2X3", "IFC2X3 has no reference view"},
	} {
		if run := toolrun.Try(c.stream, c.command); run.Status == 0 || !strings.Contains(run.Messages, c.want) {
			t.Errorf("%s ends with %d and %q, want %q", c.command, run.Status, run.Messages, c.want)
		}
	}
}

func TestTheSecondMapperFollowsTheQuantities(t *testing.T) {
	mappers := "map-analysis --quantities metres --schema IFC4X3 | map-geometry | json2step"
	file := readback.Read(t, toolrun.Through(t, normalized(t, cantilever), mappers))
	verify.Facts(t, file,
		verify.That("IfcBeam", "", "property CrossSectionArea", verify.AsWritten(testmodel.GirderArea/1e6)),
		verify.That("IfcRelReferencedInSpatialStructure", "", "RelatedElements.#", 1))
	if deprecated := file.All("IfcRelServicesBuildings"); len(deprecated) > 0 {
		t.Errorf("IFC4X3 has %v", deprecated)
	}
}

func TestTheReferenceViewHasNothingFromOutsideIt(t *testing.T) {
	outside := []string{
		"IfcBooleanResult", "IfcPolyline", "IfcParameterizedProfileDef", "IfcDerivedProfileDef", "IfcProfileProperties",
		"IfcCompositeProfileDef", "IfcMaterialProfileSetUsage", "IfcRelConnectsElements", "IfcRelAssociatesDocument",
	}
	for _, fixture := range []string{"joints", "data"} {
		source, expected := verify.Write(t, testmodel.Named(fixture), cis2file.Style{})
		file := verify.Translate(t, source, "--view reference")
		verify.Parts(t, file, expected)
		for _, entity := range outside {
			if found := file.All(entity); len(found) > 0 {
				t.Errorf("%s has %v", fixture, found[0])
			}
		}
		isDocument := func(set readback.Value) bool { return set.Name() == "CIS2_DocumentReference" }
		if fixture == "data" && !slices.ContainsFunc(file.All("IfcPropertySet"), isDocument) {
			t.Error("the documents are not kept as properties")
		}
	}
}
