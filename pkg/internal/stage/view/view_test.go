package view_test

import (
	"encoding/binary"
	"math"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/toolrun"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/verify"
	"github.com/tidwall/gjson"
)

// twoBars has an assembly at (1000, 2000, 3000) mm, with two bars of 1200 by 40 by 100 mm whose section is centred.
func twoBars(m *testmodel.Model) {
	bar := m.Bar(m.Rectangle(100, 40, 5), 1200, 0)
	assembly := m.Assembly("A1", "", testmodel.At(1000, 2000, 3000), m.Root)
	m.Locate("p1", bar, geom.World, assembly, false)
	m.Locate("</script>", bar, testmodel.At(0, 500, 0), assembly, false)
}

func show(t *testing.T, build func(*testmodel.Model), chain string) string {
	t.Helper()
	source, _ := verify.Source(t, build)
	return toolrun.Through(t, source, "step2json | "+chain)
}

// chunksOf checks the container of binary glTF, and returns its two chunks.
func chunksOf(t *testing.T, file []byte) (document gjson.Result, numbers []byte) {
	t.Helper()
	word := func(at int) int { return int(binary.LittleEndian.Uint32(file[at:])) }
	if string(file[:4]) != "glTF" || word(4) != 2 || word(8) != len(file) || string(file[16:20]) != "JSON" {
		t.Fatalf("a file of %d bytes begins %q", len(file), file[:20])
	}
	second := 20 + word(12)
	numbers = file[second+8:]
	if second%4 != 0 || string(file[second+4:second+8]) != "BIN\x00" || word(second) != len(numbers) {
		t.Fatalf("the second chunk, at %d, begins %q", second, file[second:second+8])
	}
	return gjson.ParseBytes(file[20:second]), numbers
}

func decode[T float32 | uint32](t *testing.T, encoded []byte) []T {
	t.Helper()
	values := make([]T, len(encoded)/4)
	if _, err := binary.Decode(encoded, binary.LittleEndian, values); err != nil {
		t.Fatal(err)
	}
	return values
}

func expectAt(t *testing.T, document gjson.Result, want map[string]string) {
	t.Helper()
	for path, value := range want {
		if got := document.Get(path).String(); got != value {
			t.Errorf("%s is %s, want %s", path, got, value)
		}
	}
}

// volumeOf is positive if the triangles face outward.
func volumeOf(positions []float32, indices []uint32) (volume float64) {
	corner := func(n int) geom.Vec {
		xyz := positions[3*indices[n]:]
		return geom.V(float64(xyz[0]), float64(xyz[1]), float64(xyz[2]))
	}
	for n := 0; n < len(indices); n += 3 {
		volume += corner(n).Dot(corner(n+1).Cross(corner(n+2))) / 6
	}
	return volume
}

func TestGLTFIsInMetresWithYUpWhateverTheStreamsUnits(t *testing.T) {
	for _, unit := range []string{"mm", "in"} {
		document, numbers := chunksOf(t, []byte(show(t, twoBars, "cis2-normalize --units "+unit+" | json2gltf")))
		expectAt(t, document, map[string]string{
			"scenes.0.nodes":           "[3]",
			"nodes.3.matrix.6":         "-1", // y becomes -z
			"nodes.3.matrix.9":         "1",  // z becomes y
			"nodes.3.children":         "[2]",
			"nodes.2.name":             "A1",
			"nodes.2.matrix":           "[1,0,0,0,0,1,0,0,0,0,1,0,1,2,3,1]",
			"nodes.2.children":         "[0,1]",
			"nodes.1.matrix.13":        "0.5",
			"nodes.0.matrix":           "",
			"nodes.0.extras.weight_kg": "37.68", // 0.0048 m3 at 7850 kg/m3
			"nodes.#.mesh":             "[0,0]",
			"accessors.#.count":        "[8,36]",
			"accessors.0.min":          "[0,-0.02,-0.05]",
			"accessors.0.max":          "[1.2,0.02,0.05]",
			"bufferViews.#.byteOffset": "[0,96]",
			"bufferViews.#.byteLength": "[96,144]",
			"buffers.#.byteLength":     "[240]",
		})
		volume := volumeOf(decode[float32](t, numbers[:96]), decode[uint32](t, numbers[96:]))
		if math.Abs(volume-1.2*0.04*0.1) > 1e-8 {
			t.Errorf("with %s, the bar's triangles hold %g m3", unit, volume)
		}
	}
}
