package physical

import (
	"cmp"
	"math"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

const gridMarginMM = 1000

type gridPlane struct {
	store.Instance
	frame geom.Frame
}

// gridPlanes returns gridlines and levels alike: which a plane is depends on which way is up.
func (s *Scene) gridPlanes() (planes []gridPlane) {
	for _, entity := range []string{"gridline", "grid_level"} {
		for in := range s.store.All(entity) {
			plane := gridPlane{Instance: in}
			if s.store.Attempt(in, func() { plane.frame = s.model.Up.Place(s.model.ReadPlane(in)) }) {
				planes = append(planes, plane)
			}
		}
	}
	return planes
}

// gridLine is where a plane meets the grid's level.
type gridLine struct {
	tag     string
	at, way geom.Point
}

func (l gridLine) meets(other gridLine) geom.Point {
	return l.at.Add(l.way.Scale(other.at.Sub(l.at).Cross(other.way) / l.way.Cross(other.way)))
}

func (l gridLine) between(from, to float64) steel.GridAxis {
	return steel.GridAxis{Tag: l.tag, Points: []geom.Vec{l.at.Add(l.way.Scale(from)).Vec(), l.at.Add(l.way.Scale(to)).Vec()}}
}

// Grids reads the grids. It comes after Storeys and Walk, since it draws them as far as the products reach.
func (s *Scene) Grids() (grids []*steel.Grid) {
	byGrid := map[int32][]gridPlane{}
	for _, plane := range s.planes {
		parent := plane.Peek("parent_grid").Index
		byGrid[parent] = append(byGrid[parent], plane)
	}
	for in := range s.store.All("grid") {
		g := &steel.Grid{Elevation: math.Inf(1)}
		var families [][]gridLine
		for _, plane := range byGrid[in.Index] {
			if isLevel(plane.frame) {
				g.Elevation = min(g.Elevation, plane.frame.Origin.Z)
			} else {
				families = withLine(families, plane)
			}
		}
		if len(families) == 0 {
			continue
		}
		if math.IsInf(g.Elevation, 0) {
			g.Elevation = 0
		}
		g.Identity, g.Data = s.facts.Identify(in, s.facts.Root, "grid", in.Text("grid_name"), in.Text("grid_description")), s.facts.Describe(in)
		g.Data.Add(s.facts.Attributes("CIS2_Grid", in, "grid_name", "grid_description"))
		if centre, radial := s.hub(families, in.Is("grid_radial")); radial {
			s.radial(g, in, families, centre)
		} else {
			s.crossing(g, in, families)
		}
		grids = append(grids, g)
	}
	return grids
}

// withLine puts a plane's line into the family of those that are parallel to it.
func withLine(families [][]gridLine, plane gridPlane) [][]gridLine {
	line := gridLine{plane.Text("name"), geom.P(plane.frame.Origin.X, plane.frame.Origin.Y), geom.P(plane.frame.Z.X, plane.frame.Z.Y).Unit().Left()}
	if cmp.Or(math.Round(line.way.X*1e6), line.way.Y) < 0 {
		line.way = line.way.Scale(-1)
	}
	for n, family := range families[:min(len(families), 720)] {
		if math.Abs(family[0].way.Cross(line.way)) < 1e-4 {
			families[n] = append(family, line)
			return families
		}
	}
	return append(families, []gridLine{line})
}

// hub returns the point that all the lines pass through, if they are the spokes of a radial grid.
func (s *Scene) hub(families [][]gridLine, saidRadial bool) (geom.Point, bool) {
	if len(families) < 2 || len(families) == 2 && !saidRadial {
		return geom.Point{}, false
	}
	centre := families[0][0].meets(families[1][0])
	return centre, !slices.ContainsFunc(slices.Concat(families...), func(l gridLine) bool { return math.Abs(centre.Sub(l.at).Cross(l.way)) > 5*s.mm })
}

// radial draws each spoke toward its plane's origin, or both ways if that is the hub. CIS/2 has no rings, and IFC
// needs a second family, so one ring is added at the rim.
func (s *Scene) radial(g *steel.Grid, in store.Instance, families [][]gridLine, centre geom.Point) {
	lines, radius := slices.Concat(families...), 5*gridMarginMM*s.mm
	for _, l := range lines {
		radius = max(radius, l.at.Sub(centre).Length())
	}
	if s.count > 0 {
		for _, p := range geom.Rectangle(geom.World.Flat(s.extent.Min), geom.World.Flat(s.extent.Max)) {
			radius = max(radius, p.Sub(centre).Length())
		}
	}
	g.Kind, g.Families = "RADIAL", make([][]steel.GridAxis, 2)
	for _, l := range lines {
		side, reach := l.at.Sub(centre).Dot(l.way), radius+gridMarginMM*s.mm
		from, to := -reach, reach
		if math.Abs(side) > 5*s.mm {
			from, to = 0, math.Copysign(reach, side)
		}
		l.at = centre
		g.Families[0] = append(g.Families[0], l.between(from, to))
	}
	ring := geom.Arc(centre.Vec().Add(geom.X.Scale(radius)), centre.Vec(), geom.Z, 2*math.Pi)
	g.Families[1] = []steel.GridAxis{{Points: ring.Points(96, s.model.Fine.Tolerance)}}
	in.Note(note.GridCompleted, "a radial grid has no rings in CIS/2, so one without a tag is added at its rim")
}

// crossing draws each line a margin past the outermost lines that cross it.
func (s *Scene) crossing(g *steel.Grid, in store.Instance, families [][]gridLine) {
	margin := gridMarginMM * s.mm
	if len(families) == 1 {
		families = append(families, []gridLine{{at: families[0][0].at, way: families[0][0].way.Left()}})
		in.Note(note.GridCompleted, "a grid has lines in one direction only, so one without a tag is added across them")
		margin *= 5
	}
	var outermost []gridLine
	for _, family := range families[:min(len(families), 8)] {
		offset := func(a, b gridLine) int { return cmp.Compare(a.at.Cross(family[0].way), b.at.Cross(family[0].way)) }
		outermost = append(outermost, slices.MinFunc(family, offset), slices.MaxFunc(family, offset))
	}
	g.Kind, g.Families = "IRREGULAR", make([][]steel.GridAxis, min(len(families), 3))
	if len(families) == 2 && math.Abs(families[0][0].way.Dot(families[1][0].way)) < 1e-4 {
		g.Kind = "RECTANGULAR"
	}
	for n, family := range families {
		for _, l := range family {
			from, to := math.Inf(1), math.Inf(-1)
			for _, other := range outermost {
				if math.Abs(l.way.Cross(other.way)) > 0.05 {
					along := l.meets(other).Sub(l.at).Dot(l.way)
					from, to = min(from, along), max(to, along)
				}
			}
			if from > to {
				from, to = -5*margin, 5*margin
			}
			g.Families[min(n, 2)] = append(g.Families[min(n, 2)], l.between(from-margin, to+margin))
		}
	}
}
