package steel

// Colour is in sRGB, with channels from 0 to 1.
type Colour [3]float64

// Look is how a family of products is shown: in IFC, in glTF and on the page.
type Look struct {
	Family string
	Colour Colour
	Layer  string // of an IFC file
	Group  string // that the page can hide
}

// looks begins with the one that a product of any other family has.
var looks = []Look{
	{Member.Family, Colour{0.36, 0.65, 0.42}, "Members", "parts"},
	{Beam.Family, Colour{0.27, 0.51, 0.78}, "Beams", "parts"},
	{Column.Family, Colour{0.80, 0.36, 0.30}, "Columns", "parts"},
	{Plate.Family, Colour{0.90, 0.71, 0.27}, "Plates", "parts"},
	{Slab.Family, Colour{0.72, 0.73, 0.75}, "Slabs", "parts"},
	{Wall.Family, Colour{0.78, 0.72, 0.62}, "Walls", "parts"},
	{Railing.Family, Colour{0.95, 0.85, 0.25}, "Railings", "parts"},
	{Stair.Family, Colour{0.45, 0.70, 0.72}, "Stairs", "parts"},
	{Ramp.Family, Colour{0.45, 0.70, 0.72}, "Ramps", "parts"},
	{Bolt.Family, Colour{0.30, 0.31, 0.35}, "Bolts", "bolts"},
	{Weld.Family, Colour{0.66, 0.33, 0.72}, "Welds", "welds"},
}

// Look returns how products of the class are shown.
func (c Class) Look() Look {
	for _, look := range looks {
		if look.Family == c.Family {
			return look
		}
	}
	return looks[0]
}
