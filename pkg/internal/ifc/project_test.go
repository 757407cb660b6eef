package ifc

import (
	"testing"
	"time"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
)

func TestASitesPositionIsInDegreesMinutesAndSeconds(t *testing.T) {
	s := newSheet(t, IFC4, func(settings *Settings) {
		settings.Project.Sites[0].Position = &steel.Position{
			Latitude:  51 + 28.0/60 + 40.125/3600,
			Longitude: -(73 + 59.0/60 + 7.5/3600),
			Elevation: 47000,
		}
	})
	s.expect(s.only("IfcSite"),
		"RefLatitude", "[51 28 40 125000]", "RefLongitude", "[-73 -59 -7 -500000]", "RefElevation", "47000")
}

func TestStoreysAndGridsStandAtTheirHeights(t *testing.T) {
	for version, elevation := range map[Version]string{IFC2X3: "3500", IFC4: "3500", IFC4X3: ""} {
		s := newSheet(t, version)
		storey := s.b.Storeys([]steel.Storey{{Identity: identityOf("First"), Elevation: 3500}})[0]
		line := func(tag string, to geom.Vec) steel.GridAxis {
			return steel.GridAxis{Tag: tag, Points: []geom.Vec{{}, to}}
		}
		families := [][]steel.GridAxis{{line("A", geom.X), line("B", geom.X)}, {line("1", geom.Y)}}
		s.b.Grid(&steel.Grid{Kind: "RECTANGULAR", Elevation: 3700, Families: families}, storey)
		s.finish()
		s.expect(storey.id, "Elevation", elevation, "ObjectPlacement.RelativePlacement.Location", "[0 0 3500]")
		s.expect(s.only("IfcGrid"),
			"ObjectPlacement.RelativePlacement.Location", "[0 0 200]",
			"UAxes.*.AxisTag", "A B",
			"VAxes.*.AxisTag", "1",
			"PredefinedType", s.pick("", "RECTANGULAR"),
			"Representation.Representations.0.ContextOfItems.TargetView", "PLAN_VIEW",
			"Representation.Representations.0.Items.0.Elements.*.Points.1", "[1 0] [0 1]")
		s.expectEach("IfcRelAggregates", "RelatingObject.type", "IfcProject", "IfcSite", "IfcBuilding")
		s.expectEach("IfcRelAggregates", "RelatedObjects.*.type", "IfcSite", "IfcBuilding", "IfcBuildingStorey")
		s.expectEach("IfcRelContainedInSpatialStructure", "RelatingStructure.Name", "First")
	}
}

func TestOwnerHistories(t *testing.T) {
	eachSheet(t, func(s *sheet) {
		s.expect(s.b.history, "OwningUser.ThePerson.FamilyName", "Unknown", "CreationDate", "0", "LastModifiedDate", "")
		history := &steel.History{
			Creator:  steel.Actor{PersonID: "p7", Program: "Detailer", ProgramVersion: "2.1"},
			Modifier: steel.Actor{GivenName: "Checker"},
			Created:  time.Date(1970, 1, 2, 0, 0, 5, 0, time.UTC),
			Modified: time.Date(2040, 1, 1, 0, 0, 0, 0, time.UTC),
		}
		s.expect(s.b.ownerHistory(history),
			"OwningUser.ThePerson", "IfcPerson("+s.pick("Id", "Identification")+"=p7 FamilyName=p7)",
			"OwningApplication.ApplicationIdentifier", "Detailer 2.1",
			"LastModifyingUser.ThePerson", "IfcPerson(GivenName=Checker)",
			"CreationDate", "86405",
			"LastModifiedDate", "0")
		s.expectEach("IfcApplication", "ApplicationFullName", "Unknown", "Detailer")
	})
}
