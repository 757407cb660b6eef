package section

import (
	"math"
	"slices"
	"strings"
	"testing"
)

func millimetres(e Entry) [4]float64 {
	size := [4]float64{e.Depth, e.Width, e.Web, e.Flange}
	for n := range size {
		size[n] = math.Round(size[n]*e.Unit*1e4) / 10
	}
	return size
}

// Sizes are the standards', or the names' own.
func TestNamesAsExportersWriteThem(t *testing.T) {
	for _, c := range []struct {
		names  string
		kind   Kind
		size   [4]float64
		paired bool
	}{
		{"W12X50|w12x50| W 12 x 50 ", I, [4]float64{309.9, 205.2, 9.4, 16.3}, false},
		{"HEA200|HE 200 A|he200a", I, [4]float64{190, 200, 6.5, 10}, false},
		{"L4x3 1/2x1/2|L4X3-1/2X1/2|L4X3.5X.5", Angle, [4]float64{101.6, 88.9, 12.7, 12.7}, false},
		{"HSS6X6X1/2|HSS6X6X8|TS6x6x1/2", Box, [4]float64{152.4, 152.4, 12.7, 12.7}, false},
		{"PIPE-4-STD|Pipe4STD", Pipe, [4]float64{114.3, 114.3, 6, 6}, false},
		{"2L4X3X1/2LLBB", Angle, [4]float64{101.6, 76.2, 12.7, 12.7}, true},
		{"2C10X20", Channel, [4]float64{254, 69.6, 9.6, 11.1}, true},
		{"PL1/2x6|FL6x1/2", Flat, [4]float64{152.4, 12.7}, false},
		{"RB1/2", Round, [4]float64{12.7, 12.7}, false},
		{"L10X6X1/2", Angle, [4]float64{254, 152.4, 12.7, 12.7}, false},
		{"L83x83x6|L83×83×6", Angle, [4]float64{83, 83, 6, 6}, false},
		{"CHS114.3x5|CHS 114,3*5", Pipe, [4]float64{114.3, 114.3, 5, 5}, false},
	} {
		for name := range strings.SplitSeq(c.names, "|") {
			for _, imperialFile := range []bool{false, true} {
				got, ok := new(Catalogue).Find(name, imperialFile)
				if !ok || got.Kind != c.kind || millimetres(got) != c.size || got.Paired != c.paired {
					t.Errorf("%q is %s %v, paired %v; want %s %v",
						name, got.Kind, millimetres(got), got.Paired, c.kind, c.size)
				}
			}
		}
	}
}

func TestAnUnknownNameGetsSuggestionsAndNoSize(t *testing.T) {
	var c Catalogue
	for _, name := range []string{"W12X51", "", "L50x50x60", "CHS10x6"} {
		if got, ok := c.Find(name, false); ok {
			t.Errorf("%q is taken as %+v", name, got)
		}
	}
	if got := c.Nearest("W12X51"); !slices.Contains(got, "W12X50") {
		t.Errorf("the nearest are %v", got)
	}
}

func TestTablesAsSpreadsheetsSaveThem(t *testing.T) {
	for _, text := range []string{
		"name,shape,unit,depth,width,web,flange,aliases\nTräger,I,mm,500,200,10.5,20,G1\n",
		"\ufeffOur girders\r\nName;Aliases;Shape;Unit;Depth;Width;Web;Flange\r\n" +
			"\"Träger\";G1;i;cm;50;20;1,05;2\r\n;;;;;;;\r\n",
		"name\tshape\tunit\tdepth\twidth\tweb\tflange\taliases\rTr\xe4ger\tI\tmm\t5.0E+02\t200\t10.5\t20\tG1",
	} {
		var c Catalogue
		err := c.AddTable(strings.NewReader(text))
		for _, name := range []string{"TRÄGER", "g1"} {
			if got, _ := c.Find(name, false); err != nil || millimetres(got) != [4]float64{500, 200, 10.5, 20} {
				t.Errorf("%q gives %v, %v", text, millimetres(got), err)
			}
		}
	}
}

func TestBadTablesNameTheLine(t *testing.T) {
	for row, want := range map[string]string{
		"G,I,cubit,5,2,1,1":      "cubit",
		"G,I,mm,500,200,ten,20":  "web",
		"G,I,mm,500,200,10,5,20": "more cells",
		"G,I,mm,500,200,10,300":  `"G"`,
		"G,,,,,,":                "no dimensions",
	} {
		err := new(Catalogue).AddTable(strings.NewReader("name,shape,unit,depth,width,web,flange\n" + row))
		if err == nil || !strings.Contains(err.Error(), "line 2") || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: %v", row, err)
		}
	}
}

func FuzzName(f *testing.F) {
	for _, name := range []string{
		"W12X50", "2L4X3X1/4X3/8SLBB", "LL4x4x4x3", "PL1/2x6", "HSS6X6X4", "H400x200x8x13", "RB3/4", "CHS 114,3*5",
	} {
		f.Add(name, true)
	}
	var c Catalogue
	f.Fuzz(func(t *testing.T, name string, imperialFile bool) {
		entry, ok := c.Find(name, imperialFile)
		if !ok {
			return
		}
		if shape, err := entry.Fitted(1e-6 / entry.Unit); err == nil {
			if area := shape.Outline().Area(); !(area > 0) || area > 1.001*entry.Depth*2*entry.Width {
				t.Errorf("%+v has an area of %v", entry, area)
			}
		}
	})
}
