// Package cis2file writes CIS/2 files for tests and benchmarks. Callers name attributes and give millimetres, newtons,
// radians and kilograms; the File makes the measures, points and placements, in units of its own.
package cis2file

import (
	"bufio"
	"cmp"
	"fmt"
	"io"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/schema"
)

// Ref is an instance's number. As an attribute, 0 is unset.
type Ref int64

// A holds attributes by name. A required one that is left out gets an empty value.
type A map[string]any

// With returns the attributes and more.
func (a A) With(more A) A {
	all := A{}
	maps.Copy(all, a)
	maps.Copy(all, more)
	return all
}

// L is a list.
type L []any

// Raw is written as it is.
type Raw string

// Style is how a file is written. None of it changes the model, except Motion.
type Style struct {
	Inches      bool        // inches, kips and degrees
	First, Step int64       // of instance numbers; 0 means 1
	Motion      *geom.Frame // moves the whole model
}

// File is a file being written.
type File struct {
	style      Style
	out        *bufio.Writer
	nextID     Ref
	itemNumber int            // the last that was given out
	shared     map[string]Ref // instances that are written once, by their text
	context    Ref            // of all geometry
	unlisted   []Ref          // geometry that no representation lists yet
	err        error
}

// itemsPerRepresentation keeps the instance that lists a large model's geometry to a size that readers accept.
const itemsPerRepresentation = 1_000_000

const header = `ISO-10303-21;
HEADER;
FILE_DESCRIPTION(('Written by make fixtures'),'2;1');
FILE_NAME('%s','2026-01-15T12:00:00',(''),(''),'','cis2ifc fixtures','');
FILE_SCHEMA(('STRUCTURAL_FRAME_SCHEMA'));
ENDSEC;
DATA;
`

// New starts a file.
func New(out io.Writer, name string, style Style) *File {
	style.Step = max(style.Step, 1)
	f := &File{
		style:  style,
		out:    bufio.NewWriterSize(out, 1<<16),
		nextID: Ref(max(style.First, 1)),
		shared: map[string]Ref{},
	}
	f.write(fmt.Sprintf(header, name))
	f.context = f.Context(f.Unit("length"), f.Unit("plane_angle"))
	return f
}

// Context writes a context of geometry with its units.
func (f *File) Context(units ...Ref) Ref {
	const entities = "geometric_representation_context+global_unit_assigned_context"
	return f.New(entities, A{"coordinate_space_dimension": 3, "units": units})
}

func (f *File) write(text string) { _, _ = f.out.WriteString(text) } // Close reports the error.

func (f *File) fail(format string, args ...any) {
	if f.err == nil {
		f.err = fmt.Errorf(format, args...)
	}
}

// Close ends the file, and returns the first error of writing it.
func (f *File) Close() error {
	f.listGeometry()
	f.write("ENDSEC;\nEND-ISO-10303-21;\n")
	if f.err != nil {
		return f.err
	}
	return f.out.Flush()
}

// listGeometry puts the geometry so far into a representation, which gives it its units.
func (f *File) listGeometry() {
	items := f.unlisted
	f.unlisted = nil
	if len(items) > 0 {
		f.New("representation", A{"name": "geometry", "items": items, "context_of_items": f.context})
	}
}

func (f *File) instance(text string) Ref {
	id := f.nextID
	f.nextID += Ref(f.style.Step)
	f.write("#" + strconv.FormatInt(int64(id), 10) + "=" + text + ";\n")
	return id
}

func (f *File) once(text string) Ref {
	if f.shared[text] == 0 {
		f.shared[text] = f.instance(text)
	}
	return f.shared[text]
}

// New writes an instance. Entities joined by + make a complex one, which gets all their supertypes.
//
// A value may be a Ref, bool, int, float64, string, Raw, geom.Vec or geom.Frame, or an L, []Ref or []geom.Vec.
// The attribute's type says whether a number becomes a measure, a string an enumeration, and a vector a direction.
func (f *File) New(entities string, attrs A) Ref {
	var leaves []*schema.Entity
	for name := range strings.SplitSeq(entities, "+") {
		leaves = append(leaves, schema.Named(schema.CIS2).Entity(name))
	}
	if slices.Contains(leaves, nil) {
		f.fail("LPM/6 has no %s", entities)
		return 0
	}
	lineage, attributes := leaves[0].Lineage, leaves[0].Attributes
	if len(leaves) > 1 {
		lineage, attributes = schema.Combine(leaves)
	}
	values := f.values(entities, attributes, attrs)
	text := spellEntity(leaves[0], values)
	if len(leaves) > 1 {
		text = spellComplex(lineage, attributes, values)
	}
	id := f.instance(text)
	if slices.ContainsFunc(lineage, isGeometry) {
		f.unlisted = append(f.unlisted, id)
	}
	if len(f.unlisted) >= itemsPerRepresentation {
		f.listGeometry()
	}
	return id
}

func isGeometry(e *schema.Entity) bool { return e.Name == "geometric_representation_item" }

// values spells each attribute, and writes the instances that it needs.
func (f *File) values(entities string, attributes []schema.Attribute, attrs A) []string {
	for name := range attrs {
		if !slices.ContainsFunc(attributes, func(a schema.Attribute) bool { return a.Name == name }) {
			f.fail("%s has no attribute %s", entities, name)
		}
	}
	values := make([]string, len(attributes))
	for n, attribute := range attributes {
		values[n] = f.attribute(attribute, attrs[attribute.Name])
	}
	return values
}

func spellEntity(entity *schema.Entity, values []string) string {
	return entity.Upper + "(" + strings.Join(values, ",") + ")"
}

// spellComplex gives each entity its own attributes, in alphabetical order of entities as Part 21 demands.
func spellComplex(lineage []*schema.Entity, attributes []schema.Attribute, values []string) string {
	own := map[*schema.Entity][]string{}
	for n, attribute := range attributes {
		own[attribute.Owner] = append(own[attribute.Owner], values[n])
	}
	slices.SortFunc(lineage, func(a, b *schema.Entity) int { return cmp.Compare(a.Upper, b.Upper) })
	text := "("
	for _, entity := range lineage {
		text += spellEntity(entity, own[entity])
	}
	return text + ")"
}
