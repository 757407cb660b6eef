package encode

import (
	"errors"
	"fmt"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/bulk"
	"github.com/cis2ifc/cis2ifc/pkg/internal/idtable"
	"github.com/cis2ifc/cis2ifc/pkg/internal/p21"
)

const mostFaults = 10

// linkChecker checks that each reference of a named record leads to an instance of the right type.
type linkChecker struct {
	layouts idtable.Table[uint16] // one more than the index of each instance's layout
	forward []link                // to instances that had not come yet
}

type link struct {
	p21.Link
	from   int64
	layout *p21.Layout
}

func (c *linkChecker) add(record *bulk.Record, layout *p21.Layout, speller *p21.Speller) error {
	if record.Named && c.layouts.Get(record.ID) != 0 {
		return fmt.Errorf("#%d %s: another record has this id", record.ID, layout.Name)
	}
	c.layouts.Set(record.ID, uint16(min(layout.Index+1, 0xffff)))
	for _, l := range speller.Links {
		if c.layouts.Get(l.To) == 0 {
			c.forward = append(c.forward, link{l, record.ID, layout})
		} else if err := c.check(link{l, record.ID, layout}, speller); err != nil {
			return err
		}
	}
	return nil
}

func (c *linkChecker) check(l link, speller *p21.Speller) error {
	index := c.layouts.Get(l.To)
	if index == 0 {
		return fmt.Errorf("#%d %s: %s refers to #%d, which is not in the stream", l.from, l.layout.Name, l.Attribute.Name, l.To)
	}
	target := speller.Layouts[index-1]
	if len(target.Entities) > 0 && !slices.ContainsFunc(target.Entities, l.Type.Accepts) {
		return fmt.Errorf("#%d %s: %s needs %s, and #%d is %s", l.from, l.layout.Name, l.Attribute.Name, l.Type.Name, l.To, target.Name)
	}
	return nil
}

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
