package filter

import (
	"math"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/readback"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/verify"
)

// As ifcopenshell.guid compresses the UUID in the data fixture.
const managedGUID = "2rrVCC2Yv1EAaIlkSLz_JK"

var that = verify.That

const node, member = "IfcStructuralPointConnection", "IfcStructuralCurveMember"

func TestSupportsInEachVersionsIdiom(t *testing.T) {
	t.Parallel()
	source := fixture(t, "analysis")
	verify.Facts(t, verify.Translate(t, source, "--schema IFC2X3"),
		that(node, "plain root", "AppliedCondition.LinearStiffnessX", -1),
		that(node, "plain root", "AppliedCondition.LinearStiffnessY", 0),
		that(node, "plain root", "AppliedCondition.RotationalStiffnessX", nil),
		that(node, "warping root", "AppliedCondition.LinearStiffnessY", 200),
		that("IfcStructuralLoadGroup", "SLS", "property loads", 0.7),
	)
	for _, schema := range verify.Schemas[1:] {
		verify.Facts(t, verify.Translate(t, source, "--schema", schema),
			that(node, "plain root", "AppliedCondition.TranslationalStiffnessX", true),
			that(node, "plain root", "AppliedCondition.TranslationalStiffnessY", false),
			that(node, "plain root", "AppliedCondition.RotationalStiffnessX", nil),
			that(node, "plain tip", "AppliedCondition", nil),
			that(node, "warping root", "AppliedCondition.RotationalStiffnessY", 5e6),
			that(node, "warping root", "AppliedCondition.WarpingStiffness", 7e6),
			that(node, "skewed root", "ConditionCoordinateSystem.RefDirection.DirectionRatios.1", 0.5),
			that(node, "non-linear root", "AppliedCondition.TranslationalStiffnessX", 100),
			that("IfcRelConnectsStructuralMember", "Start Node", "AppliedCondition.RotationalStiffnessX", true),
			that("IfcRelConnectsStructuralMember", "Start Node", "AppliedCondition.RotationalStiffnessY", false),
			// The 2D model's x is the world's y, and its y the world's z.
			that(node, "eaves", "AppliedCondition.TranslationalStiffnessY", false),
			that(node, "eaves", "AppliedCondition.TranslationalStiffnessZ", true),
		)
	}
}

const (
	topology = "Representation.Representations.0.Items.0."
	place    = topology + "VertexGeometry.Coordinates."
)

func TestMembersLoadsAndResults(t *testing.T) {
	t.Parallel()
	verify.Facts(t, verify.Translate(t, fixture(t, "analysis")),
		that(member, "warping", "Axis.DirectionRatios.1", -0.5),
		that(member, "eccentric", topology+"EdgeStart.VertexGeometry.Coordinates.0", 200),
		that("IfcBeam", "eccentric", "property Length", 2800),
		that(member, "rafter", "PredefinedType", "PIN_JOINED_MEMBER"),
		that(node, "ridge", place+"2", 3000),
		that("IfcStructuralSurfaceMember", "slab", "Thickness", 120),
		that("IfcStructuralLinearAction", "heat", "AppliedLoad.DeltaTConstant", 30),
		that("IfcStructuralLinearAction", "projected", "ProjectedOrTrue", "PROJECTED_LENGTH"),
		that("IfcStructuralPointAction", "off axis", "AppliedLoad.MomentX", -1000*50),
		that("IfcStructuralPointAction", "settlement", "AppliedLoad.DisplacementZ", -5),
		that("IfcStructuralPointAction", "wheel", place+"0", 6500),
		that("IfcStructuralPlanarAction", "patch", "AppliedLoad.PlanarForceZ", -0.004),
		that("IfcStructuralSurfaceAction", "drift", "AppliedLoad.Values.1.PlanarForceZ", -0.003),
		that("IfcStructuralCurveAction", "wall", "AppliedLoad.Locations.1.0", 2000),
		that("IfcStructuralLoadCase", "loads", "ActionSource", "SNOW_S"),
		that("IfcRelAssignsToGroupByFactor", "", "Factor", 0.7),
		that("IfcStructuralPointReaction", "moved", "AppliedLoad.RotationalDisplacementRZ", 0.002),
		that("IfcStructuralPointReaction", "along", place+"0", 1200),
		that("IfcStructuralPointReaction", "end", place+"0", 3000),
		that("IfcStructuralPointReaction", "end", "GlobalOrLocal", "LOCAL_COORDS"),
		that("IfcStructuralResultGroup", "combined", "ResultForLoadGroup.Name", "SLS"),
		that("IfcStructuralResultGroup", "basic", "TheoryType", "SECOND_ORDER_THEORY"),
		that("IfcStructuralAnalysisModel", "Whole", "HasResults.#", 3),
	)
}

func TestLoadsAndSupportsFollowUnitsAndUp(t *testing.T) {
	t.Parallel()
	const poundForce = 4.4482216152605 // newtons
	verify.Facts(t, verify.Translate(t, fixture(t, "analysis"), "--units in --up y"),
		that("IfcStructuralLinearAction", "projected", "AppliedLoad.LinearForceY", 2),
		that("IfcStructuralPointReaction", "held", "AppliedLoad.ForceY", -7000),
		that("IfcStructuralPointReaction", "held", "AppliedLoad.MomentZ", 2.5e6),
		that("IfcStructuralPointReaction", "end", "AppliedLoad.ForceY", 200),
		that("IfcStructuralPointReaction", "end", "AppliedLoad.ForceY", verify.AsWritten(200/poundForce)),
		that(node, "plain root", "AppliedCondition.TranslationalStiffnessY", true),
		that(node, "plain root", "AppliedCondition.TranslationalStiffnessZ", false),
		that(node, "warping root", "AppliedCondition.TranslationalStiffnessZ", 200),
	)
}

