package main

import (
	"errors"
	"io/fs"
	"os"
	"testing"
)

func TestCommittedTablesAreUpToDate(t *testing.T) {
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
