package readback

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/schema"
	"github.com/tidwall/gjson"
)

// Value is an instance, a list or a simple value of a file, or is unset.
type Value struct {
	file     *File
	id       int64          // of an instance
	entity   *schema.Entity // of an instance
	dataType *schema.Type   // of anything else; it says which unit a number has
	json     gjson.Result   // an instance's attributes, or the value itself
}

// Exists tells whether the value is set.
func (v Value) Exists() bool { return v.json.Exists() && v.json.Type != gjson.Null }

// ID returns an instance's number, or 0.
func (v Value) ID() int64 { return v.id }

// Entity returns the name of an instance's entity, or "".
func (v Value) Entity() string {
	if v.entity == nil {
		return ""
	}
	return v.entity.Name
}

// Is tells whether v is an instance of an entity or of a subtype.
func (v Value) Is(entity string) bool { return v.entity != nil && v.entity.Is(v.file.entity(entity)) }

// IsList tells whether v is a list.
func (v Value) IsList() bool { return v.json.IsArray() }

// String is the value for a message.
func (v Value) String() string {
	switch {
	case v.entity != nil:
		return fmt.Sprintf("#%d %s", v.id, v.entity.Name)
	case !v.Exists():
		return "unset"
	}
	return v.json.Raw
}

// Get follows a path of attributes and list positions, such as "Items.0.Depth". Past an unset value all is unset.
func (v Value) Get(path string) Value {
	for step := range strings.SplitSeq(path, ".") {
		switch {
		case !v.Exists():
			return v
		case v.IsList():
			v = v.item(step)
		case v.attributeType(step) == nil:
			v.fail("it has no attribute %s", step)
		default:
			v = v.Any(step)
		}
	}
	return v
}

// Any returns the first of these attributes that the entity has, for names that differ between versions or subtypes.
// It is unset if the entity has none.
func (v Value) Any(names ...string) Value {
	for _, name := range names {
		if dataType := v.attributeType(name); dataType != nil {
			return v.file.resolve(v.json.Get(name), dataType)
		}
	}
	return Value{file: v.file}
}

// Attributes returns the names of an instance's attributes that are set, in the schema's order.
func (v Value) Attributes() []string {
	var names []string
	for name := range v.json.ForEach {
		names = append(names, name.Str)
	}
	return names
}

func (v Value) attributeType(name string) *schema.Type {
	if v.entity == nil {
		return nil
	}
	for _, attribute := range v.entity.Attributes {
		if attribute.Name == name {
			return attribute.Type
		}
	}
	return nil
}

func (v Value) item(position string) Value {
	if _, err := strconv.Atoi(position); err != nil {
		v.fail("a list has no attribute %s", position)
	}
	return v.file.resolve(v.json.Get(position), v.dataType.Element)
}

// resolve follows a reference, and unwraps a typed value.
func (f *File) resolve(json gjson.Result, dataType *schema.Type) Value {
	if !json.IsObject() {
		return Value{file: f, json: json, dataType: dataType}
	}
	if id := json.Get("ref"); id.Exists() {
		instance := f.ByID(id.Int())
		if !instance.Exists() {
			f.t.Fatalf("#%s is referred to, but missing", id.Raw)
		}
		return instance
	}
	return Value{file: f, json: json.Get("value"), dataType: f.schema.Type(json.Get("type").Str)}
}

// Items returns the members of a list. An unset value has none, and any other is its own only member.
func (v Value) Items() []Value {
	switch {
	case !v.Exists():
		return nil
	case !v.IsList():
		return []Value{v}
	}
	var items []Value
	for _, item := range v.json.ForEach {
		items = append(items, v.file.resolve(item, v.dataType.Element))
	}
	return items
}

// List returns the Items at a path.
func (v Value) List(path string) []Value { return v.Get(path).Items() }

// Text returns a string or an enumeration's value, or "" if it is unset.
func (v Value) Text() string { return v.json.Str }

// Name returns an instance's Name.
func (v Value) Name() string { return v.Get("Name").Text() }

// True tells whether a boolean or a logical is true.
func (v Value) True() bool { return v.json.Type == gjson.True }

// Written returns a simple value as the file has it, in the file's units: a float64, string or bool, or nil.
func (v Value) Written() any { return v.json.Value() }

// TypeName returns the name of a simple value's type, such as IfcLengthMeasure.
func (v Value) TypeName() string {
	if v.dataType == nil {
		return ""
	}
	return v.dataType.Name
}

// Number returns a number in millimetres, newtons, kilograms and radians, or 0 if it is unset.
func (v Value) Number() float64 {
	if !v.Exists() {
		return 0
	}
	if v.json.Type != gjson.Number {
		v.fail("it is not a number")
	}
	return v.json.Num * v.file.measureSize(v.TypeName())
}

// Vec returns a point, a vertex, a direction or a list of up to three numbers.
func (v Value) Vec() geom.Vec {
	switch {
	case v.IsList():
		return geom.V(v.Get("0").Number(), v.Get("1").Number(), v.Get("2").Number())
	case v.Is("IfcCartesianPoint"):
		return v.Get("Coordinates").Vec()
	case v.Is("IfcVertexPoint"):
		return v.Get("VertexGeometry").Vec()
	case v.Is("IfcDirection"):
		return v.Get("DirectionRatios").Vec().Unit()
	}
	v.unknown("a point or a direction")
	return geom.Vec{}
}

func (v Value) vecOr(fallback geom.Vec) geom.Vec {
	if !v.Exists() {
		return fallback
	}
	return v.Vec()
}

func (v Value) fail(format string, args ...any) {
	v.file.t.Helper()
	v.file.t.Fatalf("%v: %s", v, fmt.Sprintf(format, args...))
}

func (v Value) unknown(role string) {
	v.file.t.Helper()
	v.fail("readback cannot read it as %s", role)
}
