package section

import (
	"strings"
	"testing"
)

var (
	inchNames   = []string{"W12X22", "L4x4x1/4", "PL1/2x6"}
	metricNames = []string{"IPE300", "W310X38.7", "PL10*200"}

	ipe300  = mm(I, 300, 150, 7.1, 10.7) // 5,380 mm² and 42.2 kg/m
	heb300  = mm(I, 300, 300, 11, 19)
	w8x24   = in(I, 7.93, 6.5, 0.245, 0.4)
	chinese = mm(Channel, 100, 48, 5.3, 8.5) // 1,274 mm²
	nothing steel
)

// check takes "" for no doubt, or else words that the doubt must have.
func check(t *testing.T, given any, got Finding, want steel, doubt string) {
	t.Helper()
	rightSteel := want.is(got) || want == nothing && !got.Found
	if !rightSteel || (got.Doubt == "") != (doubt == "") || !strings.Contains(got.Doubt, doubt) {
		t.Errorf("%+v gives %+v; want %v and the doubt %q", given, got, want, doubt)
	}
}

func TestTheFileChoosesTheUnit(t *testing.T) {
	const both = "both inches and millimetres"
	for _, c := range []struct {
		name     string
		imperial bool
		others   []string
		want     steel
		doubt    string
	}{
		{"PL2X20", false, nil, mm(Flat, 20, 2), both},
		{"PL2X20", true, nil, in(Flat, 20, 2), ""},
		{"PL2X20", false, inchNames, in(Flat, 20, 2), ""},
		{"PL2X20", true, metricNames, mm(Flat, 20, 2), ""},
		{"PL2X20", true, []string{"IPE300", "W12X22"}, in(Flat, 20, 2), both},
		{"PL1X12", false, nil, in(Flat, 12, 1), both},
		{"PL1X12", false, inchNames, in(Flat, 12, 1), ""},
		{"PL1X12", false, metricNames, mm(Flat, 12, 1), both},
		{"PL12x0.5", false, metricNames, in(Flat, 12, 0.5), ""},
		{"PL0.8*60", false, metricNames, mm(Flat, 60, 0.8), ""},
		{"PL0.5*60", false, metricNames, mm(Flat, 60, 0.5), both},
		{"PL10X20", true, inchNames, mm(Flat, 20, 10), ""},
		{"PL6X20", true, inchNames, mm(Flat, 20, 6), both},
		{"FL50X3", true, nil, mm(Flat, 50, 3), both},
		{"PL6X12", true, inchNames, in(Flat, 12, 6), both},
		{"PL1X4", false, metricNames, in(Flat, 4, 1), both},
		{"PL3X4", false, metricNames, mm(Flat, 4, 3), both},
		{"RO60.3X4", true, nil, mm(Pipe, 60.3, 60.3, 4, 4), ""},
		{"PIPE89*4", true, nil, mm(Pipe, 89, 89, 4, 4), ""},
		{"TUBE20*20*5", false, inchNames, in(Box, 20, 20, 0.3125, 0.3125), ""},
		{"TUBE20*20*5", false, metricNames, mm(Box, 20, 20, 5, 5), both},
		{"D12", false, nil, mm(Round, 12, 12), ""},
		{"D12", true, nil, in(Round, 12, 12), both},
		{"D1", false, nil, in(Round, 1, 1), "may be a mark"},
		{"PL1/2X300", false, nil, in(Flat, 300, 0.5), "not made"},
		{"P100*5", false, nil, mm(Pipe, 100, 100, 5, 5), "a rectangular tube"},
		{"C10", false, metricNames, chinese, "may be a mark"},
		{"C10", false, []string{"C12"}, chinese, "may be a mark"},
		{"C10", false, []string{"HN400X200"}, chinese, ""},
		{"C10", false, inchNames, nothing, "in inches"},
	} {
		resolver := among(append([]string{c.name}, c.others...)...)
		resolver.Imperial = c.imperial
		check(t, c, resolver.Resolve(Evidence{Names: []string{c.name}}), c.want, c.doubt)
	}
}

