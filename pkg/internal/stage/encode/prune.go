package encode

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/bulk"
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
	schema  *schema.Schema
	records []*held
	byID    map[int64]*held
	queue   []*held // to look at again
}

type held struct {
	id        int64
	line      string
	entity    *schema.Entity
	links     []p21.Link
	referrers []referrer
	queued    bool
	dropped   bool
	reached   bool
}

type referrer struct {
	*held
	attribute string
}

func newPruner(s *schema.Schema) (*pruner, error) {
	if s == nil || s.Name == schema.CIS2 {
		return nil, errors.New("--prune works on IFC records only")
	}
	return &pruner{schema: s, byID: map[int64]*held{}}, nil
}

func (p *pruner) add(record *bulk.Record, speller *p21.Speller) error {
	layout, err := speller.Layout(record.Type)
	if err == nil && (!record.Named || len(layout.Entities) > 1) {
		err = fmt.Errorf(`#%d: --prune needs simple records with "attrs", which step2json --names gives`, record.ID)
	}
	if err == nil {
		_, err = speller.Append(nil, record, layout)
	}
	if err != nil {
		return err
	}
	h := &held{id: record.ID, line: strings.Clone(record.Line), entity: layout.Entities[0], links: slices.Clone(speller.Links)}
	p.records, p.byID[h.id] = append(p.records, h), h
	return nil
}

func (p *pruner) is(h *held, entities ...string) bool {
	return slices.ContainsFunc(entities, func(name string) bool {
		e := p.schema.Entity(name)
		return e != nil && h.entity.Is(e)
	})
}

func (p *pruner) gone(id int64) bool { return p.byID[id] == nil || p.byID[id].dropped }

// mend writes the records that stay.
func (p *pruner) mend(write func(*bulk.Record) error, log *note.Log) error {
	for _, h := range p.records {
		for _, l := range h.links {
			if target := p.byID[l.To]; target != nil {
				target.referrers = append(target.referrers, referrer{h, l.Attribute.Name})
			}
		}
	}
	// In rounds, so that a relation with many objects is looked at once for all that one round drops.
	for round := slices.Clone(p.records); len(round) > 0; {
		p.queue = nil
		for _, h := range round {
			if h.queued = false; !h.dropped && !p.viable(h) {
				p.drop(h)
			}
		}
		round = p.queue
	}
	p.reach()
	dropped := 0
	for _, h := range p.records {
		if !h.reached {
			dropped++
			continue
		}
		record, err := bulk.Parse(p.mended(h))
		if err == nil {
			err = write(record)
		}
		if err != nil {
			return err
		}
	}
	if dropped > 0 {
		log.Add(note.Pruned, 0, "--prune dropped %d more records, which depended on dropped ones or were no longer used", dropped)
	}
	return nil
}

func (p *pruner) revisit(h *held) {
	if h != nil && !h.queued && !h.dropped {
		h.queued, p.queue = true, append(p.queue, h)
	}
}

func (p *pruner) drop(h *held) {
	h.dropped = true
	for _, referrer := range h.referrers {
		p.revisit(referrer.held)
	}
	takesParts := p.is(h, "IfcRelAggregates", "IfcRelContainedInSpatialStructure")
	for _, l := range h.links {
		target := p.byID[l.To]
		if takesParts && target != nil && !target.dropped && l.Attribute.Type.Kind == schema.List {
			p.drop(target)
		}
		p.revisit(target)
	}
}

// Leaving these out would move something or free a support, so their loss costs the record.
var vital = []string{"PlacementRelTo", "ObjectPlacement", "AppliedCondition", "ConditionCoordinateSystem", "Axis", "RefDirection", "Position"}

func (p *pruner) viable(h *held) bool {
	for n := 0; n < len(h.links); {
		a, kept, lost := h.links[n].Attribute, 0, 0
		for ; n < len(h.links) && h.links[n].Attribute == a; n++ {
			if p.gone(h.links[n].To) {
				lost++
			} else {
				kept++
			}
		}
		// Only a list of whole objects or shapes can do with fewer; a polyline that lacks a point is another one.
		thins := a.Type.Kind == schema.List && kept >= max(a.Type.Min, 1) && (!p.is(h, "IfcRepresentationItem") || p.is(h, "IfcGeometricSet"))
		if lost > 0 && !thins && (!a.Optional || slices.Contains(vital, a.Name)) {
			return false
		}
	}
	if p.is(h, "IfcElementAssembly", "IfcTypeObject", "IfcPropertySetDefinition") && outlived(h) {
		return false
	}
	return !slices.ContainsFunc(h.entity.Inverses, func(required schema.Inverse) bool {
		return !slices.ContainsFunc(h.referrers, func(r referrer) bool {
			return !r.dropped && r.attribute == required.Attribute && r.entity.Is(required.Entity)
		})
	})
}

// outlived tells whether an assembly, a type or a set has lost all that it was for.
func outlived(h *held) (lost bool) {
	for _, r := range h.referrers {
		if slices.Contains([]string{"RelatingObject", "RelatingType", "RelatingPropertyDefinition", "HasPropertySets"}, r.attribute) {
			if lost = r.dropped; !lost {
				break
			}
		}
	}
	return lost
}

// attached holds what nothing refers to, and that stays as long as what it refers to does.
var attached = []string{"IfcStyledItem", "IfcMaterialProperties", "IfcProfileProperties", "IfcGeometricRepresentationSubContext", "IfcShapeAspect",
	"IfcMaterialDefinitionRepresentation", "IfcPresentationLayerAssignment", "IfcCoordinateOperation"}

// reach marks what the rooted records that stay still use.
func (p *pruner) reach() {
	var stack []*held
	visit := func(h *held) {
		if h != nil && !h.dropped && !h.reached {
			h.reached, stack = true, append(stack, h)
		}
	}
	for _, h := range p.records {
		if p.is(h, "IfcRoot") {
			visit(h)
		}
	}
	for len(stack) > 0 {
		h := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		for _, l := range h.links {
			visit(p.byID[l.To])
		}
		if p.is(h, "IfcProperty", "IfcPresentationStyle") { // These are shared, and hold nothing up.
			continue
		}
		for _, referrer := range h.referrers {
			if len(referrer.referrers) == 0 && p.is(referrer.held, attached...) {
				visit(referrer.held)
			}
		}
	}
}

func (p *pruner) mended(h *held) string {
	line, done := h.line, ""
	for _, l := range h.links {
		path := "attrs." + l.Attribute.Name
		if path == done || !p.gone(l.To) {
			continue
		}
		var kept []string
		if list := gjson.Get(line, path); list.IsArray() {
			for item := range list.Values() {
				if ref := item.Get("ref"); !ref.Exists() || !p.gone(ref.Int()) {
					kept = append(kept, item.Raw)
				}
			}
		}
		// The path is an attribute of a checked record, so neither edit can fail.
		if done = path; len(kept) < max(l.Attribute.Type.Min, 1) {
			line, _ = sjson.Delete(line, path)
		} else {
			line, _ = sjson.SetRaw(line, path, "["+strings.Join(kept, ",")+"]")
		}
	}
	return line
}
