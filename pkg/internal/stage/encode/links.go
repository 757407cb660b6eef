package encode

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/bulk"
	"github.com/cis2ifc/cis2ifc/pkg/internal/idtable"
	"github.com/cis2ifc/cis2ifc/pkg/internal/p21"
)

// mostFaults is how many bad references an error lists. One dropped record can cause thousands.
const mostFaults = 10

// linkChecker checks that each reference of a named record leads to an instance of the right type.
type linkChecker struct {
	layouts idtable.Table[layoutNumber] // of each instance so far
	forward []link                      // to instances that had not come yet
}

// layoutNumber is a layout's index in the speller, counted from 1 so that a table's zero means that there is none.
type layoutNumber uint16

const noLayout layoutNumber = 0

func numberOf(layout *p21.Layout) layoutNumber {
	return layoutNumber(min(layout.Index+1, math.MaxUint16))
}

func (n layoutNumber) in(speller *p21.Speller) *p21.Layout { return speller.Layouts[n-1] }

// link is a reference, with the record that makes it.
type link struct {
	reference p21.Link
	from      int64
	layout    *p21.Layout
}

// add takes the record that the speller has just spelled.
func (c *linkChecker) add(record *bulk.Record, layout *p21.Layout, speller *p21.Speller) error {
	if record.Named && c.layouts.Get(record.ID) != noLayout {
		return fmt.Errorf("#%d %s: another record has this id", record.ID, layout.Name)
	}
	c.layouts.Set(record.ID, numberOf(layout))
	for _, reference := range speller.Links {
		l := link{reference, record.ID, layout}
		if c.layouts.Get(reference.To) == noLayout {
			c.forward = append(c.forward, l)
		} else if err := c.check(l, speller); err != nil {
			return err
		}
	}
	return nil
}

func (c *linkChecker) check(l link, speller *p21.Speller) error {
	to, wanted := l.reference.To, l.reference.Type
	number := c.layouts.Get(to)
	if number == noLayout {
		return fmt.Errorf("%s refers to #%d, which is not in the stream", l.place(), to)
	}
	target := number.in(speller)
	if len(target.Entities) > 0 && !slices.ContainsFunc(target.Entities, wanted.Accepts) {
		return fmt.Errorf("%s needs %s, and #%d is %s", l.place(), wanted.Name, to, target.Name)
	}
	return nil
}

func (l link) place() string {
	return fmt.Sprintf("#%d %s: %s", l.from, l.layout.Name, l.reference.Attribute.Name)
}

// finish checks the references that led forward.
func (c *linkChecker) finish(speller *p21.Speller) error {
	var faults []error
	for _, l := range c.forward {
		if err := c.check(l, speller); err != nil && len(faults) < mostFaults {
			faults = append(faults, err)
		}
	}
	if len(faults) > 0 {
		faults = append(faults, errors.New("--prune mends the references to IFC records that were dropped"))
	}
	return errors.Join(faults...)
}
