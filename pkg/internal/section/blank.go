package section

import (
	"encoding/csv"
	"io"
	"slices"
	"strings"
)

// optionalColumns are those that a blank table offers beside the required ones.
var optionalColumns = []string{"root_radius", "edge_radius", "flange_slope_deg", "lip"}

// formulaMarks make a spreadsheet take a cell that starts with one for a formula.
const formulaMarks = "=+-@"

// WriteBlankTable writes a table for AddTable, with a row to fill in for each name. The unit is a proposal.
func WriteBlankTable(out io.Writer, names []string, unit string) error {
	const byteOrderMark = "\ufeff" // Without it, Excel does not read UTF-8.
	if _, err := io.WriteString(out, byteOrderMark); err != nil {
		return err
	}
	header := slices.Concat(requiredColumns, optionalColumns)
	rows := [][]string{header}
	for _, name := range names {
		row := make([]string, len(header))
		row[slices.Index(header, "name")] = asText(name)
		row[slices.Index(header, "unit")] = unit
		rows = append(rows, row)
	}
	return csv.NewWriter(out).WriteAll(rows)
}

func looksLikeFormula(cell string) bool {
	return cell != "" && strings.Contains(formulaMarks, cell[:1])
}

// asText puts an apostrophe before a name that a spreadsheet would run, and fromText takes it off again.
func asText(name string) string {
	if looksLikeFormula(name) {
		return "'" + name
	}
	return name
}

func fromText(cell string) string {
	if name, isMarked := strings.CutPrefix(cell, "'"); isMarked && looksLikeFormula(name) {
		return name
	}
	return cell
}
