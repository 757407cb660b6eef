package section

import (
	"strings"
	"testing"
)

const header = "name,shape,unit,depth,width,web,flange,aliases\n"

func withTable(t *testing.T, table string) *Resolver {
	t.Helper()
	resolver := among()
	resolver.Catalogue = &Catalogue{indexed: shared.indexed, byPattern: shared.byPattern}
	if err := resolver.Catalogue.AddTable(strings.NewReader(table)); err != nil {
		t.Fatalf("%q: %v", table, err)
	}
	return resolver
}

func TestATableIsLimitedExactly(t *testing.T) {
	if testing.Short() {
		t.Skip("this reads 128 MiB")
	}
	tooLarge := strings.Repeat("x", 64<<20+1)
	if _, err := tableText(strings.NewReader(tooLarge[1:])); err != nil {
		t.Errorf("at the limit: %v", err)
	}
	if _, err := tableText(strings.NewReader(tooLarge)); err == nil || !strings.Contains(err.Error(), "64 MiB") {
		t.Errorf("one byte past the limit: %v", err)
	}
}

func TestTablesAsSpreadsheetsSaveThem(t *testing.T) {
	for _, table := range []string{
		header + "Träger,I,mm,1500,200,10.5,20,G1\n",
		header + "Träger,I,mm,\"1,500.0\",200,10.500,20,G1\n",
		header + "Träger,I,m,1.500,0.200,0.0105,\"0,020\",G1\n",
		"\ufeffOur girders\r\nName;Aliases;Shape;Unit;Depth;Width;Web;Flange\r\n" +
			"\"Träger\";G1;i;cm;150;20;1,05;2\r\n;;;;;;;\r\n",
		"name\tshape\tunit\tdepth\twidth\tweb\tflange\taliases\rTr\xe4ger\tI\tmm\t1 500\t2.0E+02\t10.5\t20\tG1",
	} {
		resolver := withTable(t, table)
		for _, name := range []string{"TRÄGER", "Tra\u0308ger", "g1"} {
			check(t, table, resolver.Resolve(Evidence{Names: []string{name}}), mm(I, 1500, 200, 10.5, 20), "")
		}
	}
}

func TestTheUsersTableSettlesDoubts(t *testing.T) {
	resolver := withTable(t, header+"C10,C,mm,250,70,2,2,\nIPE300,,,,,,,W8X28|Rafter\n")
	purlin := Evidence{Names: []string{"C10"}, Maker: "Acme", Standard: "AISC", Area: 1}
	check(t, purlin, resolver.Resolve(purlin), mm(Channel, 250, 70, 2, 2), "")
	twoNames := Evidence{Names: []string{"W8X24", "W8X28"}}
	check(t, twoNames, resolver.Resolve(twoNames), ipe300, "")
}

func TestBadTablesNameTheLine(t *testing.T) {
	for row, want := range map[string]string{
		"G,I,cubit,5,2,1,1":         "cubit",
		"G,I,mm,500,200,ten,20":     "web",
		"G,I,mm,500,200,10,5,20,G1": "more cells",
		"G,I,mm,500,200,10,300":     `"G"`,
		"G,,,,,,":                   "no dimensions",
		"PL2X20,,,,,,,Splice":       "20 by 2 inches",
		`G,FLAT,mm,"1,200",12.5`:    "write 1200 or 1,2000",
		`G,FLAT,mm,1.200,"12,5"`:    "write 1200 or 1.2000",
	} {
		err := new(Catalogue).AddTable(strings.NewReader(header + row))
		if err == nil || !strings.Contains(err.Error(), "line 2") || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: %v", row, err)
		}
	}
}
