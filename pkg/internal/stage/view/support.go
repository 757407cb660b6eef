package view

import (
	"slices"
	"strconv"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
)

// The size of a support's symbol, in metres: a little more than that of a usual column.
const (
	symbolHalfWidth = 0.15
	symbolHeight    = 0.25
)

const stiffnessDigits = 4 // enough to recognize a spring by

var supportColour = sRGB{0.85, 0.15, 0.55}

var freedomNames = [...]string{"x", "y", "z", "rx", "ry", "rz"}

// addSupports draws each support as a pyramid under its node, or as a block if it fixes a rotation.
func (page *pageModel) addSupports(supports []support) {
	pyramid := page.addShape(frustum(0), supportColour, "analysis")
	block := page.addShape(frustum(symbolHalfWidth), supportColour, "analysis")
	for _, s := range supports {
		part := pagePart{
			label: label{Kind: "Support", Name: s.name, Src: s.src},
			Holds: heldFreedoms(s.condition),
			Shape: pyramid,
			Frame: page.frame(geom.World.At(s.at)),
		}
		if fixesRotation(s.condition) {
			part.Shape = block
		}
		if part.Holds != "" {
			page.Parts = append(page.Parts, part)
		}
	}
}

// frustum returns a symbol whose square top, of the given half width, is at the origin.
func frustum(top float32) mesh {
	const base, below = symbolHalfWidth, -symbolHeight
	return mesh{
		positions: []float32{
			-base, -base, below, base, -base, below, base, base, below, -base, base, below,
			-top, -top, 0, top, -top, 0, top, top, 0, -top, top, 0,
		},
		indices: []uint32{
			0, 2, 1, 0, 3, 2, // base
			4, 5, 6, 4, 6, 7, // top
			0, 1, 5, 0, 5, 4, 1, 2, 6, 1, 6, 5, 2, 3, 7, 2, 7, 6, 3, 0, 4, 3, 4, 7,
		},
	}
}

func heldFreedoms(condition *steel.Condition) string {
	var held []string
	for n, freedom := range condition.Freedoms {
		switch freedom.State {
		case steel.Sprung:
			stiffness := strconv.FormatFloat(freedom.Stiffness, 'g', stiffnessDigits, 64)
			held = append(held, freedomNames[n]+" (spring "+stiffness+")")
		case steel.Fixed:
			held = append(held, freedomNames[n])
		}
	}
	return strings.Join(held, ", ")
}

func fixesRotation(condition *steel.Condition) bool {
	rotations := condition.Freedoms[3:]
	return slices.ContainsFunc(rotations, func(f steel.Freedom) bool { return f.State == steel.Fixed })
}
