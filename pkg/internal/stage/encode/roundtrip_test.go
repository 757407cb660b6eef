package encode_test

import (
	"regexp"
	"strings"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/command"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/toolrun"
)

// exchangeFile is spelled as json2step spells a file.
func exchangeFile(schema, sections, data string) string {
	header := "ISO-10303-21;\nHEADER;\nFILE_SCHEMA(('" + schema + "'));\nENDSEC;\n"
	return header + sections + "DATA;\n" + data + "\nENDSEC;\nEND-ISO-10303-21;\n"
}

var wholeReal = regexp.MustCompile(`(\d)\.0([,\]}])`)

// asJQ spells a stream's whole reals as integers, as jq does.
func asJQ(stream string) string { return wholeReal.ReplaceAllString(stream, "$1$2") }

func comesBack(t *testing.T, source, flags string) (stream string) {
	t.Helper()
	stream = toolrun.Through(t, source, "step2json --strict "+flags)
	for _, spelling := range []string{stream, asJQ(stream)} {
		if back := toolrun.Try(spelling, "json2step --strict"); back.Out != source {
			t.Errorf("%.600s\ncomes back as\n%.600s%s", source, back.Out, back.Messages)
		}
	}
	return stream
}

func TestRealsOfAnySchemaSurviveJQ(t *testing.T) {
	data := strings.Join([]string{
		"#1=SPOT(#5,$,((0.,10.),(2.5,1.)),3,4.);",
		"#2=SPOT(#5,$,((1.,2.)),7,8);", // The last argument changes, and changes back.
		"#3=SPOT($,$,(),7,8.);",
		"#4=(ONE(1,2.)TWO()THREE(3.,4));",
		"#5=HOLDER((LENGTH(6.),COUNT(6),7),8.);",
		"#6=HOLDER((COUNT(9),LENGTH(9.)),1.);",
		"#7=LONG(1,(" + strings.Repeat("1.,", 400_000) + "2.));",
	}, "\n")
	stream := comesBack(t, exchangeFile("IFC4X1", "", data), "")
	if !strings.Contains(stream, `{"type":"@reals","of":"SPOT","args":[2,4]}`+"\n"+`{"id":1,`) {
		t.Errorf("%.400s", stream)
	}
	if got := strings.Count(stream, "@reals"); got != 3+4 { // three for SPOT, and one for each other name with a real
		t.Errorf("there are %d @reals records", got)
	}
}

func TestRealsThatATableDoesNotTellSurviveJQ(t *testing.T) {
	data := strings.Join([]string{
		"#1=IFCCARTESIANPOINT((0.,1.));",
		"#2=IFCPROPERTYSINGLEVALUE('a',$,IFCREAL(2.),$);",
		"#3=IFCQUANTITYCOUNT('a',$,$,3.,$);",
		"#4=IFCQUANTITYCOUNT('a',$,$,4,$);",
		"#5=IFCPROPERTYSINGLEVALUE('a',$,IFCCOUNTMEASURE(5.),$);",
		"#6=IFCOFALATERVERSION(6.,7);",
	}, "\n")
	for _, flags := range []string{"", "--names"} {
		stream := comesBack(t, exchangeFile("IFC4", "", data), flags)
		if !strings.Contains(strings.Split(stream, "@reals")[0], `"id":2`) {
			t.Errorf("reals that the table tells are announced:\n%s", stream)
		}
	}
}

func TestMixedNumbersStayAsWritten(t *testing.T) {
	wide := "#3=B(" + strings.Repeat("1.,", 64) + "2,3.);"
	source := exchangeFile("ANY", "", "#1=A((1.,2.));\n#2=A((1.,2));\n"+wide)
	if back := toolrun.Through(t, source, "step2json | json2step"); back != source {
		t.Error(back)
	}
}

const linkSections = "ANCHOR;\n<a;b's>=#1 {ratio:2.5};\n<c>=(1.,'x;>',<d/*.jpg>);\nENDSEC;\n" +
	"REFERENCE;\n#9=<http://example.org/b.stp#m20>;\n@8=<#c>;\nENDSEC;\n"

func TestEdition3ComesBack(t *testing.T) {
	const data = "#1=IFCAXIS2PLACEMENT3D(#9,$,$);\n#2=IFCCARTESIANPOINT((@8,@PI,#INCH));"
	source := exchangeFile("IFC4", linkSections, data)
	comesBack(t, source, "")
	comesBack(t, source, "--names")
}

func TestNamesCarryTheSourcesBadReferences(t *testing.T) {
	const axes, point = "#1=IFCAXIS2PLACEMENT3D(#2,$,$);\n", "#2=IFCCARTESIANPOINT((0.,1.));\n"
	const direction, sound = "#2=IFCDIRECTION((1.,0.));\n", "#3=IFCLOCALPLACEMENT($,#1);"
	for _, data := range []string{
		axes, axes + direction, direction + axes, axes + point + direction, point + direction + axes,
		"#1=IFCAXIS2PLACEMENT3D(#1,$,$);\n", axes + "#2=NOT_IFC();\n",
	} {
		stream := comesBack(t, exchangeFile("IFC4", "", data+sound), "--names")
		if !strings.Contains(stream, "RelativePlacement") {
			t.Errorf("the sound record has no names:\n%s", stream)
		}
	}
}

func TestBadEditsOfTheSourcesLayoutAreRefused(t *testing.T) {
	stream := toolrun.Through(t, exchangeFile("IFC4", "", "#1=IFCAXIS2PLACEMENT3D(#2,$,$);"), "step2json --names")
	header, rest, _ := strings.Cut(stream, "\n")
	first := func(record string) string { return header + "\n" + record + "\n" + rest }
	for edited, want := range map[string]string{
		strings.Replace(stream, `{"ref":2}`, `{"ref":5}`, 1):                             "#5, which is not in",
		first(`{"type":"@anchor","name":"<a>","value":"#1;ENDSEC"}`):                     "not like <name>=#1;",
		first(`{"type":"@reference","name":"1","value":"<a>"}`):                          "not like #1=",
		first(`{"type":"@reals","of":"A","args":[64]}`):                                  "from 0 to 63",
		first(`{"type":"@data"}` + "\n" + `{"type":"@anchor","name":"<a>","value":"1"}`): "must come before",
	} {
		got := toolrun.Try(edited, "json2step")
		if got.Status != command.ExitFailed || !strings.Contains(got.Messages, want) {
			t.Errorf("status %d, %s; want %q", got.Status, got.Messages, want)
		}
	}
}

func TestARoundTripShowsWhatWasGuessed(t *testing.T) {
	stream := toolrun.Through(t, exchangeFile("ANY", "", "#1=A('\xd6\xe5\xf5');"), "step2json")
	if got := toolrun.Try(stream, "json2step"); !strings.Contains(got.Messages, "--encoding") {
		t.Errorf("got %q", got.Messages)
	}
}
