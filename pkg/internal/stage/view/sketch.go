package view

import (
	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// sketch is the analysis model as the page draws it.
type sketch struct {
	members  [][]geom.Vec // each a line, or a closed outline
	supports []support
}

// support is a node that is held in some way.
type support struct {
	src       int64
	name      string
	at        geom.Vec
	condition *steel.Condition
}

// sketchOf reads the members and supports that can be read.
func sketchOf(model *cis2.Model) (drawn sketch) {
	for in := range model.Store.All("element") {
		var points []geom.Vec
		if cis2.IsCurveOrSurface(in) && model.Store.Try(func() { points = readLine(model, in) }) == nil {
			drawn.members = append(drawn.members, points)
		}
	}
	for in := range model.Store.All("node") {
		var node cis2.Node
		sound := model.Store.Attempt(in, func() { node = model.ReadNode(in) })
		if sound && node.Support != nil {
			held := support{src: in.ID, name: in.Text("node_name"), at: node.At, condition: node.Support}
			drawn.supports = append(drawn.supports, held)
		}
	}
	return drawn
}

func readLine(model *cis2.Model, in store.Instance) (points []geom.Vec) {
	element := model.ReadElement(in)
	if element.Curve != nil {
		return element.Curve.Points(model.Fine.Segments, model.Fine.Tolerance)
	}
	for _, end := range element.Ends {
		points = append(points, end.At)
	}
	if element.Corners > 0 {
		points = append(points[:element.Corners], points[0])
	}
	return points
}
