package physical

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/assume"
	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2/facts"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// describer reads the data that a product has from its assembly or member, and from its zone.
type describer struct {
	facts     *facts.Reader
	shapes    *shapeReader
	buildings buildings
}

// locatedAssembly returns the data of a located assembly, less what its product has as attributes.
func (d describer) locatedAssembly(in store.Instance) steel.Data {
	saidAlready := []string{"item_name", "item_description", "bar_code"}
	if assemblyMark(in) == in.Text("assembly_mark") {
		saidAlready = append(saidAlready, "assembly_mark")
	}
	data := d.facts.Describe(in)
	data.Add(d.facts.Attributes("CIS2_LocatedAssembly", in, saidAlready...))
	return data
}

// memberNumber is what stands in place of a mark in Lipman's Fig. 23: the detailing program's own count of members.
var memberNumber = regexp.MustCompile(`^\[\d+\]$`)

// assemblyMark returns the mark that the shop knows a located assembly by, or "".
func assemblyMark(located store.Instance) string {
	mark := located.Text("assembly_mark")
	if !memberNumber.MatchString(mark) {
		return mark
	}
	return cmp.Or(located.Text("shipping_mark"), strings.TrimSuffix(located.Text("item_name"), mark), mark)
}

// assembly returns the data of a manufacturing assembly or a design member.
func (d describer) assembly(in store.Instance) steel.Data {
	setName := "CIS2_Assembly"
	if in.Is("assembly_design") {
		setName = "CIS2_DesignMember"
	}
	data := d.facts.Describe(in)
	set := d.facts.Attributes(setName, in)
	set.Add(steel.Words("ParentAssembly", in.Peek("parent_assembly").GetAny("item_name").Text()))
	data.Add(set)
	for _, frame := range in.Referrers("assembly_design_structural_frame", "frame_members") {
		group := d.facts.Group(frame, "Frame", frame.Text("item_name"), frame.Text("type_of_frame"))
		data.Groups = append(data.Groups, group)
	}
	for _, support := range in.Referrers("assembly_design_structural_connection_external", "connected_member") {
		data.Add(d.facts.Attributes("CIS2_ExternalConnection", support))
	}
	for _, parent := range cis2.PeekAll(in, "parent_assemblies") {
		if parent.Exists() {
			group := d.facts.Group(parent, "Design assembly", parent.Text("item_name"), parent.Text("item_description"))
			data.Groups = append(data.Groups, group)
		}
	}
	return data
}

// addZone names the building, and the storey or the lot, sequence and zone, that a product is in.
func (d describer) addZone(p *steel.Product, zone store.Instance) {
	p.Building = d.buildings.of(zone)
	zone.Use()
	if zone.Is("located_structure") {
		zone.Peek("descriptive_structure").Use()
	}
	set := steel.Set{Name: "CIS2_Zone"}
	for depth := 0; zone.Is("zone") && depth < cis2.MostNesting; depth++ {
		kind, name := zoneKind(zone), zone.Text("zone_name")
		set.Add(steel.Words(kind, name))
		if zone.Is("zone_of_building_storey") {
			p.Storey = zone.ID
		} else {
			p.Data.Groups = append(p.Data.Groups, d.facts.Group(zone, kind, name, zone.Text("zone_description")))
		}
		zone.Peek("zone_for_structure").Use()
		zone = zone.Peek("parent_zone")
	}
	p.Data.Add(set)
}

func zoneKind(zone store.Instance) string {
	switch {
	case zone.Is("zone_of_building_storey"):
		return "Storey"
	case zone.Is("zone_of_structure_sequence_lot"):
		return "Lot"
	case zone.Is("zone_of_structure_sequence"):
		return "Sequence"
	}
	return "Zone"
}

// featuresOfAssembly returns the located features of an assembly, and of one location of it.
func featuresOfAssembly(located, described store.Instance) []store.Instance {
	features := located.Referrers("located_feature_for_located_assembly", "modified_assembly")
	return append(features, described.Referrers("located_feature_for_assembly", "modified_assembly")...)
}

// handedDown returns the features of a member or an assembly that its only part is to be cut by.
func (s *shapeReader) handedDown(located, described, system store.Instance) []feature {
	return slices.DeleteFunc(s.features(featuresOfAssembly(located, described), system), func(f feature) bool {
		return s.model.Assume(f.located, assume.AssemblyFeature) == assume.Ignored
	})
}

// addUncutFeatures keeps the features of an assembly of several parts as data.
func (d describer) addUncutFeatures(p *steel.Product, features []store.Instance) {
	for _, located := range features {
		p.Data.Add(d.shapes.featureData(located))
		located.Note(note.CutDoubtful,
			"a feature of a whole assembly does not say which parts it cuts, so it is kept only as data")
	}
}

// workplace returns where an assembly or a joint is made: "shop", "site" or "".
func workplace(in store.Instance) string {
	place, said := strings.CutSuffix(in.Text("place_of_assembly"), "_process")
	if !said {
		return ""
	}
	return place
}
