package normalize

import (
	"fmt"
	"math"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/bulk"
	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/schema"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
	"github.com/cis2ifc/cis2ifc/pkg/internal/units"
)

// quantities holds the dimension of each x in the schema's x_unit, x_measure and x_measure_with_unit. Where
// several have one dimension, the first names a measure that does not say what it is.
var quantities = []struct {
	name string
	units.Dimension
}{
	{"length", units.Length}, {"positive_length", units.Length}, {"numeric", units.Dimension{}}, {"plane_angle", units.Dimension{}},
	{"positive_plane_angle", units.Dimension{}}, {"solid_angle", units.Dimension{}}, {"ratio", units.Dimension{}}, {"positive_ratio", units.Dimension{}},
	{"area", units.Dimension{Length: 2}}, {"volume", units.Dimension{Length: 3}}, {"modulus", units.Dimension{Length: 3}}, {"inertia", units.Dimension{Length: 4}},
	{"mass", units.Mass}, {"mass_per_length", units.Dimension{Length: -1, Mass: 1}}, {"time", units.Time},
	{"thermodynamic_temperature", units.Temperature}, {"temperature_gradient", units.Dimension{Length: -1, Temperature: 1}},
	{"force", units.Force}, {"pressure", units.Pressure},
	{"force_per_length", units.Dimension{Mass: 1, Time: -2}}, {"linear_stiffness", units.Dimension{Mass: 1, Time: -2}},
	{"moment", units.Dimension{Length: 2, Mass: 1, Time: -2}}, {"rotational_stiffness", units.Dimension{Length: 2, Mass: 1, Time: -2}},
	{"frequency", units.Dimension{Time: -1}}, {"rotational_velocity", units.Dimension{Time: -1}}, {"rotational_acceleration", units.Dimension{Time: -2}},
	{"linear_velocity", units.Dimension{Length: 1, Time: -1}}, {"linear_acceleration", units.Dimension{Length: 1, Time: -2}},
}

// quantityOf finds the quantity in the name of a unit, a measure or a measure with its unit.
func quantityOf(name string) (dimension units.Dimension, ok bool) {
	name = strings.TrimSuffix(strings.TrimSuffix(strings.TrimSuffix(name, "_unit"), "_with"), "_measure")
	for n := range quantities {
		if quantities[n].name == name {
			return quantities[n].Dimension, true
		}
	}
	return dimension, false
}

// unitUse is a unit where a type of measure is wanted.
type unitUse struct {
	unit   int32
	wanted *schema.Type
}

// measure writes a plain number where the schema says what it measures, and a typed value where it does not.
func (n *normalizer) measure(in store.Instance, wanted *schema.Type) (problem string) {
	value, source := in.Get("value_component"), in.Peek("unit_component")
	use := unitUse{source.Index, wanted}
	if scale, known := n.scales[use]; known {
		if number := value.Bare(); number.IsNumber() {
			return n.number(number.Float(), scale)
		}
	}
	unit, problem := n.unit(source, 0)
	dimension, plain := quantityOf(wanted.Name)
	if wanted.Name == "orientation_select" {
		plain = true
	}
	switch {
	case !plain && value.Bare().IsString():
		return n.typed(in, value, cis2.Schema().Type("measure_value"))
	case !value.Bare().IsNumber():
		return fmt.Sprintf("#%d has no number", in.ID)
	case problem != "":
		return fmt.Sprintf("#%d: %s", in.ID, problem)
	case !plain && wanted.Name == "derived_measure_with_unit":
		return n.number(value.Bare().Float(), n.system.Scale(unit))
	case !plain:
		return n.typedNumber(nameOf(value, unit.Dimension), value.Bare().Float(), n.system.Scale(unit))
	}
	unit, fits := unit.As(dimension)
	if !fits {
		return fmt.Sprintf("#%d has a unit of the wrong kind", in.ID)
	}
	if unit.Zero != 0 { // Differences of temperature come only as typed values.
		return n.number(units.Tidy(value.Bare().Float()*unit.Factor+unit.Zero), 1)
	}
	n.scales[use] = n.system.Scale(unit)
	return n.number(value.Bare().Float(), n.scales[use])
}

