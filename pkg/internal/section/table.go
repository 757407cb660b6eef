package section

import (
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/cis2ifc/cis2ifc/pkg/internal/units"
	"github.com/cis2ifc/cis2ifc/pkg/internal/unpack"
	"golang.org/x/text/encoding/charmap"
)

const largestTable = 64 << 20

var requiredColumns = []string{"name", "shape", "unit", "depth", "width", "web", "flange"}

// AddTable reads a user's sections and aliases from CSV, as a spreadsheet saves it. They override the standards.
func (c *Catalogue) AddTable(in io.Reader) error {
	text, err := tableText(in)
	if err != nil {
		return err
	}
	for _, separator := range ",;\t|" {
		rows := csv.NewReader(strings.NewReader(text))
		rows.Comma = separator
		rows.FieldsPerRecord = -1
		rows.LazyQuotes = true
		rows.TrimLeadingSpace = separator != '\t'
		if header := findHeader(rows); header != nil {
			return c.addRows(rows, header)
		}
	}
	return fmt.Errorf("no row names the columns %s", strings.Join(requiredColumns, ", "))
}

// tableText returns a table in UTF-8, with line feeds between its lines.
func tableText(in io.Reader) (string, error) {
	plain, err := unpack.Open(in, nil)
	if err != nil {
		return "", err
	}
	text, err := io.ReadAll(io.LimitReader(plain, largestTable))
	if err != nil {
		return "", err
	}
	if len(text) == largestTable {
		return "", fmt.Errorf("the table is larger than the limit of %d MiB", largestTable>>20)
	}
	if !utf8.Valid(text) {
		text, err = charmap.Windows1252.NewDecoder().Bytes(text)
	}
	const dosEndOfFile = "\x1a"
	lineFeeds := strings.NewReplacer("\r\n", "\n", "\r", "\n")
	return lineFeeds.Replace(strings.TrimRight(string(text), dosEndOfFile)), err
}

// findHeader returns the names of the columns, and passes any title rows.
func findHeader(rows *csv.Reader) []string {
	for {
		cells, err := rows.Read()
		if err != nil {
			return nil
		}
		for n, cell := range cells {
			cells[n] = strings.Join(strings.Fields(strings.ToLower(cell)), "_")
		}
		if slices.Contains(cells, "name") && (slices.Contains(cells, "shape") || slices.Contains(cells, "aliases")) {
			return cells
		}
	}
}

func (c *Catalogue) addRows(rows *csv.Reader, header []string) error {
	if c.own == nil {
		c.own = map[string]Entry{}
	}
	for {
		cells, err := rows.Read()
		if err == io.EOF {
			return nil
		}
		if err != nil {
			return err
		}
		row := byColumn(cells, header)
		if len(row) == 0 || strings.EqualFold(row["name"], "name") {
			continue
		}
		if err := c.addRow(row); err != nil {
			line, _ := rows.FieldPos(0)
			return fmt.Errorf("line %d: %w", line, err)
		}
	}
}

// The column under which a row has the cells that the header does not name.
const beyondHeader = "beyond the header"

// byColumn returns the cells that are not empty.
func byColumn(cells, header []string) map[string]string {
	row := map[string]string{}
	for n, cell := range cells {
		column := beyondHeader
		if n < len(header) {
			column = header[n]
		}
		if cell = strings.TrimSpace(cell); cell != "" {
			row[column] = cell
		}
	}
	return row
}

func (c *Catalogue) addRow(row map[string]string) error {
	entry, known := c.Find(row["name"], false)
	switch {
	case row[beyondHeader] != "":
		return errors.New("the row has more cells than the header; " +
			"a decimal comma needs quotes, or semicolons between the cells")
	case row["name"] == "":
		return errors.New("the name is empty")
	case row["shape"] != "" || row["depth"] != "":
		var err error
		if entry, err = rowEntry(row); err != nil {
			return fmt.Errorf("%q: %w", row["name"], err)
		}
	case !known:
		return fmt.Errorf("%q has no dimensions, and is no known section to give aliases to", row["name"])
	}
	for alias := range strings.SplitSeq(row["name"]+"|"+row["aliases"], "|") {
		c.own[parseName(alias).key()] = entry
	}
	return nil
}

// A thousands separator, which leaves no doubt only beside a decimal mark of the other kind.
var grouped = regexp.MustCompile(`^\d{1,3}(?:(,)\d{3}\.\d+|(\.)\d{3},\d+|([ '\x{a0}\x{202f}])\d{3}(?:[.,]\d+)?)$`)

var scientific = regexp.MustCompile(`^\d([.,]\d+)?[Ee][-+]?\d\d?$`)

// cellNumber reads a number as a spreadsheet shows it. An empty cell is 0.
func cellNumber(cell string) (float64, bool) {
	if match := grouped.FindStringSubmatch(cell); match != nil {
		separator := strings.Join(match[1:], "")
		cell = strings.Replace(cell, separator, "", 1)
	}
	if scientific.MatchString(cell) {
		value, err := strconv.ParseFloat(strings.Replace(cell, ",", ".", 1), 64)
		return value, err == nil
	}
	value, end, _ := readNumber(cell, 0)
	return value, end == len(cell)
}

func rowEntry(row map[string]string) (Entry, error) {
	unit, known := units.Named(row["unit"])
	if !known || unit.Dimension != units.Length {
		return Entry{}, fmt.Errorf("the unit is %q; give mm, cm, m, in or ft", row["unit"])
	}
	entry := Entry{Name: row["name"], Source: "user", Unit: unit.Factor}
	entry.Kind = Kind(strings.ToUpper(row["shape"]))
	for _, column := range []struct {
		name string
		size *float64
	}{
		{"depth", &entry.Depth}, {"width", &entry.Width}, {"web", &entry.Web}, {"flange", &entry.Flange},
		{"root_radius", &entry.RootRadius}, {"edge_radius", &entry.EdgeRadius},
		{"lip", &entry.Lip}, {"flange_slope_deg", &entry.Slope},
	} {
		size, ok := cellNumber(row[column.name])
		if !ok {
			return Entry{}, fmt.Errorf("the %s is %q, which is not a plain number", column.name, row[column.name])
		}
		*column.size = size
	}
	entry.Slope = math.Tan(entry.Slope * math.Pi / 180)
	return entry, entry.check()
}
