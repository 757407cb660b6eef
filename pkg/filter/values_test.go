package filter

import (
	"math"
	"strings"
	"testing"

	"github.com/tidwall/gjson"
)

// As ifcopenshell.guid compresses the UUID in the data fixture.
const managedGUID = "2rrVCC2Yv1EAaIlkSLz_JK"

// fact is a value at a path from the first record that has a type and a name. The expected values are the
// fixtures' own figures, or arithmetic on them; nil means unset.
type fact struct {
	entity, name, path string
	want               any
}

func matches(got gjson.Result, want any) bool {
	switch want := want.(type) {
	case int:
		return matches(got, float64(want))
	case float64:
		return got.Type == gjson.Number && within(got.Num, want, 1e-6)
	}
	return got.Value() == want
}

func (f ifcFile) check(t *testing.T, facts ...fact) {
	t.Helper()
	for _, fact := range facts {
		var record gjson.Result
		for _, candidate := range f.all(fact.entity) {
			if !record.Exists() && (fact.name == "" || f.get(candidate, "Name").Str == fact.name) {
				record = candidate
			}
		}
		got := f.get(record, fact.path)
		if name, ok := strings.CutPrefix(fact.path, "property "); ok {
			got = f.property(record, name)
		}
		if !record.Exists() || !matches(got, fact.want) {
			t.Errorf("%s %q: %s is %s, want %v", fact.entity, fact.name, fact.path, got.Raw, fact.want)
		}
	}
}

const node, member = "IfcStructuralPointConnection", "IfcStructuralCurveMember"

func TestSupportsInEachVersionsIdiom(t *testing.T) {
	source := fixture(t, "analysis")
	translated(t, source, "--schema IFC2X3").check(t,
		fact{node, "plain root", "AppliedCondition.LinearStiffnessX", -1},
		fact{node, "plain root", "AppliedCondition.LinearStiffnessY", 0},
		fact{node, "plain root", "AppliedCondition.RotationalStiffnessX", nil},
		fact{node, "warping root", "AppliedCondition.LinearStiffnessY", 200},
		fact{"IfcStructuralLoadGroup", "SLS", "property loads", 0.7},
	)
	for _, schema := range schemas[1:] {
		translated(t, source, "--schema", schema).check(t,
			fact{node, "plain root", "AppliedCondition.TranslationalStiffnessX", true},
			fact{node, "plain root", "AppliedCondition.TranslationalStiffnessY", false},
			fact{node, "plain root", "AppliedCondition.RotationalStiffnessX", nil},
			fact{node, "plain tip", "AppliedCondition", nil},
			fact{node, "warping root", "AppliedCondition.RotationalStiffnessY", 5e6},
			fact{node, "warping root", "AppliedCondition.WarpingStiffness", 7e6},
			fact{node, "skewed root", "ConditionCoordinateSystem.RefDirection.DirectionRatios.1", 0.5},
			fact{node, "non-linear root", "AppliedCondition.TranslationalStiffnessX", 100},
			fact{"IfcRelConnectsStructuralMember", "Start Node", "AppliedCondition.RotationalStiffnessX", true},
			fact{"IfcRelConnectsStructuralMember", "Start Node", "AppliedCondition.RotationalStiffnessY", false},
			// The 2D model's x is the world's y, and its y the world's z.
			fact{node, "eaves", "AppliedCondition.TranslationalStiffnessY", false},
			fact{node, "eaves", "AppliedCondition.TranslationalStiffnessZ", true},
		)
	}
}

const (
	place = "Representation.Representations.0.Items.0.VertexGeometry.Coordinates."
	kip   = 4448.2216152605
)

func TestMembersLoadsAndResults(t *testing.T) {
	translated(t, fixture(t, "analysis")).check(t,
		fact{member, "warping", "Axis.DirectionRatios.1", -0.5},
		fact{member, "eccentric", "Representation.Representations.0.Items.0.EdgeStart.VertexGeometry.Coordinates.0", 200},
		fact{"IfcBeam", "eccentric", "property Length", 2800},
		fact{member, "rafter", "PredefinedType", "PIN_JOINED_MEMBER"},
		fact{node, "ridge", place + "2", 3000},
		fact{"IfcStructuralSurfaceMember", "slab", "Thickness", 120},
		fact{"IfcStructuralLinearAction", "heat", "AppliedLoad.DeltaTConstant", 30},
		fact{"IfcStructuralLinearAction", "projected", "ProjectedOrTrue", "PROJECTED_LENGTH"},
		fact{"IfcStructuralPointAction", "off axis", "AppliedLoad.MomentX", -1000 * 50},
		fact{"IfcStructuralPointAction", "settlement", "AppliedLoad.DisplacementZ", -5},
		fact{"IfcStructuralPointAction", "wheel", place + "0", 6500},
		fact{"IfcStructuralPlanarAction", "patch", "AppliedLoad.PlanarForceZ", -0.004},
		fact{"IfcStructuralSurfaceAction", "drift", "AppliedLoad.Values.1.PlanarForceZ", -0.003},
		fact{"IfcStructuralCurveAction", "wall", "AppliedLoad.Locations.1.0", 2000},
		fact{"IfcStructuralLoadCase", "loads", "ActionSource", "SNOW_S"},
		fact{"IfcRelAssignsToGroupByFactor", "", "Factor", 0.7},
		fact{"IfcStructuralPointReaction", "moved", "AppliedLoad.RotationalDisplacementRZ", 0.002},
		fact{"IfcStructuralPointReaction", "along", place + "0", 1200},
		fact{"IfcStructuralPointReaction", "end", place + "0", 3000},
		fact{"IfcStructuralPointReaction", "end", "GlobalOrLocal", "LOCAL_COORDS"},
		fact{"IfcStructuralResultGroup", "combined", "ResultForLoadGroup.Name", "SLS"},
		fact{"IfcStructuralResultGroup", "basic", "TheoryType", "SECOND_ORDER_THEORY"},
		fact{"IfcStructuralAnalysisModel", "Whole", "HasResults.#", 3},
	)
}

