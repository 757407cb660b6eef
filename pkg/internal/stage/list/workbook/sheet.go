//go:build !js

package workbook

import (
	"fmt"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/takeoff"
	"github.com/cis2ifc/cis2ifc/pkg/internal/units"
	"github.com/xuri/excelize/v2"
)

// A sheet has its headings in row 1, then the table, then an empty row and the totals. The gap keeps the totals out
// of what is sorted or filtered.
const (
	headingRow   = 1
	firstRow     = 2
	rowsAroundIt = 3
)

// sheet is a table on its way into a workbook.
type sheet struct {
	table  takeoff.Table
	stream *excelize.StreamWriter
	styles []columnStyles
}

func addSheet(book *excelize.File, table takeoff.Table) error {
	if most := excelize.TotalRows - rowsAroundIt; len(table.Rows) > most {
		return fmt.Errorf("the sheet %s would have %d rows, and a workbook holds %d; write .csv instead",
			table.Name, len(table.Rows), most)
	}
	if _, err := book.NewSheet(table.Name); err != nil {
		return err
	}
	if err := setUpPage(book, table); err != nil {
		return err
	}
	styles, err := addStyles(book, table)
	if err != nil {
		return err
	}
	stream, err := book.NewStreamWriter(table.Name)
	if err != nil {
		return err
	}
	s := sheet{table: table, stream: stream, styles: styles}
	for _, step := range []func() error{s.layOut, s.writeHeadings, s.writeRows, s.writeTotals, stream.Flush} {
		if err := step(); err != nil {
			return err
		}
	}
	return nil
}

// setUpPage gives a sheet its filter, and prints it one page wide with the headings on each.
func setUpPage(book *excelize.File, table takeoff.Table) error {
	filtered := cellName(0, headingRow) + ":" + cellName(len(table.Columns)-1, lastRow(table))
	if err := book.AutoFilter(table.Name, filtered, nil); err != nil {
		return err
	}
	if err := book.SetSheetProps(table.Name, &excelize.SheetPropsOptions{FitToPage: new(true)}); err != nil {
		return err
	}
	const anyHeight = 0
	layout := excelize.PageLayoutOptions{Orientation: new("landscape"), FitToWidth: new(1), FitToHeight: new(anyHeight)}
	if err := book.SetPageLayout(table.Name, &layout); err != nil {
		return err
	}
	titles := excelize.DefinedName{Name: "_xlnm.Print_Titles", RefersTo: table.Name + "!$1:$1", Scope: table.Name}
	return book.SetDefinedName(&titles)
}

func lastRow(table takeoff.Table) int { return headingRow + len(table.Rows) }

// cellName takes a column from 0, and a row from 1.
func cellName(column, row int) string {
	name, _ := excelize.CoordinatesToCellName(column+1, row) // addSheet has checked that the table fits.
	return name
}

// layOut sets the widths, and freezes the headings.
func (s sheet) layOut() error {
	for n := range s.table.Columns {
		if err := s.stream.SetColWidth(n+1, n+1, widthOf(s.table, n)); err != nil {
			return err
		}
	}
	return s.stream.SetPanes(&excelize.Panes{
		Freeze: true, YSplit: headingRow, TopLeftCell: cellName(0, firstRow), ActivePane: "bottomLeft",
	})
}

func (s sheet) writeHeadings() error {
	cells := make([]any, len(s.table.Columns))
	for n, column := range s.table.Columns {
		cells[n] = excelize.Cell{StyleID: s.styles[n].heading, Value: column.Title}
	}
	return s.stream.SetRow(cellName(0, headingRow), cells, excelize.RowOpts{Height: headingHeight})
}

func (s sheet) writeRows() error {
	cells := make([]any, len(s.table.Columns))
	for index, row := range s.table.Rows {
		for n, cell := range row {
			cells[n] = excelize.Cell{StyleID: s.styles[n].body, Value: valueOf(cell)}
		}
		layout := excelize.RowOpts{Height: heightOf(row)}
		if err := s.stream.SetRow(cellName(0, firstRow+index), cells, layout); err != nil {
			return err
		}
	}
	return nil
}

// valueOf returns nil for a blank. A string becomes text, whatever it looks like.
func valueOf(cell takeoff.Cell) any {
	switch {
	case cell.Number != 0:
		return units.Tidy(cell.Number)
	case cell.Text != "":
		return cell.Text
	}
	return nil
}

// writeTotals sums the rows that the filter shows. Each formula has its value too, for readers that do not calculate.
func (s sheet) writeTotals() error {
	isSummed := func(c takeoff.Column) bool { return c.Summed }
	if len(s.table.Rows) == 0 || !slices.ContainsFunc(s.table.Columns, isSummed) {
		return nil
	}
	const sumOfShown = "SUBTOTAL(109,%s:%s)"
	last := lastRow(s.table)
	cells := make([]any, len(s.table.Columns))
	for n, column := range s.table.Columns {
		cell := excelize.Cell{StyleID: s.styles[n].total}
		if n == 0 {
			cell.Value = "Total"
		} else if column.Summed {
			cell.Formula = fmt.Sprintf(sumOfShown, cellName(n, firstRow), cellName(n, last))
			cell.Value = units.Tidy(totalOf(s.table, n))
		}
		cells[n] = cell
	}
	return s.stream.SetRow(cellName(0, len(s.table.Rows)+rowsAroundIt), cells)
}

func totalOf(table takeoff.Table, column int) (total float64) {
	for _, row := range table.Rows {
		total += row[column].Number
	}
	return total
}
