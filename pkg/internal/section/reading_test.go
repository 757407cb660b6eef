package section

import (
	"math"
	"slices"
	"strings"
	"testing"
)

// shared spares each test the indexing of the tables.
var shared Catalogue

// among resolves sections of a file that has these other names.
func among(names ...string) *Resolver {
	return &Resolver{Catalogue: &shared, FileNames: slices.Values(names)}
}

func resolve(names ...string) Finding { return among().Resolve(Evidence{Names: names}) }

// steel is a section's kind and sizes in millimetres. A pair's kind starts with 2, and its last size is its gap.
type steel struct {
	kind  Kind
	sizes [5]float64
}

func mm(kind Kind, sizes ...float64) steel {
	s := steel{kind: kind}
	copy(s.sizes[:], sizes)
	return s
}

func in(kind Kind, sizes ...float64) steel {
	s := mm(kind, sizes...)
	for n := range s.sizes {
		s.sizes[n] *= 25.4
	}
	return s
}

// is allows for AISC's rounding to three figures.
func (want steel) is(f Finding) bool {
	s, kind := f.Entry.Shape, f.Entry.Shape.Kind
	if f.Entry.Paired {
		kind = "2" + kind
	}
	got := []float64{s.Depth, s.Width, s.Web, s.Flange, f.Entry.Gap}
	return f.Found && kind == want.kind && slices.EqualFunc(got, want.sizes[:], func(size, wanted float64) bool {
		return math.Abs(size*f.Entry.Unit*1000-wanted) <= 0.005*wanted
	})
}

// Sizes are the standards', or the names' own.
var spellings = map[string]steel{
	"W12X50|w12x50| W 12 x 50 |W310X74|AISC W#@§@#W12x50|W-Wide Flange:W12X50": in(I, 12.2, 8.08, 0.37, 0.64),

	"HEA200|HE 200 A|he200a|IPBl 200|/EURO/HE200A": mm(I, 190, 200, 6.5, 10),
	"HLS200|HE200AA":   mm(I, 186, 200, 5.5, 8),
	"ILS200|IPE 200 A": mm(I, 197, 100, 4.5, 7),
	"I200|INP200":      mm(I, 200, 90, 7.5, 11.3),
	"H400X900":         mm(I, 531, 442, 65.9, 106),
	"H400X200|HN400*200|RH400*200*8*13|I400x200x8/13|HI400-8-13*200": mm(I, 400, 200, 8, 13),
	"203x46UC|UC203*203*46|UKC203x203x46.1":                          mm(I, 203.2, 203.6, 7.2, 11),
	"310UB40|UB310*40":                                               mm(I, 304, 165, 6.1, 10.2),
	"ISHB300-1|ISHB 300":                                             mm(I, 300, 250, 7.6, 10.6),
	"ISHB300-2":                                                      mm(I, 300, 250, 9.4, 10.6),
	"T-IPE500/.6/":                                                   mm(T, 300, 200, 10.2, 16),
	"T-HE100A/.45/":                                                  mm(T, 43.2, 100, 5, 8),
	"C10X15|C10x15.3":                                                in(Channel, 10, 2.6, 0.24, 0.436),
	"U200|UNP200|UPN 200":                                            mm(Channel, 200, 75, 8.5, 11.5),
	"CH20A|[20a":                                                     mm(Channel, 200, 73, 7, 11),
	"CH200X90X30|PFC200*90*30":                                       mm(Channel, 200, 90, 7, 14),
	"200PFC22.9|PFC200":                                              mm(Channel, 200, 75, 6, 12),
	"C300x90x12/16|U300*90*12*16":                                    mm(Channel, 300, 90, 12, 16),
	"C380x100x13/16.5":                                               mm(Channel, 380, 100, 13, 16.5),
	"C200*70*20*2.5|CC200-2.5-20-70":                                 mm(LippedC, 200, 70, 2.5, 2.5),

	"L4x3 1/2x1/2|L4X3-1/2X1/2|L4X3.5X.5|L4x3.5x8|L40358": in(Angle, 4, 3.5, 0.5, 0.5),
	"L808010":           in(Angle, 8, 8, 0.625, 0.625),
	"L10X6X1/2|L10X6X8": in(Angle, 10, 6, 0.5, 0.5),
	"L83x83x6|L83×83×6|L83/6|H83/83/6|83x83x6L|ISA83X83X6": mm(Angle, 83, 83, 6, 6),
	"L15X3":    mm(Angle, 15, 15, 3, 3),
	"L20X10X2": mm(Angle, 20, 10, 2, 2),

	"HSS6X6X1/2|HSS6X6X8|TS6x6x1/2|TU6x6x8|HSST6X6X0.5": in(Box, 6, 6, 0.5, 0.5),
	"HSS14X14X3":                            in(Box, 14, 14, 0.1875, 0.1875),
	"TUBE20*20*2|K20/2|Q20X2|20x20x2mm SHS": mm(Box, 20, 20, 2, 2),
	"TUBO200X140X22.2|ISB200X140X22.2":      mm(Box, 200, 140, 22.2, 22.2),
	"PIPE-4-STD|Pipe4STD|PIPE_4.0|PIPS40":   in(Pipe, 4.5, 4.5, 0.237, 0.237),
	"PIPE_1.25X|PIPX12":                     in(Pipe, 1.66, 1.66, 0.191, 0.191),
	"CHS114.3x5|CHS 114,3*5|B114.3/5|TUBO-D114.3X5|D114.3X5.0|Ø114.3x5": mm(Pipe, 114.3, 114.3, 5, 5),

	`PL1/2x6|FL6x1/2|PL6x0.5|BL1/2"X6"`:       in(Flat, 6, 0.5),
	`PL1/2"X1'-2 1/4"`:                        in(Flat, 14.25, 0.5),
	"PL10*200|BL200*10|STRIP10/200|200x10 PL": mm(Flat, 200, 10),
	"RB1/2|RB 1/2|D1/2":                       in(Round, 0.5, 0.5),
	"RB1":                                     in(Round, 1, 1),
	"D60|RD60":                                mm(Round, 60, 60),

	"2L4X3X1/2LLBB":               in("2L", 4, 3, 0.5, 0.5, 0),
	"2L4X3X1/2X3/8SLBB|LL3x4x8x3": in("2L", 3, 4, 0.5, 0.5, 0.375),
	"2L102X76X12.7X19":            in("2L", 4, 3, 0.5, 0.5, 0.75),
	"2C10X20":                     in("2C", 10, 2.74, 0.379, 0.436, 0),
	"2L45X3/8/":                   mm("2L", 45, 45, 3, 3, 8),
	"2L50X100X10/16/":             mm("2L", 50, 100, 10, 10, 16),
	"2UPN220/12/":                 mm("2C", 220, 80, 9, 12.5, 12),
}

