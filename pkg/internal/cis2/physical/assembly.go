package physical

import (
	"cmp"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/ifc"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
)

// detailedModel visits the assemblies, and then whatever has lost its assembly but still has its place.
func (s *Scene) detailedModel() {
	for _, onlyRoots := range []bool{true, false} {
		for in := range s.All("located_assembly") {
			nested := in.Get("parent_structure").Peek().Is("located_assembly")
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
	for in := range s.All("located_part") {
		if !s.visited[in.Index] {
			s.visitAll(s.locatedParts([]cis2.Instance{in}, s.None()))
		}
	}
	for in := range s.All("located_joint_system") {
		if !s.visited[in.Index] {
			s.visitAll(s.locatedJoint(in))
		}
	}
}

func (s *Scene) visitAll(products []*Product) {
	for _, p := range products {
		s.visit(p)
	}
}

// worldFrame reads where a located item is.
func (s *Scene) worldFrame(in cis2.Instance) geom.Frame {
	return s.Up.Place(in.Ref("location").Frame())
}

func (s *Scene) assembly(in cis2.Instance, depth int) *Product {
	s.visited[in.Index] = true
	parts, joints := s.Links("located_part", "parent_assembly").To(in), s.Links("located_joint_system", "parent_assembly").To(in)
	children := s.Links("located_assembly", "parent_structure").To(in)
	described := in.Get("descriptive_assembly").Peek()
	if described.Is("assembly_design") && len(parts)+len(joints)+len(children) == 0 {
		return nil // It only places design parts.
	}
	var frame geom.Frame
	if !s.Attempt(in, func() { frame = s.worldFrame(in) }) {
		return nil
	}
	p := s.newProduct(s.identify(in, "assembly", frame), nil, frame)
	p.Tag, p.BarCode, p.Workplace = cmp.Or(in.Text("assembly_mark"), p.Name), in.Text("bar_code"), workplace(described)
	p.Data = s.Describe(in)
	p.Data.Add(s.Attributes("CIS2_LocatedAssembly", in, "item_name", "item_description", "assembly_mark", "bar_code"))
	p.Data.Merge(s.assemblyData(described))
	s.addZone(p, in.Get("parent_structure").Peek())
	s.addUncutFeatures(p, append(s.Links("located_feature_for_located_assembly", "modified_assembly").To(in),
		s.Links("located_feature_for_assembly", "modified_assembly").To(described)...))

	p.Children = s.locatedParts(parts, in)
	for _, child := range children {
		if !s.visited[child.Index] && depth < cis2.MostNesting {
			if made := s.assembly(child, depth+1); made != nil {
				p.Children = append(p.Children, made)
			}
		}
	}
	if len(p.Children) > 0 {
		p.lowest = p.Children[0].lowest // The main piece comes first.
	}
	for _, joint := range joints {
		p.Children = append(p.Children, s.locatedJoint(joint)...)
	}
	return p
}

func (s *Scene) assemblyData(described cis2.Instance) ifc.Data {
	name := "CIS2_Assembly"
	if described.Is("assembly_design") {
		name = "CIS2_DesignMember"
	}
	data := s.Describe(described)
	data.Add(s.Attributes(name, described))
	for _, frame := range s.Links("assembly_design_structural_frame", "frame_members").To(described) {
		data.Groups = append(data.Groups, s.Group(frame, "Frame", frame.Text("item_name"), frame.Text("type_of_frame")))
	}
	for _, support := range s.Links("assembly_design_structural_connection_external", "connected_member").To(described) {
		data.Add(s.Attributes("CIS2_ExternalConnection", support))
	}
	for v := range described.Get("parent_assemblies").Each() {
		if parent := v.Peek(); parent.Exists() {
			data.Groups = append(data.Groups, s.Group(parent, "Design assembly", parent.Text("item_name"), parent.Text("item_description")))
		}
	}
	return data
}

// addZone names the lot, sequence and zone that an assembly is in.
func (s *Scene) addZone(p *Product, zone cis2.Instance) {
	set := ifc.Set{Name: "CIS2_Zone"}
	if zone.Use(); zone.Is("located_structure") {
		zone.Get("descriptive_structure").Peek().Use()
	}
	for depth := 0; zone.Is("zone") && depth < cis2.MostNesting; depth++ {
		kind := "Zone"
		switch {
		case zone.Is("zone_of_building_storey"):
			kind, p.zone = "Storey", zone.Index+1
		case zone.Is("zone_of_structure_sequence_lot"):
			kind = "Lot"
		case zone.Is("zone_of_structure_sequence"):
			kind = "Sequence"
		}
		if set.Add(ifc.Words(kind, zone.Text("zone_name"))); kind != "Storey" {
			p.Data.Groups = append(p.Data.Groups, s.Group(zone, kind, zone.Text("zone_name"), zone.Text("zone_description")))
		}
		zone.Get("zone_for_structure").Peek().Use()
		zone = zone.Get("parent_zone").Peek()
	}
	p.Data.Add(set)
}

func (s *Scene) addUncutFeatures(p *Product, features []cis2.Instance) {
	for _, located := range features {
		p.Data.Add(s.featureData(located))
		located.Note(note.CutDoubtful, "a feature of a whole assembly does not say which parts it cuts, so it is kept only as data")
	}
}

type locatedPart struct {
	cis2.Instance
	part  cis2.Instance
	stock *stock
	frame geom.Frame
}

// locatedParts returns the parts of an assembly, the main piece first.
func (s *Scene) locatedParts(all []cis2.Instance, assembly cis2.Instance) (products []*Product) {
	parts := make([]locatedPart, 0, len(all))
	for _, in := range all {
		s.visited[in.Index] = true
		p := locatedPart{Instance: in}
		if s.Attempt(in, func() {
			p.frame, p.part = s.worldFrame(in), in.Ref("descriptive_part")
			p.stock = s.stockOf(p.part)
		}) {
			parts = append(parts, p)
		}
	}
	main := mainPiece(parts)
	for n, in := range parts {
		class, known := classOfPiece(in.stock, in.frame, in.Text("item_description")), []cis2.Instance{in.Instance, in.part}
		if n == main {
			class, known = classOfMainPiece(in, assembly), append(known, assembly.Get("descriptive_assembly").Peek())
		}
		features := s.Links("located_feature_for_located_part", "modified_part").To(in.Instance)
		t := s.partType(in.part, in.stock, class, features, in.Get("location").Peek())
		if t == nil {
			in.Note(note.ObjectFailed, "%s is left out: its cuts leave nothing of it", in.Kind.Name)
			continue
		}
		p := s.newProduct(s.identify(in.Instance, "part", in.frame), t, in.frame, known...)
		p.Tag, p.BarCode, p.Data = cmp.Or(in.Text("piece_mark"), p.Name), in.Text("bar_code"), s.Describe(in.Instance)
		p.Data.Add(s.Attributes("CIS2_LocatedPart", in.Instance, "item_name", "item_description", "piece_mark", "bar_code"))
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
		if marked.IsBool() && marked.True() {
			return n
		}
		if !marked.IsBool() && (main < 0 || in.stock.rank() > parts[main].stock.rank()) {
			main = n
		}
	}
	return main
}
