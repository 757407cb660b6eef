package readback

import (
	"math"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
)

// Sample is the value of a load or a result at a point. All three are in the world's axes.
type Sample struct {
	At     geom.Vec
	Along  geom.Vec // a force, a force per true length or area, or a displacement
	Around geom.Vec // a moment, a moment per true length, or a rotation
}

// Carrier returns the node or member that a load or a result is on.
func (v Value) Carrier() Value {
	carriers := v.related("IfcRelConnectsStructuralActivity", "RelatedStructuralActivity", "RelatingElement")
	return v.onlyOne("carrier", carriers)
}

// extent returns what has an activity's vertex, edge or face: the activity, or else its carrier.
func (v Value) extent() Value {
	if v.topology().Exists() {
		return v
	}
	return v.Carrier()
}

// Samples reads a load or a result. There is one sample at a point. Along a line there are two or more, in order.
// On a surface there is one at each corner. Between samples the value varies linearly.
func (v Value) Samples() []Sample {
	corners := v.extent().vertices()
	var samples []Sample
	switch load := v.Get("AppliedLoad"); {
	case load.Is("IfcStructuralLoadConfiguration"):
		samples = v.configuredSamples(corners)
	case v.Any("SubsequentAppliedLoads").Exists():
		samples = v.varyingSamples()
	default:
		for _, corner := range corners {
			samples = append(samples, v.sample(load, corner))
		}
	}
	if v.Get("AppliedLoad").Is("IfcStructuralLoadConfiguration") && v.extent().topology().Is("IfcFaceSurface") {
		samples = atCorners(samples, corners)
	}
	if v.Any("ProjectedOrTrue").Text() == "PROJECTED_LENGTH" {
		project(samples)
	}
	return samples
}

func (v Value) sample(load Value, at geom.Vec) Sample {
	var along, around string
	switch load.Entity() {
	case "IfcStructuralLoadSingleForce":
		along, around = "Force", "Moment"
	case "IfcStructuralLoadLinearForce":
		along, around = "LinearForce", "LinearMoment"
	case "IfcStructuralLoadPlanarForce":
		along = "PlanarForce"
	case "IfcStructuralLoadSingleDisplacement":
		along, around = "Displacement", "RotationalDisplacementR"
	case "IfcStructuralLoadTemperature": // It has no direction.
	default:
		load.unknown("a load")
	}
	axes := geom.World
	if v.Get("GlobalOrLocal").Text() == "LOCAL_COORDS" {
		axes = v.Carrier().localAxes()
	}
	inWorld := func(prefix string) geom.Vec { return axes.Direction(load.components(prefix)) }
	return Sample{At: at, Along: inWorld(along), Around: inWorld(around)}
}

// configuredSamples reads IFC4's varying load. Its locations are along an edge, and ascend, or are in a plane.
func (v Value) configuredSamples(corners []geom.Vec) (samples []Sample) {
	values, locations := v.List("AppliedLoad.Values"), v.Get("AppliedLoad.Locations").Points()
	onEdge := v.extent().topology().Is("IfcEdge")
	for n, location := range locations {
		if !onEdge {
			samples = append(samples, v.sample(values[n], v.extent().plane().Point(location)))
			continue
		}
		edge := corners[1].Sub(corners[0])
		if n > 0 && location.X <= locations[n-1].X || location.X < 0 || location.X > edge.Length()+samePlace {
			v.fail("its locations %v do not ascend along its edge", locations)
		}
		samples = append(samples, v.sample(values[n], corners[0].Add(edge.Unit().Scale(location.X))))
	}
	return samples
}

// varyingSamples reads IFC2X3's varying load, which has a vertex for each value.
func (v Value) varyingSamples() (samples []Sample) {
	values := append(v.List("AppliedLoad"), v.List("SubsequentAppliedLoads")...)
	for n, place := range v.List("VaryingAppliedLoadLocation.ShapeRepresentations") {
		samples = append(samples, v.sample(values[n], v.Frame().Point(place.Get("Items.0").Vec())))
	}
	return samples
}

// atCorners returns the values that three samples of a surface load give at its corners.
func atCorners(samples []Sample, corners []geom.Vec) (spread []Sample) {
	a, b, c := samples[0], samples[1], samples[2]
	normal := geom.Normal([]geom.Vec{a.At, b.At, c.At})
	for _, corner := range corners {
		weight := func(from, to Sample) float64 {
			return geom.Normal([]geom.Vec{corner, from.At, to.At}).Dot(normal) / normal.Dot(normal)
		}
		along := a.Along.Scale(weight(b, c)).Add(b.Along.Scale(weight(c, a))).Add(c.Along.Scale(weight(a, b)))
		spread = append(spread, Sample{At: corner, Along: along})
	}
	return spread
}

// project turns values per projected length or area into values per true one. Each component acts on as much of
// the line or surface as shows along its axis.
func project(samples []Sample) {
	var points []geom.Vec
	for _, s := range samples {
		points = append(points, s.At)
	}
	shown := func(axis geom.Vec) float64 {
		if normal := geom.Normal(points); normal.Length() > samePlace {
			return math.Abs(normal.Unit().Dot(axis))
		}
		return points[1].Sub(points[0]).Unit().Cross(axis).Length()
	}
	for n, s := range samples {
		samples[n].Along = geom.V(s.Along.X*shown(geom.X), s.Along.Y*shown(geom.Y), s.Along.Z*shown(geom.Z))
	}
}
