package normalize

import (
	"fmt"
	"math"

	"github.com/cis2ifc/cis2ifc/pkg/internal/bulk"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/schema"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
	"github.com/cis2ifc/cis2ifc/pkg/internal/units"
)

// point writes a point as a list of coordinates.
func (n *normalizer) point(in store.Instance, _ *schema.Type) (problem string) {
	if !in.Get("r").IsSet() {
		return n.coordinates(in, in.Get("coordinates"), "length_measure")
	}
	n.out = append(n.out, '[')
	xyz := n.fromPolar(in).Array()
	coordinates := xyz[:]
	if in.Is("polar_point") {
		coordinates = xyz[:2]
	}
	for _, value := range coordinates {
		problem += n.number(units.Tidy(value), n.units.scaleOf(in, "length_measure", value))
		n.out = append(n.out, ',')
	}
	n.out = bulk.Close(n.out, ']')
	return problem
}

// fromPolar returns a polar, cylindrical or spherical point, in the source's length unit.
func (n *normalizer) fromPolar(in store.Instance) geom.Vec {
	number := func(name string) float64 { return in.Get(name).Bare().Float() }
	angle := func(name string) float64 {
		return number(name) * n.units.scaleOf(in, "plane_angle_measure", number(name))
	}
	if in.Is("spherical_point") {
		return geom.Z.Scale(number("r")).Turn(geom.Y, angle("theta")).Turn(geom.Z, angle("phi"))
	}
	return geom.X.Scale(number("r")).Turn(geom.Z, angle("theta")).Add(geom.Z.Scale(number("z")))
}

func (n *normalizer) direction(in store.Instance, _ *schema.Type) (problem string) {
	return n.coordinates(in, in.Get("direction_ratios"), "")
}

func (n *normalizer) coordinates(in store.Instance, v store.Value, measure string) (problem string) {
	n.out = append(n.out, '[')
	count := 0
	for item := range v.Each() {
		item = item.Bare()
		if !item.IsNumber() || !v.IsList() || math.IsInf(item.Float(), 0) {
			return fmt.Sprintf("#%d has a coordinate that is not a finite number", in.ID)
		}
		problem += n.number(item.Float(), n.units.scaleOf(in, measure, item.Float()))
		n.out = append(n.out, ',')
		count++
	}
	if count == 0 || count > 3 {
		return fmt.Sprintf("#%d has %d coordinates", in.ID, count)
	}
	n.out = bulk.Close(n.out, ']')
	return problem
}