func TestLoadsAndSupportsFollowUnitsAndUp(t *testing.T) {
	translated(t, fixture(t, "analysis"), "--units in --up y").check(t,
		fact{"IfcStructuralLinearAction", "projected", "AppliedLoad.LinearForceY", 2 * 25.4 * 1000 / kip},
		fact{"IfcStructuralPointReaction", "held", "AppliedLoad.ForceY", -7000 * 1000 / kip},
		fact{"IfcStructuralPointReaction", "held", "AppliedLoad.MomentZ", 2.5e6 * 1000 / kip / 25.4},
		fact{"IfcStructuralPointReaction", "end", "AppliedLoad.ForceY", 200 * 1000 / kip},
		fact{node, "plain root", "AppliedCondition.TranslationalStiffnessY", true},
		fact{node, "plain root", "AppliedCondition.TranslationalStiffnessZ", false},
		fact{node, "warping root", "AppliedCondition.TranslationalStiffnessZ", 200 * 25.4 * 1000 / kip},
	)
}

// The rule is that of SAP2000's axes; make conformance solves its own exports.
func TestSAP2000EndForcesAreTurnedIntoTheElementsAxes(t *testing.T) {
	const reaction = "IfcStructuralPointReaction"
	translated(t, changed(t, fixture(t, "analysis"), "'cis2ifc fixtures'", "'SAP2000'")).check(t,
		fact{reaction, "end", "AppliedLoad.ForceX", 100}, fact{reaction, "end", "AppliedLoad.ForceY", -300}, fact{reaction, "end", "AppliedLoad.ForceZ", 200},
		fact{reaction, "end", "AppliedLoad.MomentY", nil}, fact{reaction, "end", "AppliedLoad.MomentZ", -2.5e6},
		fact{reaction, "held", "AppliedLoad.ForceZ", 7000},
	)
}

func TestProjectData(t *testing.T) {
	const area = 2*200*16 + 368*10
	for _, schema := range schemas {
		file := translated(t, fixture(t, "data"), "--schema", schema)
		file.check(t,
			fact{"IfcProject", "", "Name", "Harbour shed"},
			fact{"IfcSite", "Quay 4", "RefLatitude.3", 500000},
			fact{"IfcSite", "Quay 4", "RefLongitude.1", -30},
			fact{"IfcBuildingStorey", "First", "ObjectPlacement.RelativePlacement.Location.Coordinates.2", 4000},
			fact{"IfcBeam", "B1a", "GlobalId", managedGUID},
			fact{"IfcBeam", "B1a", "OwnerHistory.OwningUser.ThePerson.FamilyName", "Detailer"},
			fact{"IfcBeam", "B1a", "OwnerHistory.CreationDate", 1169594798}, // date -d '2007-01-23 18:26:38 -05' +%s
			fact{"IfcBeam", "B1a", "property Setback", 12.5},
			fact{"IfcBeam", "B1a", "property Critical", true},
			fact{"IfcBeam", "B1a", "property Camber", 25},
			fact{"IfcBeam", "B1a", "property Code.CostCode", "05 12 00"},
			fact{"IfcBeam", "B2a", "property CoatingSpecifications.ItemName", "Zinc"},
			fact{"IfcBeam", "B2a", "property CrossSectionArea", area},
			fact{"IfcBeam", "B2a", "property GrossWeight", 6000 * area * 7800e-9},
			fact{"IfcElementAssembly", "B2", "property Lot", "Lot 7"},
			fact{"IfcRelContainedInSpatialStructure", "", "RelatingStructure.Name", "First"},
			fact{"IfcDocumentReference", "B2", "Location", `Sheets\B2.pdf`},
			fact{"IfcGrid", "Fan", "UAxes.#", 4},
		)
		for _, property := range file.all("IfcPropertySingleValue") {
			if file.get(property, "Name").Str == "OriginOffset" {
				t.Errorf("a list of unset values is written: %s", property)
			}
		}
	}
	translated(t, fixture(t, "data")).check(t, fact{"IfcPropertySingleValue", "MomentOfInertiaY", "NominalValue", 2.776e8})
	translated(t, fixture(t, "data"), "--schema IFC2X3 --units m").check(t, fact{"IfcMechanicalSteelMaterialProperties", "", "YieldStress", 355e6})
}

func TestAPropertysDescriptionHasEachVersionsName(t *testing.T) {
	source := changed(t, fixture(t, "data"), "'Setback',$", "'Setback','From the face'")
	for schema, attribute := range map[string]string{"IFC2X3": "Description", "IFC4": "Description", "IFC4X3": "Specification"} {
		translated(t, source, "--schema", schema).check(t, fact{"IfcPropertySingleValue", "Setback", attribute, "From the face"})
	}
}

func TestJointsAndTypes(t *testing.T) {
	file := translated(t, fixture(t, "joints"), "--units mm")
	file.check(t,
		fact{"IfcMechanicalFastener", "2 bolts", "NominalDiameter", 20},
		fact{"IfcRelConnectsWithRealizingElements", "Clip to web", "RealizingElements.#", 2},
		fact{"IfcMember", "a1", "property GrossWeight", 200 * 1800 * 7850e-9},
	)
	if types := len(file.all("IfcMemberType")); types != 1 {
		t.Errorf("two like clips have %d types", types)
	}
	translated(t, fixture(t, "demo")).check(t, fact{"IfcPlate", "bp1", "property NetWeight", 25 * (380*380 - 4*math.Pi*14*14) * 7850e-9})
}
