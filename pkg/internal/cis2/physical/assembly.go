package physical

import (
	"cmp"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// detailedModel visits the assemblies, and then whatever has lost its assembly but still has its place.
func (s *Scene) detailedModel() {
	for _, onlyRoots := range []bool{true, false} {
		for in := range s.store.All("located_assembly") {
			nested := in.Peek("parent_structure").Is("located_assembly")
			if s.visited[in.Index] || onlyRoots && nested {
				continue
			}
			if nested {
				in.Note(note.DataFailed, "an assembly stands alone, since its parent failed, is its own ancestor or is nested over %d deep", cis2.MostNesting)
			}
			if p := s.assembly(in, 0); p != nil {
				s.visit(p)
			}
		}
	}
	for in := range s.store.All("located_part") {
		if !s.visited[in.Index] {
			s.visitAll(s.locatedParts([]store.Instance{in}, s.store.None()))
		}
	}
	for in := range s.store.All("located_joint_system") {
		if !s.visited[in.Index] {
			s.visitAll(s.locatedJoint(in))
		}
	}
}

func (s *Scene) visitAll(products []*steel.Product) {
	for _, p := range products {
		s.visit(p)
	}
}

// worldFrame reads where a located item is.
func (s *Scene) worldFrame(in store.Instance) geom.Frame {
	return s.model.Up.Place(s.model.ReadFrame(in.ReadRef("location")))
}

func (s *Scene) assembly(in store.Instance, depth int) *steel.Product {
	s.visited[in.Index] = true
	parts, joints := in.Referrers("located_part", "parent_assembly"), in.Referrers("located_joint_system", "parent_assembly")
	children := in.Referrers("located_assembly", "parent_structure")
	described := in.Peek("descriptive_assembly")
	if described.Is("assembly_design") && len(parts)+len(joints)+len(children) == 0 {
		return nil // It only places design parts.
	}
	var frame geom.Frame
	if !s.store.Attempt(in, func() { frame = s.worldFrame(in) }) {
		return nil
	}
	p := s.newProduct(s.identify(in, "assembly", frame), nil, frame)
	p.Tag, p.BarCode, p.Workplace = cmp.Or(in.Text("assembly_mark"), p.Name), in.Text("bar_code"), workplace(described)
	p.Data = s.facts.Describe(in)
	p.Data.Add(s.facts.Attributes("CIS2_LocatedAssembly", in, "item_name", "item_description", "assembly_mark", "bar_code"))
	p.Data.Merge(s.assemblyData(described))
	s.addZone(p, in.Peek("parent_structure"))
	s.addUncutFeatures(p, append(in.Referrers("located_feature_for_located_assembly", "modified_assembly"),
		described.Referrers("located_feature_for_assembly", "modified_assembly")...))

	p.Children = s.locatedParts(parts, in)
	for _, child := range children {
		if !s.visited[child.Index] && depth < cis2.MostNesting {
			if made := s.assembly(child, depth+1); made != nil {
				p.Children = append(p.Children, made)
			}
		}
	}
	if len(p.Children) > 0 {
		p.Lowest = p.Children[0].Lowest // The main piece comes first.
	}
	for _, joint := range joints {
		p.Children = append(p.Children, s.locatedJoint(joint)...)
	}
	return p
}

func (s *Scene) assemblyData(described store.Instance) steel.Data {
	name := "CIS2_Assembly"
	if described.Is("assembly_design") {
		name = "CIS2_DesignMember"
	}
	data := s.facts.Describe(described)
	data.Add(s.facts.Attributes(name, described))
	for _, frame := range described.Referrers("assembly_design_structural_frame", "frame_members") {
		data.Groups = append(data.Groups, s.facts.Group(frame, "Frame", frame.Text("item_name"), frame.Text("type_of_frame")))
	}
	for _, support := range described.Referrers("assembly_design_structural_connection_external", "connected_member") {
		data.Add(s.facts.Attributes("CIS2_ExternalConnection", support))
	}
	for v := range described.Get("parent_assemblies").Each() {
		if parent := v.Peek(); parent.Exists() {
			data.Groups = append(data.Groups, s.facts.Group(parent, "Design assembly", parent.Text("item_name"), parent.Text("item_description")))
		}
	}
	return data
}

// addZone names the lot, sequence and zone that an assembly is in.
func (s *Scene) addZone(p *steel.Product, zone store.Instance) {
	set := steel.Set{Name: "CIS2_Zone"}
	if zone.Use(); zone.Is("located_structure") {
		zone.Peek("descriptive_structure").Use()
	}
	for depth := 0; zone.Is("zone") && depth < cis2.MostNesting; depth++ {
		kind := "Zone"
		switch {
		case zone.Is("zone_of_building_storey"):
			kind, p.Storey = "Storey", zone.ID
		case zone.Is("zone_of_structure_sequence_lot"):
			kind = "Lot"
		case zone.Is("zone_of_structure_sequence"):
			kind = "Sequence"
		}
		if set.Add(steel.Words(kind, zone.Text("zone_name"))); kind != "Storey" {
			p.Data.Groups = append(p.Data.Groups, s.facts.Group(zone, kind, zone.Text("zone_name"), zone.Text("zone_description")))
		}
		zone.Peek("zone_for_structure").Use()
		zone = zone.Peek("parent_zone")
	}
	p.Data.Add(set)
}

func (s *Scene) addUncutFeatures(p *steel.Product, features []store.Instance) {
	for _, located := range features {
		p.Data.Add(s.shapes.featureData(located))
		located.Note(note.CutDoubtful, "a feature of a whole assembly does not say which parts it cuts, so it is kept only as data")
	}
}

type locatedPart struct {
	store.Instance
	part  store.Instance
	stock *stock
	frame geom.Frame
}

// locatedParts returns the parts of an assembly, the main piece first.
func (s *Scene) locatedParts(all []store.Instance, assembly store.Instance) (products []*steel.Product) {
	parts := make([]locatedPart, 0, len(all))
	for _, in := range all {
		s.visited[in.Index] = true
		p := locatedPart{Instance: in}
		if s.store.Attempt(in, func() {
			p.frame, p.part = s.worldFrame(in), in.ReadRef("descriptive_part")
			p.stock = s.shapes.stockOf(p.part)
		}) {
			parts = append(parts, p)
		}
	}
	main := mainPiece(parts)
	for n, in := range parts {
		class, known := classOfPiece(in.stock, in.frame, in.Text("item_description")), []store.Instance{in.Instance, in.part}
		if n == main {
			class, known = classOfMainPiece(in, assembly), append(known, assembly.Peek("descriptive_assembly"))
		}
		features := in.Instance.Referrers("located_feature_for_located_part", "modified_part")
		t := s.shapes.partType(in.part, in.stock, class, features, in.Peek("location"))
		if t == nil {
			in.Note(note.ObjectFailed, "%s is left out: its cuts leave nothing of it", in.Kind.Name)
			continue
		}
		p := s.newProduct(s.identify(in.Instance, "part", in.frame), t, in.frame, known...)
		p.Tag, p.BarCode, p.Data = cmp.Or(in.Text("piece_mark"), p.Name), in.Text("bar_code"), s.facts.Describe(in.Instance)
		p.Data.Add(s.facts.Attributes("CIS2_LocatedPart", in.Instance, "item_name", "item_description", "piece_mark", "bar_code"))
		if products = append(products, p); n == main {
			slices.Reverse(products[:len(products)-1])
			slices.Reverse(products)
		}
	}
	return products
}

// mainPiece is the one that is marked so or, if none is, the largest that is not marked otherwise. It may be -1.
func mainPiece(parts []locatedPart) int {
	main := -1
	for n, in := range parts {
		marked := in.Get("main_piece")
		if marked.IsBool() && marked.ReadTrue() {
			return n
		}
		if !marked.IsBool() && (main < 0 || in.stock.rank() > parts[main].stock.rank()) {
			main = n
		}
	}
	return main
}
