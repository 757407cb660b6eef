package cis2file

import (
	"fmt"
	"math"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/schema"
)

// quantity is force^force × length^length × angle^angle × mass^mass.
type quantity struct{ force, length, angle, mass int }

var quantities = map[string]quantity{
	"length": {length: 1}, "positive_length": {length: 1}, "area": {length: 2}, "modulus": {length: 3}, "inertia": {length: 4},
	"force": {force: 1}, "moment": {force: 1, length: 1}, "pressure": {force: 1, length: -2}, "force_per_length": {force: 1, length: -1},
	"linear_stiffness": {force: 1, length: -1}, "rotational_stiffness": {force: 1, length: 1, angle: -1},
	"plane_angle": {angle: 1}, "mass": {mass: 1}, "mass_per_length": {mass: 1, length: -1}, "density": {mass: 1, length: -3},
}

// Own converts a value of a quantity to the file's unit: with Inches, that is inches, kips and degrees.
func (d *File) Own(name string, value float64) float64 {
	if q := quantities[name]; d.Inches {
		return value / math.Pow(25.4, float64(q.length)) / math.Pow(4448.2216152605, float64(q.force)) / math.Pow(math.Pi/180, float64(q.angle))
	}
	return value
}

func (d *File) number(t *schema.Type, v float64) string {
	name, withUnit := strings.CutSuffix(t.Name, "_measure_with_unit")
	if t.Name == "orientation_select" {
		name, withUnit = "plane_angle", true
	}
	if withUnit {
		return d.value(t, d.Measure(name, v))
	}
	return spellReal(d.Own(strings.TrimSuffix(name, "_measure"), v))
}

// Measure writes a measure with its unit.
func (d *File) Measure(name string, v float64) Ref {
	upper := strings.ToUpper(name)
	return d.instance(fmt.Sprintf("%s_MEASURE_WITH_UNIT(%s_MEASURE(%s),#%d)", upper, upper, spellReal(d.Own(name, v)), d.Unit(name)))
}

// Unit returns the file's unit of a quantity.
func (d *File) Unit(name string) Ref {
	bare := func(label, kind, exponents string) Ref {
		dimensions := d.once("DIMENSIONAL_EXPONENTS(" + exponents + ",0.,0.,0.,0.)")
		parts := fmt.Sprintf("%s_UNIT()NAMED_UNIT(#%d)", kind, dimensions)
		if kind > "NAMED" {
			parts = fmt.Sprintf("NAMED_UNIT(#%d)%s_UNIT()", dimensions, kind)
		}
		return d.once("(CONTEXT_DEPENDENT_UNIT('" + label + "')" + parts + ")")
	}
	base := func(metric, label, kind, exponents string) Ref {
		if d.Inches {
			return bare(label, kind, exponents)
		}
		return d.once(metric)
	}
	switch name {
	case "length", "positive_length":
		return base("(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.))", "INCH", "LENGTH", "1.,0.,0.")
	case "force":
		return base("(FORCE_UNIT()NAMED_UNIT(*)SI_UNIT($,.NEWTON.))", "KIP", "FORCE", "1.,1.,-2.")
	case "plane_angle":
		return base("(NAMED_UNIT(*)PLANE_ANGLE_UNIT()SI_UNIT($,.RADIAN.))", "DEGREE", "PLANE_ANGLE", "0.,0.,0.")
	case "pressure":
		return base("(NAMED_UNIT(*)PRESSURE_UNIT()SI_UNIT(.MEGA.,.PASCAL.))", "KSI", "PRESSURE", "-1.,1.,-2.")
	case "mass":
		return d.once("(MASS_UNIT()NAMED_UNIT(*)SI_UNIT(.KILO.,.GRAM.))")
	case "thermodynamic_temperature":
		return d.once("(NAMED_UNIT(*)SI_UNIT($,.KELVIN.)THERMODYNAMIC_TEMPERATURE_UNIT())")
	case "ratio":
		return bare("RATIO", "RATIO", "0.,0.,0.")
	}
	var elements []string
	q := quantities[name]
	for n, exponent := range []int{q.force, q.length, q.angle, q.mass} {
		if exponent != 0 {
			unit := d.Unit([]string{"force", "length", "plane_angle", "mass"}[n])
			elements = append(elements, fmt.Sprintf("#%d", d.once(fmt.Sprintf("DERIVED_UNIT_ELEMENT(#%d,%d.)", unit, exponent))))
		}
	}
	if name == "area" || name == "density" {
		name = "derived"
	}
	return d.once(strings.ToUpper(name) + "_UNIT((" + strings.Join(elements, ",") + "))")
}
