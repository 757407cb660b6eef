package physical

import (
	"cmp"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2/facts"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// detailedReader reads the detailed view: located assemblies, with their located parts and joints.
type detailedReader struct {
	model   *cis2.Model
	facts   *facts.Reader
	placer  *cis2.Placer
	members *members
	shapes  *shapeReader
	joints  *jointReader
	design  *designReader
	about   describer
	roster  *roster

	twins   *twins
	visited []bool        // of each instance
	inside  []int32       // the assemblies being read, from the outermost
	counts  map[int32]int // the located parts of each part, once a quantity needs them
}

// placedAssembly is one occurrence of a located assembly. A part that has lost its assembly has one that is all None.
type placedAssembly struct {
	source    store.Instance
	described store.Instance
	member    store.Instance // the design member that it is or is made from, or None
	stand     *cis2.Stand
	isOnePart bool // it holds one located part, and no assembly
}

// words returns the texts that may say what an assembly is, the most telling first.
func (a placedAssembly) words() []string {
	return []string{
		a.source.Text("item_description"), a.described.Text("assembly_use"), a.described.Text("item_description"),
	}
}

// walk visits the assemblies, and then whatever has lost its assembly but still has its place.
func (r *detailedReader) walk(visit func(*steel.Product)) {
	instances := r.model.Store
	r.twins = &twins{}
	if instances.First("located_part").Exists() {
		r.twins = newTwins(r.model, r.design.readAhead())
	}
	visitAll := func(products []*steel.Product) {
		for _, p := range products {
			visit(p)
		}
	}
	for in := range instances.All("located_assembly") {
		if !in.Peek("parent_structure").Is("located_assembly") && isProduct(in, 0) {
			r.outermost(in, visit)
		}
	}
	for in := range instances.All("located_assembly") {
		if !r.visited[in.Index] && isProduct(in, 0) {
			in.Note(note.DataFailed, "an assembly stands alone, "+
				"since its parent failed, is its own ancestor or is nested over %d deep", cis2.MostNesting)
			visitAll(r.nested(in, nil))
		}
	}
	for in := range instances.All("located_part") {
		if !r.visited[in.Index] {
			visitAll(r.parts([]store.Instance{in}, r.placedAt(nil)))
		}
	}
	for in := range instances.All("located_joint_system") {
		if !r.visited[in.Index] {
			visitAll(r.joint(in, nil))
		}
	}
}

// isProduct tells a located assembly that becomes an object from one that only places design parts.
func isProduct(located store.Instance, depth int) bool {
	if !located.Peek("descriptive_assembly").Is("assembly_design") || holdsSteel(located) ||
		len(located.Referrers("located_joint_system", "parent_assembly")) > 0 {
		return true
	}
	for _, child := range located.Referrers("located_assembly", "parent_structure") {
		if depth < cis2.MostNesting && isProduct(child, depth+1) {
			return true
		}
	}
	return false
}

func holdsSteel(located store.Instance) bool {
	return len(located.Referrers("located_part", "parent_assembly")) > 0
}

// outermost visits an assembly that is in no other, at each of its stands.
func (r *detailedReader) outermost(in store.Instance, visit func(*steel.Product)) {
	r.visited[in.Index] = true
	var stands []*cis2.Stand
	if r.model.Store.Attempt(in, func() { stands = r.placer.ReadStands(in) }) {
		for _, stand := range stands {
			visit(r.assembly(stand))
		}
		r.placer.Forget(in)
	}
}

// nested returns the product of an assembly on a stand of its parent, unless it fails.
func (r *detailedReader) nested(in store.Instance, parent *cis2.Stand) []*steel.Product {
	r.visited[in.Index] = true
	var stand *cis2.Stand
	if !r.model.Store.Attempt(in, func() { stand = r.placer.ReadStandOn(in, parent) }) {
		return nil
	}
	return []*steel.Product{r.assembly(stand)}
}

// placedAt returns the assembly of a stand, which may be nil.
func (r *detailedReader) placedAt(stand *cis2.Stand) placedAssembly {
	if stand == nil {
		none := r.model.Store.None()
		return placedAssembly{source: none, described: none, member: none}
	}
	in := stand.Located
	a := placedAssembly{source: in, described: in.Peek("descriptive_assembly"), stand: stand}
	a.member = designOf(a.described)
	a.isOnePart = r.isOnePart(in)
	return a
}

// isOnePart tells an assembly that holds one located part, and no assembly.
func (r *detailedReader) isOnePart(in store.Instance) bool {
	instances := r.model.Store
	return instances.Links("located_part", "parent_assembly").Count(in) == 1 &&
		instances.Links("located_assembly", "parent_structure").Count(in) == 0
}

// assembly returns the product of a located assembly, with all that is in it.
func (r *detailedReader) assembly(stand *cis2.Stand) *steel.Product {
	in := stand.Located
	parts := in.Referrers("located_part", "parent_assembly")
	children := in.Referrers("located_assembly", "parent_structure")
	a := r.placedAt(stand)
	isShaped := a.described.Is("assembly_manufacturing") && isDrawnByShape(a.described, len(parts)+len(children) > 0)

	p := r.newAssembly(a)
	if !a.isOnePart && !isShaped {
		r.about.addUncutFeatures(p, featuresOfAssembly(in, a.described))
	}
	p.Children = append(r.parts(parts, a), r.subassemblies(children, stand)...)
	if isShaped {
		p.Children = append(p.Children, r.shaped(a))
	}
	if len(p.Children) > 0 {
		p.Lowest = p.Children[0].Lowest // The main piece comes first.
	}
	if len(p.Children) > 0 && !a.isOnePart && !isShaped && r.isWholeFlight(a) {
		p.Whole, _ = classOfMember(a.member)
	}
	for _, joint := range in.Referrers("located_joint_system", "parent_assembly") {
		p.Children = append(p.Children, r.joint(joint, stand)...)
	}
	return p
}

// isWholeFlight tells an assembly that is all of a stair or a ramp.
func (r *detailedReader) isWholeFlight(a placedAssembly) bool {
	related, _ := relationsOf(a.member)
	return a.member.Exists() && r.members.flightOf(a.member).Index == a.member.Index && len(related) <= 1
}

func (r *detailedReader) subassemblies(children []store.Instance, parent *cis2.Stand) (products []*steel.Product) {
	if len(r.inside) >= cis2.MostNesting {
		return nil
	}
	r.inside = append(r.inside, parent.Located.Index)
	for _, child := range children {
		if !slices.Contains(r.inside, child.Index) && isProduct(child, 0) {
			products = append(products, r.nested(child, parent)...)
		}
	}
	r.inside = r.inside[:len(r.inside)-1]
	return products
}

// newAssembly returns an assembly's product, without its parts.
func (r *detailedReader) newAssembly(a placedAssembly) *steel.Product {
	name, description := a.source.Text("item_name"), a.source.Text("item_description")
	who := r.facts.Identify(a.source, r.facts.Root, "assembly", name, description, r.facts.Corners(a.stand.Frame)...)
	if r.facts.HasGUID(a.described) && len(a.described.Referrers("located_assembly", "descriptive_assembly")) == 1 {
		r.facts.Inherit(&who, a.source, a.described)
	}
	p := r.roster.add(who, nil, a.stand.Frame)
	p.Tag = cmp.Or(assemblyMark(a.source), name)
	p.Kind = a.kind()
	p.BarCode = a.source.Text("bar_code")
	p.Workplace = workplace(a.described)
	p.Data = r.about.locatedAssembly(a.source)
	p.Data.Merge(r.about.assembly(a.described))
	r.about.addZone(p, a.source.Peek("parent_structure"))
	return p
}

// joint returns the fasteners of a located joint, on a stand of its assembly or on nil.
func (r *detailedReader) joint(in store.Instance, assembly *cis2.Stand) []*steel.Product {
	r.visited[in.Index] = true
	joint := placedJoint{source: in, name: in.Text("item_name"), system: in.Get("descriptive_joint_system")}
	place := func() { joint.frame = r.placer.ReadFrameOn(in, assembly) }
	if r.model.Store.Try(place) != nil { // Attempt would count it as used, even if it is omitted.
		r.model.Store.Attempt(in, place)
		return nil
	}
	return r.joints.products(joint)
}
