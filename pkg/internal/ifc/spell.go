package ifc

import (
	"math"
	"strconv"

	"github.com/cis2ifc/cis2ifc/pkg/internal/bulk"
	"github.com/cis2ifc/cis2ifc/pkg/internal/guid"
	"github.com/cis2ifc/cis2ifc/pkg/internal/ifc/ifcfile"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/quote"
	"github.com/cis2ifc/cis2ifc/pkg/internal/units"
)

// This file spells values in JSON. An item of a list or an object is followed by a comma, and bulk.Close takes the
// last one back.

const (
	longestLabel       = 255 // characters, by the schema
	directionDecimals  = 12  // a turn by so little moves nothing in a building by a nanometre
	millimetreDecimals = 6   // lengths are rounded to a nanometre, or up to ten times less

	// exactIntegers is a bound below which a float64 holds every whole number.
	exactIntegers = 1e15
)

// lengthDecimals returns how many decimals a length has in a set of units.
func lengthDecimals(system units.System) int {
	const slack = 1e-9 // The logarithm of a power of ten may come out just below its exponent.
	return millimetreDecimals - int(math.Floor(math.Log10(system.MM())+slack))
}

func (b *Builder) appendAttrs(out []byte, attrs []attr) []byte {
	for n := range attrs {
		a := &attrs[n]
		if a.kind == unsetAttr {
			continue
		}
		out = bulk.AppendKey(out, a.name)
		if a.definedType == "" {
			out = b.appendValue(out, a)
		} else {
			out = openTyped(out, a.definedType)
			out = b.appendValue(out, a)
			out = append(out, '}')
		}
		out = append(out, ',')
	}
	return out
}

// openTyped begins a typed value. The value and a closing brace must follow.
func openTyped(out []byte, definedType string) []byte {
	out = append(out, `{"type":"`...)
	out = append(out, definedType...)
	return append(out, `","value":`...)
}

func (b *Builder) appendValue(out []byte, a *attr) []byte {
	switch a.kind {
	case labelAttr:
		return bulk.AppendString(out, b.fitLabel(a.text))
	case textAttr:
		return bulk.AppendString(out, a.text)
	case refAttr:
		return bulk.AppendRef(out, int64(a.id))
	case refListAttr:
		return appendRefs(out, a.ids)
	case realAttr:
		return bulk.AppendFloat(out, a.numbers[0])
	case lengthAttr:
		return appendRounded(out, a.numbers[0], b.decimals)
	case pointAttr:
		return appendTuple(out, a.numbers[:a.dimensions], b.decimals)
	case directionAttr:
		return appendTuple(out, a.numbers[:a.dimensions], directionDecimals)
	}
	return append(out, a.text...)
}

// fitLabel cuts a text to the length of a label, and remembers to note that.
func (b *Builder) fitLabel(value string) string {
	fitted := ifcfile.FirstCharacters(value, longestLabel)
	if len(fitted) < len(value) {
		b.shortened = append(b.shortened, quote.Short(value))
	}
	return fitted
}

func appendGUID(out []byte, g guid.GUID) []byte {
	out = append(out, `"GlobalId":"`...)
	out = g.Append(out)
	return append(out, '"', ',')
}

func appendRefs(out []byte, ids []ID) []byte {
	out = append(out, '[')
	for _, id := range ids {
		out = bulk.AppendRef(out, int64(id))
		out = append(out, ',')
	}
	return bulk.Close(out, ']')
}

// appendIndices spells positions in a slice as IFC counts them, from 1.
func appendIndices(out []byte, indices []int) []byte {
	out = append(out, '[')
	for _, index := range indices {
		out = strconv.AppendInt(out, int64(index+1), 10)
		out = append(out, ',')
	}
	return bulk.Close(out, ']')
}

func appendTuple(out []byte, values []float64, decimals int) []byte {
	out = append(out, '[')
	for _, value := range values {
		out = appendRounded(out, value, decimals)
		out = append(out, ',')
	}
	return bulk.Close(out, ']')
}

// appendRounded spells a value with at most so many decimals. It works in integers, which strconv spells much faster.
func appendRounded(out []byte, value float64, decimals int) []byte {
	scale := math.Pow10(decimals)
	scaled := math.Round(value * scale)
	if math.Abs(scaled) >= exactIntegers || math.IsNaN(scaled) {
		return bulk.AppendFloat(out, value)
	}
	if scaled < 0 {
		out = append(out, '-')
	}
	digits, one := int64(math.Abs(scaled)), int64(scale)
	out = strconv.AppendInt(out, digits/one, 10)
	fraction := digits % one
	if fraction == 0 {
		return out
	}
	// Adding one keeps the fraction's leading zeros, and that 1 then becomes the point.
	point := len(out)
	out = strconv.AppendInt(out, one+fraction, 10)
	out[point] = '.'
	for out[len(out)-1] == '0' {
		out = out[:len(out)-1]
	}
	return out
}

// rawList is a list whose items are spelled by appendItem.
func rawList[T any](name string, items []T, appendItem func([]byte, T) []byte) attr {
	out := []byte{'['}
	for _, item := range items {
		out = appendItem(out, item)
		out = append(out, ',')
	}
	return raw(name, string(bulk.Close(out, ']')))
}
