package ifc

import (
	"strconv"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
)

// attrKind says which field of an attr holds its value, and how that is spelled.
type attrKind uint8

const (
	unsetAttr     attrKind = iota
	rawAttr                // text, which is JSON already
	labelAttr              // text, cut to a label's length
	textAttr               // text
	refAttr                // id
	refListAttr            // ids
	realAttr               // numbers[0]
	lengthAttr             // numbers[0], rounded
	pointAttr              // numbers[:dimensions], rounded as lengths
	directionAttr          // numbers[:dimensions], rounded as ratios
)

// attr is a named value. The zero attr is unset, and is left out of its record. It is one struct for all kinds, and no
// interface, so that making one allocates nothing.
type attr struct {
	name        string
	definedType string // that of a value in a select
	text        string
	ids         []ID
	numbers     [3]float64
	id          ID
	kind        attrKind
	dimensions  uint8
}

// raw is a value in JSON already.
func raw(name, json string) attr { return attr{name: name, kind: rawAttr, text: json} }

func boolean(name string, value bool) attr { return raw(name, strconv.FormatBool(value)) }

// label is a string of limited length, or an enumeration's value. An empty one is unset.
func label(name, value string) attr {
	return attr{name: name, kind: labelAttr, text: value}.when(value != "")
}

// text is a string of any length. An empty one is unset.
func text(name, value string) attr {
	return attr{name: name, kind: textAttr, text: value}.when(value != "")
}

// ref is a reference. One to 0 is unset.
func ref(name string, id ID) attr { return attr{name: name, kind: refAttr, id: id}.when(id != 0) }

// refs is a list of references. An empty one is unset.
func refs(name string, ids ...ID) attr {
	return attr{name: name, kind: refListAttr, ids: ids}.when(len(ids) > 0)
}

// number is a real with all its digits.
func number(name string, value float64) attr {
	return attr{name: name, kind: realAttr, numbers: [3]float64{value}}
}

// length is a real that is rounded far below the model's precision, which keeps arithmetic noise out of the file.
func length(name string, value float64) attr {
	return attr{name: name, kind: lengthAttr, numbers: [3]float64{value}}
}

// positive is a number that is unset unless it is above 0.
func positive(name string, value float64) attr { return number(name, value).when(value > 0) }

// positiveLength is a length that is unset unless it is above 0.
func positiveLength(name string, value float64) attr { return length(name, value).when(value > 0) }

// coordinates are those of a point, in two or three dimensions.
func coordinates(p geom.Vec, dimensions uint8) attr {
	return attr{name: "Coordinates", kind: pointAttr, numbers: p.Array(), dimensions: dimensions}
}

// ratios are those of a direction, in two or three dimensions.
func ratios(v geom.Vec, dimensions uint8) attr {
	return attr{name: "DirectionRatios", kind: directionAttr, numbers: v.Array(), dimensions: dimensions}
}

// when unsets the attr unless it is given.
func (a attr) when(given bool) attr {
	if !given {
		a.kind = unsetAttr
	}
	return a
}

// as makes it a typed value, for a select.
func (a attr) as(definedType string) attr {
	a.definedType = definedType
	return a
}
