package cis2_test

import (
	"fmt"
	"math"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/cis2file"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/verify"
)

func TestSectionsAreBoundedAsTheirCardinalPointSays(t *testing.T) {
	var wants [][4]float64
	model, sections := reading(t, func(m *testmodel.Model) (refs []cis2file.Ref) {
		add := func(section cis2file.Ref, bounds ...float64) {
			refs = append(refs, section)
			wants = append(wants, [4]float64(bounds))
		}
		angle := given{"depth": 150, "width": 90, "thickness": 10}
		add(m.Section("_angle", "L", 6, angle), 0, -75, 90, 75)
		add(m.Section("_angle", "L", 8, angle), -45, -150, 45, 0)
		add(m.Section("_angle", "L", 1, angle.With(given{"mirrored": true})), 0, 0, 90, 150)
		add(m.Section("_angle", "L", 16, angle), -85, 0, 5, 150) // below where the legs' middles meet
		add(m.Section("_circle", "R", 3, given{"external_radius": 7}), 0, 0, 14, 14)
		add(m.Rectangle(30, 20, 25), -10, -15, 10, 15) // no such point, so the centroid
		add(m.Section("", "2L4X3X1/4X1/2LLBB", 2, nil), -82.55, 0, 82.55, 101.6)

		drawn := m.Section("_edge_defined", "Drawn", 5, given{"external_edge": m.Outline(1, 2, 31, 2, 1, 22)})
		add(m.Section("_derived", "Copy", 5, given{"original_section": drawn}), 1, 2, 31, 22)
		add(m.Section("_derived", "Copy", 9, given{"original_section": m.Rectangle(30, 20, 5)}), 0, -30, 20, 0)
		pair := given{
			"component_sections": cis2file.L{m.Rectangle(30, 20, 1), m.Rectangle(30, 20, 1)},
			"positions":          cis2file.L{geom.Vec{}, xyz(0, 40, 20)},
			"orientations":       cis2file.L{0, math.Pi / 2},
		}
		add(m.Section("_compound", "Pair", 3, pair), 0, 0, 60, 30)
		return refs
	})
	for n, section := range sections {
		wantFault(t, model, "", func() {
			bounds, want, name := model.ReadSection(section).Bounds, wants[n], fmt.Sprint("section ", n)
			verify.Vec(t, name+"'s lowest corner", bounds.Min, xyz(want[0], want[1], 0))
			verify.Vec(t, name+"'s highest corner", bounds.Max, xyz(want[2], want[3], 0))
		})
	}
}

func TestEqualSectionsAreOne(t *testing.T) {
	model, sections := reading(t, func(m *testmodel.Model) []cis2file.Ref {
		first := m.Girder(8)
		ownOriginal := m.Section("_derived", "Loop", 5, given{"original_section": m.Rectangle(1, 1, 5) + 1})
		return []cis2file.Ref{first, m.Girder(8), m.Girder(5), ownOriginal}
	})
	first := model.ReadSection(sections[0])
	if model.ReadSection(sections[1]) != first || model.ReadSection(sections[2]) == first {
		t.Error("only the section with the same cardinal point should be the same")
	}
	wantFault(t, model, "contains itself", func() { model.ReadSection(sections[3]) })
}
