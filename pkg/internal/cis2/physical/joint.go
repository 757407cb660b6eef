package physical

import (
	"cmp"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// mostFasteners bounds the layouts of one joint.
const mostFasteners = 10_000

// fastening is one fastener of a joint, in the joint's frame.
type fastening struct {
	*steel.Type
	at     geom.Vec
	system store.Instance
}

func (s *Scene) locatedJoint(in store.Instance) []*steel.Product {
	s.visited[in.Index] = true
	var frame geom.Frame
	if s.store.Try(func() { frame = s.worldFrame(in) }) != nil {
		s.store.Attempt(in, func() { s.worldFrame(in) })
		return nil
	}
	return s.joint(in, in.Text("item_name"), "descriptive_joint_system", frame, s.store.None())
}

// joint returns a product for each bolt and weld. The first of them keeps the joint's number and GUID.
func (s *Scene) joint(in store.Instance, name, attribute string, frame geom.Frame, connection store.Instance) (products []*steel.Product) {
	var all []fastening
	if s.omitted(in.Peek(attribute)) || !s.store.Attempt(in, func() {
		budget := mostFasteners
		all = s.fastenings(nil, in.ReadRef(attribute), &budget)
	}) || len(all) == 0 {
		return nil
	}
	first := s.facts.Identify(in, s.facts.Root, "joint", name, in.GetAny("item_description").Text(), s.facts.Corners(frame)...)
	var data steel.Data
	for n, f := range all {
		if n == 0 || f.system.Index != all[n-1].system.Index {
			data = s.jointData(in, f.system)
		}
		who := first
		if n > 0 {
			who.GUID = first.GUID.Nth("fastener", n)
		}
		p := s.newProduct(who, f.Type, frame.At(f.at), in, connection)
		p.Name, p.Data = cmp.Or(p.Name, f.Name), data
		products = append(products, p)
	}
	return products
}

func (s *Scene) omitted(system store.Instance) bool {
	return s.options.OmitBolts && system.Is("joint_system_mechanical") || s.options.OmitWelds && system.Is("joint_system_welded")
}

func (s *Scene) jointData(in, system store.Instance) steel.Data {
	shared, known := s.systemData[system.Index]
	if !known {
		shared = s.facts.Describe(system)
		set := s.facts.Attributes("CIS2_Joint", system, "layout_points", "weld_position", "place_of_assembly")
		set.Add(steel.Words("PlaceOfAssembly", workplace(system)))
		shared.Add(set)
		remember(s.systemData, system.Index, shared)
	}
	data := s.facts.Describe(in)
	data.Merge(shared)
	return data
}

func (s *Scene) fastenings(all []fastening, system store.Instance, budget *int) []fastening {
	spend := func() bool {
		if *budget--; *budget < 0 {
			system.Fail("the joint contains itself, or has more than the limit of %d fasteners", mostFasteners)
		}
		return !s.store.Failed()
	}
	switch {
	case !spend() || s.omitted(system):
	case system.Is("joint_system_complex"):
		for _, inner := range system.ReadRefs("systems") {
			all = s.fastenings(all, inner, budget)
		}
	case system.Is("joint_system_mechanical"):
		t := s.mechanismType(system.ReadRef("mechanism"))
		for v := range system.Get("layout_points").ReadItems() {
			if spend() {
				all = append(all, fastening{t, s.model.ReadPoint(v), system})
			}
		}
		if len(all) == 0 {
			system.Fail("its layout has no points")
		}
	case system.Is("joint_system_welded"):
		if _, known := s.welds[system.Index]; !known {
			if weld := s.weld(system); !s.store.Failed() {
				remember(s.welds, system.Index, weld)
			}
		}
		all = append(all, s.welds[system.Index])
	default:
		class := steel.Glue
		for v := range system.Get("specification").Each() {
			if v.Peek().Text("layer_type") == "grout" {
				class = steel.Grout
			}
		}
		t, _ := s.shapes.intern(&steel.Type{Class: class, Name: system.Text("item_name")})
		all = append(all, fastening{Type: t, system: system})
	}
	return all
}
