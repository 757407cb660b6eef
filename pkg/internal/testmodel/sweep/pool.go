// Package sweep changes the fixtures one attribute at a time, as the schema directs, and tells whether the IFC or the
// notes show the change. It works on normalized records, and cuts each model down to what is near the instance at
// hand, so that thousands of changes take seconds.
package sweep

import (
	"encoding/json"
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/account"
	"github.com/cis2ifc/cis2ifc/pkg/internal/schema"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/cis2file"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/toolrun"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/verify"
	"github.com/tidwall/gjson"
)

// record is a normalized instance. It is never changed once it is made.
type record struct {
	id    int64
	kind  *store.Kind
	attrs map[string]any // as encoding/json reads them
	line  string
}

func newRecord(id int64, kind *store.Kind, attrs map[string]any) *record {
	line, err := json.Marshal(struct {
		ID    int64          `json:"id"`
		Type  string         `json:"type"`
		Also  []string       `json:"also,omitempty"`
		Attrs map[string]any `json:"attrs"`
	}{id, kind.Name, kind.Also, attrs})
	if err != nil {
		panic(err) // Every value came from JSON, or is a small number.
	}
	return &record{id, kind, attrs, string(line) + "\n"}
}

// with returns the record with another value of an attribute.
func (r *record) with(name string, value any) *record {
	attrs := maps.Clone(r.attrs)
	attrs[name] = value
	return newRecord(r.id, r.kind, attrs)
}

func reference(id int64) any { return map[string]any{"ref": float64(id)} }

// target returns the number that a value refers to, or 0.
func target(value any) int64 {
	object, _ := value.(map[string]any)
	id, _ := object["ref"].(float64)
	return int64(id)
}

// targets returns the numbers that a record refers to.
func (r *record) targets() (ids []int64) {
	for _, a := range r.kind.Attributes {
		values, isList := r.attrs[a.Name].([]any)
		if !isList {
			values = []any{r.attrs[a.Name]}
		}
		for _, value := range values {
			if id := target(value); id != 0 {
				ids = append(ids, id)
			}
		}
	}
	return ids
}

// numbersPerFixture keeps the fixtures' numbers apart, so that a model can borrow an instance from another.
const numbersPerFixture = 10_000

// Pool holds the records of all the fixtures.
type Pool struct {
	records   map[int64]*record
	referrers map[int64][]*record
	used      []*record // those that are translated or folded, in the order of their numbers
	kinds     map[string]*store.Kind
}

// NewPool normalizes and maps every fixture.
func NewPool(t testing.TB) *Pool {
	p := &Pool{records: map[int64]*record{}, referrers: map[int64][]*record{}, kinds: map[string]*store.Kind{}}
	for n, fixture := range testmodel.All {
		source, _ := verify.Write(t, fixture, cis2file.Style{First: int64(n+1) * numbersPerFixture})
		p.add(t, toolrun.Through(t, source, "step2json | cis2-normalize | "+mappers))
	}
	return p
}

func (p *Pool) add(t testing.TB, stream string) {
	var records []*record
	for line := range strings.Lines(stream) {
		parsed := gjson.Parse(line)
		if cis2.Schema().Entity(parsed.Get("type").Str) == nil {
			continue
		}
		var leaves []*schema.Entity
		for _, name := range append(parsed.Get("also").Array(), parsed.Get("type")) {
			leaves = append(leaves, cis2.Schema().Entity(name.Str))
		}
		attrs, _ := parsed.Get("attrs").Value().(map[string]any)
		records = append(records, newRecord(parsed.Get("id").Int(), p.kindOf(leaves), attrs))
	}
	leftOut := leftOutOf(t, stream)
	for _, r := range records {
		p.records[r.id] = r
		if leftOut.Has(r.id) {
			continue
		}
		p.used = append(p.used, r)
		for _, id := range r.targets() {
			p.referrers[id] = append(p.referrers[id], r)
		}
	}
}

func leftOutOf(t testing.TB, stream string) account.Runs {
	line, _, _ := strings.Cut(stream[strings.LastIndex(stream, `{"type":"@account"`):], "\n")
	last, err := account.Parse(line)
	if err != nil {
		t.Fatal(err)
	}
	return last.LeftOut
}

// kindOf returns the one kind of a set of entities.
func (p *Pool) kindOf(entities []*schema.Entity) *store.Kind {
	kind := cis2.Dialect().NewKind(entities)
	if p.kinds[nameOf(kind)] == nil {
		p.kinds[nameOf(kind)] = kind
	}
	return p.kinds[nameOf(kind)]
}

func nameOf(kind *store.Kind) string {
	return strings.Join(slices.Concat([]string{kind.Name}, kind.Also), "+")
}

// fixture returns the number of the fixture that the record is from.
func (r *record) fixture() int64 { return r.id / numbersPerFixture }
