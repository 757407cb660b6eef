package geometry_test

import (
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/verify"
)

// elementsOf writes an element of a section between each two values of x, for a member along a line of y.
func elementsOf(m *model, member, section ref, y float64, spans ...[2]float64) (elements []ref) {
	analysis, steel := m.Model("Frame", "space_frame"), m.Steel("S355", 0)
	for _, span := range spans {
		element := m.Element(analysis, "E", section, steel, geom.Z)
		m.Connect(element, m.Node(analysis, "N", v(span[0], y, 0), 0), m.Node(analysis, "N", v(span[1], y, 0), 0))
		elements = append(elements, element)
	}
	m.New("assembly_map", attrs{"represented_assembly": member, "representing_elements": elements})
	return elements
}

func TestElementsInALineShareASolid(t *testing.T) {
	translate(t, func(m *model) {
		expect := func(name string, section ref, y, end float64, spans ...[2]float64) {
			member := m.Member(name, "beam")
			elementsOf(m, member, section, y, spans...)
			m.Expect(name, member, at(100, y, 0), (end-100)*6000).As("IfcBeam")
		}
		centred, offset := m.Rectangle(120, 50, 5), m.Rectangle(120, 50, 4)
		expect("out of order", centred, 0, 2500, [2]float64{800, 1700}, [2]float64{100, 800}, [2]float64{2500, 1700})
		expect("with a rounded node", centred, 500, 1700, [2]float64{100, 800}, [2]float64{800.3, 1700})
		expect("with a gap", centred, 1000, 800, [2]float64{100, 800}, [2]float64{801, 1700})
		expect("turned and off centre", offset, 1500, 800, [2]float64{100, 800}, [2]float64{1700, 800})
	})
}

func TestElementIsTiedToTheNearestPartOfItsMember(t *testing.T) {
	var parts, elements []ref
	file, _ := translate(t, func(m *model) {
		member := m.Member("Spliced", "beam")
		for _, x := range []float64{0, 1000, 2000} {
			parts = append(parts, m.DesignPart("piece", m.Flat(), member, at(x, 0, 0)))
		}
		spans := [][2]float64{{0, 1800}, {1800, 1900}, {1900, 3000}}
		elements = elementsOf(m, member, m.Rectangle(120, 50, 5), 0, spans...)
	})
	verify.Number(t, "the number of beams", float64(len(file.All("IfcBeam"))), 3)
	for n, element := range elements {
		links := file.ByID(int64(element)).Referrers("IfcRelAssignsToProduct", "RelatedObjects")
		if len(links) != 1 || links[0].Get("RelatingProduct").ID() != int64(parts[n]) {
			t.Errorf("element %d has the links %v, want one to #%d", n, links, parts[n])
		}
	}
}
