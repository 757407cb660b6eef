package cis2file

import (
	"fmt"
	"math"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/schema"
)

// The units of Style.Inches, in millimetres, newtons and radians.
const (
	inch   = 25.4
	kip    = 4448.2216152605
	degree = math.Pi / 180
)

// quantity is force^force × length^length × angle^angle × mass^mass.
type quantity struct{ force, length, angle, mass float64 }

var quantities = map[string]quantity{
	"length":               {length: 1},
	"positive_length":      {length: 1},
	"area":                 {length: 2},
	"modulus":              {length: 3},
	"inertia":              {length: 4},
	"force":                {force: 1},
	"moment":               {force: 1, length: 1},
	"pressure":             {force: 1, length: -2},
	"force_per_length":     {force: 1, length: -1},
	"linear_stiffness":     {force: 1, length: -1},
	"rotational_stiffness": {force: 1, length: 1, angle: -1},
	"plane_angle":          {angle: 1},
	"mass":                 {mass: 1},
	"mass_per_length":      {mass: 1, length: -1},
	"density":              {mass: 1, length: -3},
}

// Own converts a value of a quantity to the file's unit.
func (f *File) Own(name string, value float64) float64 {
	if !f.style.Inches {
		return value
	}
	q := quantities[name]
	return value / math.Pow(inch, q.length) / math.Pow(kip, q.force) / math.Pow(degree, q.angle)
}

func (f *File) number(t *schema.Type, v float64) string {
	if t.Name == "orientation_select" {
		return f.value(t, f.Measure("plane_angle", v))
	}
	if name, withUnit := strings.CutSuffix(t.Name, "_measure_with_unit"); withUnit {
		return f.value(t, f.Measure(name, v))
	}
	return spellReal(f.Own(strings.TrimSuffix(t.Name, "_measure"), v))
}

// Measure writes a measure with its unit.
func (f *File) Measure(name string, v float64) Ref {
	const format = "%[1]s_MEASURE_WITH_UNIT(%[1]s_MEASURE(%s),#%d)"
	return f.instance(fmt.Sprintf(format, strings.ToUpper(name), spellReal(f.Own(name, v)), f.Unit(name)))
}

// namedUnit is a unit that is not derived from others. It is si, or else a bare label as exporters write it.
type namedUnit struct {
	si        string
	label     string // if it has one, it is used with Style.Inches
	exponents string // of length, mass and time
}

var namedUnits = map[string]namedUnit{
	"length":      {"(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.))", "INCH", "1.,0.,0."},
	"force":       {"(FORCE_UNIT()NAMED_UNIT(*)SI_UNIT($,.NEWTON.))", "KIP", "1.,1.,-2."},
	"plane_angle": {"(NAMED_UNIT(*)PLANE_ANGLE_UNIT()SI_UNIT($,.RADIAN.))", "DEGREE", "0.,0.,0."},
	"pressure":    {"(NAMED_UNIT(*)PRESSURE_UNIT()SI_UNIT(.MEGA.,.PASCAL.))", "KSI", "-1.,1.,-2."},
	"ratio":       {label: "RATIO", exponents: "0.,0.,0."},
	"mass":        {si: "(MASS_UNIT()NAMED_UNIT(*)SI_UNIT(.KILO.,.GRAM.))"},

	"thermodynamic_temperature": {si: "(NAMED_UNIT(*)SI_UNIT($,.KELVIN.)THERMODYNAMIC_TEMPERATURE_UNIT())"},
}

// Unit returns the file's unit of a quantity.
func (f *File) Unit(name string) Ref {
	name = strings.TrimPrefix(name, "positive_")
	unit, isNamed := namedUnits[name]
	switch {
	case !isNamed:
		return f.derivedUnit(name)
	case unit.si == "" || f.style.Inches && unit.label != "":
		return f.labelledUnit(name, unit)
	}
	return f.once(unit.si)
}

func (f *File) labelledUnit(name string, unit namedUnit) Ref {
	dimensions := f.once("DIMENSIONAL_EXPONENTS(" + unit.exponents + ",0.,0.,0.,0.)")
	kind, named := strings.ToUpper(name)+"_UNIT()", fmt.Sprintf("NAMED_UNIT(#%d)", dimensions)
	inOrder := min(kind, named) + max(kind, named)
	return f.once("(CONTEXT_DEPENDENT_UNIT('" + unit.label + "')" + inOrder + ")")
}

func (f *File) derivedUnit(name string) Ref {
	var elements []string
	add := func(base string, exponent float64) {
		if exponent != 0 {
			element := f.once(fmt.Sprintf("DERIVED_UNIT_ELEMENT(#%d,%s)", f.Unit(base), spellReal(exponent)))
			elements = append(elements, fmt.Sprint("#", element))
		}
	}
	q := quantities[name]
	add("force", q.force)
	add("length", q.length)
	add("plane_angle", q.angle)
	add("mass", q.mass)
	if name == "area" || name == "density" {
		name = "derived"
	}
	return f.once(strings.ToUpper(name) + "_UNIT((" + strings.Join(elements, ",") + "))")
}
