package verify

import (
	"strings"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/readback"
)

// valueShare is how far a number may be from arithmetic. It allows for the rounding of what is written.
const valueShare = 1e-6

// Fact is a value that an instance must have.
type Fact struct {
	entity, name, path string
	want               any
}

// That returns a fact about the first instance of an entity with a name, or the first of all if the name is empty.
//
// The path is as for Value.Get. With ".#" at its end it counts a list, and "property Length" names a property or
// a quantity. A number is wanted in millimetres, newtons and kilograms, unless it is AsWritten. nil means unset.
func That(entity, name, path string, want any) Fact { return Fact{entity, name, path, want} }

// AsWritten is a number in the file's own units.
type AsWritten float64

// Facts checks some facts of a file.
func Facts(t testing.TB, file *readback.File, facts ...Fact) {
	t.Helper()
	for _, fact := range facts {
		if got, holds := fact.read(file.Named(fact.entity, fact.name)); !holds {
			t.Errorf("%s: %s %q: %s is %v, want %v", file.Schema(), fact.entity, fact.name, fact.path, got, fact.want)
		}
	}
}

func (f Fact) read(instance readback.Value) (got any, holds bool) {
	if path, counts := strings.CutSuffix(f.path, ".#"); counts {
		count := len(instance.List(path))
		return count, count == f.want
	}
	if name, isProperty := strings.CutPrefix(f.path, "property "); isProperty {
		return compare(instance.Property(name), f.want)
	}
	return compare(instance.Get(f.path), f.want)
}

func compare(value readback.Value, want any) (got any, holds bool) {
	written, isNumber := value.Written().(float64)
	if !isNumber {
		return value, want == nil && !value.Exists() || want != nil && value.Written() == want
	}
	switch want := want.(type) {
	case int:
		return compare(value, float64(want))
	case float64:
		return value.Number(), within(value.Number(), want, valueShare)
	case AsWritten:
		return written, within(written, float64(want), valueShare)
	}
	return value, false
}

// Number checks a number, to a millionth of it.
func Number(t testing.TB, what string, got, want float64) {
	t.Helper()
	if !within(got, want, valueShare) {
		t.Errorf("%s is %.9g, want %.9g", what, got, want)
	}
}

// Vec checks a vector, to a millionth of its length or of 1.
func Vec(t testing.TB, what string, got, want geom.Vec) {
	t.Helper()
	if !(got.Distance(want) <= valueShare*max(1, want.Length())) {
		t.Errorf("%s is %.9g, want %.9g", what, got, want)
	}
}

// Resultant checks the force and the moment of a load or a result, or of a group of them.
func Resultant(t testing.TB, of readback.Value, want readback.Resultant) {
	t.Helper()
	got := of.Resultant()
	Vec(t, "the force of "+of.Name(), got.Force, want.Force)
	Vec(t, "the moment of "+of.Name(), got.Moment, want.Moment)
}
