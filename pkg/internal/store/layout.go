package store

import (
	"errors"
	"math"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/bulk"
	"github.com/cis2ifc/cis2ifc/pkg/internal/schema"
	"github.com/tidwall/gjson"
)

// layout says how records with one spelling of their type are stored.
type layout struct {
	recordType, also string // the spelling

	kind    *Kind
	complex bool     // the record has a list of arguments for each of its parts
	slots   [][]int  // the attributes that each part's arguments go to; nil for a part that the schema lacks
	unknown []string // the names of such parts
	lacking bool     // a complex record leaves out supertypes
}

func (l *Loader) layoutOf(record *bulk.Record) (_ *layout, err error) {
	recent := &l.recent[bulk.RecentSlot(record.Type)]
	if *recent == nil || (*recent).recordType != record.Type || (*recent).also != record.Also {
		*recent, err = l.findLayout(record)
	}
	return *recent, err
}

func (l *Loader) findLayout(record *bulk.Record) (*layout, error) {
	l.key = append(append(l.key[:0], record.Type...), record.Also...)
	if found := l.layouts[string(l.key)]; found != nil {
		return found, nil
	}
	if len(l.layouts) >= math.MaxUint16 {
		return nil, errors.New("there are more than 65,535 different entity types")
	}
	made := l.newLayout(strings.Clone(record.Type), strings.Clone(record.Also))
	l.layouts[string(l.key)] = made
	return made, nil
}

func (l *Loader) newLayout(recordType, also string) *layout {
	names := strings.Split(strings.TrimSuffix(recordType, "+"), "+")
	for _, name := range gjson.Parse(also).Array() {
		names = append(names, name.String())
	}
	made := &layout{recordType: recordType, also: also, complex: strings.Contains(recordType, "+")}
	var parts []*schema.Entity
	for _, name := range names {
		if e := l.dialect.Schema.Entity(name); e != nil {
			parts = append(parts, e)
		} else {
			made.unknown = append(made.unknown, name)
		}
	}
	made.kind = l.kindOf(parts, names[0])
	made.lacking = made.complex && len(parts) < len(made.kind.Lineage)
	for _, name := range names {
		made.slots = append(made.slots, made.slotsOf(l.dialect.Schema.Entity(name)))
	}
	return made
}

// kindOf returns the one Kind of a set of entities, however it is spelt.
func (l *Loader) kindOf(parts []*schema.Entity, givenName string) *Kind {
	kind := &Kind{Name: givenName}
	if len(parts) > 0 {
		kind = l.dialect.NewKind(parts)
	}
	key := kind.Name + "+" + strings.Join(kind.Also, "+")
	if known := l.kinds[key]; known != nil {
		return known
	}
	kind.Number = uint16(len(l.store.Kinds))
	kind.Loaded = kind.Known() && l.wanted(kind)
	l.kinds[key] = kind
	l.store.Kinds = append(l.store.Kinds, kind)
	return kind
}

func (layout *layout) slotsOf(part *schema.Entity) []int {
	if part == nil {
		return nil
	}
	slots := []int{}
	for n, a := range layout.kind.Attributes {
		isAdded := a.Owner == nil
		if a.Owner == part || !isAdded && !layout.complex {
			slots = append(slots, n)
		}
	}
	return slots
}
