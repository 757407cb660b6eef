package body

import (
	"errors"
	"math"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/solid"
)

// Revolution turns a region, which lies in a frame's x-y plane, about a line in that plane. The angle is right-handed
// about the unit axis, and at most a full turn.
func Revolution(region geom.Region, frame geom.Frame, centre, axis geom.Vec, angle float64, f Fineness) (Body, error) {
	if angle < 0 {
		axis, angle = axis.Scale(-1), -angle
	}
	const wholeTurn = 2 * math.Pi * (1 - 1e-5) // as near as files write it
	if angle > wholeTurn {
		angle = 2 * math.Pi
	}
	lathe, outline, err := onLathe(region, frame, centre, axis, f.Tolerance)
	if err != nil {
		return Body{}, err
	}
	if angle == 2*math.Pi && len(outline) > 1 {
		return hollowRevolution(outline, lathe, f)
	}
	turned, err := revolve(outline, lathe, angle, f)
	if clear := outline[0].Bounds().Min.X > onAxis*f.Tolerance; err == nil && clear && angle <= math.Pi {
		piece := &turned.Pieces[0]
		piece.Profile, piece.Frame = &Profile{Region: outline}, geom.Frame{
			Origin: lathe.Origin, X: lathe.X, Y: lathe.Z, Z: lathe.Y.Scale(-1),
		}
		piece.Turn = &geom.Arc(lathe.Point(geom.X), lathe.Origin, lathe.Z, angle)[0]
	}
	return turned, err
}

// onAxis is how near to an axis, in tolerances, a point counts as on it. A nearer one would leave a pinhole.
const onAxis = 50

// onLathe returns the frame whose z is the axis and whose x points to the region, and the region in its x-z plane.
func onLathe(
	region geom.Region, frame geom.Frame, centre, axis geom.Vec, tolerance float64,
) (geom.Frame, geom.Region, error) {
	const mostTilt = 1e-4 // radians that a file's rounding explains
	if math.Abs(axis.Dot(frame.Z)) > mostTilt || math.Abs(frame.LocalPoint(centre).Z) > onAxis*tolerance {
		return frame, nil, errors.New("its axis is not in the plane of its area")
	}
	lathe, ok := geom.FrameZX(centre, axis, frame.Point(region.Centroid().Vec()).Sub(centre))
	local := lathe.Local(frame)
	flat := func(v geom.Vec) geom.Point { return geom.P(v.X, v.Z) }
	outline := region.Placed(geom.Placement{Origin: flat(local.Origin), X: flat(local.X), Y: flat(local.Y)})
	if !ok || outline[0].Bounds().Min.X < -onAxis*tolerance {
		return frame, nil, errors.New("its axis passes through its area")
	}
	return lathe, outline, nil
}

// revolve turns an outline, whose x is the radius and whose y is the height, about a frame's z.
func revolve(outline geom.Region, lathe geom.Frame, angle float64, f Fineness) (Body, error) {
	rings := outline.Flatten(f.Segments)
	points := 0
	for _, ring := range rings {
		points += len(ring)
		for n, p := range ring {
			if p.X < onAxis*f.Tolerance {
				ring[n].X = 0
			}
		}
	}
	rim := geom.Leg{From: geom.X.Scale(outline[0].Bounds().Max.X), Angle: angle}
	steps := rim.Chords(f.Segments, f.Tolerance)
	if steps*points > mostLoftPoints {
		return Body{}, errors.New("its area has too many points")
	}
	meshes, err := solid.Revolve(rings, angle, steps, f.Tolerance)
	if err != nil {
		return Body{}, err
	}
	turned := ofVolume(meshes, outline.Area()*outline.Centroid().X*angle)
	PlaceAll(turned.Pieces, lathe)
	return turned, nil
}

// hollowRevolution is a full turn of an outline with holes: that of its outer loop, less those of its holes.
func hollowRevolution(outline geom.Region, lathe geom.Frame, f Fineness) (Body, error) {
	var hollow Body
	for n, loop := range outline {
		turned, err := revolve(geom.NewRegion(loop), lathe, 2*math.Pi, f)
		if err != nil {
			return Body{}, err
		}
		if n == 0 {
			hollow.Pieces = turned.Pieces
		} else {
			hollow.Cuts = append(hollow.Cuts, turned.Pieces...)
		}
	}
	return hollow.Hollowed(f)
}

