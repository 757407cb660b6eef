package normalize

import (
	"cmp"
	"math"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/report/quote"
	"github.com/cis2ifc/cis2ifc/pkg/internal/section"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
	"github.com/cis2ifc/cis2ifc/pkg/internal/units"
)

// sectionEvidence gathers what the file says about a section.
func (n *normalizer) sectionEvidence(profile store.Instance) section.Evidence {
	e := section.Evidence{Names: sectionNames(profile)}
	for _, assigned := range assignedReferences(profile) {
		standard, maker := describeSource(assigned.Peek("assigned_reference").GetAny("source").Peek())
		e.Standard = strings.TrimSpace(e.Standard + " " + quote.Short(standard))
		e.Maker = cmp.Or(e.Maker, quote.Short(maker))
	}
	for _, properties := range profile.Referrers("section_properties", "profile") {
		area := n.statedInSI(properties.Peek("section_area_Ax"), units.Dimension{Length: 2})
		perLength := units.Dimension{Length: -1, Mass: 1}
		actual := n.statedInSI(properties.Peek("actual_mass"), perLength)
		nominal := n.statedInSI(properties.Peek("nominal_mass"), perLength)
		e.Area = cmp.Or(e.Area, area)
		e.Mass = cmp.Or(e.Mass, actual, nominal)
	}
	return e
}

func assignedReferences(profile store.Instance) []store.Instance {
	return profile.Referrers("item_reference_assigned", "assigned_to_item")
}

// sectionNames returns a section's references, its name and its description.
func sectionNames(profile store.Instance) (names []string) {
	for _, assigned := range assignedReferences(profile) {
		names = append(names, plainText(assigned.Peek("assigned_reference").Text("ref")))
	}
	return append(names, plainText(profile.Text("item_name")), plainText(profile.Text("item_description")))
}

// allSectionNames yields the names of every section, those with dimensions too.
func (n *normalizer) allSectionNames(yield func(string) bool) {
	for profile := range n.model.All("section_profile") {
		for _, name := range sectionNames(profile) {
			if !yield(name) {
				return
			}
		}
	}
}

// describeSource names the standard or the maker that a reference comes from. A library is often named after a
// standard.
func describeSource(source store.Instance) (standard, maker string) {
	switch {
	case source.Is("item_ref_source_standard"):
		return plainText(source.Text("standardization_organization") + " " + source.Text("name_of_standard")), ""
	case source.Is("item_ref_source_library"):
		return plainText(source.Text("library_name")), ""
	case source.Is("item_ref_source_proprietary"):
		organization := source.Peek("manufacturers_name").GetAny("name").Text()
		return "", cmp.Or(plainText(organization), plainText(source.Text("manufacturers_range")), "an unnamed maker")
	}
	return "", ""
}

// statedInSI returns a measure in SI units, or 0 if it is missing or unusable. Its own record reports why.
func (n *normalizer) statedInSI(measure store.Instance, dimension units.Dimension) float64 {
	if !measure.Is("measure_with_unit") {
		return 0
	}
	resolved := n.units.resolve(measure.Peek("unit_component"), 0)
	unit, fits := resolved.unit.As(dimension)
	value := measure.Get("value_component").Bare().Float() * unit.Factor
	if resolved.problem != "" || !fits || !(value > 0) || math.IsInf(value, 0) {
		return 0
	}
	return value
}
