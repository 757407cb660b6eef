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
var standards = []string{"aisc", "european", "british", "canadian", "aisc-historic", "australian", "japanese", "indian", "chinese"}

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
		text, err := os.ReadFile(filepath.Join(folder, standard+".csv"))
		if err != nil {
			return "", err
		}
		rows, err := csv.NewReader(bytes.NewReader(text)).ReadAll()
		if err != nil {
			return "", fmt.Errorf("%s.csv: %w", standard, err)
		}
		for n, row := range rows[1:] {
			cell := map[string]string{}
			for column, name := range rows[0] {
				cell[name] = row[column]
			}
			if n == 0 {
				table.WriteString("= " + standard + " " + cell["unit"] + "\n")
			}
			words := []string{strings.TrimSuffix(cell["name"]+"|"+cell["aliases"], "|"), cell["shape"], cell["depth"], cell["width"],
				cell["web"], cell["flange"], cell["root_radius"], cell["edge_radius"], cell["flange_slope_deg"], lips[cell["name"]]}
			table.WriteString(strings.TrimRight(strings.Join(words, "\t"), "\t") + "\n")
		}
	}
	return table.String(), nil
}
