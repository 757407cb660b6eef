package encode

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/bulk"
	"github.com/cis2ifc/cis2ifc/pkg/internal/ifc/ifcfile"
	"github.com/cis2ifc/cis2ifc/pkg/internal/p21"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/schema"
	"github.com/tidwall/gjson"
	"github.com/tidwall/sjson"
)

// pruner holds all IFC records, and mends them after a user has dropped some:
//
//   - a reference to a dropped record leaves its list or its optional attribute;
//   - a record goes if it then lacks a required value, or a relation that the schema requires it to be in;
//   - what was part of a dropped object, or contained in it, goes with it;
//   - what nothing uses any more goes.
type pruner struct {
	records []*held
	byID    map[int64]*held
	queue   []*held // to look at again
}

// held is a record that waits to be written.
type held struct {
	id        int64
	line      string
	entity    *schema.Entity
	links     []p21.Link // those of one attribute are together
	referrers []referrer
	queued    bool
	dropped   bool // it cannot stand without something that is gone
	used      bool // a rooted record that stays leads to it
}

// referrer is a record that refers to another, and the attribute by which it does.
type referrer struct {
	record    *held
	attribute string
}

func newPruner(s *schema.Schema) (*pruner, error) {
	if s == nil || s.Name == schema.CIS2 {
		return nil, errors.New("--prune works on IFC records only")
	}
	return &pruner{byID: map[int64]*held{}}, nil
}

func (p *pruner) add(record *bulk.Record, speller *p21.Speller) error {
	layout, err := speller.Layout(record.Type)
	if err != nil {
		return err
	}
	if !record.Named || len(layout.Entities) > 1 {
		return fmt.Errorf(`#%d: --prune needs simple records with "attrs", which step2json --names gives`, record.ID)
	}
	// Spelling a record checks it, and finds its links.
	if _, err := speller.Append(nil, record, layout); err != nil {
		return err
	}
	h := &held{
		id:     record.ID,
		line:   strings.Clone(record.Line),
		entity: layout.Entities[0],
		links:  slices.Clone(speller.Links),
	}
	p.records = append(p.records, h)
	p.byID[h.id] = h
	return nil
}

func (p *pruner) isGone(id int64) bool {
	h := p.byID[id]
	return h == nil || h.dropped
}

// mend writes the records that stay.
func (p *pruner) mend(write func(*bulk.Record) error, log *note.Log) error {
	p.findReferrers()
	p.dropDependents()
	p.markUsed()
	unused := 0
	for _, h := range p.records {
		if !h.used {
			unused++
			h.dropped = true // A layer may still list it.
		}
	}
	for _, h := range p.records {
		if h.dropped {
			continue
		}
		record, err := bulk.Parse(p.mended(h))
		if err != nil {
			return err
		}
		if err := write(record); err != nil {
			return err
		}
	}
	if unused > 0 {
		log.Add(note.Pruned, 0,
			"--prune dropped %d more records, which depended on dropped ones or were no longer used", unused)
	}
	return nil
}

func (p *pruner) findReferrers() {
	for _, h := range p.records {
		for _, l := range h.links {
			if target := p.byID[l.To]; target != nil {
				target.referrers = append(target.referrers, referrer{h, l.Attribute.Name})
			}
		}
	}
}

// markUsed marks the rooted records that stay, and all that they use.
func (p *pruner) markUsed() {
	var stack []*held
	visit := func(h *held) {
		if h != nil && !h.dropped && !h.used {
			h.used = true
			stack = append(stack, h)
		}
	}
	for _, h := range p.records {
		if ifcfile.IsRooted(h.entity) {
			visit(h)
		}
	}
	for len(stack) > 0 {
		h := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		if ifcfile.OnlyLists(h.entity) {
			continue
		}
		for _, l := range h.links {
			visit(p.byID[l.To])
		}
		if ifcfile.IsSharedValue(h.entity) {
			continue
		}
		for _, r := range h.referrers {
			if len(r.record.referrers) == 0 && ifcfile.IsAttachment(r.record.entity) {
				visit(r.record)
			}
		}
	}
}

// mended returns a record's line without its references to records that are gone.
func (p *pruner) mended(h *held) string {
	line := h.line
	var lastMended *schema.Attribute
	for _, l := range h.links {
		if l.Attribute != lastMended && p.isGone(l.To) {
			line = p.withoutGone(line, l.Attribute)
			lastMended = l.Attribute
		}
	}
	return line
}

// withoutGone thins an attribute's list, or unsets the attribute if too little is left. The line is a checked record,
// so neither edit can fail.
func (p *pruner) withoutGone(line string, attribute *schema.Attribute) string {
	path := "attrs." + attribute.Name
	var kept []string
	if list := gjson.Get(line, path); list.IsArray() {
		for item := range list.Values() {
			if ref := item.Get("ref"); !ref.Exists() || !p.isGone(ref.Int()) {
				kept = append(kept, item.Raw)
			}
		}
	}
	if len(kept) < fewestItems(attribute) {
		line, _ = sjson.Delete(line, path)
	} else {
		line, _ = sjson.SetRaw(line, path, "["+strings.Join(kept, ",")+"]")
	}
	return line
}

// fewestItems is the length of the shortest list that is worth keeping in an attribute.
func fewestItems(attribute *schema.Attribute) int { return max(attribute.Type.Min, 1) }
