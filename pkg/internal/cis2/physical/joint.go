package physical

import (
	"cmp"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/assume"
	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2/facts"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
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
	located    map[string]anchor // the fasteners of located joints, if there are design joints to compare
}

func newJointReader(
	model *cis2.Model, facts *facts.Reader, shapes *shapeReader, roster *roster, options Options,
) *jointReader {
	r := &jointReader{
		model: model, facts: facts, shapes: shapes, roster: roster, options: options,
		bolts:      boltReader{model: model, facts: facts, shapes: shapes, known: map[int32][]bolt{}},
		welds:      weldReader{model: model, facts: facts, shapes: shapes, known: map[int32]fastening{}},
		systemData: map[int32]steel.Data{},
	}
	if model.Store.First("design_joint_system").Exists() {
		r.located = map[string]anchor{}
	}
	return r
}

// placedJoint is a located joint system, or one occurrence of a design joint system.
type placedJoint struct {
	source  store.Instance
	name    string
	system  store.Value // refers to its joint_system
	frame   geom.Frame
	parents []store.Instance // the design assemblies that it belongs to
}

// fastening is one bolt or weld of a joint.
type fastening struct {
	fastener   *steel.Type
	at         geom.Vec // in the joint's frame
	system     store.Instance
	isReversed bool // it runs along the joint's -x
}

// frameIn returns the frame of a fastening in a joint's.
func (f fastening) frameIn(joint geom.Frame) geom.Frame {
	frame := joint.At(f.at)
	if f.isReversed {
		frame.X = frame.X.Scale(-1)
		frame.Y = frame.Y.Scale(-1)
	}
	return frame
}

// products returns a product for each bolt and weld. The first of them keeps the joint's number and GUID.
func (r *jointReader) products(joint placedJoint) []*steel.Product {
	if r.isOmitted(joint.system.Peek()) {
		return nil
	}
	all := fastenings{joint: joint.source}
	read := func() {
		system := joint.system.ReadInstance()
		r.gather(&all, system)
		all.withinLimit(system)
	}
	if !r.model.Store.Attempt(joint.source, read) {
		return nil
	}
	list := slices.DeleteFunc(all.list, func(f fastening) bool { return r.isDetailed(joint, f) })
	if len(list) == 0 {
		return nil
	}
	description := joint.source.GetAny("item_description").Text()
	corners := r.facts.Corners(joint.frame)
	first := r.facts.Identify(joint.source, r.facts.Root, "joint", joint.name, description, corners...)
	own := r.facts.Describe(joint.source)
	if len(list) > 1 {
		own.Groups = append(own.Groups, groupOf(first))
	}
	products := make([]*steel.Product, len(list))
	var data steel.Data
	for n, f := range list {
		if n == 0 || f.system.Index != list[n-1].system.Index {
			data = steel.Data{}
			data.Merge(own)
			data.Merge(r.dataOf(f.system))
		}
		who := first
		if n > 0 {
			who.GUID = first.GUID.Nth("fastener", n)
		}
		products[n] = r.product(who, joint, f)
		products[n].Data = data
	}
	return products
}

// groupOf returns the group that keeps the fasteners of one joint together.
func groupOf(joint steel.Identity) *steel.Group {
	who := steel.Identity{GUID: joint.GUID.Derive("joint"), Name: cmp.Or(joint.Name, "Joint"), Src: joint.Src}
	return &steel.Group{Identity: who, Kind: "Joint"}
}

func (r *jointReader) product(who steel.Identity, joint placedJoint, f fastening) *steel.Product {
	who.Name = cmp.Or(who.Name, f.fastener.Name)
	p := r.roster.add(who, f.fastener, f.frameIn(joint.frame), joint.source)
	r.roster.link(p, joint.parents...)
	if r.located != nil && joint.source.Is("located_joint_system") {
		r.located[r.keyOf(joint, f)] = anchorOf(p)
	}
	return p
}

