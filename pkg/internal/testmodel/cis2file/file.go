// Package cis2file writes CIS/2 files for tests and benchmarks. Callers name attributes and give millimetres, newtons,
// radians and kilograms; the draft makes the measures, points and placements, in units of its own.
package cis2file

import (
	"bufio"
	"fmt"
	"io"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/p21"
	"github.com/cis2ifc/cis2ifc/pkg/internal/schema"
)

// Ref is an instance's number.
type Ref int64

// A holds attributes by name. A required one that is left out gets an empty value.
type A map[string]any

// L is a list.
type L []any

// Raw is written as it is.
type Raw string

// Style is how a file is written. None of it changes the model, except Motion.
type Style struct {
	Inches      bool
	First, Step int64
	Motion      *geom.Frame // moves the whole model
}

// File is a file being written.
type File struct {
	Style
	out     *bufio.Writer
	next    Ref
	items   []Ref // geometry that no representation lists yet
	shared  map[string]Ref
	count   int
	context Ref
	err     error
}

// New starts a file.
func New(out io.Writer, name string, style Style) *File {
	style.First, style.Step = max(style.First, 1), max(style.Step, 1)
	d := &File{Style: style, out: bufio.NewWriterSize(out, 1<<16), next: Ref(style.First), shared: map[string]Ref{}}
	d.write("ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION(('Written by make fixtures'),'2;1');\nFILE_NAME('" + name +
		"','2026-01-15T12:00:00',(''),(''),'','cis2ifc fixtures','');\nFILE_SCHEMA(('STRUCTURAL_FRAME_SCHEMA'));\nENDSEC;\nDATA;\n")
	d.context = d.New("geometric_representation_context+global_unit_assigned_context", A{"coordinate_space_dimension": 3, "units": L{d.Unit("length"), d.Unit("plane_angle")}})
	return d
}

func (d *File) write(text string) { _, _ = d.out.WriteString(text) } // Close reports the error.

// Close ends the file.
func (d *File) Close() error {
	d.represent()
	d.write("ENDSEC;\nEND-ISO-10303-21;\n")
	if d.err != nil {
		return d.err
	}
	return d.out.Flush()
}

func (d *File) represent() {
	if items := d.items; len(items) > 0 {
		d.items = nil
		d.New("representation", A{"name": "geometry", "items": items, "context_of_items": d.context})
	}
}

func (d *File) instance(text string) Ref {
	id := d.next
	d.next += Ref(d.Step)
	d.write("#" + strconv.FormatInt(int64(id), 10) + "=" + text + ";\n")
	return id
}

func (d *File) once(text string) Ref {
	if d.shared[text] == 0 {
		d.shared[text] = d.instance(text)
	}
	return d.shared[text]
}

// New writes an instance. Entities joined by + make a complex one, which gets all their supertypes.
func (d *File) New(entities string, attrs A) Ref {
	var leaves []*schema.Entity
	for name := range strings.SplitSeq(entities, "+") {
		leaves = append(leaves, schema.Named(schema.CIS2).Entity(name))
	}
	if slices.Contains(leaves, nil) {
		d.err = fmt.Errorf("LPM/6 has no %s", entities)
		return 0
	}
	parts, attributes := leaves[0].Lineage, leaves[0].Attributes
	if len(leaves) > 1 {
		parts, attributes = schema.Combine(leaves)
	}
	values, used := map[*schema.Entity][]string{}, 0
	for _, a := range attributes {
		value, given := attrs[a.Name]
		if given {
			used++
		}
		if len(leaves) == 1 {
			a.Owner = leaves[0]
		}
		values[a.Owner] = append(values[a.Owner], d.attribute(a, value))
	}
	if used < len(attrs) {
		d.err = fmt.Errorf("%s lacks one of the attributes %v", entities, attrs)
	}
	spell := func(e *schema.Entity) string { return e.Upper + "(" + strings.Join(values[e], ",") + ")" }
	text := spell(leaves[0])
	if len(leaves) > 1 {
		text = "("
		for _, e := range slices.SortedFunc(slices.Values(parts), func(a, b *schema.Entity) int { return strings.Compare(a.Upper, b.Upper) }) {
			text += spell(e)
		}
		text += ")"
	}
	id := d.instance(text)
	if slices.ContainsFunc(parts, func(e *schema.Entity) bool { return e.Name == "geometric_representation_item" }) {
		if d.items = append(d.items, id); len(d.items) >= 1_000_000 {
			d.represent()
		}
	}
	return id
}

func (d *File) attribute(a schema.Attribute, value any) string {
	switch t := a.Type; {
	case a.Derived:
		return "*"
	case value != nil && value != Ref(0):
		return d.value(t, value)
	case a.Optional:
		return "$"
	case a.Name == "item_number":
		d.count++
		return strconv.Itoa(d.count)
	case t.Kind == schema.Enum:
		return "." + t.Values[len(t.Values)-1] + "."
	case t.Kind == schema.List && t.Sparse:
		return "(" + strings.Repeat("$,", t.Min-1) + "$)"
	}
	if empty, ok := map[schema.Kind]string{schema.String: "''", schema.List: "()", schema.Boolean: ".F.", schema.Logical: ".U.", schema.Integer: "1", schema.Real: "0."}[a.Type.Kind]; ok {
		return empty
	}
	d.err = fmt.Errorf("%s.%s is required", a.Owner.Name, a.Name)
	return "$"
}

func list[T any](d *File, t *schema.Type, items []T) string {
	spelled := make([]string, len(items))
	for n, item := range items {
		spelled[n] = d.value(t.Element, item)
	}
	return "(" + strings.Join(spelled, ",") + ")"
}

func (d *File) value(t *schema.Type, value any) string {
	switch v := value.(type) {
	case Raw:
		return string(v)
	case Ref:
		return "#" + strconv.FormatInt(int64(v), 10)
	case L:
		return list(d, t, v)
	case []Ref:
		return list(d, t, v)
	case []geom.Vec:
		return list(d, t, v)
	case bool:
		return map[bool]string{true: ".T.", false: ".F."}[v]
	case int:
		if t.Kind == schema.Integer {
			return strconv.Itoa(v)
		}
		return d.value(t, float64(v))
	case float64:
		return d.number(t, v)
	case string:
		if t.Kind == schema.String {
			return string(p21.AppendString(nil, v))
		}
		return "." + strings.ToUpper(v) + "."
	case geom.Vec:
		return d.value(t, d.vector(t, v))
	case geom.Frame:
		return d.value(t, d.New("axis2_placement_3d", A{"location": v.Origin, "axis": v.Z, "ref_direction": v.X}))
	}
	d.err = fmt.Errorf("cannot write %v as %s", value, t.Name)
	return "$"
}

func (d *File) vector(t *schema.Type, v geom.Vec) Ref {
	if t.Name != "direction" && t.Name != "orientation_select" {
		return d.New("cartesian_point", A{"name": "point", "coordinates": L{v.X, v.Y, v.Z}})
	}
	key := fmt.Sprint(v)
	if d.shared[key] == 0 {
		d.shared[key] = d.New("direction", A{"name": "direction", "direction_ratios": L{v.X, v.Y, v.Z}})
	}
	return d.shared[key]
}

func spellReal(v float64) string {
	if math.Abs(v) < 1e-14 {
		return "0."
	}
	digits, exponent, scientific := strings.Cut(strconv.FormatFloat(v, 'g', 13, 64), "e")
	if !strings.Contains(digits, ".") {
		digits += "."
	}
	if scientific {
		return digits + "E" + exponent
	}
	return digits
}
