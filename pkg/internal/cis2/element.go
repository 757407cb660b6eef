package cis2

import (
	"cmp"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/assume"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// Element is a curve or surface element of an analysis model, in world coordinates.
type Element struct {
	Ends  []End      // from start to end, or around a surface
	Frame geom.Frame // a curve's x runs along its chord; a surface's z is its normal, and x its first edge
	Model geom.Frame // the axes of its model

	Curve    geom.Path // nil if it is straight
	Length   float64   // along its curve
	Stations []Station // one if it is prismatic, and else from its start to its end
	unrolled geom.Vec  // the z at its start that the stations' rolls are measured from

	Corners   int // how many of the ends outline a surface
	Outline   geom.Region
	Thickness float64
}

// End is an element_node_connectivity.
type End struct {
	Source, Node store.Instance
	NodeAt       geom.Vec
	At           geom.Vec // the element's own point, off the node by any eccentricity
	Along        float64  // how far along a curve element that is
}

// IsCurveOrSurface tells the elements that ReadElement can read.
func IsCurveOrSurface(in store.Instance) bool {
	return in.Is("element_curve") || in.Is("element_surface")
}

// ReadElement reads a curve or surface element.
func (m *Model) ReadElement(in store.Instance) *Element {
	model := m.ReadModelFrame(in.ReadRef("parent_model"))
	ends := m.readEnds(in)
	m.offsetEnds(in, model, ends)
	return m.readBetween(in, model, ends)
}

// readBetween reads an element whose ends are known.
func (m *Model) readBetween(in store.Instance, model geom.Frame, ends []End) *Element {
	e := &Element{Model: model, Frame: geom.World, Ends: ends}
	isSurface := in.Is("element_surface")
	switch {
	case len(e.Ends) < 2 || isSurface && len(e.Ends) < 3:
		in.Fail("it has only %d nodes", len(e.Ends))
	case in.Store.Failed():
	case isSurface:
		m.readSurfaceElement(in, e)
	default:
		m.readCurveElement(in, e)
	}
	return e
}

// readEnds returns an element's ends, at their nodes, in the order of their numbers.
func (m *Model) readEnds(element store.Instance) (ends []End) {
	for _, link := range element.Referrers("element_node_connectivity", "connecting_element") {
		link.Use()
		end := End{Source: link, Node: link.ReadRef("connecting_node")}
		end.NodeAt = m.readNodePoint(end.Node)
		end.At = end.NodeAt
		ends = append(ends, end)
	}
	sortEnds(ends, func(end End) float64 { return end.Source.Get("connectivity_number").Float() })
	return ends
}

// offsetEnds moves an element's ends by their eccentricities.
func (m *Model) offsetEnds(element store.Instance, model geom.Frame, ends []End) {
	var centred *Element // as it is without eccentricities
	if m.Chosen.Of(assume.Eccentricity) == assume.Local && slices.ContainsFunc(ends, isEccentric) {
		centred = m.readBetween(element, model, slices.Clone(ends))
	}
	for n, end := range ends {
		if !isEccentric(end) {
			continue
		}
		offset, axes := readEccentricity(end.Source.ReadRef("eccentricity")), model
		if offset != (geom.Vec{}) && m.Assume(end.Source, assume.Eccentricity) == assume.Local && !m.Store.Failed() {
			axes = centred.axesAt(end.NodeAt)
		}
		ends[n].At = end.At.Add(axes.Direction(offset))
	}
}

func isEccentric(end End) bool { return end.Source.Get("eccentricity").IsSet() }

// axesAt returns an element's axes where it is nearest to a point.
func (e *Element) axesAt(point geom.Vec) geom.Frame {
	if e.Corners > 0 {
		return e.Frame
	}
	along, _ := e.Axis().Nearest(point)
	return e.FrameAt(along)
}

func sortEnds(ends []End, key func(End) float64) {
	slices.SortStableFunc(ends, func(a, b End) int { return cmp.Compare(key(a), key(b)) })
}

func readEccentricity(in store.Instance) geom.Vec {
	return geom.V(
		in.Get("x_eccentricity").ReadLength(),
		in.Get("y_eccentricity").ReadLength(),
		in.Get("z_eccentricity").ReadLength())
}
