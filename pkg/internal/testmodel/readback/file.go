// Package readback reads an IFC file as a receiver would, so that tests can judge what it says: values, solids and
// statics, in IFC2X3, IFC4 and IFC4X3. It shares no geometry with the writer beyond plain vectors.
//
// Every number comes back in millimetres, newtons, kilograms and radians, by the units that the file declares. An
// entity that the package cannot read, or an attribute that the schema lacks, fails the test.
package readback

import (
	"strings"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/p21"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/schema"
	"github.com/tidwall/gjson"
)

// File is an IFC file that has been read. It belongs to the test that read it.
type File struct {
	t         testing.TB
	schema    *schema.Schema
	instances []Value
	byID      map[int64]Value
	referrers map[link]map[int64][]Value // filled on demand
	unitSizes map[string]float64         // by measure, filled on demand
}

// link is an attribute by which an entity refers to others.
type link struct{ entity, attribute string }

// Read reads the text of an IFC file.
func Read(t testing.TB, text string) *File {
	t.Helper()
	var records strings.Builder
	options := p21.ReadOptions{Name: "the IFC file", Names: true}
	if err := p21.ToRecords(strings.NewReader(text), &records, options, &note.Log{}); err != nil {
		t.Fatal(err)
	}
	header, rest, _ := strings.Cut(records.String(), "\n")
	f := &File{
		t:         t,
		schema:    schema.Named(gjson.Get(header, "schema").Str),
		byID:      map[int64]Value{},
		referrers: map[link]map[int64][]Value{},
		unitSizes: map[string]float64{},
	}
	if f.schema == nil {
		t.Fatalf("the schema is unknown: %s", header)
	}
	for line := range strings.Lines(rest) {
		f.add(line)
	}
	return f
}

func (f *File) add(record string) {
	entity := gjson.Get(record, "type").Str
	if strings.HasPrefix(entity, "@") {
		return
	}
	instance := Value{
		file:   f,
		id:     gjson.Get(record, "id").Int(),
		entity: f.schema.Entity(entity),
		json:   gjson.Get(record, "attrs"),
	}
	if instance.entity == nil || !instance.json.Exists() {
		f.t.Fatalf("an instance breaks the schema: %s", record)
	}
	f.instances = append(f.instances, instance)
	f.byID[instance.id] = instance
}

// Schema returns the name that the file gives its schema.
func (f *File) Schema() string { return f.schema.Name }

// Instances returns every instance, in the file's order.
func (f *File) Instances() []Value { return f.instances }

// ByID returns an instance by its number, or an unset value.
func (f *File) ByID(id int64) Value {
	instance := f.byID[id]
	instance.file = f
	return instance
}

// All returns the instances of an entity and of its subtypes. An entity of another IFC version has none.
func (f *File) All(entity string) []Value {
	wanted := f.entity(entity)
	var found []Value
	for _, instance := range f.instances {
		if instance.entity.Is(wanted) {
			found = append(found, instance)
		}
	}
	return found
}

// Named returns the first instance of an entity that has a name, or the first of all if the name is empty.
// There must be one.
func (f *File) Named(entity, name string) Value {
	f.t.Helper()
	for _, instance := range f.All(entity) {
		if name == "" || instance.Name() == name {
			return instance
		}
	}
	f.t.Fatalf("there is no %s named %q", entity, name)
	return Value{}
}

// entity returns nil for an entity that only other IFC versions have, and fails on a misspelt one.
func (f *File) entity(name string) *schema.Entity {
	if entity := f.schema.Entity(name); entity != nil {
		return entity
	}
	for _, version := range []string{schema.IFC4, schema.IFC2X3, schema.IFC4X3} {
		if schema.Named(version).Entity(name) != nil {
			return nil
		}
	}
	f.t.Fatalf("no version of IFC has an %s", name)
	return nil
}

// Referrers returns the instances of an entity whose attribute is v, or lists it.
func (v Value) Referrers(entity, attribute string) []Value {
	key := link{entity, attribute}
	index, known := v.file.referrers[key]
	if !known {
		index = map[int64][]Value{}
		for _, referrer := range v.file.All(entity) {
			for _, target := range referrer.List(attribute) {
				index[target.id] = append(index[target.id], referrer)
			}
		}
		v.file.referrers[key] = index
	}
	return index[v.id]
}
