package physical_test

import (
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/cis2file"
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
