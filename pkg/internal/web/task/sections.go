package task

import (
	"bytes"
	"encoding/csv"
	"slices"
)

// UnknownSection is a row of the table that --unknown-sections writes.
type UnknownSection struct {
	Name string `json:"name"`
	Unit string `json:"unit"` // the one that its sizes are likeliest to be given in
}

// sizeColumns are the columns of a --sections table that the page's form fills.
var sizeColumns = []string{"name", "shape", "unit", "depth", "width", "web", "flange", "lip"}

func unknownSections(blankTable []byte) []UnknownSection {
	const byteOrderMark = "\ufeff"
	rows, _ := csv.NewReader(bytes.NewReader(bytes.TrimPrefix(blankTable, []byte(byteOrderMark)))).ReadAll()
	name, unit := slices.Index(rows[0], "name"), slices.Index(rows[0], "unit") // The normalizer has just written it.
	var unknown []UnknownSection
	for _, row := range rows[1:] {
		unknown = append(unknown, UnknownSection{Name: row[name], Unit: row[unit]})
	}
	return unknown
}

func sizesTable(sizes []map[string]string) []byte {
	rows := [][]string{sizeColumns}
	for _, cells := range sizes {
		var row []string
		for _, column := range sizeColumns {
			row = append(row, cells[column])
		}
		rows = append(rows, row)
	}
	var table bytes.Buffer
	_ = csv.NewWriter(&table).WriteAll(rows) // A buffer takes anything.
	return table.Bytes()
}
