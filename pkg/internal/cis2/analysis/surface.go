package analysis

import (
	"math"

	"github.com/cis2ifc/cis2ifc/pkg/internal/assume"
	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

const surfaceAxes = "a surface element's own axes start at its first node, " +
	"with x along its first edge and z its normal"

// holds tells whether world points are all on a surface element, or within slack of it.
func holds(element *cis2.Element, points []geom.Vec, slack float64) bool {
	outline := element.Outline[0].Flatten(1)
	for _, p := range points {
		local := element.Frame.LocalPoint(p)
		flat := geom.P(local.X, local.Y)
		if math.Abs(local.Z) > slack || !geom.Encloses(outline, flat) && distanceToEdge(outline, flat) > slack {
			return false
		}
	}
	return true
}

func distanceToEdge(outline []geom.Point, p geom.Point) float64 {
	nearest := math.Inf(1)
	for n, from := range outline {
		side := outline[(n+1)%len(outline)].Sub(from)
		share := min(1, max(0, p.Sub(from).Dot(side)/side.Dot(side)))
		nearest = min(nearest, p.Sub(from.Add(side.Scale(share))).Length())
	}
	return nearest
}

// intoElement returns what takes a point's x and y along some axes as its place in an element.
func intoElement(element *cis2.Element, axes geom.Frame) func(geom.Vec) geom.Vec {
	return func(p geom.Vec) geom.Vec { return element.Frame.Point(axes.Flat(p).Vec()) }
}

// readOnSurface finds the element that some points are on, and returns them in the world. They are taken in the
// model's coordinates if that puts them on an element, and otherwise in the first element's own.
func (r *reader) readOnSurface(in store.Instance, links chain, given []geom.Vec) (link, []geom.Vec) {
	first := links[0].element
	inModel := make([]geom.Vec, len(given))
	inElement := make([]geom.Vec, len(given))
	for n, p := range given {
		inModel[n] = first.Model.Point(p)
		inElement[n] = intoElement(first, geom.World)(p)
	}
	for _, l := range links {
		if holds(l.element, inModel, r.mm) && r.source.Assume(in, assume.SurfacePlace) == assume.Global {
			return l, inModel
		}
	}
	for _, l := range links {
		if holds(l.element, inElement, r.mm) {
			in.Note(note.AnalysisMeaning, surfaceAxes)
			return l, inElement
		}
	}
	in.Fail("it does not lie within one surface element")
	return links[0], inElement
}

// xAsNormal is the axes of CIS/2's plates in those of a surface member.
var xAsNormal = geom.Frame{X: geom.Z, Y: geom.X, Z: geom.Y}

// inSurfaceAxes returns a release in the axes of a surface member.
func (r *reader) inSurfaceAxes(release store.Instance, given *steel.Condition) *steel.Condition {
	if r.source.Assume(release, assume.SurfaceRelease) == assume.AlongZ {
		return given
	}
	turned, f := *given, given.Freedoms
	turned.Freedoms = [6]steel.Freedom{f[1], f[2], f[0], f[4], f[5], f[3]}
	return &turned
}

// overturned is a surface member's axes as seen from its other face.
var overturned = geom.Frame{X: geom.X, Y: geom.V(0, -1, 0), Z: geom.V(0, 0, -1)}

// readSurfaceValue gives a local load in the member's axes, and a global one in the world's. CIS/2's plates, and its
// results for surfaces, have x as the normal, so a local load that has only x is taken as normal too.
func (r *reader) readSurfaceValue(in store.Instance, l link, v steel.Value) steel.Value {
	if !readIsLocal(in) {
		return v.Turned(l.element.Model)
	}
	if isOnlyX(v) && r.source.Assume(in, assume.SurfaceLoadX) == assume.Normal {
		v = v.Turned(xAsNormal)
	}
	if r.source.Assume(in, assume.SurfaceNormal) == assume.Reversed {
		v = v.Turned(overturned)
	}
	return v
}

func isOnlyX(v steel.Value) bool { return v.Along.Y == 0 && v.Along.Z == 0 && v.Around == (geom.Vec{}) }

func (r *reader) readPointOnSurface(in store.Instance, links chain, at geom.Vec, value steel.Value) []*steel.Load {
	l, points := r.readOnSurface(in, links, []geom.Vec{at})
	sample := steel.Sample{Value: r.readSurfaceValue(in, l, value), At: points[0]}
	return []*steel.Load{l.newLoad(steel.AtPoint, readIsLocal(in), sample)}
}

// readLineOnSurface gives the load in the world's axes, since a line has axes of its own beside the surface's.
func (r *reader) readLineOnSurface(in store.Instance, links chain, line lineLoad) []*steel.Load {
	l, points := r.readOnSurface(in, links, line.ends[:])
	if points[0].Distance(points[1]) < r.shortest {
		in.Fail("its line has no length on its element")
	}
	samples := make([]steel.Sample, len(points))
	for n, at := range points {
		value := r.readSurfaceValue(in, l, line.values[n])
		if line.local {
			value = value.Turned(l.member.Frame)
		}
		samples[n] = steel.Sample{Value: value, At: at, Local: geom.P(points[0].Distance(at), 0)}
	}
	load := l.newLoad(steel.AlongLine, false, samples...)
	load.Projected = line.projected
	return []*steel.Load{load}
}
