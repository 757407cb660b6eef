package ifc

import (
	"strconv"
	"strings"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/body"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
)

func TestElementsShareTheirTypesBody(t *testing.T) {
	eachSheet(t, func(s *sheet) {
		column := s.b.Type(&steel.Type{
			Class: steel.Column,
			Name:  "R40",
			Body:  &body.Body{Pieces: []body.Piece{roundBar(40, 500)}},
			Axis:  []geom.Vec{{}, {X: 500}},
		}, false)
		first := s.element("C1", column)
		s.element("C2", column)
		s.finish()
		s.expect(first.ID,
			"type", "IfcColumn",
			"ObjectType", "R40",
			"Representation.Representations.*.RepresentationType", "MappedRepresentation "+s.pick("Curve2D", "Curve3D"),
			"Representation.Representations.*.ContextOfItems.TargetView", "MODEL_VIEW GRAPH_VIEW",
			"Representation.Representations.0.Items.0.MappingSource.MappedRepresentation.Items.0.Depth", "500")
		s.expect(s.only("IfcRelDefinesByType"),
			"RelatedObjects.*.Name", "C1 C2",
			"RelatingType.type", "IfcColumnType",
			"RelatingType.PredefinedType", "COLUMN",
			"OwnerHistory.type", s.pick("IfcOwnerHistory", ""))
		if got := strconv.Itoa(len(s.all("IfcProductDefinitionShape"))); got != s.pick("2", "1") {
			t.Errorf("%s has %s shapes for two columns", s.b.settings.Version, got)
		}
	})
}

func TestAnAxisOffThePlaneIsACurveSetInIFC2X3(t *testing.T) {
	s := newSheet(t, IFC2X3)
	item, kind := s.b.axisCurve([]geom.Vec{{}, {X: 7, Z: -2}})
	s.expect(item, "Elements.0.Points", "[[0 0 0] [7 0 -2]]")
	if kind != "GeometricCurveSet" {
		t.Errorf("its representation is a %s", kind)
	}
}

func TestStairsAndRampsHaveNoTypeInIFC2X3(t *testing.T) {
	eachSheet(t, func(s *sheet) {
		for _, class := range []steel.Class{steel.Stair, steel.Ramp} {
			element := s.element(class.Family, s.b.Type(&steel.Type{Class: class}, false))
			s.expect(element.ID, "ShapeType", s.pick("NOTDEFINED", ""), "Representation", "")
		}
		s.finish()
		s.expectEach("IfcRelDefinesByType", "RelatingType.Name", strings.Fields(s.pick("", "Stair Ramp"))...)
	})
}

func TestBolts(t *testing.T) {
	eachSheet(t, func(s *sheet) {
		m20 := &steel.Type{Class: steel.Bolt, Name: "M20", Diameter: 20, Length: 65, Nuts: 1, Washers: 2}
		bolt := s.b.Type(m20, false)
		s.expect(s.element("B1", bolt).ID, "NominalDiameter", "20", "NominalLength", "65")
		s.expect(s.only("IfcMechanicalFastenerType"),
			s.pick("ElementType", "PredefinedType"), "BOLT",
			"NominalDiameter", s.pick("", "20"),
			"NominalLength", s.pick("", "65"))
		s.expectEach("IfcPropertySingleValue", "Name",
			strings.Fields(s.pick("", "Reference ThreadDiameter NutsCount WashersCount"))...)
		const values = "IfcIdentifier(M20) IfcPositiveLengthMeasure(20) IfcCountMeasure(1) IfcCountMeasure(2)"
		s.expectEach("IfcPropertySingleValue", "NominalValue", strings.Fields(s.pick("", values))...)
	})
}

func TestWelds(t *testing.T) {
	weld := &steel.WeldSizes{Kind: "fillet", Leg: 6, Throat: 4, Length: 50, Spacing: 150}
	for version, names := range map[Version]string{
		IFC4:   "z a l e",
		IFC4X3: "WeldLegLength NominalThroatThickness WeldElementLength WeldElementSpacing",
	} {
		s := newSheet(t, version)
		s.b.Type(&steel.Type{Class: steel.Weld, Weld: weld}, false)
		const size = "IfcPositiveLengthMeasure"
		s.expect(s.all("IfcPropertySet")[1],
			"HasProperties.*.Name", "Type1 "+names+" Intermittent Staggered",
			"HasProperties.*.NominalValue", "IfcLabel(fillet) "+size+"(6) "+size+"(4) "+size+"(50) "+size+"(150) "+
				"IfcBoolean(true) IfcBoolean(false)")
	}
	s := newSheet(t, IFC2X3)
	s.b.Type(&steel.Type{Class: steel.Weld, Weld: weld}, false)
	s.expect(s.only("IfcFastenerType"), "ElementType", "WELD")
	s.expectEach("IfcPropertySet", "Name")
}

func TestEachClassHasItsQuantities(t *testing.T) {
	q := steel.Quantities{
		Length: 1.0 / 3, CrossSectionArea: 2, OuterSurfaceArea: 3, Thickness: 4, Perimeter: 5, GrossArea: 6, NetArea: 7,
		GrossVolume: 8, NetVolume: 9, GrossWeight: 10,
	}
	const member = "Length=0.3333333333 CrossSectionArea=2 OuterSurfaceArea=3 "
	const plate = "Width=4 Perimeter=5 GrossArea=6 NetArea=7 "
	for _, c := range []struct {
		class      steel.Class
		name, want string
	}{
		{steel.Brace, "Qto_MemberBaseQuantities", member},
		{steel.Slab, "Qto_SlabBaseQuantities", plate},
		{steel.Wall, "Qto_WallBaseQuantities", "Width=4 GrossSideArea=6 NetSideArea=7 "},
		{steel.Railing, "BaseQuantities", member + plate},
	} {
		eachSheet(t, func(s *sheet) {
			set := s.b.relations.inOrder.At(int(s.b.appendQuantities(nil, c.class, q)[0]) - 1).key.relating
			s.expect(set, "Name", s.pick("BaseQuantities", c.name))
			var got []string
			for _, quantity := range s.records[set].Get("attrs.Quantities.#.ref").Array() {
				values := s.records[ID(quantity.Int())].Get("attrs.@values").Array()
				got = append(got, values[0].Str+"="+values[1].Raw)
			}
			if want := c.want + "GrossVolume=8 NetVolume=9 GrossWeight=10"; strings.Join(got, " ") != want {
				t.Errorf("a %s has %s, want %s", c.class.Family, got, want)
			}
		})
	}
}