// Torus returns the ring about a frame's z. A minor radius that is not below the major one leaves it no hole.
func Torus(frame geom.Frame, major, minor float64, f Fineness) (Body, error) {
	outline := geom.NewRegion(geom.Circle(minor)).Placed(geom.Shift(geom.P(major, 0)))
	if minor > major {
		height := math.Sqrt(minor*minor - major*major)
		bulge := math.Tan(math.Atan2(height, -major) / 2)
		outline = geom.Region{{{Point: geom.P(0, -height), Bulge: bulge}, {Point: geom.P(0, height)}}}
	}
	return revolve(outline, frame, 2*math.Pi, f)
}

// Ellipsoid returns the solid with these semi-axes along a frame's axes.
func Ellipsoid(frame geom.Frame, semiAxes geom.Vec, f Fineness) (Body, error) {
	radius := max(semiAxes.X, semiAxes.Y, semiAxes.Z)
	halfDisc := geom.Region{{{Point: geom.P(0, -radius), Bulge: 1}, {Point: geom.P(0, radius)}}}
	ball, err := revolve(halfDisc, geom.World, 2*math.Pi, f)
	if err != nil {
		return Body{}, err
	}
	squeezed := geom.Frame{
		Origin: frame.Origin,
		X:      frame.X.Scale(semiAxes.X / radius),
		Y:      frame.Y.Scale(semiAxes.Y / radius),
		Z:      frame.Z.Scale(semiAxes.Z / radius),
	}
	volume := 4 * math.Pi / 3 * semiAxes.X * semiAxes.Y * semiAxes.Z
	return ofVolume([]*solid.Mesh{ball.Pieces[0].Mesh.Placed(squeezed)}, volume), nil
}

// Frustum joins a polygon in a frame's x-y plane to its image, which is scaled by a ratio about the origin and then
// moved to a point above it. A ratio of 0 makes a pyramid. Area is that of the outline that the polygon stands for.
func Frustum(base []geom.Point, area float64, frame geom.Frame, top geom.Vec, ratio float64, f Fineness) (Body, error) {
	var low, high []geom.Vec
	for _, p := range base {
		low = append(low, frame.Point(p.Vec()))
		high = append(high, frame.Point(top.Add(p.Vec().Scale(ratio))))
	}
	meshes, err := solid.Loft([][][]geom.Vec{{low}, {high}}, f.Tolerance).Welded(f.Tolerance)
	if err != nil {
		return Body{}, err
	}
	return ofVolume(meshes, area*top.Z*(1+ratio+ratio*ratio)/3), nil
}

// Cone is the Frustum of an ellipse with semi-axes a and b.
func Cone(a, b float64, frame geom.Frame, top geom.Vec, ratio float64, f Fineness) (Body, error) {
	widest := max(a, b) * max(ratio, 1)
	rim := geom.Leg{From: geom.X.Scale(widest), Angle: 2 * math.Pi}
	base := geom.Circle(1).Flatten(rim.Chords(f.Segments, f.Tolerance))
	for n, p := range base {
		base[n] = geom.P(a*p.X, b*p.Y)
	}
	return Frustum(base, math.Pi*a*b, frame, top, ratio, f)
}

// Oblique sweeps a region, which lies in a frame's x-y plane, along a vector that leads to the frame's +z side.
func Oblique(region geom.Region, frame geom.Frame, way geom.Vec, f Fineness) Piece {
	depth := way.Dot(frame.Z)
	piece := Extrusion(&Profile{Region: region}, frame, 0, depth)
	const square = 1e-9 // radians
	if way.Unit().Distance(frame.Z) < square {
		return piece
	}
	mesh := piece.Facets(f.Segments)
	far := mesh.Points[len(mesh.Points)/2:]
	for n := range far {
		far[n] = far[n].Add(way.Sub(frame.Z.Scale(depth)))
	}
	return Piece{Mesh: mesh, trueVolume: piece.Volume()}
}
