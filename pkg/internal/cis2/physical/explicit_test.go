package physical_test

import (
	"math"
	"slices"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/cis2file"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/verify"
)

func solidsOf(m *testmodel.Model, solids ...cis2file.Ref) cis2file.Ref {
	const entities = "geometric_representation_context+global_unit_assigned_context"
	context := m.New(entities, given{"coordinate_space_dimension": 3, "units": items{m.Unit("length")}})
	return m.New("shape_representation_with_units", given{"items": solids, "context_of_items": context})
}

func blockAt(m *testmodel.Model, at geom.Frame, x, y, z float64) cis2file.Ref {
	return m.New("block", given{"position": at, "x": x, "y": y, "z": z})
}

func TestBooleansOfExplicitSolids(t *testing.T) {
	soundShapes(t, func(m *testmodel.Model) {
		part := func(solids ...cis2file.Ref) cis2file.Ref {
			return m.New("part_complex", given{"part_shape": solidsOf(m, solids...)})
		}
		boolean := func(operator string, first, second cis2file.Ref) cis2file.Ref {
			attrs := given{"operator": operator, "first_operand": first, "second_operand": second}
			return m.New("boolean_result", attrs)
		}
		large, small := blockAt(m, geom.World, 30, 20, 10), blockAt(m, testmodel.At(25, 5, 2), 20, 10, 5)
		plane := m.New("plane", given{"position": testmodel.Axes(xyz(12, 0, 0), geom.X, geom.Y)})
		before := m.New("half_space_solid", given{"base_surface": plane, "agreement_flag": true})

		m.Show("two items", part(large, small), 6000+750).In(0, 0, 0, 45, 20, 10)
		m.Show("within a half-space", part(boolean("intersection", large, before)), 2400).In(0, 0, 0, 12, 20, 10)
		m.Show("common", part(boolean("intersection", large, small)), 250).In(25, 5, 2, 30, 15, 7)
		m.Show("less a cut solid", part(boolean("difference", large, boolean("difference", large, small))), 250)
		m.Show("wholly within", part(boolean("union", large, blockAt(m, geom.World, 3, 2, 1))), 6000)

		pocket := given{"feature_shape": solidsOf(m, small), "layout": items{xyz(0, -30, 0), xyz(50, -30, 40)}}
		pockets := m.New("feature_volume_complex+feature_volume_with_layout", pocket)
		m.Cut("pockets", billet(m), billetVolume-2000, testmodel.On(pockets, geom.World)).AirAt(80, -20, 45)
	})
}

// The other tests that take every fixture pass over a slow one when they are short.
func TestDomesHaveTheirShapesAndTrueVolumes(t *testing.T) {
	domes := testmodel.All[slices.IndexFunc(testmodel.All, func(f testmodel.Fixture) bool { return f.Name == "domes" })]
	source, expected := verify.Write(t, domes, cis2file.Style{})
	file := verify.Translate(t, source)
	verify.Parts(t, file, expected)
	for _, want := range expected {
		stated := file.ByID(int64(want.ID)).Property("NetVolume").Number()
		if math.Abs(stated/want.Volume-1) > 5e-4 {
			t.Errorf("%s has the NetVolume %v, want %v", want.Name, stated, want.Volume)
		}
	}
}

func TestSolidsThatCannotBeReadSayWhy(t *testing.T) {
	solid := func(entity string, attrs func(*testmodel.Model) given) func(*testmodel.Model) {
		return func(m *testmodel.Model) {
			part := m.New("part_complex", given{"part_shape": solidsOf(m, m.New(entity, attrs(m)))})
			m.DesignPart("odd", part, m.Member("odd", "beam"), geom.World)
		}
	}
	axis := func(m *testmodel.Model, through, way geom.Vec) cis2file.Ref {
		return m.New("axis1_placement", given{"location": through, "axis": way})
	}
	square := func(m *testmodel.Model) cis2file.Ref {
		return m.Surface([]cis2file.Ref{m.Outline(10, 0, 30, 0, 30, 20, 10, 20)})
	}
	revolved := func(through, way geom.Vec, angle float64) func(*testmodel.Model) {
		return solid("revolved_area_solid", func(m *testmodel.Model) given {
			return given{"swept_area": square(m), "axis": axis(m, through, way), "angle": angle}
		})
	}
	shapeNotes{
		"passes through its area":      revolved(xyz(0, 15, 0), geom.Z, 1),
		"not in the plane of its area": revolved(xyz(5, 0, 0), geom.Z, 1),
		"at most a full turn":          revolved(geom.Vec{}, geom.Z, 90),
		"below 90 degrees": solid("right_circular_cone", func(m *testmodel.Model) given {
			return given{"position": axis(m, geom.Vec{}, geom.Z), "height": 10, "radius": 0, "semi_angle": 30}
		}),
		"it needs 4 points": solid("tetrahedron", func(*testmodel.Model) given {
			return given{"points": []geom.Vec{{}, geom.X, geom.Y}}
		}),
		"nor across the start of its path": solid("surface_curve_swept_area_solid", func(m *testmodel.Model) given {
			path := m.Polyline(xyz(50, 0, 0), xyz(90, 0, 0))
			return given{
				"swept_area": square(m), "directrix": path, "end_param": 1, "reference_surface": m.Plane(geom.World),
			}
		}),
		"do not close into a solid": solid("shell_based_surface_model", func(m *testmodel.Model) given {
			loop := m.New("poly_loop", given{"polygon": []geom.Vec{{}, xyz(9, 0, 0), xyz(0, 9, 0)}})
			face := m.New("face", given{"bounds": items{m.New("face_bound", given{"bound": loop})}})
			return given{"sbsm_boundary": items{m.New("open_shell", given{"cfs_faces": items{face}})}}
		}),
	}.check(t)
}
