package ifc

import (
	"strings"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
)

func oneSet(name string, properties ...steel.Property) steel.Data {
	return steel.Data{Sets: []steel.Set{{Name: name, Properties: properties}}}
}

func TestPropertyValues(t *testing.T) {
	long := strings.Repeat("x", 256)
	abouts := map[Version]string{IFC2X3: "Description", IFC4: "Description", IFC4X3: "Specification"}
	for version, about := range abouts {
		s := newSheet(t, version)
		s.b.Describe(s.plainBeam("B1"), oneSet("Set",
			steel.Property{Name: "A", Text: "short", Description: "why"},
			steel.Words("A", long),
			steel.Property{Name: "Code", Measure: steel.Identifier, Text: "X7"},
			steel.Measured("Load", steel.ForceMeasure, -2.5),
			steel.Property{Name: "Gaps", Measure: steel.LengthMeasure, List: []float64{3, 4.5}}))
		s.expect(s.only("IfcPropertySet"),
			"HasProperties.*.Name", "A A_2 Code Load Gaps",
			"HasProperties.0."+about, "why",
			"HasProperties.0.NominalValue", "IfcLabel(short)",
			"HasProperties.1.NominalValue", "IfcText("+long+")",
			"HasProperties.2.NominalValue", "IfcIdentifier(X7)",
			"HasProperties.3.NominalValue", "IfcForceMeasure(-2.5)",
			"HasProperties.4.ListValues.*", "IfcLengthMeasure(3) IfcLengthMeasure(4.5)")
	}
}

func TestEqualSetsAreWrittenOnceAndAnObjectsSetsDifferInName(t *testing.T) {
	s := newSheet(t, IFC4)
	beam := s.b.Type(&steel.Type{Class: steel.Beam, Data: oneSet("Set", steel.Words("Of", "type"))}, false)
	for _, name := range []string{"B1", "B2"} {
		own := oneSet("Set", steel.Words("Of", "own"))
		s.b.Element(&steel.Product{Identity: identityOf(name), BarCode: name, Data: own}, beam, 0)
	}
	s.finish()
	const barCode = "Pset_ManufacturerOccurrence"
	s.expectEach("IfcRelDefinesByProperties", "RelatingPropertyDefinition.Name",
		"Pset_BeamCommon", "Set", "Set_2", barCode, barCode)
	s.expectEach("IfcRelDefinesByProperties", "RelatedObjects.*.Name", "B1 B2", "B1 B2", "B1 B2", "B1", "B2")
}

func TestRelationsGatherEachObjectOnceUnderGUIDsOfTheirOwn(t *testing.T) {
	eachSheet(t, func(s *sheet) {
		lot, phase := &steel.Group{Identity: identityOf("Lot")}, &steel.Group{Identity: identityOf("Phase")}
		first, second := s.plainBeam("B1"), s.plainBeam("B2")
		drawing := steel.Document{Number: "D-4", Description: "plan"}
		s.b.Describe(first, steel.Data{Groups: []*steel.Group{lot, lot, phase}, Documents: []steel.Document{drawing}})
		s.b.Join(second, lot)
		s.finish()
		s.expectEach("IfcRelAssignsToGroup", "RelatingGroup.Name", "Lot", "Phase")
		s.expectEach("IfcRelAssignsToGroup", "RelatedObjects.*.Name", "B1 B2", "B1")
		s.expectEach("IfcRelAssociatesDocument", "RelatingDocument", s.pick(
			"IfcDocumentReference(ItemReference=D-4 Name=D-4)",
			"IfcDocumentReference(Identification=D-4 Name=D-4 Description=plan)"))
		ofBeam := first.GUID.Derive("testIfcRelAssignsToGroup")
		s.expectEach("IfcRelAssignsToGroup", "GlobalId", ofBeam.Nth("", 1).String(), ofBeam.Nth("", 2).String())
	})
}

func TestAssembliesConnectionsAndIdealizations(t *testing.T) {
	eachSheet(t, func(s *sheet) {
		for workplace, want := range map[string]string{"shop": "FACTORY", "site": "SITE", "": "NOTDEFINED"} {
			s.expect(s.b.Assembly(&steel.Product{Workplace: workplace}, 0).ID, "AssemblyPlace", want)
		}
		first, second, third := s.plainBeam("B1"), s.plainBeam("B2"), s.plainBeam("B3")
		s.b.Connect(identityOf("J1"), first.ID, second.ID, "pinned", nil)
		s.b.Connect(identityOf("J2"), second.ID, first.ID, "bolted", []ID{third.ID})
		s.expect(s.only("IfcRelConnectsElements"),
			"RelatingElement.Name", "B1", "RelatedElement.Name", "B2", "Description", "pinned")
		s.expect(s.only("IfcRelConnectsWithRealizingElements"),
			"RealizingElements.*.Name", "B3", "ConnectionType", "bolted")

		s.b.Idealize(second, nil)
		s.b.Idealize(first, []ID{third.ID})
		s.expect(s.only(s.pick("IfcRelConnectsStructuralElement", "IfcRelAssignsToProduct")),
			s.pick("RelatingElement.Name", "RelatingProduct.Name"), "B1",
			s.pick("RelatedStructuralMember.Name", "RelatedObjects.*.Name"), "B3")
	})
}