func TestWhatIsStatedIsWeighed(t *testing.T) {
	names := strings.Fields
	for _, c := range []struct {
		Evidence
		want  steel
		doubt string
	}{
		{Evidence{Names: names("IPE300"), Area: 5380e-6, Mass: 42.2}, ipe300, ""},
		{Evidence{Names: names("IPE300"), Area: 6260e-6}, ipe300, "6260 mm²"},
		{Evidence{Names: names("IPE300"), Area: 5380e-6, Mass: 36.1}, ipe300, "36.1 kg/m"},
		{Evidence{Names: names("HSS2X2X1/4"), Area: 1.51 * inch * inch}, in(Box, 2, 2, 0.25, 0.25), ""},
		{Evidence{Names: names("2L50X5/10/"), Area: 2 * 480e-6}, mm("2L", 50, 50, 5, 5, 10), ""},
		{Evidence{Names: names("PL1X12"), Area: 12e-6}, mm(Flat, 12, 1), ""},
		{Evidence{Names: names("PL1X12"), Mass: 60.8}, in(Flat, 12, 1), ""},
		{Evidence{Names: names("C10"), Area: 1274e-6}, chinese, ""},
		{Evidence{Names: names("C10"), Area: 500e-6}, nothing, "500 mm²"},

		{Evidence{Names: names("IPE300"), Standard: "BSI BS_EN_10365"}, ipe300, ""},
		{Evidence{Names: names("IPE300"), Standard: "ours, as rolled"}, ipe300, ""},
		{Evidence{Names: names("IPE300"), Standard: "AISC-LRFD-3.0"}, ipe300, "AISC"},
		{Evidence{Names: names("L80x80x8"), Standard: "AISC"}, mm(Angle, 80, 80, 8, 8), ""},
		{Evidence{Names: names("PL2X20"), Standard: "ASTM A6"}, in(Flat, 20, 2), ""},
		{Evidence{Names: names("PL2X20"), Standard: "DIN 1017"}, mm(Flat, 20, 2), ""},
		{Evidence{Names: names("C10"), Standard: "GB/T 706"}, chinese, ""},
		{Evidence{Names: names("C10"), Standard: "AISC"}, nothing, "AISC"},

		{Evidence{Names: names("IPE300"), Maker: "Acme"}, ipe300, ""},
		{Evidence{Names: names("C10"), Maker: "Acme"}, nothing, "Acme"},
		{Evidence{Names: names("C10X15"), Maker: "Acme"}, nothing, "Acme"},

		{Evidence{Names: names("HEB300 HE300B Column")}, heb300, ""},
		{Evidence{Names: names("W8X24 W200x36")}, w8x24, ""},
		{Evidence{Names: names("W8X24 RB1")}, w8x24, ""},
		{Evidence{Names: names("W8X24 W8X28")}, w8x24, "W8X28"},
		{Evidence{Names: names("C12 HEB300")}, heb300, "C12"},
		{Evidence{Names: names("HEB300 IPE300"), Area: 5380e-6}, ipe300, "HEB300"},
		{Evidence{Names: names("PL2X20 PL50.8X508")}, in(Flat, 20, 2), ""},
	} {
		check(t, c.Evidence, among().Resolve(c.Evidence), c.want, c.doubt)
	}
}

func TestWhatIsAssumedIsSaid(t *testing.T) {
	for name, want := range map[string]string{
		"PL1/2x6": "in inches, and the flat stands on edge", "D60": "in millimetres", "C15X33": "short for C15X33.9",
	} {
		if got := resolve(name).Guess; !strings.Contains(got, want) {
			t.Errorf("%s: %q", name, got)
		}
	}
	if got := resolve("he 300 b").Guess; got != "" {
		t.Errorf("a listed name is a guess: %q", got)
	}
}
