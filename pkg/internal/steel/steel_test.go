package steel

import "testing"

func TestMirroringMovesOnlyTheCardinalPointsAtTheSides(t *testing.T) {
	mirrored := []int{0, 3, 2, 1, 6, 5, 4, 9, 8, 7, 10, 11, 13, 12, 14, 15, 16, 18, 17, 19}
	for point, want := range mirrored {
		if got := (&Section{Cardinal: point, Mirrored: true}).FinalCardinal(); got != want {
			t.Errorf("point %d is mirrored to %d, want %d", point, got, want)
		}
		if got := (&Section{Cardinal: point}).FinalCardinal(); got != point {
			t.Errorf("point %d becomes %d without mirroring", point, got)
		}
	}
}

func TestNothingEmptyIsKept(t *testing.T) {
	set := Set{Name: "S"}
	set.Add(Words("Empty", ""), Words("Text", "a"), Measured("Zero", LengthMeasure, 0))
	var data Data
	data.Add(Set{Name: "Empty"})
	data.Add(set)
	if len(data.Sets) != 1 || len(set.Properties) != 2 || set.Properties[0].Name != "Text" {
		t.Errorf("got %+v", data)
	}
}

// The GUIDs of released files hang on these bytes.
func TestKeysStayAsReleased(t *testing.T) {
	data := Data{
		Sets:      []Set{{"S", []Property{Measured("L", LengthMeasure, 2)}}},
		Documents: []Document{{Location: "a", Number: "b", Name: "c", Description: "unkeyed"}},
	}
	const two = "\x00\x00\x00\x00\x00\x00\x00\x40" // as a little-endian float
	if got, want := string(data.AppendKey(nil)), "S\x00LIfcLengthMeasure\x00"+two+"abc"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
