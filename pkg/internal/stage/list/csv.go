package list

import (
	"encoding/csv"
	"io"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/cis2ifc/cis2ifc/pkg/internal/takeoff"
)

// byteOrderMark tells Excel that a file is UTF-8. A list without accents has none, since it would only trouble scripts.
const byteOrderMark = "\uFEFF"

func writeCSV(out io.Writer, table takeoff.Table, options Options) error {
	if !options.Verbatim && slices.ContainsFunc(table.Rows, hasAccents) {
		if _, err := io.WriteString(out, byteOrderMark); err != nil {
			return err
		}
	}
	writer := csv.NewWriter(out)
	fields := make([]string, len(table.Columns))
	for n, column := range table.Columns {
		fields[n] = column.Title
	}
	if err := writer.Write(fields); err != nil {
		return err
	}
	for _, row := range table.Rows {
		for n, cell := range row {
			fields[n] = options.spell(cell, table.Columns[n])
		}
		if err := writer.Write(fields); err != nil {
			return err
		}
	}
	writer.Flush()
	return writer.Error()
}

func hasAccents(row takeoff.Row) bool {
	return slices.ContainsFunc(row, func(cell takeoff.Cell) bool {
		return utf8.RuneCountInString(cell.Text) != len(cell.Text)
	})
}

func (o Options) spell(cell takeoff.Cell, column takeoff.Column) string {
	switch {
	case cell.Number != 0:
		return spellNumber(cell.Number, column.Decimals)
	case !o.Verbatim && isMisread(cell.Text):
		return "'" + cell.Text
	}
	return cell.Text
}

func spellNumber(value float64, decimals int) string {
	digits := strconv.FormatFloat(value, 'f', decimals, 64)
	if decimals == 0 {
		return digits
	}
	return strings.TrimSuffix(strings.TrimRight(digits, "0"), ".")
}

const month = `(jan(uary)?|feb(ruary)?|mar(ch)?|apr(il)?|may|june?|july?|aug(ust)?|sep(t|tember)?|oct(ober)?|` +
	`nov(ember)?|dec(ember)?)`

var (
	// notText matches what a spreadsheet takes for something else, even in quotes.
	notText = regexp.MustCompile(`(?i)^\s*(` + strings.Join([]string{
		`[-=+@](?s:.*)`,                      // a formula
		`[($.]*\d[-\d/:.,%) ]*( [ap]m?)?`,    // a number, a date, a time or a fraction
		`[\d.]+e[-+]?\d+`,                    // a number with an exponent
		`\d+[-/ ]?` + month + `([-/ ]?\d+)?`, // a date, day first
		month + `[-/ ]?\d+`,                  // a date, month first
		`true|false`,
	}, "|") + `)$`)
	// plainNumber matches a number that a spreadsheet shows as it was written.
	plainNumber = regexp.MustCompile(`^(0|[1-9]\d{0,10}|[1-9]\d{0,4}\.\d{0,3}[1-9])$`)
)

// isMisread tells a text that a spreadsheet would run or change.
func isMisread(text string) bool { return notText.MatchString(text) && !plainNumber.MatchString(text) }
