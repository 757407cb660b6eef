package ifc

import (
	"math"
	"strconv"

	"github.com/cis2ifc/cis2ifc/pkg/internal/bulk"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/guid"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/quote"
)

const (
	longestLabel      = 255
	directionDecimals = 12
)

type attrKind uint8

const (
	unsetAttr attrKind = iota
	rawAttr
	labelAttr
	textAttr
	refAttr
	refListAttr
	realAttr
	lengthAttr
	pointAttr
	directionAttr
)

// attr is a named value. The zero attr is unset, and is left out of its record.
type attr struct {
	name    string
	text    string // for a number or a label, the type that a select needs
	label   string
	ids     []ID
	numbers [3]float64
	kind    attrKind
	size    uint8
}

// raw is a value in JSON already.
func raw(name, json string) attr { return attr{name: name, kind: rawAttr, label: json} }

func boolean(name string, value bool) attr { return raw(name, strconv.FormatBool(value)) }

// label is a string of limited length, or an enumeration's value.
func label(name, text string) attr {
	return attr{name: name, kind: labelAttr, label: text}.when(text != "")
}
func text(name, text string) attr {
	return attr{name: name, kind: textAttr, label: text}.when(text != "")
}

func ref(name string, id ID) attr {
	return attr{name: name, kind: refAttr, numbers: [3]float64{float64(id)}}.when(id != 0)
}

func refs(name string, ids ...ID) attr {
	return attr{name: name, kind: refListAttr, ids: ids}.when(len(ids) > 0)
}

func number(name string, value float64) attr {
	return attr{name: name, kind: realAttr, numbers: [3]float64{value}}
}

// length is rounded far below the model's precision, which keeps arithmetic noise out of the file.
func length(name string, value float64) attr {
	return attr{name: name, kind: lengthAttr, numbers: [3]float64{value}}
}

func positive(name string, value float64) attr       { return number(name, value).when(value > 0) }
func positiveLength(name string, value float64) attr { return length(name, value).when(value > 0) }

func (a attr) when(given bool) attr {
	if !given {
		a.kind = unsetAttr
	}
	return a
}

// as makes it a typed value, for a select.
func (a attr) as(definedType string) attr {
	a.text = definedType
	return a
}

func (b *Builder) appendAttrs(out []byte, attrs []attr) []byte {
	for n := range attrs {
		a := &attrs[n]
		if a.kind == unsetAttr {
			continue
		}
		out = bulk.AppendKey(out, a.name)
		if a.text == "" {
			out = append(b.appendValue(out, a), ',')
		} else {
			out = append(append(append(out, `{"type":"`...), a.text...), `","value":`...)
			out = append(b.appendValue(out, a), '}', ',')
		}
	}
	return out
}

func (b *Builder) appendValue(out []byte, a *attr) []byte {
	switch a.kind {
	case labelAttr:
		return bulk.AppendString(out, b.fitLabel(a.label))
	case textAttr:
		return bulk.AppendString(out, a.label)
	case refAttr:
		return bulk.AppendRef(out, int64(a.numbers[0]))
	case refListAttr:
		out = append(out, '[')
		for _, id := range a.ids {
			out = append(bulk.AppendRef(out, int64(id)), ',')
		}
		return bulk.Close(out, ']')
	case realAttr:
		return bulk.AppendFloat(out, a.numbers[0])
	case lengthAttr:
		return appendRounded(out, a.numbers[0], b.decimals)
	case pointAttr:
		return appendTuple(out, a.numbers[:a.size], b.decimals)
	case directionAttr:
		return appendTuple(out, a.numbers[:a.size], directionDecimals)
	}
	return append(out, a.label...)
}

func (b *Builder) fitLabel(text string) string {
	if len(text) <= longestLabel {
		return text
	}
	count := 0
	for at := range text {
		if count++; count > longestLabel {
			b.shortened = append(b.shortened, quote.Short(text))
			return text[:at]
		}
	}
	return text
}

func appendTuple(out []byte, values []float64, decimals int) []byte {
	out = append(out, '[')
	for _, value := range values {
		out = append(appendRounded(out, value, decimals), ',')
	}
	return bulk.Close(out, ']')
}

func appendRounded(out []byte, value float64, decimals int) []byte {
	scaled := math.Round(value * math.Pow10(decimals))
	if !(math.Abs(scaled) < 1e15) {
		return bulk.AppendFloat(out, value)
	}
	if scaled < 0 {
		out, scaled = append(out, '-'), -scaled
	}
	unit := int64(math.Pow10(decimals))
	whole, fraction := int64(scaled)/unit, int64(scaled)%unit
	if out = strconv.AppendInt(out, whole, 10); fraction == 0 {
		return out
	}
	point := len(out)
	out = strconv.AppendInt(out, unit+fraction, 10) // Its leading 1 becomes the point.
	out[point] = '.'
	for out[len(out)-1] == '0' {
		out = out[:len(out)-1]
	}
	return out
}

func appendGUID(out []byte, g guid.GUID) []byte {
	return append(g.Append(append(out, `"GlobalId":"`...)), '"', ',')
}

func tuple(name string, kind attrKind, v geom.Vec, size uint8) attr {
	return attr{name: name, kind: kind, numbers: v.Array(), size: size}
}

func integers(values []int, plus int) string {
	out := []byte{'['}
	for _, value := range values {
		out = append(strconv.AppendInt(out, int64(value+plus), 10), ',')
	}
	return string(bulk.Close(out, ']'))
}
