package main

import (
	"bytes"
	"encoding/csv"
	"fmt"
	"os"
	"path/filepath"
	"strings"
)

// Where two standards share a name, the earlier one wins.
var standards = []string{
	"aisc", "european", "british", "canadian", "aisc-historic", "australian", "japanese", "indian", "chinese",
}

// The Australian table has no column for a purlin's lip; its notes give these, in millimetres.
var lips = map[string]string{
	"C10010": "12.5", "C10012": "13", "C10015": "14", "C10019": "15", "C15010": "14.5", "C15012": "15",
	"C15015": "16", "C15019": "17", "C15024": "18.5", "C20015": "16", "C20019": "19.5", "C20024": "21",
	"C25019": "19", "C25024": "20.5", "C30024": "28", "C30030": "31.5", "C35030": "30",
}

// catalogueTable has a line "= standard unit" before each standard, then a line for each section:
// names, shape, depth, width, web, flange, root radius, edge radius, slope in degrees, lip.
func catalogueTable(folder string) (string, error) {
	var table strings.Builder
	for _, standard := range standards {
		rows, err := readRows(filepath.Join(folder, standard+".csv"))
		if err != nil {
			return "", err
		}
		table.WriteString("= " + standard + " " + rows[0]["unit"] + "\n")
		for _, row := range rows {
			table.WriteString(sectionLine(row) + "\n")
		}
	}
	return table.String(), nil
}

var copiedColumns = []string{
	"shape", "depth", "width", "web", "flange", "root_radius", "edge_radius", "flange_slope_deg",
}

func sectionLine(row map[string]string) string {
	cells := []string{strings.TrimSuffix(row["name"]+"|"+row["aliases"], "|")}
	for _, column := range copiedColumns {
		cells = append(cells, row[column])
	}
	cells = append(cells, lips[row["name"]])
	return strings.TrimRight(strings.Join(cells, "\t"), "\t")
}

// readRows returns the rows of a CSV file, at least one, each with its cells under their columns' names.
func readRows(path string) ([]map[string]string, error) {
	text, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	lines, err := csv.NewReader(bytes.NewReader(text)).ReadAll()
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	if len(lines) < 2 {
		return nil, fmt.Errorf("%s has no sections", path)
	}
	var rows []map[string]string
	for _, cells := range lines[1:] {
		row := map[string]string{}
		for n, column := range lines[0] {
			row[column] = cells[n]
		}
		rows = append(rows, row)
	}
	return rows, nil
}
