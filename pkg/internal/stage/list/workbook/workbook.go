//go:build !js

// Package workbook writes a model's lists as an Excel workbook.
package workbook

import (
	"archive/zip"
	"bytes"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2/physical"
	"github.com/cis2ifc/cis2ifc/pkg/internal/command"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/stage/list"
	"github.com/cis2ifc/cis2ifc/pkg/internal/takeoff"
	"github.com/xuri/excelize/v2"
)

// Stage returns the work of turning a normalized stream into a workbook.
func Stage(scene physical.Options) command.Stage {
	return func(in io.Reader, out io.Writer, log *note.Log) error {
		counted, notes, err := list.Read(in, scene, log)
		if err != nil {
			return err
		}
		return write(out, counted.Parts(), counted.Assemblies(), counted.Sections(), counted.Bolts(), noteTable(notes))
	}
}

// write makes a sheet of each table.
func write(out io.Writer, tables ...takeoff.Table) error {
	book := excelize.NewFile()
	defer func() { _ = book.Close() }() // It only removes the temporary files of large sheets.
	if err := book.SetDocProps(&excelize.DocProperties{Creator: "cis2ifc"}); err != nil {
		return err
	}
	if err := book.SetSheetName(book.GetSheetName(0), tables[0].Name); err != nil {
		return err
	}
	for _, table := range tables {
		if err := addSheet(book, table); err != nil {
			return err
		}
	}
	packed, err := book.WriteToBuffer()
	if err != nil {
		return err
	}
	return copyInOrder(out, packed.Bytes())
}

// copyInOrder copies an archive with its files by name, since excelize packs streamed sheets in the order of a map.
func copyInOrder(out io.Writer, packed []byte) error {
	from, err := zip.NewReader(bytes.NewReader(packed), int64(len(packed)))
	if err != nil {
		return err
	}
	slices.SortFunc(from.File, func(a, b *zip.File) int { return strings.Compare(a.Name, b.Name) })
	to := zip.NewWriter(out)
	for _, file := range from.File {
		if err := to.Copy(file); err != nil {
			return err
		}
	}
	return to.Close()
}

// noteTable lists the warnings, then the guesses, and then the rest.
func noteTable(notes []*note.Note) takeoff.Table {
	table := takeoff.Table{Name: "Notes", Columns: []takeoff.Column{
		takeoff.TextColumn("Level"), takeoff.TextColumn("Assembly"), takeoff.TextColumn("Mark"),
		takeoff.TextColumn("Message"), takeoff.CountColumn("Count"), takeoff.TextColumn("Code"),
		takeoff.TextColumn("First instance"),
	}}
	for _, level := range []note.Level{note.Warning, note.Guess, note.Info} {
		for _, n := range note.OfLevel(notes, level) {
			table.Rows = append(table.Rows, takeoff.Row{
				{Text: string(level)}, {Text: n.Assembly}, {Text: n.Mark},
				{Text: n.Message}, {Number: float64(n.Count)}, {Text: n.Code},
				{Text: instanceName(n.Src)},
			})
		}
	}
	return table
}

func instanceName(src int64) string {
	if src == 0 {
		return ""
	}
	return "#" + strconv.FormatInt(src, 10)
}
