package readback

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
)

// sample is not of our writer's making. It is in centimetres and kilonewtons, and has a post whose profile is 4 by 2,
// turned a quarter and moved. The post is 30 long, less what is above a plane at 20.
const sample = `ISO-10303-21;HEADER;FILE_SCHEMA(('IFC4'));ENDSEC;DATA;
#1=IFCPROJECT('0000000000000000000001',$,'P',$,$,$,$,$,#2);
#2=IFCUNITASSIGNMENT((#3,#5));
#3=IFCSIUNIT(*,.LENGTHUNIT.,.CENTI.,.METRE.);
#4=IFCSIUNIT(*,.FORCEUNIT.,.KILO.,.NEWTON.);
#5=IFCDERIVEDUNIT((#6,#7),.LINEARFORCEUNIT.,$);
#6=IFCDERIVEDUNITELEMENT(#4,1);
#7=IFCDERIVEDUNITELEMENT(#3,-1);
#8=IFCSTRUCTURALLOADLINEARFORCE('load',3.,$,$,$,$,$);
#10=IFCCOLUMN('0000000000000000000002',$,'post',$,$,$,#11,$,$);
#11=IFCPRODUCTDEFINITIONSHAPE($,$,(#12));
#9=IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,$,#22,$);
#12=IFCSHAPEREPRESENTATION(#9,'Body','Clipping',(#13));
#13=IFCBOOLEANCLIPPINGRESULT(.DIFFERENCE.,#14,#20);
#14=IFCEXTRUDEDAREASOLID(#15,$,#19,30.);
#15=IFCRECTANGLEPROFILEDEF(.AREA.,$,#16,4.,2.);
#16=IFCAXIS2PLACEMENT2D(#17,#18);
#17=IFCCARTESIANPOINT((5.,0.));
#18=IFCDIRECTION((0.,1.));
#19=IFCDIRECTION((0.,0.,1.));
#20=IFCHALFSPACESOLID(#21,.F.);
#21=IFCPLANE(#22);
#22=IFCAXIS2PLACEMENT3D(#23,$,$);
#23=IFCCARTESIANPOINT((0.,0.,20.));
ENDSEC;END-ISO-10303-21;`

func TestValuesComeInMillimetresAndNewtons(t *testing.T) {
	if got := Read(t, sample).ByID(8).Get("LinearForceX").Number(); math.Abs(got-300) > 1e-9 {
		t.Errorf("3 kN/cm is %v N/mm", got)
	}
}

func TestAHalfSpaceFollowsItsFlag(t *testing.T) {
	for flag, want := range map[string]geom.Box{
		".F.": {Min: geom.V(40, -20, 0), Max: geom.V(60, 20, 200)},
		".T.": {Min: geom.V(40, -20, 200), Max: geom.V(60, 20, 300)},
	} {
		got := Read(t, strings.Replace(sample, ".F.", flag, 1)).Named("IfcColumn", "post").Body().Box(geom.World)
		if !(got.Min.Distance(want.Min)+got.Max.Distance(want.Max) < 1e-9) {
			t.Errorf("with %s the box is %v, want %v", flag, got, want)
		}
	}
}

// failing is a test whose fatal failure is a panic.
type failing struct{ testing.TB }

func (failing) Fatalf(format string, args ...any) { panic(fmt.Sprintf(format, args...)) }

func TestWhatCannotBeReadFailsTheTest(t *testing.T) {
	body := func(f *File) { f.ByID(10).Body() }
	load := func(f *File) { f.ByID(8).Get("LinearForceX").Number() }
	for _, c := range []struct {
		old, replacement string
		read             func(*File)
		want             string
	}{
		{"IFCRECTANGLE", "IFCELLIPSE", body, "cannot read it as a profile"},
		{"(#3,#5)", "(#5)", body, "declares no unit"},
		{"(#3,-1)", "(#3,-2)", load, "its dimension is"},
		{"", "", func(f *File) { f.ByID(14).Get("Length") }, "has no attribute Length"},
		{"", "", func(f *File) { f.All("IfcColum") }, "no version of IFC"},
	} {
		t.Run(c.want, func(t *testing.T) {
			defer func() {
				if got := fmt.Sprint(recover()); !strings.Contains(got, c.want) {
					t.Errorf("the failure is %s", got)
				}
			}()
			c.read(Read(failing{t}, strings.Replace(sample, c.old, c.replacement, 1)))
		})
	}
}
