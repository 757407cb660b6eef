package cis2

import (
	"cmp"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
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
	e := &Element{Model: m.ReadModelFrame(in.ReadRef("parent_model")), Frame: geom.World}
	e.Ends = m.readEnds(in, e.Model)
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

// readEnds returns an element's ends in the order of their numbers.
func (m *Model) readEnds(element store.Instance, model geom.Frame) (ends []End) {
	for _, link := range element.Referrers("element_node_connectivity", "connecting_element") {
		link.Use()
		end := End{Source: link, Node: link.ReadRef("connecting_node")}
		end.NodeAt = m.readNodePoint(end.Node)
		end.At = end.NodeAt
		if offset := link.ReadOptionalRef("eccentricity"); offset.Exists() {
			end.At = end.At.Add(model.Direction(readEccentricity(offset)))
			link.Note(note.AnalysisMeaning,
				"an eccentricity is taken in the model's global axes, from the node to the element")
		}
		ends = append(ends, end)
	}
	sortEnds(ends, func(end End) float64 { return end.Source.Get("connectivity_number").Float() })
	return ends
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
