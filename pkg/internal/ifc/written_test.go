package ifc

import (
	"slices"
	"strings"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/bulk"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/body"
	"github.com/cis2ifc/cis2ifc/pkg/internal/guid"
	"github.com/cis2ifc/cis2ifc/pkg/internal/p21"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/schema"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/units"
	"github.com/tidwall/gjson"
)

var allVersions = []Version{IFC2X3, IFC4, IFC4X3}

const sheetTolerance = 0.001

// sheet is a builder whose records a test can look at.
type sheet struct {
	t       *testing.T
	b       *Builder
	text    strings.Builder
	records map[ID]gjson.Result
	order   []ID
}

// newSheet begins a file in millimetres, unless a change says otherwise.
func newSheet(t *testing.T, version Version, changes ...func(*Settings)) *sheet {
	settings := Settings{
		Version:   version,
		Stage:     "test",
		Units:     units.SystemFor(0.001),
		Fine:      body.Fineness{Segments: 12, Tolerance: sheetTolerance},
		Project:   steel.Project{Sites: make([]steel.Site, 1), Buildings: make([]steel.Building, 1)},
		Highest:   1000,
		Shared:    map[string]ID{},
		Translate: func(int64) {},
	}
	for _, change := range changes {
		change(&settings)
	}
	s := &sheet{t: t, records: map[ID]gjson.Result{}}
	s.b = NewBuilder(bulk.NewWriter(&s.text), settings)
	return s
}

// read takes in the records that are new, and checks each against the schema.
func (s *sheet) read() {
	s.t.Helper()
	if err := s.b.out.Flush(); err != nil {
		s.t.Fatal(err)
	}
	speller := p21.NewSpeller(schema.Named(s.b.settings.Version.SchemaName()))
	for line := range strings.Lines(s.text.String()) {
		parsed := gjson.Parse(line)
		id := ID(parsed.Get("id").Int())
		if id == 0 {
			continue
		}
		if err := checkBySchema(strings.TrimSpace(line), speller); err != nil {
			s.t.Errorf("%s: %v in %s", s.b.settings.Version, err, line)
		}
		if s.records[id].Exists() {
			s.t.Errorf("#%d is written twice", id)
		}
		s.records[id] = parsed
		s.order = append(s.order, id)
	}
	s.text.Reset()
}

func checkBySchema(line string, speller *p21.Speller) error {
	record, err := bulk.Parse(line)
	if err != nil {
		return err
	}
	layout, err := speller.Layout(record.Type)
	if err != nil {
		return err
	}
	_, err = speller.Append(nil, record, layout)
	return err
}

// all returns the instances of exactly this entity.
func (s *sheet) all(entity string) (found []ID) {
	s.t.Helper()
	s.read()
	for _, id := range s.order {
		if s.records[id].Get("type").Str == entity {
			found = append(found, id)
		}
	}
	return found
}

// only returns the one instance of an entity.
func (s *sheet) only(entity string) ID {
	s.t.Helper()
	found := s.all(entity)
	if len(found) != 1 {
		s.t.Fatalf("%s has %d of %s, want 1", s.b.settings.Version, len(found), entity)
	}
	return found[0]
}

// at follows a path such as "Items.0.Depth" from an instance, and shows what it finds. A step "*" takes all of a list,
// and a last step "type" gives the entity.
func (s *sheet) at(id ID, path string) string {
	s.t.Helper()
	s.read()
	return s.follow(s.records[id], strings.FieldsFunc(path, func(r rune) bool { return r == '.' }))
}

func (s *sheet) follow(value gjson.Result, steps []string) string {
	if target := value.Get("ref"); target.Exists() {
		value = s.records[ID(target.Int())]
	}
	switch {
	case len(steps) == 0:
		return s.show(value)
	case steps[0] == "*":
		var items []string
		for _, item := range value.Array() {
			items = append(items, s.follow(item, steps[1:]))
		}
		return strings.Join(items, " ")
	case value.IsObject() && steps[0] != "type":
		value = value.Get("attrs")
	}
	return s.follow(value.Get(steps[0]), steps[1:])
}

// show spells a value with all that it refers to. A point or a direction is only its numbers.
func (s *sheet) show(value gjson.Result) string {
	switch entity := value.Get("type").Str; {
	case value.IsArray():
		return "[" + s.follow(value, []string{"*"}) + "]"
	case !value.IsObject():
		return value.String()
	case value.Get("value").Exists():
		return entity + "(" + s.show(value.Get("value")) + ")"
	case entity == "IfcCartesianPoint" || entity == "IfcDirection":
		return s.show(value.Get("attrs.@values.0"))
	}
	var attrs []string
	for name, attribute := range value.Get("attrs").All() {
		attrs = append(attrs, name.Str+"="+s.follow(attribute, nil))
	}
	return value.Get("type").Str + "(" + strings.Join(attrs, " ") + ")"
}

// expect takes pairs of a path from an instance and what should be there. "" is unset.
func (s *sheet) expect(id ID, pairs ...string) {
	s.t.Helper()
	for pair := range slices.Chunk(pairs, 2) {
		if got := s.at(id, pair[0]); got != pair[1] {
			s.t.Errorf("%s: %q of %s is\n%s, want\n%s", s.b.settings.Version, pair[0], s.at(id, "type"), got, pair[1])
		}
	}
}

// expectEach checks what a path leads to from each instance of an entity.
func (s *sheet) expectEach(entity, path string, want ...string) {
	s.t.Helper()
	var got []string
	for _, id := range s.all(entity) {
		got = append(got, s.at(id, path))
	}
	if !slices.Equal(got, want) {
		s.t.Errorf("%s: %q of each %s is\n%q, want\n%q", s.b.settings.Version, path, entity, got, want)
	}
}

// finish writes the relations, and returns the notes.
func (s *sheet) finish() []*note.Note {
	var log note.Log
	s.b.Close(&log)
	return log.Notes()
}

// element writes a product of a type at the origin.
func (s *sheet) element(name string, t *WrittenType) Object {
	return s.b.Element(&steel.Product{Identity: identityOf(name)}, t, s.b.Place(0, geom.World))
}

// plainBeam writes a beam with no shape.
func (s *sheet) plainBeam(name string) Object {
	return s.element(name, &WrittenType{class: steel.Beam})
}

// pick returns what IFC2X3 should have, or what the later versions should.
func (s *sheet) pick(inIFC2X3, later string) string {
	if s.b.settings.Version == IFC2X3 {
		return inIFC2X3
	}
	return later
}

func identityOf(name string) steel.Identity {
	return steel.Identity{GUID: guid.GUID{}.Derive(name), Name: name}
}

func eachSheet(t *testing.T, test func(*sheet)) {
	t.Helper()
	for _, version := range allVersions {
		test(newSheet(t, version))
	}
}
