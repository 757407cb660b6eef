package section

import (
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
)

// Outline draws the shape as IFC's profiles stand: centred on its bounding box, a tee's flange on top, and the
// back of a channel or angle toward -x.
func (s Shape) Outline() geom.Region {
	region, _ := s.outline()
	return region
}

// SymmetricAcross tells whether the shape is its own image in the vertical axis.
func (s Shape) SymmetricAcross() bool {
	return s.Kind != Channel && s.Kind != LippedC && s.Kind != Angle && s.Kind != Z
}

func (s Shape) outline() (geom.Region, bool) {
	switch s.Kind {
	case Round:
		return geom.NewRegion(geom.Circle(s.Depth / 2)), true
	case Pipe:
		return geom.NewRegion(geom.Circle(s.Depth/2), geom.Circle(s.Depth/2-s.Web)), true
	case Flat:
		return geom.NewRegion(geom.RoundedRectangle(s.Width, s.Depth, s.EdgeRadius)), true
	case Box:
		inner := geom.RoundedRectangle(s.Width-2*s.Web, s.Depth-2*s.Web, s.RootRadius)
		return geom.NewRegion(geom.RoundedRectangle(s.Width, s.Depth, s.EdgeRadius), inner), true
	}
	loop, fits := geom.Rounded(s.corners()...)
	return geom.NewRegion(loop), fits
}

// corners runs anticlockwise round an open section.
func (s Shape) corners() []geom.Corner {
	x, y, web := s.Width/2, s.Depth/2, s.Web
	top := Flange{s.Width, s.Flange, s.RootRadius, s.EdgeRadius, s.Slope}
	switch s.Kind {
	case I:
		return s.beamCorners(top, top)
	case AsymmetricI:
		return s.beamCorners(top, s.Bottom)
	case T:
		taper := s.WebSlope * (s.Depth - s.Flange) / 2
		right := append([]geom.Corner{geom.C(web/2-taper, -y, 0)}, s.underside(top, 0, web/2+taper, x)...)
		return append(right, leftForRight(right)...)
	case Channel:
		upper := append(s.underside(top, -x, web-x, x), geom.C(-x, y, 0))
		return append(upper, upsideDown(upper)...)
	case Z:
		upper := append(s.underside(top, 0, web/2, s.Width-web/2), geom.C(-web/2, y, 0))
		return append(leftForRight(upper), upsideDown(upper)...)
	case LippedC:
		upper := s.foldedHalf()
		return append(upper, upsideDown(upper)...)
	}
	return s.angleCorners()
}

func (s Shape) beamCorners(top, bottom Flange) []geom.Corner {
	right := upsideDown(s.underside(bottom, 0, s.Web/2, bottom.Width/2))
	right = append(right, s.underside(top, 0, s.Web/2, top.Width/2)...)
	right[len(right)-1].Radius = s.CrownRadius
	return append(right, leftForRight(right)...)
}

// foldedHalf is the upper half of a lipped C.
func (s Shape) foldedHalf() []geom.Corner {
	x, y, wall := s.Width/2, s.Depth/2, s.Web
	inner, outer := s.RootRadius, 0.0
	if inner > 0 {
		outer = inner + wall
	}
	root, heel := geom.C(wall-x, y-wall, inner), geom.C(-x, y, outer)
	if s.Lip <= wall {
		return []geom.Corner{root, geom.C(x, y-wall, 0), geom.C(x, y, 0), heel}
	}
	return []geom.Corner{
		root, geom.C(x-wall, y-wall, inner), geom.C(x-wall, y-s.Lip, 0),
		geom.C(x, y-s.Lip, 0), geom.C(x, y, outer), heel,
	}
}

// underside runs from the root of a top flange, along its underside and up its tip.
func (s Shape) underside(f Flange, back, root, tip float64) []geom.Corner {
	gauge := (root + tip) / 2
	if s.GaugeFromCentre {
		gauge = (back + tip) / 2
	}
	level := s.Depth/2 - f.Thickness
	return []geom.Corner{
		geom.C(root, level+(root-gauge)*f.Slope, f.RootRadius),
		geom.C(tip, level+(tip-gauge)*f.Slope, f.EdgeRadius),
		geom.C(tip, s.Depth/2, 0),
	}
}

func (s Shape) angleCorners() []geom.Corner {
	x, y, t, slope := s.Width/2, s.Depth/2, s.Web, s.Slope
	// Each leg has its nominal thickness halfway along its outstand; the root is where the two inner faces meet.
	floor, wall := t+slope*(s.Width+t)/2, t+slope*(s.Depth+t)/2
	root := geom.P(wall-slope*floor, floor-slope*wall).Scale(1 / (1 - slope*slope))
	return []geom.Corner{
		geom.C(-x, -y, 0),
		geom.C(x, -y, 0),
		geom.C(x, floor-slope*s.Width-y, s.EdgeRadius),
		geom.C(root.X-x, root.Y-y, s.RootRadius),
		geom.C(wall-slope*s.Depth-x, y, s.EdgeRadius),
		geom.C(-x, y, 0),
	}
}

func leftForRight(corners []geom.Corner) []geom.Corner { return reflected(corners, -1, 1) }

func upsideDown(corners []geom.Corner) []geom.Corner { return reflected(corners, 1, -1) }

// reflected returns the corners scaled by x and y, in reverse order.
func reflected(corners []geom.Corner, x, y float64) []geom.Corner {
	image := make([]geom.Corner, len(corners))
	for n, c := range corners {
		image[len(corners)-1-n] = geom.C(c.X*x, c.Y*y, c.Radius)
	}
	return image
}
