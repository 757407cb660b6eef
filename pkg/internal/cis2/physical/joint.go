package physical

import (
	"cmp"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/ifc"
)

// mostFasteners bounds the layouts of one joint.
const mostFasteners = 10_000

// fastening is one fastener of a joint, in the joint's frame.
type fastening struct {
	*ifc.Type
	at     geom.Vec
	system cis2.Instance
}

func (s *Scene) locatedJoint(in cis2.Instance) []*Product {
	s.visited[in.Index] = true
	var frame geom.Frame
	if s.Try(func() { frame = s.worldFrame(in) }) != nil {
		s.Attempt(in, func() { s.worldFrame(in) })
		return nil
	}
	return s.joint(in, in.Text("item_name"), "descriptive_joint_system", frame, s.None())
}

// joint returns a product for each bolt and weld. The first of them keeps the joint's number and GUID.
func (s *Scene) joint(in cis2.Instance, name, attribute string, frame geom.Frame, connection cis2.Instance) (products []*Product) {
	var all []fastening
	if s.omitted(in.Get(attribute).Peek()) || !s.Attempt(in, func() {
		budget := mostFasteners
		all = s.fastenings(nil, in.Ref(attribute), &budget)
	}) || len(all) == 0 {
		return nil
	}
	first := s.Identify(in, s.Root, "joint", name, in.Text("item_description"), s.Corners(frame)...)
	var data ifc.Data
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

func (s *Scene) omitted(system cis2.Instance) bool {
	return s.OmitBolts && system.Is("joint_system_mechanical") || s.OmitWelds && system.Is("joint_system_welded")
}

func (s *Scene) jointData(in, system cis2.Instance) ifc.Data {
	shared, known := s.systemData[system.Index]
	if !known {
		shared = s.Describe(system)
		set := s.Attributes("CIS2_Joint", system, "layout_points", "weld_position", "place_of_assembly")
		set.Add(ifc.Words("PlaceOfAssembly", workplace(system)))
		shared.Add(set)
		remember(s.systemData, system.Index, shared)
	}
	data := s.Describe(in)
	data.Merge(shared)
	return data
}

func (s *Scene) fastenings(all []fastening, system cis2.Instance, budget *int) []fastening {
	spend := func() bool {
		if *budget--; *budget < 0 {
			system.Fail("the joint contains itself, or has more than the limit of %d fasteners", mostFasteners)
		}
		return !s.Failed()
	}
	switch {
	case !spend() || s.omitted(system):
	case system.Is("joint_system_complex"):
		for _, inner := range system.Refs("systems") {
			all = s.fastenings(all, inner, budget)
		}
	case system.Is("joint_system_mechanical"):
		t := s.mechanismType(system.Ref("mechanism"))
		for v := range system.Get("layout_points").Items() {
			if spend() {
				all = append(all, fastening{t, v.Point(), system})
			}
		}
		if len(all) == 0 {
			system.Fail("its layout has no points")
		}
	case system.Is("joint_system_welded"):
		if _, known := s.welds[system.Index]; !known {
			if weld := s.weld(system); !s.Failed() {
				remember(s.welds, system.Index, weld)
			}
		}
		all = append(all, s.welds[system.Index])
	default:
		class := ifc.Glue
		for v := range system.Get("specification").Each() {
			if v.Peek().Text("layer_type") == "grout" {
				class = ifc.Grout
			}
		}
		t, _ := s.intern(&ifc.Type{Class: class, Name: system.Text("item_name")})
		all = append(all, fastening{Type: t, system: system})
	}
	return all
}
