package geometry_test

import (
	"math"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/cis2file"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/readback"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/verify"
)

func gridline(m *model, grid ref, tag string, through, normal geom.Vec) {
	m.New("gridline", attrs{"name": tag, "position": testmodel.Axes(through, normal, geom.Z), "parent_grid": grid})
}

func wantAxis(t *testing.T, file *readback.File, tag string, from, to geom.Vec) {
	t.Helper()
	for _, axis := range file.All("IfcGridAxis") {
		if axis.Get("AxisTag").Text() == tag {
			verify.Vec(t, "the start of "+tag, axis.Get("AxisCurve.Points.0").Vec(), from)
			verify.Vec(t, "the end of "+tag, axis.Get("AxisCurve.Points.1").Vec(), to)
			return
		}
	}
	t.Errorf("there is no axis %s", tag)
}

func TestGridLinesRunAMetrePastTheirCrossings(t *testing.T) {
	file, _ := translate(t, func(m *model) {
		square := m.New("grid", attrs{"grid_name": "Square"})
		gridline(m, square, "A", v(200, 0, 0), geom.X)
		gridline(m, square, "B", v(6200, 0, 0), v(-1, 0, 0))
		gridline(m, square, "1", v(0, 300, 0), geom.Y)
		gridline(m, square, "2", v(0, 4300, 0), geom.Y)
		for _, height := range []float64{3500, 700} {
			m.New("grid_level", attrs{"position": at(0, 0, height), "parent_grid": square})
		}
		gridline(m, m.New("grid", attrs{"grid_name": "One way"}), "P", v(100, 900, 0), geom.Y)
		narrow := m.New("grid", attrs{"grid_name": "Nearly parallel"})
		gridline(m, narrow, "N", v(0, 400, 0), geom.Y)
		gridline(m, narrow, "O", v(0, 800, 0), v(0.01, 1, 0))
		triangle := m.New("grid", attrs{"grid_name": "Not quite radial"})
		gridline(m, triangle, "X", v(0, 0, 0), geom.X)
		gridline(m, triangle, "Y", v(0, 0, 0), geom.Y)
		gridline(m, triangle, "Z", v(20, 0, 0), v(1, 1, 0))
	})
	wantAxis(t, file, "A", v(200, -700, 0), v(200, 5300, 0))
	wantAxis(t, file, "B", v(6200, -700, 0), v(6200, 5300, 0))
	wantAxis(t, file, "2", v(-800, 4300, 0), v(7200, 4300, 0))
	wantAxis(t, file, "P", v(-4900, 900, 0), v(5100, 900, 0))
	wantAxis(t, file, "N", v(-6000, 400, 0), v(6000, 400, 0))
	verify.Vec(t, "the grid's origin", file.Named("IfcGrid", "Square").Frame().Origin, v(0, 0, 700))
	verify.Facts(t, file,
		verify.That("IfcGrid", "Square", "PredefinedType", "RECTANGULAR"),
		verify.That("IfcGrid", "Not quite radial", "PredefinedType", "IRREGULAR"),
		verify.That("IfcGrid", "Nearly parallel", "PredefinedType", "IRREGULAR"))
}

func TestSpokesOfARadialGridPassItsRim(t *testing.T) {
	for _, c := range []struct{ barEnd, rim float64 }{{2000, 5000}, {8100, 8000}} {
		file, _ := translate(t, func(m *model) {
			m.DesignPart("bar", m.Flat(), m.Member("B", "beam"), at(c.barEnd-1000, 200, 0))
			fan := m.New("grid_radial", attrs{"grid_name": "Fan"})
			gridline(m, fan, "West", v(-900, 203, 0), geom.Y) // A little off the hub, as rounding leaves it.
			gridline(m, fan, "Both", v(100, 200, 0), geom.X)
			gridline(m, fan, "Slant", v(400, 600, 0), v(-4, 3, 0))
		})
		hub, reach := v(100, 203, 0), math.Max(5000, math.Hypot(c.barEnd-100, 3))+1000
		wantAxis(t, file, "West", hub, hub.Add(v(-reach, 0, 0)))
		wantAxis(t, file, "Both", hub.Add(v(0, -reach, 0)), hub.Add(v(0, reach, 0)))
		wantAxis(t, file, "Slant", hub, hub.Add(v(0.6, 0.8, 0).Scale(reach)))
		ring := file.Named("IfcGrid", "Fan").List("VAxes.0.AxisCurve.Points")
		verify.Vec(t, "the ring's far side", ring[len(ring)/2].Vec(), hub.Add(v(-c.rim, 0, 0)))
	}
}

func TestStoreyStartsBelowItsLevel(t *testing.T) {
	storeyAt := []struct {
		height float64
		want   string
	}{{-5000, "Ground"}, {3490, "Ground"}, {3510, "First"}, {4840, "First"}, {4860, "Gallery"}, {9000, "Gallery"}}
	var parts []ref
	file, _ := translate(t, func(m *model) {
		building := m.New("building", nil)
		storey := func(name string, level any, height float64) ref {
			return m.New("zone_of_building_storey", attrs{
				"zone_name": name, "zone_for_building": building, "storey_level": level, "storey_height": height,
			})
		}
		storey("Gallery", 5100, 3000)
		storey("Ground", 100, 4000)
		storey("First", nil, 1000)
		again := cis2file.Placed{Ref: storey("First again", 4100.5, 1000)}
		m.Locate("told", m.Flat(), geom.World, m.Assembly("Told", "", geom.World, again), true)
		for _, c := range storeyAt {
			parts = append(parts, m.DesignPart("bar", m.Flat(), m.Member("B", "beam"), at(0, 0, c.height)))
		}
	})
	wantNames(t, "the storeys", file.All("IfcBuildingStorey"), "Ground", "First", "Gallery")
	for n, c := range storeyAt {
		if got := file.ByID(int64(parts[n])).Container().Name(); got != c.want {
			t.Errorf("a beam at %v is in %q, want %q", c.height, got, c.want)
		}
	}
	if got := file.Named("IfcElementAssembly", "Told").Container().Name(); got != "First" {
		t.Errorf("an assembly that names its storey is in %q, want First", got)
	}
}
