package main

import (
	"errors"
	"io/fs"
	"os"
	"testing"
)

func TestExpressIsRestated(t *testing.T) {
	const express = `(* A remark *)
TYPE size = REAL; WHERE WR1 : SELF > 0.; END_TYPE;
TYPE side = ENUMERATION OF (left, right); END_TYPE;
TYPE thing = SELECT (size, bar); END_TYPE;
ENTITY item ABSTRACT SUPERTYPE OF (bar);
  name, mark : OPTIONAL STRING(8); -- another remark
  code : STRING(2) FIXED;
END_ENTITY;
ENTITY bar SUBTYPE OF (item);
  ends : ARRAY [1:2] OF OPTIONAL LIST OF size;
DERIVE
  SELF\item.code : STRING := 'B';
INVERSE
  racks : SET [1:?] OF rack FOR bars;
  lists : SET [0:?] OF rack FOR spares;
END_ENTITY;`
	const want = `type size REAL >0
enum side LEFT RIGHT
select thing size bar
abstract item - ?name:STRING<8 ?mark:STRING<8 code:STRING=2
entity bar item ends:[2..2]?[0..?]size *code ~rack.bars
`
	if got, err := schemaTable(express); err != nil || got != want {
		t.Errorf("got %v and\n%s", err, got)
	}
	if _, err := schemaTable("TYPE row = ARRAY [0:2] OF REAL; END_TYPE;"); err == nil {
		t.Error("an array from 0 is taken")
	}
}

func TestCommittedTablesAreUpToDate(t *testing.T) {
	if testing.Short() {
		t.Skip("it reads four whole schemas")
	}
	const sources = "../../../shared"
	if _, err := os.Stat(sources); errors.Is(err, fs.ErrNotExist) {
		t.Skip("../shared is absent")
	}
	tables, err := generate(sources)
	if err != nil {
		t.Fatal(err)
	}
	for path, want := range tables {
		if got, err := os.ReadFile("../../" + path); err != nil || string(got) != want {
			t.Errorf("%s is out of date (%v); run make tables", path, err)
		}
	}
}
