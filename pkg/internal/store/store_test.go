package store

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/bulk"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/schema"
)

func init() { CheckNames = true }

// The tests use IFC, to show that the store knows nothing of CIS/2.
var ifc = &Dialect{Schema: schema.Named(schema.IFC4), Title: "IFC 4", Edition: "IFC4"}

const (
	point  = `{"id":3,"type":"IFCCARTESIANPOINT","args":[[1.5,-70000,0]]}`
	axes   = `{"id":2,"type":"IfcAxis2Placement2D","attrs":{"Location":{"ref":3}}}`
	circle = `{"id":9,"type":"IfcCircle","attrs":{"Radius":4,"Position":{"ref":2}}}`
)

func load(t *testing.T, lines ...string) *Store {
	t.Helper()
	loader := NewLoader(ifc, &note.Log{}, func(k *Kind) bool { return !k.Is("IfcDirection") })
	for _, line := range lines {
		record, err := bulk.Parse(line)
		if err == nil {
			err = loader.Add(record)
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	s := loader.Finish()
	s.Lengths = Lengths{MM: 1, Unit: "mm"}
	return s
}

func TestValuesComeBackByName(t *testing.T) {
	s := load(t, circle, point, axes)
	var coordinates []float64
	for v := range s.First("IfcCurve").ReadRef("Position").ReadRef("Location").Get("Coordinates").ReadItems() {
		coordinates = append(coordinates, v.ReadLength())
	}
	if !slices.Equal(coordinates, []float64{1.5, -70000, 0}) || s.ByID(9).Get("Radius").ReadSize() != 4 || s.Failed() {
		t.Errorf("got %v, %v", coordinates, s.attempt.fault)
	}
	if s.At(0).ID != 2 || s.ByID(4).Exists() || s.ByID(2).Get("RefDirection").IsSet() {
		t.Error("instances are out of order, or something absent is there")
	}
	if users := s.ByID(3).Referrers("IfcPlacement", "Location"); len(users) != 1 || users[0].ID != 2 {
		t.Errorf("the point's users are %v", users)
	}
}

func TestAFaultNamesItsPlace(t *testing.T) {
	for attrs, want := range map[string]string{
		`"Radius":4`:                            "Position is not given",
		`"Radius":4,"Position":{"ref":7}`:       "Position: #7 is missing",
		`"Radius":4,"Position":{"ref":3}`:       "Position: #3 is a IfcCartesianPoint, which cannot stand here",
		`"Radius":0.001,"Position":{"ref":2}`:   "Radius must be at least 0.01 mm, and is 0.001 mm",
		`"Radius":2e10,"Position":{"ref":2}`:    "Radius must be within 10,000 km",
		`"Radius":{"invalid":"it has no unit"}`: "Radius: it has no unit",
	} {
		s := load(t, point, axes, `{"id":9,"type":"IfcCircle","attrs":{`+attrs+`}}`)
		err := s.Try(func() {
			s.ByID(9).Get("Radius").ReadSize()
			s.ByID(9).ReadRef("Position")
		})
		if fmt.Sprint(err) != "#9 IfcCircle: "+want {
			t.Errorf("%s gives %v", attrs, err)
		}
		if s.ByID(2).Used() || s.Failed() {
			t.Errorf("%s: a failed Try leaves a trace", attrs)
		}
	}
}

func TestOnlyASoundReadCountsAsUse(t *testing.T) {
	s := load(t, circle, point, axes)
	s.Attempt(s.ByID(2), func() { s.Fail(errors.New("no")) })
	s.Attempt(s.ByID(9), func() { s.ByID(9).Peek("Position").ReadRef("Location") })
	if got := [3]bool{s.ByID(9).Used(), s.ByID(2).Used(), s.ByID(3).Used()}; got != [3]bool{true, false, true} {
		t.Errorf("the circle, the axes and the point are used: %v", got)
	}
}

func TestInstancesAreInTheOrderOfTheirNumbers(t *testing.T) {
	ids := []int64{70, 1 << 40, 3, 5000, 1 << 30, 4, 1}
	var lines []string
	for _, id := range ids {
		lines = append(lines, fmt.Sprintf(`{"id":%d,"type":"IfcCircle","attrs":{"Radius":%[1]d}}`, id))
	}
	for _, s := range []*Store{load(t, lines...), load(t, append(lines, lines[0])...)} {
		for n, id := range slices.Sorted(slices.Values(ids)) {
			if in := s.ByID(id); int(in.Index) != n || in.ID != id || in.Get("Radius").Float() != float64(id) {
				t.Errorf("#%d gives #%d at place %d, want place %d", id, in.ID, in.Index, n)
			}
		}
	}
}

func TestARepeatedNumberStaysOnlyIfItsInstancesAgree(t *testing.T) {
	s := load(t, point, point, circle, strings.Replace(circle, "4", "5", 1))
	if s.Len() != 1 || !s.ByID(3).Exists() || len(s.Repeated) != 2 {
		t.Errorf("%d instances stay, and %d are dropped", s.Len(), len(s.Repeated))
	}
}

func TestArgumentsAfterAMisfitAreInvalidNotUnset(t *testing.T) {
	s := load(t, point, `{"id":5,"type":"IFCAXIS2PLACEMENT3D","args":[{"ref":3},"text"]}`,
		`{"id":6,"type":"IFCAXIS2PLACEMENT3D","args":[{"ref":3}]}`)
	if in := s.ByID(5); in.Peek("Location").ID != 3 || in.Get("RefDirection").Invalid() == "" {
		t.Error("the attributes after a misfit are not in doubt")
	}
	if s.ByID(6).Get("Axis").IsSet() {
		t.Error("attributes that are only missing at the end are not unset")
	}
}

func TestASlipInTheCodePanicsUnderTest(t *testing.T) {
	s := load(t, circle, point, axes, `{"id":4,"type":"IfcDirection","attrs":{"DirectionRatios":[1,0]}}`)
	for want, slip := range map[string]func(){
		`no attribute "Raduis"`:    func() { s.ByID(9).Get("Raduis") },
		`no attribute "Locaton"`:   func() { s.None().Text("Locaton") },
		`entity has "GlobalId"`:    func() { s.ByID(9).Get("GlobalId") },
		`entity has "FamilyName"`:  func() { s.Links("IfcWall", "FamilyName") },
		`no entity "IfcCircel"`:    func() { s.ByID(9).Is("IfcCircel") },
		`no entity "IFCCIRCLE"`:    func() { s.All("IFCCIRCLE") },
		"does not load the values": func() { s.ByID(4).Get("DirectionRatios") },
	} {
		func() {
			defer func() {
				if got := fmt.Sprint(recover()); !strings.Contains(got, want) {
					t.Errorf("got %s, want %s", got, want)
				}
			}()
			slip()
		}()
	}
	if s.ByID(9).Get("SemiAxis1").IsSet() {
		t.Error("an attribute of a related entity is set")
	}
}
