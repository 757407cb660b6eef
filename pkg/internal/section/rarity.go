package section

// rarity says whether steel is made in a size.
type rarity int

const (
	usual rarity = iota
	rare
	unmade
)

type span struct{ least, most float64 }

func (s span) has(value float64) bool { return s.least <= value && value <= s.most }

// sizeRange bounds a section's larger side and its thinnest wall in millimetres, and the ratio of the two.
type sizeRange struct{ side, wall, slenderness span }

func (r sizeRange) has(side, wall float64) bool {
	return r.side.has(side) && r.wall.has(wall) && r.slenderness.has(side/wall)
}

// madeSizes holds, for a kind, about what mills' tables list, and the most that a workshop would roll, fold or
// weld. The bounds are a judgement. They need only tell a size from one 25.4 times as large.
type madeSizes struct{ usual, possible sizeRange }

var madeSizesOf = map[Kind]madeSizes{
	Flat: {
		usual:    sizeRange{span{8, 3100}, span{0.5, 105}, span{1, 3000}},
		possible: sizeRange{span{1, 6000}, span{0.4, 250}, span{1, 15000}},
	},
	Round: {
		usual:    sizeRange{span{5, 310}, span{5, 310}, span{1, 1}},
		possible: sizeRange{span{2, 750}, span{2, 750}, span{1, 1}},
	},
	Angle: {
		usual:    sizeRange{span{15, 310}, span{1, 40}, span{3, 60}},
		possible: sizeRange{span{10, 1000}, span{0.4, 80}, span{2, 400}},
	},
	Box: {
		usual:    sizeRange{span{10, 870}, span{0.8, 40}, span{4.5, 85}},
		possible: sizeRange{span{8, 2000}, span{0.4, 150}, span{2, 400}},
	},
	Pipe: {
		usual:    sizeRange{span{10, 1220}, span{0.8, 40}, span{4, 130}},
		possible: sizeRange{span{6, 4000}, span{0.4, 100}, span{2, 1000}},
	},
}

// madeOpenSizes is for the sections with a web and flanges.
var madeOpenSizes = madeSizes{
	usual:    sizeRange{span{40, 2000}, span{1, 80}, span{4, 250}},
	possible: sizeRange{span{15, 6000}, span{0.4, 150}, span{2, 600}},
}

// A flat that is both wider and thicker than this, in millimetres, is a slab, and nobody calls it a bar.
const widestBar, thickestBar = 500, 70

// rarityAsBar is rare for a size that is usual for a plate, where the name is that of a bar.
func (n name) rarityAsBar(e Entry) rarity {
	prefix, _ := n.split()
	switch prefix {
	case "FL", "FLT", "FLAT", "FB", "BAR":
		if e.Shape.Depth*e.Unit > widestBar*millimetre && e.Shape.Width*e.Unit > thickestBar*millimetre {
			return rare
		}
	}
	return usual
}

// A flat with fewer square millimetres is a shim or a wire, whatever its proportions.
const leastUsualFlat = 20

func (e Entry) rarity() rarity {
	s := e.Shape
	scale := e.Unit / millimetre
	side, wall := max(s.Depth, s.Width)*scale, min(s.Web, s.Flange)*scale
	if s.Kind == Flat || s.Kind == Round {
		wall = min(s.Depth, s.Width) * scale
	}
	made, ok := madeSizesOf[s.Kind]
	if !ok {
		made = madeOpenSizes
	}
	shim := s.Kind == Flat && side*wall < leastUsualFlat
	switch {
	case made.usual.has(side, wall) && !shim:
		return usual
	case made.possible.has(side, wall):
		return rare
	}
	return unmade
}
