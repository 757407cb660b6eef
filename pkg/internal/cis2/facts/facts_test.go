package facts_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2/facts"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
	"github.com/cis2ifc/cis2ifc/pkg/stream"
)

func init() { store.CheckNames = true }

// load takes normalized records, each as its number, its type and its attributes.
func load(t *testing.T, records ...string) (*facts.Reader, *store.Store) {
	t.Helper()
	lines := []string{string(stream.NewHeader("").With("units.length", "mm").With("project", "P"))}
	for _, record := range records {
		words := strings.SplitN(record, " ", 3)
		lines = append(lines, `{"id":`+words[0]+`,"type":"`+words[1]+`","attrs":{`+words[2]+`}}`)
	}
	reader, err := cis2.Open(strings.NewReader(strings.Join(append(lines, `{"type":"@end"}`), "\n")))
	if err != nil {
		t.Fatal(err)
	}
	model, err := cis2.Load(reader, cis2.Loading{Wanted: func(*store.Kind) bool { return true }}, &note.Log{})
	if err != nil {
		t.Fatal(err)
	}
	return facts.NewReader(model), model.Store
}

func names(set steel.Set) (all []string) {
	for _, p := range set.Properties {
		all = append(all, p.Name+"="+p.Text)
	}
	return all
}

func TestAttributesFollowOnlyDescriptiveReferences(t *testing.T) {
	reader, model := load(t,
		`1 site "item_number":7,"item_name":"Quay","item_description":"Not asked for","site_address":{"ref":2}`,
		`2 address "town":"Leith"`,
		`3 setting_out_point "set_out_site":{"ref":1}`)
	got := names(reader.Attributes("S", model.ByID(1), "item_description"))
	if want := []string{"ItemName=Quay", "SiteAddress.Town=Leith"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
	if got := names(reader.Attributes("S", model.ByID(3))); len(got) > 0 {
		t.Errorf("a reference to a site gives %q", got)
	}
}

func TestADerivedGUIDOutlastsNoiseButNotAMove(t *testing.T) {
	derive := func(name string, x float64) string {
		reader, _ := load(t)
		return reader.Derive(reader.Root, "part", name, geom.V(x, 0, 0)).String()
	}
	if first := derive("B1", 1000); derive("B1", 999.999) != first || derive("B1", 1000.001) != first {
		t.Error("a micrometre changes a GUID")
	} else if derive("B1", 1000.2) == first || derive("B2", 1000) == first {
		t.Error("a move or another name keeps a GUID")
	}
	reader, _ := load(t)
	if first := reader.Derive(reader.Root, "part", "B1"); reader.Derive(reader.Root, "part", "B1") == first {
		t.Error("twins share a GUID")
	}
}

func TestAMaterialHasItsFirstValuesAndItsLeastStrengths(t *testing.T) {
	reader, model := load(t,
		`1 element_with_material "material_definition":{"ref":2}`,
		`2 material_isotropic "item_name":"S355","definition":{"ref":3}`,
		`3 material_representation "items":[{"ref":4},{"ref":5},{"ref":6},{"ref":7},{"ref":8}]`,
		`4 material_elasticity "young_modulus":210000`,
		`5 material_elasticity "young_modulus":190000,"poisson_ratio":0.3`,
		`6 material_strength "material_strength_value":355,"limit":"yield"`,
		`7 material_strength "material_strength_value":335,"limit":"yield"`,
		`8 material_strength "material_strength_value":470,"limit":"ultimate"`)
	want := steel.Material{Src: 2, Name: "S355", Young: 210000, Poisson: 0.3, YieldStress: 335, UltimateStress: 470}
	if got := reader.MaterialOf(model.ByID(1)); got.Young != want.Young || got.Poisson != want.Poisson ||
		got.YieldStress != want.YieldStress || got.UltimateStress != want.UltimateStress || got.Name != want.Name {
		t.Errorf("got %+v, want %+v", got, want)
	}
}