// keyOf is the same for one fastener in both views: bolts of one diameter at one point and along one line, or equal
// welds in one frame.
func (r *jointReader) keyOf(joint placedJoint, f fastening) string {
	corners := r.facts.Corners(f.frameIn(joint.frame))
	key := slices.Clone(f.fastener.GUID[:])
	if f.fastener.Diameter > 0 {
		key = r.facts.AppendPlace(nil, geom.X.Scale(f.fastener.Diameter))
		corners = corners[:2]
	}
	for _, corner := range corners {
		key = r.facts.AppendPlace(key, corner)
	}
	return string(key)
}

// isDetailed tells a fastener of a design joint that a located joint has too. That one then stands for both.
func (r *jointReader) isDetailed(joint placedJoint, f fastening) bool {
	if len(r.located) == 0 || !joint.source.Is("design_joint_system") {
		return false
	}
	twin, found := r.located[r.keyOf(joint, f)]
	found = found && r.model.Assume(joint.source, assume.BothViews) == assume.Merged
	if found {
		r.roster.linkAnchor(twin, joint.source)
		for _, parent := range joint.parents {
			r.roster.linkAnchor(twin, parent)
		}
	}
	return found
}

// tryBody runs a read of something's shape. A fault costs only the body, and is reported.
func tryBody(in store.Instance, what string, read func()) (ok bool) {
	err := in.Store.Try(read)
	if err != nil {
		in.Note(note.NoBody, "%s has no body: %v", what, err)
	}
	return err == nil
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
	joint   store.Instance
	list    []fastening
	systems int // how many have been read, so that a joint that contains itself comes to an end
}

// withinLimit tells whether reading may go on.
func (all *fastenings) withinLimit(system store.Instance) bool {
	const mostSystems = 2 * mostFasteners // one for each fastener, and as many to group them
	if len(all.list) > mostFasteners || all.systems > mostSystems {
		system.Fail("the joint contains itself, or has more than the limit of %d fasteners", mostFasteners)
	}
	return !system.Store.Failed()
}

func (r *jointReader) gather(all *fastenings, system store.Instance) {
	all.systems++
	if !all.withinLimit(system) || r.isOmitted(system) {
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

// gatherLayout repeats a mechanism at each point. If there are none, the joint is one fastener without a body.
func (r *jointReader) gatherLayout(all *fastenings, system store.Instance) {
	bolts := r.bolts.read(system)
	var points []geom.Vec
	hasLayout := tryBody(system, "a joint", func() {
		points = r.model.ReadLayout(system, system.Get("layout_points"))
		if len(points) == 0 {
			system.Fail("its layout has no points")
		}
	})
	if !hasLayout {
		t, _ := r.shapes.intern(&steel.Type{Class: bolts[0].fastener.Class, Name: bolts[0].fastener.Name})
		all.list = append(all.list, fastening{fastener: t, system: system})
		return
	}
	for _, point := range points {
		for _, b := range bolts {
			if all.withinLimit(system) {
				all.list = append(all.list, r.boltAt(point, b, all.joint, system))
			}
		}
	}
}

func (r *jointReader) boltAt(point geom.Vec, b bolt, joint, system store.Instance) fastening {
	f := fastening{fastener: b.fastener, system: system}
	f.isReversed = b.axis != nil && r.model.Assume(joint, b.axis) == assume.Reversed
	if f.isReversed {
		b.along = -b.along
	}
	f.at = point.Add(geom.X.Scale(b.along))
	return f
}

// adhesive returns glue or grout, which has no body.
func (r *jointReader) adhesive(system store.Instance) fastening {
	class := steel.Glue
	for _, layer := range cis2.PeekAll(system, "specification") {
		if layer.Text("layer_type") == "grout" {
			class = steel.Grout
		}
	}
	system.Note(note.NoBody,
		"a joint of adhesive or grout has no body, since its specification gives no shape")
	t, _ := r.shapes.intern(&steel.Type{Class: class, Name: system.Text("item_name")})
	return fastening{fastener: t, system: system}
}
