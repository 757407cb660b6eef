package sweep

import (
	"maps"
	"slices"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/stream"
)

// model is a set of records that refers to nothing outside itself.
type model map[int64]*record

// include adds a record, in place of any of its number, and whatever it needs from the pool.
func (p *Pool) include(m model, r *record) {
	m[r.id] = r
	for _, id := range r.targets() {
		if m[id] == nil && p.records[id] != nil {
			p.include(m, p.records[id])
		}
	}
}

// changed returns a copy of a model with some records put in.
func (p *Pool) changed(m model, records ...*record) model {
	m = maps.Clone(m)
	for _, r := range records {
		p.include(m, r)
	}
	return m
}

// whole returns the fixture that a record is in.
func (p *Pool) whole(r *record) model {
	m := maps.Clone(p.records)
	maps.DeleteFunc(m, func(_ int64, other *record) bool { return other.fixture() != r.fixture() })
	return m
}

// fewReferrers is as many as complete an instance, as the ends do an element. What has more is shared by many, and
// one of them shows it.
const fewReferrers = 4

// around returns a small model in which a record is in use: one chain of its users, and whatever completes that.
func (p *Pool) around(r *record) model {
	m := model{}
	for seen := map[*record]bool{}; r != nil && !seen[r]; r = first(p.referrers[r.id]) {
		seen[r] = true
		p.include(m, r)
	}
	for _, id := range slices.Sorted(maps.Keys(m)) {
		referrers := p.referrers[id]
		if len(referrers) > fewReferrers {
			continue
		}
		for _, referrer := range referrers {
			p.include(m, referrer)
		}
	}
	p.completeElements(m)
	return m
}

// completeElements gives each element its ends, and each member its elements.
func (p *Pool) completeElements(m model) {
	for size := 0; size < len(m); {
		size = len(m)
		for _, id := range slices.Sorted(maps.Keys(m)) {
			for _, referrer := range p.referrers[id] {
				if target(referrer.attrs["connecting_element"]) == id || target(referrer.attrs["represented_assembly"]) == id {
					p.include(m, referrer)
				}
			}
		}
	}
}

func first(records []*record) *record {
	if len(records) == 0 {
		return nil
	}
	return records[0]
}

var header = stream.NewHeader("STRUCTURAL_FRAME_SCHEMA").With("units.length", "mm").With("project", "Sweep")

func (m model) stream() string {
	var text strings.Builder
	text.WriteString(string(header) + "\n")
	for _, id := range slices.Sorted(maps.Keys(m)) {
		text.WriteString(m[id].line)
	}
	text.WriteString(`{"type":"@end"}` + "\n")
	return text.String()
}
