package normalize

import (
	"cmp"
	"regexp"
	"strconv"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/bulk"
	"github.com/cis2ifc/cis2ifc/pkg/internal/digest"
	"github.com/cis2ifc/cis2ifc/pkg/internal/guid"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/schema"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
	"github.com/cis2ifc/cis2ifc/pkg/internal/units"
)

// rule writes an attribute's value, or nothing if it comes to nothing, or returns what is wrong with it.
type rule func(n *normalizer, in store.Instance, v store.Value, t *schema.Type) (problem string)

// ruleFor knows the attributes that need more than their type says: a unit that only the entity shows, an exporter's
// habit, or a value that this stage adds.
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
	case "stiffnesses":
		return (*normalizer).springStiffnesses
	case "section_forces":
		return (*normalizer).sectionForces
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
	case "angle_unit":
		return (*normalizer).angleUnit
	case "point_on_curve.point_parameter",
		"surface_curve_swept_area_solid.start_param", "surface_curve_swept_area_solid.end_param",
		"surface_curve_swept_face_solid.start_param", "surface_curve_swept_face_solid.end_param":
		return (*normalizer).curveParameter
	case "trimmed_curve.trim_1", "trimmed_curve.trim_2":
		return (*normalizer).trim
	case "rectangular_trimmed_surface.u1", "rectangular_trimmed_surface.u2",
		"rectangular_trimmed_surface.v1", "rectangular_trimmed_surface.v2",
		"point_on_surface.point_parameter_u", "point_on_surface.point_parameter_v":
		return (*normalizer).planeParameter
	case "material_elasticity.young_modulus", "material_elasticity.shear_modulus",
		"material_elasticity.secant_modulus", "material_strength.material_strength_value":
		return materialValue((*unitFinder).pressureUnit, "pressure=MPa")
	case "material_mass_density.mass_density":
		return materialValue((*unitFinder).densityUnit, "density=kg/m3")
	case "material_thermal_expansion.thermal_expansion_coeff":
		return materialValue((*unitFinder).expansionUnit, "temperature=K")
	}
	return (*normalizer).value
}

// perLength is the length that a line load's force is spread over: one of the source's length units.
func (n *normalizer) perLength(in store.Instance, _ store.Value, _ *schema.Type) string {
	if curve := in.GetAny("curve_definition").Peek(); curve.Is("curve") {
		return n.number(1, n.units.scaleOf(curve, "length_measure", 1))
	}
	return n.length(1, cmp.Or(n.units.sourceLength.Factor, n.units.system.Length))
}

// length writes a length that is in units of so many metres.
func (n *normalizer) length(value, metres float64) (problem string) {
	return n.number(value, n.units.system.Scale(units.Unit{Factor: metres, Dimension: units.Length}))
}

// instanceID keeps a GUID only if it is sound and no other item has it.
func (n *normalizer) instanceID(in store.Instance, v store.Value, _ *schema.Type) string {
	g, ok := guid.Parse(v.Text())
	item := in.Get("data_item").ID()
	if !ok {
		n.log.Add(note.GUIDReplaced, in.ID, "a GUID is malformed, so a derived one replaces it")
		return ""
	}
	owner := n.guids.At(digest.Of(g[:]))
	if *owner != 0 && *owner != item+1 {
		n.log.Add(note.GUIDReplaced, in.ID, "a GUID is used by another item, so a derived one replaces it")
		return ""
	}
	*owner = item + 1
	n.out = bulk.AppendString(n.out, plainText(v.Text()))
	return ""
}

// isZeroDirection tells SAP2000's way to leave out an orientation.
func isZeroDirection(orientation store.Value) bool {
	ratios := orientation.Peek().GetAny("direction_ratios")
	for v := range ratios.Each() {
		if !v.IsNumber() || v.Float() != 0 {
			return false
		}
	}
	return ratios.IsList()
}

func (n *normalizer) orientation(in store.Instance, v store.Value, t *schema.Type) string {
	if isZeroDirection(v) {
		v.Peek().Use()
		return ""
	}
	return n.value(in, v, t)
}

// orientations writes a list of them, and repeats the one before in place of one that is left out.
func (n *normalizer) orientations(in store.Instance, v store.Value, t *schema.Type) string {
	var last store.Value
	return n.list(v, t, func(item store.Value) string {
		if isZeroDirection(item) {
			item.Peek().Use()
		} else {
			last = item
		}
		if !last.IsSet() {
			return ""
		}
		return n.value(in, last, t.Element)
	})
}

// weldText finds the size in SDS/2's descriptions, such as "5/16 Fillet 5 15/16 long".
var weldText = regexp.MustCompile(`(?i)^\s*(?:(\d)[ -])?(\d{1,2})/(2|4|8|16|32)"?\s+fillet`)

// weldSize gives a size to a weld whose mechanism has none.
func (n *normalizer) weldSize(in store.Instance, _ store.Value, _ *schema.Type) string {
	mechanism := in.Peek("weld_specification")
	if mechanism.Get("weld_dimension").IsSet() || mechanism.Get("leg_length_y").IsSet() {
		return ""
	}
	for _, text := range []string{in.Text("item_description"), in.Text("item_name")} {
		if match := weldText.FindStringSubmatch(text); match != nil {
			n.log.Add(note.WeldSizeFromText, in.ID, "a weld's size is read from its description, in inches")
			whole, numerator, denominator := numberOrZero(match[1]), numberOrZero(match[2]), numberOrZero(match[3])
			return n.length(whole+numerator/denominator, units.Inch)
		}
	}
	return ""
}

func numberOrZero(digits string) float64 {
	value, _ := strconv.Atoi(digits)
	return float64(value)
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
