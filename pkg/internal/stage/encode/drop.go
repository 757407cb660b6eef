package encode

import (
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/ifc/ifcfile"
	"github.com/cis2ifc/cis2ifc/pkg/internal/schema"
)

// dropDependents drops the records that cannot stand without those that are gone. It works in rounds, so that a
// relation with many objects is looked at once for all that one round drops.
func (p *pruner) dropDependents() {
	for round := p.records; len(round) > 0; round = p.queue {
		p.queue = nil
		for _, h := range round {
			h.queued = false
			if !h.dropped && !p.canStay(h) {
				p.drop(h)
			}
		}
	}
}

func (p *pruner) drop(h *held) {
	h.dropped = true
	for _, r := range h.referrers {
		p.revisit(r.record)
	}
	holdsParts := ifcfile.HoldsParts(h.entity)
	for _, l := range h.links {
		if p.isGone(l.To) {
			continue
		}
		if holdsParts && l.Attribute.Type.Kind == schema.List {
			p.drop(p.byID[l.To])
		} else {
			p.revisit(p.byID[l.To])
		}
	}
}

func (p *pruner) revisit(h *held) {
	if !h.queued && !h.dropped {
		h.queued = true
		p.queue = append(p.queue, h)
	}
}

func (p *pruner) canStay(h *held) bool {
	return p.hasItsValues(h) && !h.isOutlived() && h.hasItsRelations()
}

// hasItsValues tells whether each attribute can bear the loss of the records that are gone.
func (p *pruner) hasItsValues(h *held) bool {
	for links := h.links; len(links) > 0; {
		attribute := links[0].Attribute
		kept, lost := 0, 0
		for ; len(links) > 0 && links[0].Attribute == attribute; links = links[1:] {
			if p.isGone(links[0].To) {
				lost++
			} else {
				kept++
			}
		}
		if lost > 0 && !h.canDoWith(attribute, kept) {
			return false
		}
	}
	return true
}

// canDoWith tells whether the record can stay when only so many of an attribute's references are kept.
func (h *held) canDoWith(attribute *schema.Attribute, kept int) bool {
	isLongEnough := attribute.Type.Kind == schema.List && kept >= fewestItems(attribute)
	if isLongEnough && ifcfile.CanThin(h.entity) {
		return true
	}
	return attribute.Optional && !ifcfile.IsVital(attribute.Name)
}

// isOutlived tells whether an assembly, a type or a set has lost all that it was for.
func (h *held) isOutlived() bool {
	if !ifcfile.ServesOthers(h.entity) {
		return false
	}
	wasEmployed := false
	for _, r := range h.referrers {
		if !ifcfile.Employs(r.attribute) {
			continue
		}
		if !r.record.dropped {
			return false
		}
		wasEmployed = true
	}
	return wasEmployed
}

// hasItsRelations tells whether the record is still in each relation that the schema requires it to be in.
func (h *held) hasItsRelations() bool {
	for _, required := range h.entity.Inverses {
		meets := func(r referrer) bool {
			return !r.record.dropped && r.attribute == required.Attribute && r.record.entity.Is(required.Entity)
		}
		if !slices.ContainsFunc(h.referrers, meets) {
			return false
		}
	}
	return true
}
