package analysis

import (
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/ifc"
	"github.com/cis2ifc/cis2ifc/pkg/internal/mapping"
)

// Sketch is the analysis model as a viewer draws it.
type Sketch struct {
	Members  []SketchedMember
	Supports []SketchedSupport
}

// SketchedMember is a line, or a closed outline.
type SketchedMember struct {
	Src    int64
	Points []geom.Vec
}

// SketchedSupport is a node that is held in some way.
type SketchedSupport struct {
	Src  int64
	Name string
	At   geom.Vec
	*ifc.Condition
}

// Draw reads the members and supports that can be read.
func Draw(s *mapping.Source) (sketch Sketch) {
	for in := range s.All("element") {
		var points []geom.Vec
		if in.IsCurveOrSurface() && s.Try(func() {
			e := in.Element()
			for _, end := range e.Ends {
				points = append(points, end.At)
			}
			if e.Corners > 0 {
				points = append(points[:e.Corners], points[0])
			}
		}) == nil {
			sketch.Members = append(sketch.Members, SketchedMember{in.ID, points})
		}
	}
	m := &mapper{Source: s, nodes: map[int32]*node{}}
	for in := range s.All("node") {
		var n *node
		if s.Attempt(in, func() { n = m.node(in) }) && n.support != nil {
			sketch.Supports = append(sketch.Supports, SketchedSupport{in.ID, in.Text("node_name"), n.at, n.support})
		}
	}
	return sketch
}
