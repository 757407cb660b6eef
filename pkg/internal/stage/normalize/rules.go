package normalize

import (
	"cmp"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/bulk"
	"github.com/cis2ifc/cis2ifc/pkg/internal/guid"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/schema"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
	"github.com/cis2ifc/cis2ifc/pkg/internal/units"
)

// rule writes an attribute that needs more than its type says: a unit that only its entity shows, or an exporter's habit.
type rule func(n *normalizer, in store.Instance, v store.Value, t *schema.Type) (problem string)

func ruleFor(a schema.Attribute) rule {
	name := a.Name
	if a.Owner != nil {
		name = a.Owner.Name + "." + name
	}
	switch name {
	case "resolved":
		return (*normalizer).resolvedSection
	case "per_length":
		return (*normalizer).perLength
	case "limit":
		return (*normalizer).strengthLimit
	case "weld_size":
		return (*normalizer).weldSize
	case "global_unit_assigned_context.units":
		return func(*normalizer, store.Instance, store.Value, *schema.Type) string { return "" }
	case "managed_data_item.instance_id":
		return (*normalizer).instanceID
	case "element_curve_simple.element_orientation":
		return (*normalizer).orientation
	case "element_curve_complex.element_orientations", "part_prismatic_complex.section_orientations":
		return (*normalizer).orientations
	case "point_on_curve.point_parameter", "trimmed_curve.trim_1", "trimmed_curve.trim_2":
		return (*normalizer).curveParameter
	case "rectangular_trimmed_surface.u1", "rectangular_trimmed_surface.u2", "rectangular_trimmed_surface.v1", "rectangular_trimmed_surface.v2",
		"point_on_surface.point_parameter_u", "point_on_surface.point_parameter_v":
		return (*normalizer).planeParameter
	case "material_elasticity.young_modulus", "material_elasticity.shear_modulus", "material_elasticity.secant_modulus",
		"material_strength.material_strength_value":
		return materialValue((*normalizer).pressureUnit, "pressure=MPa")
	case "material_mass_density.mass_density":
		return materialValue((*normalizer).densityUnit, "density=kg/m3")
	case "material_thermal_expansion.thermal_expansion_coeff":
		return materialValue((*normalizer).expansionUnit, "temperature=K")
	}
	return nil
}

// perLength is the length that a line load's force is spread over: one of the source's length units.
func (n *normalizer) perLength(in store.Instance, _ store.Value, _ *schema.Type) string {
	if curve := in.GetAny("curve_definition").Peek(); curve.Is("curve") {
		return n.number(1, n.scaleOf(curve, "length_measure", 1))
	}
	return n.number(1, n.system.Scale(units.Unit{Factor: cmp.Or(n.sourceLength.Factor, n.system.Length), Dimension: units.Length}))
}

func (n *normalizer) instanceID(in store.Instance, v store.Value, _ *schema.Type) string {
	g, ok := guid.Parse(v.Text())
	item := in.Get("data_item").ID()
	if owner, taken := n.guids[g]; !ok || taken && owner != item {
		reason := "malformed"
		if ok {
			reason = "used by another item"
		}
		n.log.Add(note.GUIDReplaced, in.ID, "a GUID is %s, so a derived one replaces it", reason)
		return ""
	}
	n.guids[g] = item
	n.out = bulk.AppendString(n.out, plainText(v.Text()))
	return ""
}

// isUnset knows SAP2000's way to leave out a direction.
func isUnset(orientation store.Value) bool {
	ratios := orientation.Peek().GetAny("direction_ratios")
	for v := range ratios.Each() {
		if !v.IsNumber() || v.Float() != 0 {
			return false
		}
	}
	return ratios.IsList()
}

func (n *normalizer) orientation(in store.Instance, v store.Value, t *schema.Type) string {
	if isUnset(v) {
		return ""
	}
	return n.value(in, v, t)
}

// orientations repeats the one before in place of an unset one.
func (n *normalizer) orientations(in store.Instance, v store.Value, t *schema.Type) string {
	var last store.Value
	return n.list(v, t, func(item store.Value) string {
		if !isUnset(item) {
			last = item
		}
		if !last.IsSet() {
			return ""
		}
		return n.value(in, last, t.Element)
	})
}

// curveParameter converts a circle's parameter, which is an angle. A line's is a multiple of its vector.
func (n *normalizer) curveParameter(in store.Instance, v store.Value, t *schema.Type) string {
	measure := ""
	if in.Peek("basis_curve").Is("conic") {
		measure = "plane_angle_measure"
	}
	if t.Kind != schema.List {
		if !v.Bare().IsNumber() {
			return n.value(in, v, t)
		}
		return n.number(v.Bare().Float(), n.scaleOf(in, measure, v.Bare().Float()))
	}
	// A point needs no unit of angle, so where there are both it is the one that is kept.
	hasPoint := slices.ContainsFunc(slices.Collect(v.Each()), store.Value.IsRef)
	start := len(n.out)
	for item := range v.Each() {
		problem := ""
		if n.out = append(n.out[:start], '['); hasPoint && item.IsRef() {
			problem = n.value(in, item, t.Element)
		} else if !hasPoint && item.Bare().IsNumber() {
			problem = n.typedNumber("parameter_value", item.Bare().Float(), n.scaleOf(in, measure, item.Bare().Float()))
		} else {
			continue
		}
		n.out = append(n.out, ']')
		return problem
	}
	return "it has no point and no parameter"
}

func (n *normalizer) planeParameter(in store.Instance, v store.Value, t *schema.Type) string {
	if !v.Bare().IsNumber() || !in.Peek("basis_surface").Is("plane") {
		return n.value(in, v, t)
	}
	return n.number(v.Bare().Float(), n.scaleOf(in, "length_measure", v.Bare().Float()))
}

// weldText finds the size in SDS/2's descriptions, such as "5/16 Fillet 5 15/16 long".
var weldText = regexp.MustCompile(`(?i)^\s*(?:(\d)[ -])?(\d{1,2})/(2|4|8|16|32)"?\s+fillet`)

func (n *normalizer) weldSize(in store.Instance, _ store.Value, _ *schema.Type) string {
	mechanism := in.Peek("weld_specification")
	if mechanism.Get("weld_dimension").IsSet() || mechanism.Get("leg_length_y").IsSet() {
		return ""
	}
	for _, text := range []string{in.Text("item_description"), in.Text("item_name")} {
		if m := weldText.FindStringSubmatch(text); m != nil {
			part := func(k int) float64 {
				value, _ := strconv.Atoi(m[k]) // Digits, or nothing for 0.
				return float64(value)
			}
			n.log.Add(note.WeldSizeFromText, in.ID, "a weld's size is read from its description, in inches")
			return n.number(part(1)+part(2)/part(3), n.system.Scale(units.Unit{Factor: units.Inch, Dimension: units.Length}))
		}
	}
	return ""
}

// strengthLimit says which strength it is; only its name, often misspelt, tells.
func (n *normalizer) strengthLimit(in store.Instance, _ store.Value, _ *schema.Type) string {
	name := strings.ToLower(plainText(in.Text("name")))
	switch {
	case strings.Contains(name, "yield") || name == "fy":
		n.out = append(n.out, `"yield"`...)
	case strings.Contains(name, "tensile") || strings.Contains(name, "ultimate") || name == "fu":
		n.out = append(n.out, `"ultimate"`...)
	}
	return ""
}
