package p21

import (
	"errors"
	"fmt"
	"iter"
	"math"

	"github.com/cis2ifc/cis2ifc/pkg/internal/idtable"
)

// mostBadLinks is how many bad references an error lists. One dropped record can cause thousands.
const mostBadLinks = 10

// LinkChecker checks that each reference of a named record leads to an instance of the right type.
type LinkChecker struct {
	speller *Speller
	layouts idtable.Table[layoutNumber] // of each instance so far
	forward []link                      // to instances that had not come yet
	excused map[linkEnds]bool
}

type linkEnds struct{ from, to int64 }

// layoutNumber is a layout's index in the speller, counted from 1 so that a table's zero means that there is none.
type layoutNumber uint16

const noLayout layoutNumber = 0

// link is a reference, with the record that makes it.
type link struct {
	reference Link
	from      int64
	layout    *Layout
}

// NewLinkChecker returns a checker for the records that a speller spells.
func NewLinkChecker(speller *Speller) *LinkChecker {
	return &LinkChecker{speller: speller, excused: map[linkEnds]bool{}}
}

// AddRaw takes a record that others may refer to, and whose own references are not checked.
func (c *LinkChecker) AddRaw(id int64, layout *Layout) {
	c.layouts.Set(id, layoutNumber(min(layout.Index+1, math.MaxUint16)))
}

// AddNamed takes the record that the speller has just spelled. If it fails, none of its references is kept.
func (c *LinkChecker) AddNamed(id int64, layout *Layout) error {
	if c.layouts.Get(id) != noLayout {
		return fmt.Errorf("#%d %s: another record has this id", id, layout.Name)
	}
	c.AddRaw(id, layout)
	forward := c.forward
	for _, reference := range c.speller.Links {
		l := link{reference, id, layout}
		if c.layouts.Get(reference.To) == noLayout {
			forward = append(forward, l)
		} else if err := c.check(l); err != nil {
			return err
		}
	}
	c.forward = forward
	return nil
}

// Excuse lets a reference that leads forward be bad, since it was so in the source.
func (c *LinkChecker) Excuse(from, to int64) { c.excused[linkEnds{from, to}] = true }

func (c *LinkChecker) check(l link) error {
	to, wanted := l.reference.To, l.reference.Type
	number := c.layouts.Get(to)
	if number == noLayout {
		return fmt.Errorf("%s refers to #%d, which is not in the stream", l.place(), to)
	}
	target := c.speller.Layouts[number-1]
	if !target.fits(wanted) {
		return fmt.Errorf("%s needs %s, and #%d is %s", l.place(), wanted.Name, to, target.Name)
	}
	return nil
}

func (l link) place() string {
	return fmt.Sprintf("#%d %s: %s", l.from, l.layout.Name, l.reference.Attribute.Name)
}

// badForward yields each reference that led forward and is bad.
func (c *LinkChecker) badForward() iter.Seq[link] {
	return func(yield func(link) bool) {
		for _, l := range c.forward {
			isBad := c.check(l) != nil && !c.excused[linkEnds{l.from, l.reference.To}]
			if isBad && !yield(l) {
				return
			}
		}
	}
}

// Finish checks the references that led forward.
func (c *LinkChecker) Finish() error {
	var faults []error
	for l := range c.badForward() {
		faults = append(faults, c.check(l))
		if len(faults) == mostBadLinks {
			break
		}
	}
	if len(faults) > 0 {
		faults = append(faults, errors.New("--prune mends the references to IFC records that were dropped"))
	}
	return errors.Join(faults...)
}
