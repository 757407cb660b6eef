package physical

import (
	"cmp"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2/facts"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// mostFasteners bounds the layouts of one joint.
const mostFasteners = 10_000

// jointReader reads the bolts, welds and adhesives of joints.
type jointReader struct {
	model   *cis2.Model
	facts   *facts.Reader
	shapes  *shapeReader
	roster  *roster
	bolts   boltReader
	welds   weldReader
	options Options

	systemData map[int32]steel.Data
}

func newJointReader(
	model *cis2.Model, facts *facts.Reader, shapes *shapeReader, roster *roster, options Options,
) *jointReader {
	return &jointReader{
		model: model, facts: facts, shapes: shapes, roster: roster, options: options,
		bolts:      boltReader{model: model, facts: facts, shapes: shapes, known: map[int32]*steel.Type{}},
		welds:      weldReader{model: model, facts: facts, shapes: shapes, known: map[int32]fastening{}},
		systemData: map[int32]steel.Data{},
	}
}

// placedJoint is a located joint system, or one occurrence of a design joint system.
type placedJoint struct {
	source store.Instance
	name   string
	system store.Value // refers to its joint_system
	frame  geom.Frame
	member store.Instance // the design assembly that it belongs to, or None
}

// fastening is one bolt or weld of a joint.
type fastening struct {
	fastener *steel.Type
	at       geom.Vec // in the joint's frame
	system   store.Instance
}

// products returns a product for each bolt and weld. The first of them keeps the joint's number and GUID.
func (r *jointReader) products(joint placedJoint) (products []*steel.Product) {
	if r.isOmitted(joint.system.Peek()) {
		return nil
	}
	all := fastenings{budget: mostFasteners}
	read := func() { r.gather(&all, joint.system.ReadInstance()) }
	if !r.model.Store.Attempt(joint.source, read) || len(all.list) == 0 {
		return nil
	}
	description := joint.source.GetAny("item_description").Text()
	corners := r.facts.Corners(joint.frame)
	first := r.facts.Identify(joint.source, r.facts.Root, "joint", joint.name, description, corners...)
	var data steel.Data
	for n, f := range all.list {
		if n == 0 || f.system.Index != all.list[n-1].system.Index {
			data = r.facts.Describe(joint.source)
			data.Merge(r.dataOf(f.system))
		}
		who := first
		who.Name = cmp.Or(who.Name, f.fastener.Name)
		if n > 0 {
			who.GUID = first.GUID.Nth("fastener", n)
		}
		p := r.roster.add(who, f.fastener, joint.frame.At(f.at), joint.source, joint.member)
		p.Data = data
		products = append(products, p)
	}
	return products
}

func (r *jointReader) isOmitted(system store.Instance) bool {
	return r.options.OmitBolts && system.Is("joint_system_mechanical") ||
		r.options.OmitWelds && system.Is("joint_system_welded")
}

func (r *jointReader) dataOf(system store.Instance) steel.Data {
	if data, known := r.systemData[system.Index]; known {
		return data
	}
	data := r.facts.Describe(system)
	set := r.facts.Attributes("CIS2_Joint", system, "layout_points", "weld_position", "place_of_assembly")
	set.Add(steel.Words("PlaceOfAssembly", workplace(system)))
	data.Add(set)
	remember(r.systemData, system.Index, data)
	return data
}

// fastenings gathers those of one joint.
type fastenings struct {
	list   []fastening
	budget int // each system and each fastener spends one, so that a joint that contains itself comes to an end
}

// spend tells whether reading may go on.
func (all *fastenings) spend(system store.Instance) bool {
	all.budget--
	if all.budget < 0 {
		system.Fail("the joint contains itself, or has more than the limit of %d fasteners", mostFasteners)
	}
	return !system.Store.Failed()
}

func (r *jointReader) gather(all *fastenings, system store.Instance) {
	if !all.spend(system) || r.isOmitted(system) {
		return
	}
	switch {
	case system.Is("joint_system_complex"):
		for _, inner := range system.ReadRefs("systems") {
			r.gather(all, inner)
		}
	case system.Is("joint_system_mechanical"):
		r.gatherLayout(all, system)
	case system.Is("joint_system_welded"):
		all.list = append(all.list, r.welds.read(system))
	default:
		all.list = append(all.list, r.adhesive(system))
	}
}

func (r *jointReader) gatherLayout(all *fastenings, system store.Instance) {
	bolt := r.bolts.read(system.ReadRef("mechanism"))
	for point := range system.Get("layout_points").ReadItems() {
		if all.spend(system) {
			all.list = append(all.list, fastening{fastener: bolt, at: r.model.ReadPoint(point), system: system})
		}
	}
	if len(all.list) == 0 {
		system.Fail("its layout has no points")
	}
}

// adhesive returns glue or grout, which has no body.
func (r *jointReader) adhesive(system store.Instance) fastening {
	class := steel.Glue
	for _, layer := range peekAll(system, "specification") {
		if layer.Text("layer_type") == "grout" {
			class = steel.Grout
		}
	}
	t, _ := r.shapes.intern(&steel.Type{Class: class, Name: system.Text("item_name")})
	return fastening{fastener: t, system: system}
}
