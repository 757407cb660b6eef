package readback

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
)

// listingWidth is the longest that a value may be and stay on one line.
const listingWidth = 100

// Listing returns the file as text in which no instance number shows, so that a diff of two shows only what changed.
// Objects stand in order of entity and name, with what they refer to written in place. A long value is written
// once, and referred to after that. Numbers are in the file's units.
func (f *File) Listing() string {
	referred := map[int64]bool{}
	for _, instance := range f.instances {
		for _, name := range instance.Attributes() {
			for _, target := range instance.List(name) {
				referred[target.id] = true
			}
		}
	}
	inPlace := func(v Value) bool { return referred[v.id] && !v.standsAlone() }
	tops := slices.DeleteFunc(slices.Clone(f.instances), inPlace)
	key := func(v Value) string { return v.label() + " " + v.Any("GlobalId").Text() }
	slices.SortStableFunc(tops, func(a, b Value) int { return cmp.Compare(key(a), key(b)) })
	var text strings.Builder
	l := lister{history: f.Named("IfcProject", "").Get("OwnerHistory").id, writtenIn: map[int64]string{}}
	for _, top := range tops {
		l.top = top.label()
		text.WriteString(l.instance(top) + "\n")
	}
	return text.String()
}

// standsAlone tells whether an instance is listed by itself, and referred to by its label.
func (v Value) standsAlone() bool {
	return v.Is("IfcRoot") || v.Is("IfcMaterial") || v.Is("IfcRepresentationContext")
}

func (v Value) label() string {
	if name := v.Any("Name", "ContextIdentifier"); name.Exists() {
		return v.Entity() + " " + strconv.Quote(name.Text())
	}
	return v.Entity()
}

type lister struct {
	top       string           // the label of the object being listed
	history   int64            // the project's owner history, which is left out of every other object
	writtenIn map[int64]string // the top under which each long instance was written
}

func (l *lister) value(v Value) string {
	switch {
	case v.IsList():
		var items []string
		for _, item := range v.Items() {
			items = append(items, l.value(item))
		}
		return bracketed("[", items, "]")
	case v.entity == nil:
		return simple(v)
	case v.standsAlone():
		return v.label()
	case v.Is("IfcCartesianPoint"), v.Is("IfcDirection"):
		return l.value(v.Any("Coordinates", "DirectionRatios"))
	case v.Is("IfcDerivedUnitElement"):
		return v.Get("Unit").Any("Prefix").Text() + v.Get("Unit").Name() + "^" + simple(v.Get("Exponent"))
	case l.writtenIn[v.id] != "":
		return v.Entity() + " as in " + l.writtenIn[v.id]
	}
	text := l.instance(v)
	if strings.Contains(text, "\n") {
		l.writtenIn[v.id] = l.top
	}
	return text
}

func (l *lister) instance(v Value) string {
	var attributes []string
	for _, name := range v.Attributes() {
		if name == "OwnerHistory" && v.Get(name).id == l.history && !v.Is("IfcProject") {
			continue
		}
		value := l.value(v.Get(name))
		if typeName := v.json.Get(name + ".type"); typeName.Exists() {
			value = typeName.Str + "(" + value + ")"
		}
		attributes = append(attributes, name+": "+value)
	}
	return bracketed(v.Entity()+"(", attributes, ")")
}

func bracketed(opening string, items []string, closing string) string {
	line := opening + strings.Join(items, ", ") + closing
	if len(line) <= listingWidth && !strings.Contains(line, "\n") {
		return line
	}
	return opening + strings.ReplaceAll("\n"+strings.Join(items, "\n"), "\n", "\n  ") + closing
}

// simple rounds a number, since its last digits differ between processors.
func simple(v Value) string {
	const noise = 1e-12
	number, isNumber := v.Written().(float64)
	switch {
	case !isNumber:
		return v.String()
	case math.Abs(number) < noise:
		return "0"
	}
	return fmt.Sprintf("%.10g", number)
}
