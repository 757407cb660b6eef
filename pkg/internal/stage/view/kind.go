package view

import "github.com/cis2ifc/cis2ifc/pkg/internal/steel"

// sRGB is a colour, with channels from 0 to 1.
type sRGB [3]float64

// kind is a family of products, as the viewers show it.
type kind struct {
	family string
	colour sRGB
	layer  string // that the page can hide
}

// kinds begins with the one that a product of any other family is shown as.
var kinds = []kind{
	{steel.Member.Family, sRGB{0.36, 0.65, 0.42}, "parts"},
	{steel.Beam.Family, sRGB{0.27, 0.51, 0.78}, "parts"},
	{steel.Column.Family, sRGB{0.80, 0.36, 0.30}, "parts"},
	{steel.Plate.Family, sRGB{0.90, 0.71, 0.27}, "parts"},
	{steel.Slab.Family, sRGB{0.72, 0.73, 0.75}, "parts"},
	{steel.Wall.Family, sRGB{0.78, 0.72, 0.62}, "parts"},
	{steel.Railing.Family, sRGB{0.95, 0.85, 0.25}, "parts"},
	{steel.Stair.Family, sRGB{0.45, 0.70, 0.72}, "parts"},
	{steel.Ramp.Family, sRGB{0.45, 0.70, 0.72}, "parts"},
	{steel.Bolt.Family, sRGB{0.30, 0.31, 0.35}, "bolts"},
	{steel.Weld.Family, sRGB{0.66, 0.33, 0.72}, "welds"},
}

func kindOf(t *steel.Type) kind {
	for _, k := range kinds {
		if k.family == t.Class.Family {
			return k
		}
	}
	return kinds[0]
}
