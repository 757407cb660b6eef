package view

import "github.com/cis2ifc/cis2ifc/pkg/internal/steel"

type sRGB = steel.Colour

// kind is a family of products, as the viewers show it.
type kind struct {
	family string
	colour sRGB
	layer  string // that the page can hide
}

func kindOf(t *steel.Type) kind {
	look := t.Class.Look()
	return kind{family: look.Family, colour: look.Colour, layer: look.Group}
}
