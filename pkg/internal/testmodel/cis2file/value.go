package cis2file

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/p21"
	"github.com/cis2ifc/cis2ifc/pkg/internal/schema"
)

// emptyValues holds what a required attribute gets when it is left out.
var emptyValues = map[schema.Kind]string{
	schema.String:  "''",
	schema.List:    "()",
	schema.Boolean: ".F.",
	schema.Logical: ".U.",
	schema.Integer: "1",
	schema.Real:    "0.",
}

func (f *File) attribute(a schema.Attribute, value any) string {
	switch {
	case a.Derived:
		return "*"
	case value != nil && value != Ref(0):
		return f.value(a.Type, value)
	case a.Optional:
		return "$"
	case a.Name == "item_number":
		f.itemNumber++
		return strconv.Itoa(f.itemNumber)
	case a.Type.Kind == schema.Enum: // The last value is mostly UNDEFINED.
		return "." + a.Type.Values[len(a.Type.Values)-1] + "."
	case a.Type.Kind == schema.List && a.Type.Sparse:
		return "(" + strings.Repeat("$,", a.Type.Min-1) + "$)"
	case emptyValues[a.Type.Kind] != "":
		return emptyValues[a.Type.Kind]
	}
	f.fail("%s.%s is required", a.Owner.Name, a.Name)
	return "$"
}

func list[T any](f *File, t *schema.Type, items []T) string {
	spelled := make([]string, len(items))
	for n, item := range items {
		spelled[n] = f.value(t.Element, item)
	}
	return "(" + strings.Join(spelled, ",") + ")"
}

func (f *File) value(t *schema.Type, value any) string {
	switch v := value.(type) {
	case Raw:
		return string(v)
	case Ref:
		return "#" + strconv.FormatInt(int64(v), 10)
	case L:
		return list(f, t, v)
	case []Ref:
		return list(f, t, v)
	case []geom.Vec:
		return list(f, t, v)
	case bool:
		if v {
			return ".T."
		}
		return ".F."
	case int:
		if t.Kind == schema.Integer {
			return strconv.Itoa(v)
		}
		return f.number(t, float64(v))
	case float64:
		return f.number(t, v)
	case string:
		if t.Kind == schema.String {
			return string(p21.AppendString(nil, v))
		}
		return "." + strings.ToUpper(v) + "."
	case geom.Vec:
		return f.value(t, f.vector(t, v))
	case geom.Frame:
		return f.value(t, f.New("axis2_placement_3d", A{"location": v.Origin, "axis": v.Z, "ref_direction": v.X}))
	}
	f.fail("cannot write %v as %s", value, t.Name)
	return "$"
}

// vector writes a point, or a direction if the type wants one. Directions are shared.
func (f *File) vector(t *schema.Type, v geom.Vec) Ref {
	if t.Name != "direction" && t.Name != "orientation_select" {
		return f.New("cartesian_point", A{"name": "point", "coordinates": L{v.X, v.Y, v.Z}})
	}
	key := fmt.Sprint(v)
	if f.shared[key] == 0 {
		f.shared[key] = f.New("direction", A{"name": "direction", "direction_ratios": L{v.X, v.Y, v.Z}})
	}
	return f.shared[key]
}

// spellReal leaves out the rounding errors of arithmetic, which differ between processors.
func spellReal(v float64) string {
	const noise, digitsKept = 1e-14, 13
	if math.Abs(v) < noise {
		return "0."
	}
	digits, exponent, scientific := strings.Cut(strconv.FormatFloat(v, 'g', digitsKept, 64), "e")
	if !strings.Contains(digits, ".") {
		digits += "."
	}
	if scientific {
		return digits + "E" + exponent
	}
	return digits
}
