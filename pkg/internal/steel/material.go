package steel

import (
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/body"
)

// Makeup is what a member is made of: a material, and sections from its start to its end or a thickness.
type Makeup struct {
	Material  *Material
	Sections  []*Section
	Thickness float64
}

// UsualDensity is that of steel, in kg/m³. It stands in where a material gives none.
const UsualDensity = 7850

// Material is a grade, with its values. An unknown one is 0.
type Material struct {
	Src                                       int64
	Name, Description                         string
	Young, Shear, Poisson, Expansion, Density float64
	YieldStress, UltimateStress               float64
}

// AppendKey appends bytes that tell materials apart by name.
func (m *Material) AppendKey(key []byte) []byte {
	key = appendWord(key, m.Name)
	return append(key, m.Description...)
}

// Section is a member's cross-section, as data.
type Section struct {
	Name       string
	Placed     body.Section // empty if only the name is known
	Cardinal   int          // the point, from 1 to 19, that is put on the axis before mirroring; 0 for none
	Mirrored   bool
	Mechanical []Property // under the names of buildingSMART's set for profiles
	Other      []Property // what that set has no name for

	Computed      []Property // from the shape, for those that Mechanical lacks; no key has them
	AxesExchanged bool       // the source gave its properties with y along its depth
	OnAxis        bool       // it is an analysis member's, whose profile says where it lies, and not only its shape
}

// acrossFrom pairs the cardinal points on the left with those on the right.
var acrossFrom = map[int]int{1: 3, 3: 1, 4: 6, 6: 4, 7: 9, 9: 7, 12: 13, 13: 12, 17: 18, 18: 17}

// FinalCardinal returns the cardinal point as it is numbered on the finished, perhaps mirrored, shape.
func (s *Section) FinalCardinal() int {
	if image, isOffCentre := acrossFrom[s.Cardinal]; isOffCentre && s.Mirrored {
		return image
	}
	return s.Cardinal
}

// AppendKey appends bytes that are the same for sections with the same cardinal point and values.
func (s *Section) AppendKey(key []byte) []byte {
	return s.AppendValuesKey(append(key, byte(s.FinalCardinal())))
}

// AppendValuesKey appends bytes that are the same for sections with the same name and properties.
func (s *Section) AppendValuesKey(key []byte) []byte {
	key = Set{s.Name, s.Mechanical}.AppendKey(key)
	return Set{"", s.Other}.AppendKey(key)
}

// Value returns a mechanical property, stated or computed, or 0.
func (s *Section) Value(name string) float64 {
	for _, p := range slices.Concat(s.Mechanical, s.Computed) {
		if p.Name == name {
			return p.Number
		}
	}
	return 0
}
