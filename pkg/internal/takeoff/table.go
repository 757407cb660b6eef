package takeoff

import (
	"math"

	"github.com/cis2ifc/cis2ifc/pkg/internal/units"
)

// Table is a list, ready to be written.
type Table struct {
	Name    string
	Columns []Column
	Rows    []Row
}

// Row has a cell for each column.
type Row []Cell

// Cell is a text or a number, as its column says. A number of 0 is not known or does not apply, and is left blank.
type Cell struct {
	Text   string
	Number float64
}

// Column is a heading, and the kind of the cells under it.
type Column struct {
	Title    string
	IsNumber bool
	Decimals int  // that a number is written with
	Shown    int  // how many of those a reader cares for
	Summed   bool // its total means something
}

// TextColumn returns a column of texts.
func TextColumn(title string) Column { return Column{Title: title} }

// CountColumn returns a column of whole numbers.
func CountColumn(title string) Column { return Column{Title: title, IsNumber: true} }

func summed(c Column) Column {
	c.Summed = true
	return c
}

func text(value string) Cell    { return Cell{Text: value} }
func number(value float64) Cell { return Cell{Number: value} }
func whole(value int) Cell      { return Cell{Number: float64(value)} }

// unit is how one quantity is listed.
type unit struct {
	name            string
	size            float64 // in the model's units
	decimals, shown int
}

func (u unit) column(title string) Column {
	return Column{Title: title + " (" + u.name + ")", IsNumber: true, Decimals: u.decimals, Shown: u.shown}
}

// of converts a value of the model.
func (u unit) of(value float64) float64 { return value / u.size }

// rounded returns a converted value as it is written, so that values which read the same are equal.
func (u unit) rounded(value float64) float64 {
	steps := math.Pow10(u.decimals)
	return math.Round(value*steps) / steps
}

// scale has the units of the tables. A size is that of one part, and a run the length of many.
type scale struct{ size, run, weight, area unit }

// scaleOf keeps a tenth of a millimetre or a sixteenth of an inch exact, and a washer plate's weight and area to
// about one part in a hundred.
func scaleOf(system units.System) scale {
	metre := 1 / system.Length
	if !system.Imperial() {
		return scale{
			size:   unit{name: "mm", size: system.MM(), decimals: 1},
			run:    unit{name: "m", size: metre, decimals: 3, shown: 2},
			weight: unit{name: "kg", size: 1 / system.Mass, decimals: 3, shown: 1},
			area:   unit{name: "m2", size: metre * metre, decimals: 4, shown: 2},
		}
	}
	foot := units.Foot * metre
	return scale{
		size:   unit{name: "in", size: units.Inch * metre, decimals: 4, shown: 3},
		run:    unit{name: "ft", size: foot, decimals: 3, shown: 1},
		weight: unit{name: "lb", size: units.Pound / system.Mass, decimals: 3, shown: 1},
		area:   unit{name: "ft2", size: foot * foot, decimals: 3, shown: 1},
	}
}
