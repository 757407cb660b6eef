package physical

import (
	"cmp"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2/facts"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// detailedReader reads the detailed view: located assemblies, with their located parts and joints.
type detailedReader struct {
	model  *cis2.Model
	facts  *facts.Reader
	shapes *shapeReader
	joints *jointReader
	about  describer
	roster *roster

	visited []bool // of each instance
}

// walk visits the assemblies, and then whatever has lost its assembly but still has its place.
func (r *detailedReader) walk(visit func(*steel.Product)) {
	visitAll := func(products []*steel.Product) {
		for _, p := range products {
			visit(p)
		}
	}
	for in := range r.model.Store.All("located_assembly") {
		if !in.Peek("parent_structure").Is("located_assembly") {
			visitAll(r.assembly(in, 0))
		}
	}
	for in := range r.model.Store.All("located_assembly") {
		if !r.visited[in.Index] {
			in.Note(note.DataFailed, "an assembly stands alone, "+
				"since its parent failed, is its own ancestor or is nested over %d deep", cis2.MostNesting)
			visitAll(r.assembly(in, 0))
		}
	}
	for in := range r.model.Store.All("located_part") {
		if !r.visited[in.Index] {
			visitAll(r.parts([]store.Instance{in}, r.model.Store.None()))
		}
	}
	for in := range r.model.Store.All("located_joint_system") {
		if !r.visited[in.Index] {
			visitAll(r.joint(in))
		}
	}
}

// readFrame reads where a located item is in the world.
func (r *detailedReader) readFrame(in store.Instance) geom.Frame {
	return r.model.Up.Place(r.model.ReadFrame(in.ReadRef("location")))
}

func (r *detailedReader) identify(in store.Instance, role string, frame geom.Frame) steel.Identity {
	name, description := in.Text("item_name"), in.Text("item_description")
	return r.facts.Identify(in, r.facts.Root, role, name, description, r.facts.Corners(frame)...)
}

// assembly returns the product of a located assembly with all that is in it, if it has one.
func (r *detailedReader) assembly(in store.Instance, depth int) []*steel.Product {
	r.visited[in.Index] = true
	parts := in.Referrers("located_part", "parent_assembly")
	joints := in.Referrers("located_joint_system", "parent_assembly")
	children := in.Referrers("located_assembly", "parent_structure")
	if in.Peek("descriptive_assembly").Is("assembly_design") && len(parts)+len(joints)+len(children) == 0 {
		return nil // It only places design parts.
	}
	var frame geom.Frame
	if !r.model.Store.Attempt(in, func() { frame = r.readFrame(in) }) {
		return nil
	}
	p := r.roster.add(r.identify(in, "assembly", frame), nil, frame)
	r.describeAssembly(p, in)
	p.Children = r.parts(parts, in)
	for _, child := range children {
		if !r.visited[child.Index] && depth < cis2.MostNesting {
			p.Children = append(p.Children, r.assembly(child, depth+1)...)
		}
	}
	if len(p.Children) > 0 {
		p.Lowest = p.Children[0].Lowest // The main piece comes first.
	}
	for _, joint := range joints {
		p.Children = append(p.Children, r.joint(joint)...)
	}
	return []*steel.Product{p}
}

func (r *detailedReader) describeAssembly(p *steel.Product, in store.Instance) {
	described := in.Peek("descriptive_assembly")
	p.Tag = cmp.Or(in.Text("assembly_mark"), p.Name)
	p.BarCode = in.Text("bar_code")
	p.Workplace = workplace(described)
	p.Data = r.facts.Describe(in)
	saidAlready := []string{"item_name", "item_description", "assembly_mark", "bar_code"}
	p.Data.Add(r.facts.Attributes("CIS2_LocatedAssembly", in, saidAlready...))
	p.Data.Merge(r.about.assembly(described))
	r.about.addZone(p, in.Peek("parent_structure"))
	r.about.addUncutFeatures(p, in.Referrers("located_feature_for_located_assembly", "modified_assembly"))
	r.about.addUncutFeatures(p, described.Referrers("located_feature_for_assembly", "modified_assembly"))
}

// locatedPart is a located part whose place and stock have been read.
type locatedPart struct {
	source store.Instance
	part   store.Instance
	stock  *stock
	frame  geom.Frame
}

// parts returns the parts of an assembly, the main piece first.
func (r *detailedReader) parts(sources []store.Instance, assembly store.Instance) (products []*steel.Product) {
	parts := r.readParts(sources)
	main := mainPiece(parts)
	for n, part := range parts {
		if n == main {
			if p := r.part(part, classOfMainPiece(part, assembly), assembly.Peek("descriptive_assembly")); p != nil {
				products = slices.Insert(products, 0, p)
			}
			continue
		}
		class := classOfPiece(part.stock, part.frame, part.source.Text("item_description"))
		if p := r.part(part, class, r.model.Store.None()); p != nil {
			products = append(products, p)
		}
	}
	return products
}

func (r *detailedReader) readParts(sources []store.Instance) []locatedPart {
	parts := make([]locatedPart, 0, len(sources))
	for _, in := range sources {
		r.visited[in.Index] = true
		part := locatedPart{source: in}
		read := func() {
			part.frame = r.readFrame(in)
			part.part = in.ReadRef("descriptive_part")
			part.stock = r.shapes.stockOf(part.part)
		}
		if r.model.Store.Attempt(in, read) {
			parts = append(parts, part)
		}
	}
	return parts
}

// part returns the product of a located part, or nil. A main piece also stands for its assembly.
func (r *detailedReader) part(part locatedPart, class steel.Class, standsFor store.Instance) *steel.Product {
	in := part.source
	features := in.Referrers("located_feature_for_located_part", "modified_part")
	t := r.shapes.partType(part.part, part.stock, class, r.shapes.features(features, in.Peek("location")))
	p := r.roster.add(r.identify(in, "part", part.frame), t, part.frame, in, part.part, standsFor)
	p.Tag = cmp.Or(in.Text("piece_mark"), p.Name)
	p.BarCode = in.Text("bar_code")
	p.Data = r.facts.Describe(in)
	p.Data.Add(r.facts.Attributes("CIS2_LocatedPart", in, "item_name", "item_description", "piece_mark", "bar_code"))
	return p
}

// mainPiece finds the part that is marked so or, if none is, the largest that is not marked otherwise. It may be -1.
func mainPiece(parts []locatedPart) int {
	main := -1
	for n, part := range parts {
		marked := part.source.Get("main_piece")
		if marked.IsBool() && marked.ReadTrue() {
			return n
		}
		if !marked.IsBool() && (main < 0 || part.stock.rank() > parts[main].stock.rank()) {
			main = n
		}
	}
	return main
}

// joint returns the fasteners of a located joint.
func (r *detailedReader) joint(in store.Instance) []*steel.Product {
	r.visited[in.Index] = true
	joint := placedJoint{
		source: in,
		name:   in.Text("item_name"),
		system: in.Get("descriptive_joint_system"),
		member: r.model.Store.None(),
	}
	place := func() { joint.frame = r.readFrame(in) }
	if r.model.Store.Try(place) != nil { // Attempt would count it as used, even if it is omitted.
		r.model.Store.Attempt(in, place)
		return nil
	}
	return r.joints.products(joint)
}