// nameOf keeps a typed value's own name if that agrees with its unit.
func nameOf(value store.Value, dimension units.Dimension) string {
	own := strings.ToLower(value.Field("type").Text())
	if claimed, ok := quantityOf(own); ok && claimed == dimension {
		return own
	}
	for _, q := range quantities {
		if q.Dimension == dimension {
			return q.name + "_measure"
		}
	}
	return "numeric_measure"
}

func (n *normalizer) typedNumber(name string, value, scale float64) (problem string) {
	n.out = append(bulk.AppendString(append(n.out, `{"type":`...), name), `,"value":`...)
	problem = n.number(value, scale)
	n.out = append(n.out, '}')
	return problem
}

// typed writes a select's value that is no reference.
func (n *normalizer) typed(in store.Instance, v store.Value, t *schema.Type) (problem string) {
	member := t.Members[strings.ToUpper(v.Field("type").Text())]
	if member == nil {
		return "the value is not of the right type"
	}
	if dimension, ok := quantityOf(member.Name); ok && v.Bare().IsNumber() && !strings.Contains(member.Name, "ratio") {
		// A measure without a unit keeps its kind only if the file leaves no doubt about the unit.
		if unit, sole := n.soleUnit(dimension); sole {
			return n.typedNumber(member.Name, v.Bare().Float(), n.system.Scale(unit))
		}
		return n.typedNumber("numeric_measure", v.Bare().Float(), 1)
	}
	n.out = append(bulk.AppendString(append(n.out, `{"type":`...), member.Name), `,"value":`...)
	start := len(n.out)
	if problem = n.value(in, v.Bare(), member); len(n.out) == start {
		n.out = append(n.out, `""`...)
	}
	n.out = append(n.out, '}')
	return problem
}

func (n *normalizer) point(in store.Instance, _ *schema.Type) (problem string) {
	if !in.Get("r").IsSet() {
		return n.coordinates(in, in.Get("coordinates"), "length_measure")
	}
	angle := func(name string) float64 {
		return in.Get(name).Bare().Float() * n.scaleOf(in, "plane_angle_measure", in.Get(name).Bare().Float())
	}
	p := geom.X.Scale(in.Get("r").Bare().Float()).Turn(geom.Z, angle("theta")).Add(geom.Z.Scale(in.Get("z").Bare().Float()))
	if in.Is("spherical_point") {
		p = geom.Z.Scale(in.Get("r").Bare().Float()).Turn(geom.Y, angle("theta")).Turn(geom.Z, angle("phi"))
	}
	n.out = append(n.out, '[')
	for _, value := range p.Array() {
		problem += n.number(units.Tidy(value), n.scaleOf(in, "length_measure", value))
		n.out = append(n.out, ',')
	}
	n.out = bulk.Close(n.out, ']')
	return problem
}

func (n *normalizer) direction(in store.Instance, _ *schema.Type) (problem string) {
	return n.coordinates(in, in.Get("direction_ratios"), "")
}

func (n *normalizer) coordinates(in store.Instance, v store.Value, measure string) (problem string) {
	n.out = append(n.out, '[')
	count := 0
	for item := range v.Each() {
		if item = item.Bare(); !item.IsNumber() || !v.IsList() || math.IsInf(item.Float(), 0) {
			return fmt.Sprintf("#%d has a coordinate that is not a finite number", in.ID)
		}
		problem += n.number(item.Float(), n.scaleOf(in, measure, item.Float()))
		n.out, count = append(n.out, ','), count+1
	}
	if count == 0 || count > 3 {
		return fmt.Sprintf("#%d has %d coordinates", in.ID, count)
	}
	n.out = bulk.Close(n.out, ']')
	return problem
}