// The rule is that of SAP2000's axes; make conformance solves its own exports.
func TestSAP2000EndForcesAreTurnedIntoTheElementsAxes(t *testing.T) {
	t.Parallel()
	const reaction = "IfcStructuralPointReaction"
	verify.Facts(t, verify.Translate(t, changed(t, fixture(t, "analysis"), "'cis2ifc fixtures'", "'SAP2000'")),
		that(reaction, "end", "AppliedLoad.ForceX", 100),
		that(reaction, "end", "AppliedLoad.ForceY", -300),
		that(reaction, "end", "AppliedLoad.ForceZ", 200),
		that(reaction, "end", "AppliedLoad.MomentY", nil), that(reaction, "end", "AppliedLoad.MomentZ", -2.5e6),
		that(reaction, "held", "AppliedLoad.ForceZ", 7000),
	)
}

func TestProjectData(t *testing.T) {
	t.Parallel()
	const area = testmodel.GirderArea
	const created = 1169594798 // date -d '2007-01-23 18:26:38 -05' +%s
	for _, schema := range verify.Schemas {
		file := verify.Translate(t, fixture(t, "data"), "--schema", schema)
		verify.Facts(t, file,
			that("IfcProject", "", "Name", "Harbour shed"),
			that("IfcSite", "Quay 4", "RefLatitude.3", 500000),
			that("IfcSite", "Quay 4", "RefLongitude.1", -30),
			that("IfcBuildingStorey", "First", "ObjectPlacement.RelativePlacement.Location.Coordinates.2", 4000),
			that("IfcBeam", "B1a", "GlobalId", managedGUID),
			that("IfcBeam", "B1a", "OwnerHistory.OwningUser.ThePerson.FamilyName", "Detailer"),
			that("IfcBeam", "B1a", "OwnerHistory.CreationDate", created),
			that("IfcBeam", "B1a", "property Setback", 12.5),
			that("IfcBeam", "B1a", "property Critical", true),
			that("IfcBeam", "B1a", "property Camber", 25),
			that("IfcBeam", "B1a", "property Code.CostCode", "05 12 00"),
			that("IfcBeam", "B2a", "property CoatingSpecifications.ItemName", "Zinc"),
			that("IfcBeam", "B2a", "property CrossSectionArea", area),
			that("IfcBeam", "B2a", "property GrossWeight", 6000*area*7800e-9),
			that("IfcElementAssembly", "B2", "property Lot", "Lot 7"),
			that("IfcRelContainedInSpatialStructure", "", "RelatingStructure.Name", "First"),
			that("IfcDocumentReference", "B2", "Location", `Sheets\B2.pdf`),
			that("IfcGrid", "Fan", "UAxes.#", 4),
		)
		checkFirstBeamsRelations(t, file.Named("IfcBeam", "B1a"))
		for _, property := range file.All("IfcPropertySingleValue") {
			if property.Name() == "OriginOffset" {
				t.Errorf("a list of unset values is written: %s", property)
			}
		}
	}
	verify.Facts(t, verify.Translate(t, fixture(t, "data")),
		that("IfcPropertySingleValue", "MomentOfInertiaY", "NominalValue", 2.776e8),
	)
	verify.Facts(t, verify.Translate(t, fixture(t, "data"), "--schema IFC2X3 --units m"),
		that("IfcMechanicalSteelMaterialProperties", "", "YieldStress", verify.AsWritten(355e6)),
	)
}

func checkFirstBeamsRelations(t *testing.T, beam readback.Value) {
	t.Helper()
	got := [...]string{beam.Whole().Name(), beam.Container().Name(), beam.Material().Name(), beam.Type().Entity()}
	if want := [...]string{"B1", "First", "S355J2", "IfcBeamType"}; got != want {
		t.Errorf("the assembly, storey, material and type are %q, want %q", got, want)
	}
	verify.Number(t, "the density", beam.Material().Property("MassDensity").Number(), 7800e-9)
	verify.Number(t, "Young's modulus", beam.Material().Property("YoungModulus").Number(), 210000)
	verify.Number(t, "the profile's area", beam.Profile().Region().Area(), testmodel.GirderArea)
	verify.Number(t, "the strong inertia", beam.Profile().Property("MomentOfInertiaY").Number(), 2.776e8)
}

func TestAPropertysDescriptionHasEachVersionsName(t *testing.T) {
	t.Parallel()
	source := changed(t, fixture(t, "data"), "'Setback',$", "'Setback','From the face'")
	attributes := map[string]string{"IFC2X3": "Description", "IFC4": "Description", "IFC4X3": "Specification"}
	for schema, attribute := range attributes {
		verify.Facts(t, verify.Translate(t, source, "--schema", schema),
			that("IfcPropertySingleValue", "Setback", attribute, "From the face"),
		)
	}
}

func TestJointsAndTypes(t *testing.T) {
	t.Parallel()
	file := verify.Translate(t, fixture(t, "joints"), "--units mm")
	verify.Facts(t, file,
		that("IfcMechanicalFastener", "2 bolts", "NominalDiameter", 20),
		that("IfcRelConnectsWithRealizingElements", "Clip to web", "RealizingElements.#", 2),
		that("IfcMember", "a1", "property GrossWeight", 200*1800*7850e-9),
	)
	if types := len(file.All("IfcMemberType")); types != 1 {
		t.Errorf("two like clips have %d types", types)
	}
	verify.Facts(t, verify.Translate(t, fixture(t, "demo")),
		that("IfcPlate", "bp1", "property NetWeight", 25*(380*380-4*math.Pi*14*14)*7850e-9),
	)
}
