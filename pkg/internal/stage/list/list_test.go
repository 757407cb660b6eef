package list_test

import (
	"bytes"
	"encoding/csv"
	"math"
	"strconv"
	"strings"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/cis2file"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/toolrun"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/verify"
	"github.com/xuri/excelize/v2"
)

// racks has two assemblies R10, and one R2. Its steel weighs 8 g/cm³.
//
//	bar    120 x 50 x 2540: 121.92 kg, and 0.34 x 2.54 + 2 x 0.006 = 0.8756 m²
//	plate  300 x 200 x 10:  4.8 kg, and 2 x 0.06 + 1 x 0.01 = 0.13 m²
func racks(m *testmodel.Model) {
	steel := m.Steel("S355", 8000)
	flat := m.Section("_rectangle", "FLAT", 5, cis2file.A{"overall_depth": 120.0, "overall_width": 50.0})
	bar := m.Bar(flat, 2540, steel)
	plate := m.Plate(10, steel, 0, 0, 200, 0, 200, 300, 0, 300)
	bolts := m.Bolts(20, 60, geom.V(0, 0, 0), geom.V(0, 70, 0), geom.V(0, 140, 0))
	for n := range 2 {
		rack := m.Assembly("R10", "beam", testmodel.At(0, 0, 3000*float64(n)), m.Root)
		m.Locate("=1+2", bar, geom.World, rack, true)
		m.Locate("007", plate, testmodel.At(-5, 0, 0), rack, false)
		m.Locate("007", plate, testmodel.At(2545, 0, 0), rack, false)
		m.Joint("J", bolts, geom.World, rack)
	}
	rack := m.Assembly("R2", "beam", testmodel.At(0, 900, 0), m.Root)
	m.Locate("träger", m.Bar(m.Section("", "GIRDER-A", 5, nil), 1270, steel), geom.World, rack, true)
	m.DesignPart("2-1", bar, m.Member("M", "beam"), testmodel.At(0, 5000, 0))
}

func TestPartsInEachUnit(t *testing.T) {
	const metric = "Assembly,Mark,Section,Material,Count,Length (mm),Weight (kg),Total weight (kg)," +
		"Paint area (m2),Total paint area (m2),Width (mm),Kind\n" +
		",2-1,FLAT,S355,1,2540,121.92,121.92,0.8756,0.8756,,Beam\n" +
		"R2,träger,GIRDER-A,S355,1,1270,,,,,,Beam\n" +
		"R10,007,PL10,S355,4,300,4.8,19.2,0.13,0.52,200,Plate\n" +
		"R10,=1+2,FLAT,S355,2,2540,121.92,243.84,0.8756,1.7512,,Beam\n"
	// A pound is 0.45359237 kg, and a square foot 0.09290304 m².
	const imperialBar = "\nR10,=1+2,FLAT,S355,2,100,268.788,537.575,9.425,18.85,,Beam\n"
	source, _ := verify.Source(t, racks)
	for unit, want := range map[string]string{
		"mm": metric, "m": strings.Replace(metric, "PL10", "PL0.01", 1), "in": imperialBar, "ft": imperialBar,
	} {
		got := toolrun.Through(t, source, "step2json | cis2-normalize --units "+unit+" | json2csv --verbatim")
		if !strings.HasSuffix(got, want) {
			t.Errorf("in %s the list is\n%s\nand should end with\n%s", unit, got, want)
		}
	}
}

