package testmodel

import (
	"bytes"
	"math"
	"os"
	"regexp"
	"slices"
	"strconv"
	"testing"
)

var number = regexp.MustCompile(`-?\d+\.?\d*(?:[Ee][-+]?\d+)?`)

// Processors that fuse multiplication and addition differ in the last digits.
func sameNumber(a, b []byte) bool {
	x, _ := strconv.ParseFloat(string(a), 64)
	y, _ := strconv.ParseFloat(string(b), 64)
	return math.Abs(x-y) <= 1e-8*(1+math.Abs(x))
}

func sameButForRounding(a, b []byte) bool {
	sameWords := bytes.Equal(number.ReplaceAll(a, nil), number.ReplaceAll(b, nil))
	return sameWords && slices.EqualFunc(number.FindAll(a, -1), number.FindAll(b, -1), sameNumber)
}

func TestTestdataIsUpToDate(t *testing.T) {
	files, err := Files()
	if err != nil {
		t.Fatal(err)
	}
	for name, want := range files {
		got, err := os.ReadFile("../../../testdata/" + name)
		if !bytes.Equal(got, want) && !sameButForRounding(got, want) {
			t.Errorf("testdata/%s is out of date (%v); run make fixtures", name, err)
		}
	}
}
