package readback

import (
	"math"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/readback/csg"
)

// Region returns the area that a profile covers, in the x-y plane of the solid that sweeps it.
func (v Value) Region() csg.Region {
	switch v.Entity() {
	case "IfcArbitraryClosedProfileDef", "IfcArbitraryProfileDefWithVoids":
		var holes [][]geom.Vec
		for _, curve := range v.Any("InnerCurves").Items() {
			holes = append(holes, curve.loop())
		}
		return csg.NewRegion(v.Get("OuterCurve").loop(), holes...)
	case "IfcMirroredProfileDef":
		return v.Get("ParentProfile").Region().Moved(geom.Frame{X: geom.V(-1, 0, 0), Y: geom.Y, Z: geom.Z})
	case "IfcDerivedProfileDef":
		return v.Get("ParentProfile").Region().Moved(v.Get("Operator").operator())
	case "IfcCompositeProfileDef":
		var region csg.Region
		for _, component := range v.List("Profiles") {
			region = append(region, component.Region()...)
		}
		return region
	}
	return v.centredRegion().Moved(v.Get("Position").Frame())
}

// centredRegion draws a parametric profile, which IFC centres on its bounding box.
func (v Value) centredRegion() csg.Region {
	switch v.Entity() {
	case "IfcCircleProfileDef":
		return csg.NewRegion(circle(v.size("Radius")))
	case "IfcCircleHollowProfileDef":
		return csg.NewRegion(circle(v.size("Radius")), circle(v.size("Radius")-v.size("WallThickness")))
	case "IfcRectangleProfileDef", "IfcRoundedRectangleProfileDef":
		return csg.NewRegion(v.rectangle(0, v.Any("RoundingRadius").Number()))
	case "IfcRectangleHollowProfileDef":
		inner := v.rectangle(v.size("WallThickness"), v.size("InnerFilletRadius"))
		return csg.NewRegion(v.rectangle(0, v.size("OuterFilletRadius")), inner)
	}
	return csg.NewRegion(rounded(v.openShape()))
}

func (v Value) openShape() []corner {
	switch v.Entity() {
	case "IfcIShapeProfileDef":
		return v.iShape()
	case "IfcAsymmetricIShapeProfileDef":
		return v.asymmetricIShape()
	case "IfcTShapeProfileDef":
		return v.tShape()
	case "IfcUShapeProfileDef":
		return v.uShape()
	case "IfcZShapeProfileDef":
		return v.zShape()
	case "IfcCShapeProfileDef":
		return v.cShape()
	case "IfcLShapeProfileDef":
		return v.lShape()
	}
	v.unknown("a profile")
	return nil
}

func (v Value) size(attribute string) float64 { return v.Get(attribute).Number() }

func circle(radius float64) []geom.Vec {
	return csg.Arc(geom.Vec{}, geom.X.Scale(radius), 2*math.Pi)[1:]
}

func (v Value) rectangle(inset, radius float64) []geom.Vec {
	x, y := v.size("XDim")/2-inset, v.size("YDim")/2-inset
	return rounded(withImage([]corner{{x, -y, radius}, {x, y, radius}}, -1, 1))
}

// corner is a corner of an outline, which a radius may round.
type corner struct{ x, y, radius float64 }

func (c corner) point() geom.Vec { return geom.V(c.x, c.y, 0) }

func rounded(corners []corner) []geom.Vec {
	var points []geom.Vec
	for n, c := range corners {
		if c.radius == 0 {
			points = append(points, c.point())
			continue
		}
		before, after := corners[(n+len(corners)-1)%len(corners)], corners[(n+1)%len(corners)]
		in, out := c.point().Sub(before.point()).Unit(), after.point().Sub(c.point()).Unit()
		turn := math.Atan2(in.Cross(out).Z, in.Dot(out))
		start := c.point().Sub(in.Scale(c.radius * math.Tan(math.Abs(turn)/2)))
		centre := start.Add(geom.Z.Cross(in).Scale(math.Copysign(c.radius, turn)))
		points = append(points, csg.Arc(centre, start, turn)...)
	}
	return points
}

// image returns corners with their x and y multiplied, in reverse order.
func image(corners []corner, x, y float64) []corner {
	var mirrored []corner
	for _, c := range slices.Backward(corners) {
		mirrored = append(mirrored, corner{c.x * x, c.y * y, c.radius})
	}
	return mirrored
}

// withImage completes half of a symmetric outline.
func withImage(half []corner, x, y float64) []corner { return slices.Concat(half, image(half, x, y)) }

