//go:build !js

package workbook

import (
	"strings"
	"unicode/utf8"

	"github.com/cis2ifc/cis2ifc/pkg/internal/takeoff"
	"github.com/xuri/excelize/v2"
)

// Widths are in characters.
const (
	numberWidth  = 14  // holds 99,999,999.9 in bold, and half of any heading
	widestText   = 90  // A longer text is wrapped.
	capitalWidth = 1.2 // Marks and sections are mostly capitals.
	buttonWidth  = 3   // of the filter's button, beside a heading
)

const (
	lineHeight    = 15 // points
	headingHeight = 2*lineHeight + 2
	headingColour = "DDE5EE"
	textFormat    = 49 // Excel's "@", under which a mark stays text when it is edited
	thinLine      = 1
	headingIndent = 2      // keeps a heading clear of the filter's button
	numberMargin  = "_W_W" // the room of two letters, which keeps numbers under such a heading
)

// columnStyles has the numbers that a workbook gave to the styles of a column.
type columnStyles struct{ heading, body, total int }

func addStyles(book *excelize.File, table takeoff.Table) ([]columnStyles, error) {
	styles := make([]columnStyles, len(table.Columns))
	for n, column := range table.Columns {
		var err error
		if styles[n].heading, err = book.NewStyle(headingStyle(column)); err != nil {
			return nil, err
		}
		body := bodyStyle(column)
		body.Alignment.WrapText = widthOf(table, n) == widestText
		if styles[n].body, err = book.NewStyle(body); err != nil {
			return nil, err
		}
		if styles[n].total, err = book.NewStyle(totalStyle(column)); err != nil {
			return nil, err
		}
	}
	return styles, nil
}

func headingStyle(column takeoff.Column) *excelize.Style {
	const solid = 1
	alignment := excelize.Alignment{Horizontal: "left", Vertical: "top", WrapText: true}
	if column.IsNumber {
		alignment.Horizontal = "right"
		alignment.Indent = headingIndent
	}
	return &excelize.Style{
		Font:      boldFont(),
		Fill:      excelize.Fill{Type: "pattern", Pattern: solid, Color: []string{headingColour}},
		Alignment: &alignment,
	}
}

func bodyStyle(column takeoff.Column) *excelize.Style {
	if !column.IsNumber {
		return &excelize.Style{NumFmt: textFormat, Alignment: &excelize.Alignment{Vertical: "top"}}
	}
	format := strings.TrimSuffix("#,##0."+strings.Repeat("0", column.Shown), ".") + numberMargin
	return &excelize.Style{CustomNumFmt: &format, Alignment: &excelize.Alignment{Vertical: "top"}}
}

func totalStyle(column takeoff.Column) *excelize.Style {
	style := bodyStyle(column)
	style.Font = boldFont()
	style.Border = []excelize.Border{{Type: "top", Color: "000000", Style: thinLine}}
	return style
}

func boldFont() *excelize.Font { return &excelize.Font{Bold: true, Family: "Calibri", Size: 11} }

// heightOf makes room for wrapped text, which a row does not do by itself in every program.
func heightOf(row takeoff.Row) float64 {
	lines := 1
	for _, cell := range row {
		lines = max(lines, 1+utf8.RuneCountInString(cell.Text)/widestText)
	}
	return min(float64(lines*lineHeight), excelize.MaxRowHeight)
}

func widthOf(table takeoff.Table, column int) float64 {
	if table.Columns[column].IsNumber {
		return numberWidth + buttonWidth
	}
	longest := len(table.Columns[column].Title)
	for _, row := range table.Rows {
		longest = max(longest, utf8.RuneCountInString(row[column].Text))
	}
	return min(widestText, float64(longest)*capitalWidth+buttonWidth)
}