func TestNamesAsProgramsWriteThem(t *testing.T) {
	for names, want := range spellings {
		for name := range strings.SplitSeq(names, "|") {
			if got := resolve(name); !want.is(got) || got.Doubt != "" {
				t.Errorf("%q is %+v; want %v", name, got, want)
			}
		}
	}
}

func TestNamesThatGiveNoSize(t *testing.T) {
	for _, name := range []string{
		"", "/", "W12X51", "L50x50x60", "CHS10x6", "P4", "U12", "B300*20", "100*910", "BPL1x11", "24K6", "PL3/8",
		"L100X75", "L6X4", "L200X50", "L40454444", "L41404", // a second leg is no thickness
		"C200X75X9", "C12/30", "C200x70x8x4", "2L100X10/8", "2IPE200", "PL10x1,200", "PIPE50", "S100X12",
		"457x74UB",  // both 457x152x74 and 457x191x74
		"200PFC40",  // it weighs 22.9
		"ISHB300-3", // there are two
		"T-IPE200/1/", "T-IPE200/.01/", "T-UPN200/.5/",
	} {
		if got := resolve(name); got.Found {
			t.Errorf("%q is taken as %+v", name, got)
		}
	}
}

// GUIDs of types are derived from these.
func TestEntriesKeepTheirNamesAndSources(t *testing.T) {
	for text, want := range map[string][2]string{
		"ts6x6x8":      {"HSS6X6X1/2", "aisc"},
		"2L4X3X1/4":    {"L4X3X1/4", "aisc"},
		"UA100X100X12": {"UA100X100X12", FromName},
		"RO60.3x4":     {"RO60.3x4", FromName},
		"T-IPE200/.5/": {"T-IPE200/.5/", "european"},
	} {
		if got := resolve(text).Entry; got.Name != want[0] || got.Source != want[1] {
			t.Errorf("%q is %q of %q, want %q", text, got.Name, got.Source, want)
		}
	}
}

func TestNearMissesAreSuggested(t *testing.T) {
	if got := shared.Nearest("w12 x 51"); len(got) != 3 || !slices.Contains(got, "W12X50") {
		t.Errorf("the nearest are %v", got)
	}
	if got := shared.Nearest("GIRDER"); got != nil {
		t.Errorf("the nearest to a plain word are %v", got)
	}
}

func FuzzName(f *testing.F) {
	for _, name := range []string{
		"W12X50", "2L4X3X1/4X3/8SLBB", "LL4x4x4x3", `PL1/2x1'-2"`, "H400x200x8/13", "T-HE100A/.5/", "L40404", "/A/D20",
	} {
		f.Add(name, true)
	}
	f.Fuzz(func(t *testing.T, name string, imperial bool) {
		resolver := among(name)
		resolver.Imperial = imperial
		entry := resolver.Resolve(Evidence{Names: []string{name}}).Entry
		box := entry.Shape.Depth * entry.Shape.Width * entry.Unit * entry.Unit
		if area := entry.area(); area < 0 || area > 2.001*box {
			t.Errorf("%+v has an area of %v", entry, area)
		}
	})
}
