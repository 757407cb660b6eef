package section

import (
	"encoding/csv"
	"errors"
	"fmt"
	"io"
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
	text, err := io.ReadAll(io.LimitReader(plain, largestTable+1))
	if err != nil {
		return "", err
	}
	if len(text) > largestTable {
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
	var entry Entry
	var err error
	row["name"] = fromText(row["name"])
	switch {
	case row[beyondHeader] != "":
		return errors.New("the row has more cells than the header; " +
			"a decimal comma needs quotes, or semicolons between the cells")
	case row["name"] == "":
		return errors.New("the name is empty")
	case row["shape"] != "" || row["depth"] != "":
		entry, err = rowEntry(row)
	case row["aliases"] == "" && row["width"] == "" && row["unit"] != "": // It is a blank table's, and can wait.
		return nil
	default:
		entry, err = c.knownEntry(row["name"])
	}
	if err != nil {
		return fmt.Errorf("%q: %w", row["name"], err)
	}
	for alias := range strings.SplitSeq(row["name"]+"|"+row["aliases"], "|") {
		c.own[parseName(alias).key()] = entry
	}
	return nil
}

// knownEntry finds the section that a row gives aliases to.
func (c *Catalogue) knownEntry(text string) (Entry, error) {
	readings := preferring(c.readings(text), func(r reading) bool { return r.rarity != unmade })
	readings = preferring(readings, func(r reading) bool { return r.rarity == usual })
	switch len(readings) {
	case 0:
		return Entry{}, errors.New("it has no dimensions, and is no known section to give aliases to")
	case 1:
		return readings[0].entry, nil
	}
	one, other := readings[0].describe(), readings[1].describe()
	return Entry{}, fmt.Errorf("it has no dimensions, and may be %s or %s", one, other)
}

func rowEntry(row map[string]string) (Entry, error) {
	unit, known := units.Named(row["unit"])
	if !known || unit.Dimension != units.Length {
		return Entry{}, fmt.Errorf("the unit is %q; give mm, cm, m, in or ft", row["unit"])
	}
	s := Shape{Kind: Kind(strings.ToUpper(row["shape"]))}
	var degrees float64
	for _, column := range []struct {
		name string
		size *float64
	}{
		{"depth", &s.Depth}, {"width", &s.Width}, {"web", &s.Web}, {"flange", &s.Flange}, {"lip", &s.Lip},
		{"root_radius", &s.RootRadius}, {"edge_radius", &s.EdgeRadius}, {"flange_slope_deg", &degrees},
	} {
		reachesThousands := unit.Factor == millimetre && (column.name == "depth" || column.name == "width")
		size, err := cellNumber(row[column.name], reachesThousands)
		if err != nil {
			return Entry{}, fmt.Errorf("the %s is %q, which %w", column.name, row[column.name], err)
		}
		*column.size = size
	}
	s.Slope = tangent(degrees)
	return Entry{Shape: s, Name: row["name"], Source: "user", Unit: unit.Factor}, s.check()
}

var (
	// A thousands separator, which leaves no doubt only if it is a space or stands beside a decimal mark.
	grouped = regexp.MustCompile(`^\d{1,3}(?:(,)\d{3}\.\d+|(\.)\d{3},\d+|([ '\x{a0}\x{202f}])\d{3}(?:[.,]\d+)?)$`)
	// One mark before three digits. No section is 100,000 of anything.
	eitherMark = regexp.MustCompile(`^([1-9]\d?)([.,])(\d{3})$`)
	scientific = regexp.MustCompile(`^\d([.,]\d+)?[Ee][-+]?\d\d?$`)
)

// cellNumber reads a number as a spreadsheet shows it. An empty cell is 0. It refuses 1,200, and also 1.200 for a
// size that reaches thousands.
func cellNumber(cell string, reachesThousands bool) (float64, error) {
	if match := eitherMark.FindStringSubmatch(cell); match != nil {
		before, mark, after := match[1], match[2], match[3]
		if mark == "," || reachesThousands && len(before) == 1 {
			return 0, fmt.Errorf("could be thousands or decimals; write %s or %s", before+after, cell+"0")
		}
	}
	if match := grouped.FindStringSubmatch(cell); match != nil {
		separator := strings.Join(match[1:], "")
		cell = strings.Replace(cell, separator, "", 1)
	}
	if scientific.MatchString(cell) {
		value, _ := strconv.ParseFloat(strings.Replace(cell, ",", ".", 1), 64) // The pattern has checked it.
		return value, nil
	}
	value, end, _ := readNumber(cell, 0)
	if end < len(cell) {
		return 0, errors.New("is not a plain number")
	}
	return value, nil
}
