package section

import "math"

// Torsion returns St Venant's torsion constant. Open shapes are rectangles with the junctions of El Darwish and
// Johnston (1965), and hollow ones follow Bredt, as the makers' tables do. Slopes and rounded tips are ignored.
func (s Shape) Torsion() float64 {
	flange := rectangleTorsion(s.Width, s.Flange)
	switch s.Kind {
	case I:
		return 2*(flange+teeJunction(s.Web, s.Flange, s.RootRadius)) + stripTorsion(s.Depth-2*s.Flange, s.Web)
	case AsymmetricI:
		low := s.Bottom
		flanges := flange + rectangleTorsion(low.Width, low.Thickness)
		junctions := teeJunction(s.Web, s.Flange, s.RootRadius) + teeJunction(s.Web, low.Thickness, low.RootRadius)
		return flanges + junctions + stripTorsion(s.Depth-s.Flange-low.Thickness, s.Web)
	case T:
		return flange + teeJunction(s.Web, s.Flange, s.RootRadius) + stemTorsion(s.Depth-s.Flange, s.Web)
	case Channel, Z:
		return 2*(flange+cornerJunction(s.Web, s.Flange, s.RootRadius)) + stripTorsion(s.Depth-2*s.Flange, s.Web)
	case Angle:
		legs := rectangleTorsion(s.Width, s.Web) + stemTorsion(s.Depth-s.Web, s.Web)
		return legs + cornerJunction(s.Web, s.Web, s.RootRadius)
	case LippedC:
		region, _ := s.outline()
		return stripTorsion(region.Area()/s.Web, s.Web)
	case Box:
		return s.boxTorsion()
	case Pipe:
		return discTorsion(s.Depth) - discTorsion(s.Depth-2*s.Web)
	case Round:
		return discTorsion(s.Depth)
	}
	return rectangleTorsion(s.Width, s.Depth)
}

func discTorsion(diameter float64) float64 { return math.Pi * math.Pow(diameter, 4) / 32 }

// stripTorsion is that of a wall that goes on at both ends.
func stripTorsion(length, thickness float64) float64 { return length * cube(thickness) / 3 }

// freeEndLoss is what a wall's free end takes from a strip, in fourth powers of its thickness.
const freeEndLoss = 0.105

// stemTorsion is that of a wall with one free end.
func stemTorsion(length, thickness float64) float64 {
	return max(0, stripTorsion(length, thickness)-freeEndLoss*math.Pow(thickness, 4))
}

// rectangleTorsion is within half a percent for any proportions.
func rectangleTorsion(a, b float64) float64 {
	long, short := max(a, b), min(a, b)
	if short == 0 {
		return 0
	}
	endsOverlap := math.Pow(short/long, 4) / 12
	return stripTorsion(long, short) - 2*freeEndLoss*math.Pow(short, 4)*(1-endsOverlap)
}

// teeJunction is what is gained where a web meets the middle of a flange: a fitted factor, times the fourth power of
// the largest circle there.
func teeJunction(web, flange, radius float64) float64 {
	w, r := web/flange, radius/flange
	factor := -0.042 + 0.2204*w + 0.1355*r - 0.0865*w*r - 0.0725*w*w
	circle := ((flange+radius)*(flange+radius) + web*(radius+web/4)) / (2*radius + flange)
	return max(0, factor) * math.Pow(circle, 4)
}

// cornerJunction is teeJunction for a web that meets the edge of a flange.
func cornerJunction(web, flange, radius float64) float64 {
	w, r := web/flange, radius/flange
	factor := -0.0908 + 0.2621*w + 0.1231*r - 0.0752*w*r - 0.0945*w*w
	circle := 2 * (3*radius + web + flange - math.Sqrt(2*(2*radius+web)*(2*radius+flange)))
	return max(0, factor) * math.Pow(circle, 4)
}

// boxTorsion measures along the middle of the wall.
func (s Shape) boxTorsion() float64 {
	const cornersLoss = 4 - math.Pi // what four round corners take from an area, in squares of their radius
	width, depth := s.Width-s.Web, s.Depth-s.Web
	radius := (s.RootRadius + s.EdgeRadius) / 2
	length := 2 * (width + depth - cornersLoss*radius)
	return TubeTorsion(width*depth-cornersLoss*radius*radius, length, s.Web)
}

// TubeTorsion is that of a closed wall, by Bredt and as a strip. It takes the area and the length of its middle line.
func TubeTorsion(enclosed, length, thickness float64) float64 {
	return 4*enclosed*enclosed*thickness/length + stripTorsion(length, thickness)
}
