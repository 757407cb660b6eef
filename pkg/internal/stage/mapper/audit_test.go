package mapper_test

import (
	"strings"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/cis2file"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/toolrun"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/verify"
	"github.com/tidwall/gjson"
)

const guid = "b5d5f30c-0a2e-4138-a912-bee715f7e4d4"

// said returns the notes of a model with one beam, each as its code and its message.
func said(t *testing.T, mappers string, add func(m *testmodel.Model, part, beam cis2file.Ref)) string {
	t.Helper()
	source, _ := verify.Source(t, func(m *testmodel.Model) {
		part := m.Bar(m.Girder(8), 1200, m.Steel("S355", 7850))
		add(m, part, m.DesignPart("B1", part, m.Member("B1", "beam"), geom.World))
	})
	var notes []string
	for line := range strings.Lines(toolrun.Through(t, source, "step2json | cis2-normalize | "+mappers)) {
		if record := gjson.Parse(line); record.Get("level").Str == "warning" {
			notes = append(notes, record.Get("code").Str+": "+record.Get("message").Str)
		}
	}
	return strings.Join(notes, "\n")
}

func TestWhatHasNoEffectIsNamed(t *testing.T) {
	for want, add := range map[string]func(m *testmodel.Model, part, beam cis2file.Ref){
		"": func(*testmodel.Model, cis2file.Ref, cis2file.Ref) {},
		"attribute-ignored: loaded_product has load_definition set": func(m *testmodel.Model, part, _ cis2file.Ref) {
			m.New("loaded_product", cis2file.A{"product": part, "load_definition": m.Force(geom.V(0, 0, -5))})
		},
		"guid-unused: the GUID (instance_id) of a part_prismatic_simple": func(m *testmodel.Model, part, _ cis2file.Ref) {
			m.New("managed_data_item", cis2file.A{"instance_id": guid, "data_item": part})
		},
	} {
		got := said(t, "map-geometry | map-analysis", add)
		if !strings.Contains(got, want) || want == "" && got != "" {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestAMapperAnswersOnlyForItsOwnHalf(t *testing.T) {
	unusedGUID := func(m *testmodel.Model, part, beam cis2file.Ref) {
		m.New("managed_data_item", cis2file.A{"instance_id": guid, "data_item": beam})
	}
	if got := said(t, "map-analysis", unusedGUID); got != "" {
		t.Errorf("map-analysis warns of a part: %s", got)
	}
}

func TestWhatTheUserOmitsDrawsNoWarning(t *testing.T) {
	drilledAndBolted := func(m *testmodel.Model, _, _ cis2file.Ref) {
		holes := m.Holes("circular", 10, cis2file.A{"hole_radius": 11}, geom.Vec{})
		m.Cut("plate", m.Plate(10, 0, 0, 0, 90, 0, 90, 90, 0, 90), 0, testmodel.On(holes, testmodel.At(-5, 40, 40)))
		m.Joint("bolts", m.Bolts(20, 60, geom.Vec{}), geom.World, m.Yard())
	}
	if got := said(t, "map-geometry --omit holes,bolts", drilledAndBolted); got != "" {
		t.Errorf("got %s", got)
	}
}
