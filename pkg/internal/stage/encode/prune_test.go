package encode

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"
)

// smallModel is an assembly of a placed beam with a type and a material, and a plate. A group holds both parts.
var smallModel = map[int]string{
	1:  instance(1, "IfcCartesianPoint", `"Coordinates":[0,0,0]`),
	2:  instance(2, "IfcAxis2Placement3D", `"Location":<1>`),
	3:  instance(3, "IfcLocalPlacement", `"RelativePlacement":<2>`),
	4:  rooted(4, "IfcBeam", `"ObjectPlacement":<3>`),
	5:  rooted(5, "IfcPlate", `"Representation":<20>`),
	6:  rooted(6, "IfcElementAssembly", ""),
	7:  rooted(7, "IfcRelAggregates", `"RelatingObject":<6>,"RelatedObjects":[<4>,<5>]`),
	8:  rooted(8, "IfcBeamType", `"PredefinedType":"BEAM"`),
	9:  rooted(9, "IfcRelDefinesByType", `"RelatedObjects":[<4>],"RelatingType":<8>`),
	10: instance(10, "IfcMaterial", `"Name":"S355"`),
	11: rooted(11, "IfcRelAssociatesMaterial", `"RelatedObjects":[<4>],"RelatingMaterial":<10>`),
	12: instance(12, "IfcPropertySingleValue", `"Name":"Grade"`),
	13: instance(13, "IfcMaterialProperties", `"Properties":[<12>],"Material":<10>`),
	14: rooted(14, "IfcGroup", ""),
	15: rooted(15, "IfcRelAssignsToGroup", `"RelatedObjects":[<4>,<5>],"RelatingGroup":<14>`),
	16: instance(16, "IfcCartesianPoint", `"Coordinates":[1,0,0]`),
	17: instance(17, "IfcPolyline", `"Points":[<1>,<16>,<1>]`),
	18: instance(18, "IfcGeometricRepresentationContext", `"CoordinateSpaceDimension":3,"WorldCoordinateSystem":<2>`),
	19: instance(19, "IfcShapeRepresentation", `"ContextOfItems":<18>,"Items":[<17>]`),
	20: instance(20, "IfcProductDefinitionShape", `"Representations":[<19>]`),
}

// pruneWithout prunes the small model less some records, and returns the other records that went.
func pruneWithout(t *testing.T, dropped ...int) (went []int, file, messages string) {
	t.Helper()
	kept := slices.DeleteFunc(slices.Sorted(maps.Keys(smallModel)), func(id int) bool {
		return slices.Contains(dropped, id)
	})
	lines := []string{mappedHeader}
	for _, id := range kept {
		lines = append(lines, smallModel[id])
	}
	file, messages, err := run(Options{Prune: true}, lines...)
	if err != nil {
		t.Fatalf("without %v: %v", dropped, err)
	}
	went = slices.DeleteFunc(kept, func(id int) bool { return strings.Contains(file, fmt.Sprintf("\n#%d=", id)) })
	return went, file, messages
}

func TestPruningDropsWhatDependsOnADroppedRecord(t *testing.T) {
	for _, c := range []struct {
		what          string
		dropped, want []int
	}{
		{"nothing", nil, nil},
		{"a beam takes what only it used", []int{4}, []int{3, 8, 9, 10, 11, 12, 13}},
		{"a lost placement costs the beam", []int{3}, []int{4, 8, 9, 10, 11, 12, 13}},
		{"a lost point costs the shape, and not the plate", []int{16}, []int{17, 18, 19, 20}},
		{"a group leaves its members", []int{14}, []int{15}},
		{"parts go with a whole", []int{6}, []int{1, 2, 3, 4, 5, 7, 8, 9, 10, 11, 12, 13, 15, 16, 17, 18, 19, 20}},
		{"an emptied assembly goes", []int{4, 5}, []int{1, 2, 3, 6, 7, 8, 9, 10, 11, 12, 13, 15, 16, 17, 18, 19, 20}},
	} {
		if went, _, _ := pruneWithout(t, c.dropped...); !slices.Equal(went, c.want) {
			t.Errorf("%s: %v went, want %v", c.what, went, c.want)
		}
	}
}

func TestPruningMendsWhatStays(t *testing.T) {
	_, file, messages := pruneWithout(t, 4, 20)
	expectLines(t, file,
		"#5=IFCPLATE('0000000000000000000005',$,$,$,$,$,$,$,$);",
		"#7=IFCRELAGGREGATES('0000000000000000000007',$,$,$,#6,(#5));")
	if want := "--prune dropped 13 more records"; !strings.Contains(messages, want) {
		t.Errorf("got %q, want %q", messages, want)
	}
}

func TestPruningRefusesCIS2(t *testing.T) {
	_, _, err := run(Options{Prune: true}, `{"type":"@header","stream":1,"schema":"STRUCTURAL_FRAME_SCHEMA"}`)
	if err == nil || !strings.Contains(err.Error(), "IFC records only") {
		t.Errorf("got %v", err)
	}
}