func TestWorkbook(t *testing.T) {
	source, _ := verify.Source(t, racks)
	written := toolrun.Through(t, source, "cis2ifc --to xlsx")
	if toolrun.Through(t, source, "cis2ifc --to xlsx") != written {
		t.Error("a second run gives other bytes")
	}
	book, err := excelize.OpenReader(bytes.NewReader([]byte(written)))
	if err != nil {
		t.Fatal(err)
	}
	for sheet, wanted := range map[string][]string{
		"Parts": {
			"\n|2-1|FLAT|S355|1|2540|", "\nR2|träger|GIRDER-A|S355|1|1270||", "\nR10|007|", "\nR10|=1+2|",
			"\nTotal||||8|||384.96||3.1468",
		},
		"Assemblies": {
			"\nR2||GIRDER-A|1|1||||1\nR10||FLAT|2|3|131.52|263.04|2.2712\n(in no assembly)||||1||121.92|0.8756\n",
			"\nTotal|||3|||384.96|3.1468|1",
		},
		"Sections": {"\nFLAT|S355|3|7.62|365.76|2.6268\nGIRDER-A|S355|1|1.27|||1\nPL10|S355|4||19.2|0.52\n"},
		"Bolts":    {"|8.8|20|60|site|6|6|6\n"},
		"Notes":    {"\nwarning|", "|section-unknown|#"},
	} {
		got := textOf(t, book, sheet)
		for _, want := range wanted {
			if !strings.Contains(got, want) {
				t.Errorf("%s lacks %q:\n%s", sheet, want, got)
			}
		}
	}
	for cell, want := range map[string]string{"B5": "", "H7": "SUBTOTAL(109,H2:H5)"} {
		if got, err := book.GetCellFormula("Parts", cell); err != nil || got != want {
			t.Errorf("%s has the formula %q, want %q; %v", cell, got, want, err)
		}
	}
}

// textOf returns a sheet with a line for each row, and bars between its cells.
func textOf(t *testing.T, book *excelize.File, sheet string) string {
	t.Helper()
	rows, err := book.GetRows(sheet, excelize.Options{RawCellValue: true})
	if err != nil {
		t.Fatal(err)
	}
	var lines []string
	for _, row := range rows {
		lines = append(lines, strings.Join(row, "|"))
	}
	return strings.Join(lines, "\n")
}

func TestElementsWithoutPartsAreListed(t *testing.T) {
	source, _ := verify.Source(t, func(m *testmodel.Model) {
		model := m.Model("Frame", "space_frame")
		element := m.Element(model, "E1", m.Rectangle(120, 50, 10), m.Steel("S235", 8000), geom.Z)
		m.Connect(element, m.Node(model, "1", geom.V(0, 0, 0), 0), m.Node(model, "2", geom.V(3000, 4000, 0), 0))
	})
	got := toolrun.Through(t, source, "cis2ifc --to csv")
	if !strings.Contains(got, ",S235,1,5000,240,240,1.712,1.712,") {
		t.Errorf("the list is\n%s", got)
	}
}

func TestWeightsAreThoseOfTheIFC(t *testing.T) {
	const totalWeight, rounding = 7, 0.0005 // the column, and what a row may be off by
	source, _ := verify.Write(t, testmodel.Named("demo"), cis2file.Style{})
	rows, err := csv.NewReader(strings.NewReader(toolrun.Through(t, source, "cis2ifc --to csv"))).ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	var listed, translated float64
	for _, row := range rows[1:] {
		weight, _ := strconv.ParseFloat(row[totalWeight], 64)
		listed += weight
	}
	for _, element := range verify.Translate(t, source).All("IfcElement") {
		if weight := element.Property("NetWeight"); weight.Exists() && !element.Is("IfcElementAssembly") {
			translated += weight.Number()
		}
	}
	if listed == 0 || math.Abs(listed-translated) > rounding*float64(len(rows)) {
		t.Errorf("the list has %v kg, and the IFC %v", listed, translated)
	}
}

func TestATubeIsPaintedOnlyOutside(t *testing.T) {
	// The outside is 0.2π x 3 m², and each end 0.0019π. The steel is 0.0057π m³.
	source, _ := verify.Source(t, func(m *testmodel.Model) {
		tube := m.Section("_circle_hollow", "TUBE", 5, cis2file.A{"external_radius": 100.0, "wall_thickness": 10.0})
		m.Locate("t1", m.Bar(tube, 3000, m.Steel("S235", 8000)), geom.World, m.Yard(), true)
	})
	if got := toolrun.Through(t, source, "cis2ifc --to csv"); !strings.Contains(got, ",3000,143.257,143.257,1.8969,") {
		t.Errorf("the list is\n%s", got)
	}
}