// flange is a top flange that points toward +x. IFC's text does not say where a sloped one has its thickness:
// here it is halfway from root to tip, so that the slope does not change the area.
type flange struct {
	root, tip, top   float64
	thickness, slope float64
	fillet, edge     float64
}

// corners runs from the root along the underside, and up the tip.
func (f flange) corners() []corner {
	underside := f.top - f.thickness
	rise := math.Tan(f.slope) * (f.tip - f.root) / 2
	return []corner{{f.root, underside - rise, f.fillet}, {f.tip, underside + rise, f.edge}, {f.tip, f.top, 0}}
}

// flange reads the flange of an I, T, U or Z. The caller gives the x of its root and tip.
func (v Value) flange(root, tip float64) flange {
	return flange{
		root:      root,
		tip:       tip,
		top:       v.Any("Depth", "OverallDepth").Number() / 2,
		thickness: v.size("FlangeThickness"),
		slope:     v.Any("FlangeSlope").Number(),
		fillet:    v.size("FilletRadius"),
		edge:      v.Any("FlangeEdgeRadius", "EdgeRadius").Number(),
	}
}

func (v Value) iShape() []corner {
	quarter := v.flange(v.size("WebThickness")/2, v.size("OverallWidth")/2).corners()
	return withImage(slices.Concat(image(quarter, 1, -1), quarter), -1, 1)
}

func (v Value) asymmetricIShape() []corner {
	side := func(name string) []corner {
		return flange{
			root:      v.size("WebThickness") / 2,
			tip:       v.size(name+"FlangeWidth") / 2,
			top:       v.size("OverallDepth") / 2,
			thickness: v.size(name + "FlangeThickness"),
			slope:     v.size(name + "FlangeSlope"),
			fillet:    v.size(name + "FlangeFilletRadius"),
			edge:      v.size(name + "FlangeEdgeRadius"),
		}.corners()
	}
	return withImage(slices.Concat(image(side("Bottom"), 1, -1), side("Top")), -1, 1)
}

// tShape has its flange on top.
func (v Value) tShape() []corner {
	face, depth := v.size("WebThickness")/2, v.size("Depth")
	taper := math.Tan(v.size("WebSlope")) * (depth - v.size("FlangeThickness")) / 2
	toe := corner{face - taper, -depth / 2, v.size("WebEdgeRadius")}
	return withImage(append([]corner{toe}, v.flange(face+taper, v.size("FlangeWidth")/2).corners()...), -1, 1)
}

// uShape has its web toward -x.
func (v Value) uShape() []corner {
	x := v.size("FlangeWidth") / 2
	heel := corner{-x, v.size("Depth") / 2, 0}
	return withImage(append(v.flange(v.size("WebThickness")-x, x).corners(), heel), 1, -1)
}

// zShape has its top flange toward -x. A flange's width includes the web.
func (v Value) zShape() []corner {
	face := v.size("WebThickness") / 2
	heel := corner{-face, v.size("Depth") / 2, 0}
	half := append(v.flange(face, v.size("FlangeWidth")-face).corners(), heel)
	return slices.Concat(image(half, -1, 1), image(half, 1, -1))
}

// cShape has its web toward -x.
func (v Value) cShape() []corner {
	x, y := v.size("Width")/2, v.size("Depth")/2
	wall, lip := v.size("WallThickness"), y-v.size("Girth")
	inner, outer := v.size("InternalFilletRadius"), 0.0
	if inner > 0 {
		outer = inner + wall
	}
	return withImage([]corner{
		{wall - x, y - wall, inner}, {x - wall, y - wall, inner},
		{x - wall, lip, 0}, {x, lip, 0},
		{x, y, outer}, {-x, y, outer},
	}, 1, -1)
}

// lShape has its heel toward -x and -y. A sloped leg has its thickness halfway along its outstand.
func (v Value) lShape() []corner {
	depth, width, thickness := v.size("Depth"), v.size("Width"), v.size("Thickness")
	if width == 0 {
		width = depth
	}
	// From the heel, the inner faces are the lines y = floor - slope·x and x = wall - slope·y.
	slope := math.Tan(v.size("LegSlope"))
	floor, wall := thickness+slope*(width+thickness)/2, thickness+slope*(depth+thickness)/2
	rootX := (wall - slope*floor) / (1 - slope*slope)
	corners := []corner{
		{0, 0, 0}, {width, 0, 0}, {width, floor - slope*width, v.size("EdgeRadius")},
		{rootX, floor - slope*rootX, v.size("FilletRadius")},
		{wall - slope*depth, depth, v.size("EdgeRadius")}, {0, depth, 0},
	}
	for n := range corners {
		corners[n].x -= width / 2
		corners[n].y -= depth / 2
	}
	return corners
}
