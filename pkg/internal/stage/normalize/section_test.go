package normalize_test

import (
	"strings"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/cis2file"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/toolrun"
	"github.com/tidwall/gjson"
)

// sectionCase is a file with a named section, what else it says, and what must come of that.
type sectionCase struct {
	name    string
	inches  bool
	more    func(*cis2file.File, cis2file.Ref)
	depth   float64 // in millimetres; 0 for none
	warning string  // its code and a part of its message
}

func statesProperty(attribute string, value float64) func(*cis2file.File, cis2file.Ref) {
	return func(f *cis2file.File, profile cis2file.Ref) {
		f.New("section_properties", cis2file.A{"profile": profile, attribute: value})
	}
}

func assignReference(f *cis2file.File, profile cis2file.Ref, kind, ref string, source cis2file.A) {
	reference := f.New("item_reference_"+kind, cis2file.A{"ref": ref, "source": f.New("item_ref_source_"+kind, source)})
	f.New("item_reference_assigned", cis2file.A{"assigned_reference": reference, "assigned_to_item": profile})
}

func statesStandard(ref, publisher string) func(*cis2file.File, cis2file.Ref) {
	return func(f *cis2file.File, profile cis2file.Ref) {
		assignReference(f, profile, "standard", ref, cis2file.A{"standardization_organization": publisher})
	}
}

func statesMaker(f *cis2file.File, profile cis2file.Ref) {
	maker := f.New("organization", cis2file.A{"name": "Acme"})
	assignReference(f, profile, "proprietary", "C10", cis2file.A{"manufacturers_name": maker})
}

func hasAnInchSection(f *cis2file.File, _ cis2file.Ref) {
	f.New("section_profile", cis2file.A{"item_name": "W12X22", "cardinal_point": 5})
}

// An IPE300 has 5,380 mm² and weighs 42.2 kg/m.
var sectionCases = []sectionCase{
	{"IPE300", false, statesProperty("section_area_Ax", 5380), 300, ""},
	{"IPE300", true, statesProperty("section_area_Ax", 5380), 300, ""},
	{"IPE300", true, statesProperty("section_area_Ax", 7000), 300, "section-name-doubtful 7000 mm²"},
	{"IPE300", true, statesProperty("nominal_mass", 0.0422), 300, ""},
	{"IPE300", false, statesProperty("nominal_mass", 0.03), 300, "section-name-doubtful 30 kg/m"},
	{"IPE300", false, statesProperty("actual_mass", 0.06), 300, "section-name-doubtful 60 kg/m"},
	{"IPE300", false, statesProperty("section_area_Ax", 0), 300, ""},
	{"Rafter", false, statesStandard("IPE300", "CEN"), 300, ""},
	{"Rafter", false, statesStandard("IPE300", "AISC"), 300, "section-name-doubtful AISC"},
	{"IPE200", false, statesStandard("IPE300", "CEN"), 300, "section-name-doubtful IPE200"},
	{"Purlin", false, statesMaker, 0, "section-unknown Acme"},
	{"W12X51", false, nil, 0, "section-unknown W12X50"},
	{"PL2X20", false, nil, 20, "section-name-doubtful inches"},
	{"PL2X20", true, nil, 508, ""},
	{"PL2X20", false, hasAnInchSection, 508, ""},
}

func TestAllThatAFileSaysOfASectionIsWeighed(t *testing.T) {
	for n, c := range sectionCases {
		var source strings.Builder
		f := cis2file.New(&source, "Sections", cis2file.Style{Inches: c.inches})
		profile := f.New("section_profile", cis2file.A{"item_name": c.name, "cardinal_point": 5})
		f.Bar(profile, 1000, 0)
		if c.more != nil {
			c.more(f, profile)
		}
		if err := f.Close(); err != nil {
			t.Fatal(err)
		}
		stream := toolrun.Through(t, source.String(), "step2json | cis2-normalize --units mm")
		depth := gjson.Get(stream, `..#(type=="section_profile").attrs.resolved.depth`).Float()
		warning := gjson.Get(stream, `..#(level=="warning")`)
		code, words, _ := strings.Cut(c.warning, " ")
		if depth != c.depth || warning.Get("code").Str != code || !strings.Contains(warning.Get("message").Str, words) {
			t.Errorf("case %d, %s: a depth of %v and the warning %s", n, c.name, depth, warning.Raw)
		}
	}
}
