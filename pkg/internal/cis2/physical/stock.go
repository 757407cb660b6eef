package physical

import (
	"cmp"
	"errors"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/body"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/section"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// stock is a part before its features are cut.
type stock struct {
	name     string
	pieces   []body.Piece // empty if its section is unknown
	cuts     []body.Piece // those that belong to its shape, such as a castellated beam's openings
	sections []*cis2.Section
	axis     []geom.Vec
	ends     [2]geom.Box // the sections' bounds at the start and the end, if it is straight
	straight bool
	isSheet  bool
	isPlate  bool
	flat     bool // a sheet that is one extrusion along x
	steel.Quantities
	material *steel.Material
	data     steel.Data
	fault    error
}

func (st *stock) kind() section.Kind {
	if len(st.sections) > 0 && len(st.sections[0].Placed) > 0 && st.sections[0].Placed[0].Profile.Shape != nil {
		return st.sections[0].Placed[0].Profile.Shape.Kind
	}
	return ""
}

func (st *stock) slender() bool {
	return len(st.sections) > 0 && st.Length >= 3*max(st.ends[0].Size().X, st.ends[0].Size().Y)
}

// rank orders the candidates for main piece: rolled before flat, then by size.
func (st *stock) rank() float64 {
	if st.isPlate {
		return -1 / (st.GrossVolume + 1e-30)
	}
	return cmp.Or(st.GrossVolume, st.Length)
}

func (s *shapeReader) stockOf(part store.Instance) *stock {
	st := s.stocks[part.Index]
	if st == nil {
		st = &stock{}
		st.fault = s.store.Try(func() { s.readStock(st, part, 0) })
		remember(s.stocks, part.Index, st)
	}
	s.store.Fail(st.fault)
	return st
}

// shapeAttributes are those that the body says already.
var shapeAttributes = []string{"cut_length", "sheet_thickness"}

func (s *shapeReader) readStock(st *stock, part store.Instance, depth int) {
	switch {
	case part.Is("part_prismatic_simple_curved"):
		s.curved(st, part)
	case part.Is("part_prismatic_simple"):
		s.straight(st, s.model.ReadSection(part.ReadRef("profile")), part.Get("cut_length").ReadSize())
		if part.Is("part_prismatic_simple_castellated") && !s.store.Failed() {
			s.castellate(st, part)
		}
	case part.Is("part_prismatic_complex"):
		s.varying(st, part)
	case part.Is("part_sheet_profiled"):
		s.deck(st, part)
	case part.Is("part_sheet_bounded"):
		s.plate(st, part)
	case part.Is("part_complex"):
		shape := s.explicitShape(part.ReadRef("part_shape"))
		st.name, st.pieces, st.cuts = part.Text("item_name"), shape.Pieces, shape.Cuts
	case part.Is("part_derived") && depth < cis2.MostNesting:
		s.readStock(st, part.ReadRef("made_from"), depth+1)
	case part.Is("part_derived"):
		part.Fail("it is made from itself, or from too long a chain of parts")
	default:
		part.Note(note.NoBody, "a %s gives no shape, so its occurrences have no body", part.Kind.Name)
	}
	if s.store.Failed() {
		return
	}
	st.GrossVolume = cmp.Or(st.GrossVolume, (&body.Body{Pieces: st.pieces}).Volume())
	st.material = cmp.Or(s.facts.MaterialOf(part), st.material)
	st.data.Merge(s.partData(part))
}

func (s *shapeReader) partData(part store.Instance) steel.Data {
	data := s.facts.Describe(part)
	set := s.facts.Attributes("CIS2_Part", part, shapeAttributes...)
	if isCamber := func(p steel.Property) bool { return mentions(p.Name, "camber", "absoluteoffset", "relativeoffset") }; part.Is("part_prismatic_simple_cambered") {
		camber := steel.Set{Name: "CIS2_Camber"}
		if rise := camberOf(part); rise != 0 {
			camber.Add(steel.Measured("Camber", steel.LengthMeasure, rise))
		}
		camber.Add(slices.DeleteFunc(slices.Clone(set.Properties), func(p steel.Property) bool { return !isCamber(p) })...)
		set.Properties = slices.DeleteFunc(set.Properties, isCamber)
		data.Add(camber)
	}
	data.Add(set)
	return data
}

func camberOf(part store.Instance) float64 {
	if part.Is("part_prismatic_simple_cambered_relative") {
		return part.Get("relative_offset_z").ReadNumberOr(0) * part.Get("cut_length").ReadLength()
	}
	return part.Get("absolute_offset_z").ReadLength()
}

func (s *shapeReader) straight(st *stock, profile *cis2.Section, length float64) {
	s.setSections(st, length, profile)
	st.pieces, st.axis, st.straight = profile.Placed.Straight(length), []geom.Vec{{}, {X: length}}, true
	size := profile.Bounds.Size()
	thin, wide := min(size.X, size.Y), max(size.X, size.Y)
	if profile.Thickness > 0 {
		thin, wide = profile.Thickness, st.CrossSectionArea/profile.Thickness
	}
	if st.isPlate = profile.Thickness > 0 || st.kind() == section.Flat && len(profile.Placed) == 1 && wide >= 4*thin; st.isPlate {
		st.Thickness, st.GrossArea, st.Perimeter = thin, wide*length, 2*(wide+length)
	}
}

func (s *shapeReader) setSections(st *stock, length float64, sections ...*cis2.Section) {
	first, last := sections[0], sections[len(sections)-1]
	st.name, st.sections, st.Length, st.ends = first.Name, sections, length, [2]geom.Box{first.Bounds, last.Bounds}
	if len(sections) == 1 {
		st.CrossSectionArea = first.Placed.Area()
		for _, c := range first.Placed {
			st.OuterSurfaceArea += c.Profile.Region[0].Perimeter() * length
		}
	}
}

func (s *shapeReader) curved(st *stock, part store.Instance) {
	profile, path := s.model.ReadSection(part.ReadRef("profile")), s.model.ReadPath(part.ReadRef("axis_definition"))
	if st.axis = s.axisOf(part, path); s.store.Failed() {
		return
	}
	s.setSections(st, path.Length(), profile)
	var err error
	st.pieces, err = profile.Placed.Along(path, s.model.Fine)
	if errors.Is(err, body.ErrTightBend) {
		part.Note(note.SolidUnfinished, "%v, so the part is drawn as straight pieces that overlap", err)
		st.pieces, err = profile.Placed.Chords(path, s.model.Fine), nil
	}
	part.Check(err)
	if len(path) > 1 && len(st.pieces) > 0 && profile.Placed.Centroid().Length() < s.model.Fine.Tolerance {
		st.GrossVolume = st.CrossSectionArea * st.Length // exact, where the facets are not
	}
	part.Note(note.PartShape, "a curved part's depth starts along its z, and does not twist along its axis")
}

// axisOf returns the points of a path that does not come back to itself, except to close.
func (s *shapeReader) axisOf(owner store.Instance, path geom.Path) []geom.Vec {
	points := path.Points(2*s.model.Fine.Segments, 10*s.model.Fine.Tolerance)
	seen := map[string]bool{}
	for n, p := range points {
		key := string(s.facts.AppendPlace(nil, p))
		if seen[key] && p.Distance(points[n-1]) > s.mm && (n < len(points)-1 || n < 3 || p.Distance(points[0]) > 10*s.model.Fine.Tolerance) {
			owner.Fail("its path comes back to one of its own points")
		}
		seen[key] = true
	}
	if len(points) < 2 {
		owner.Fail("its path has no length")
	}
	return points
}

// varying reads a part with a section at each of several points.
func (s *shapeReader) varying(st *stock, part store.Instance) {
	var sections []*cis2.Section
	for _, in := range part.ReadRefs("cross_sections") {
		sections = append(sections, s.model.ReadSection(in))
	}
	points, orientations := s.model.ReadPoints(part.Get("points_defining_part_axis")), slices.Collect(part.Get("section_orientations").ReadItems())
	if len(sections) < 2 || len(points) != len(sections) || len(orientations) != len(sections) {
		part.Fail("it needs two or more sections, each with a point and an orientation")
	}
	path := geom.Polyline(points...)
	if st.axis = s.axisOf(part, path); len(st.axis) != len(points) {
		part.Fail("two of its sections are at one point")
	}
	if s.store.Failed() {
		return
	}
	frames := make([]geom.Frame, len(points))
	for n, station := range path.Stations(1, s.model.Fine.Tolerance) {
		var guess string
		if frames[n], guess = cis2.ReadOriented(orientations[n], station.At, station.In.Add(station.Out), geom.World); guess != "" {
			part.Note(note.PartShape, "%s", guess)
		}
		if frames[n].X == (geom.Vec{}) {
			part.Fail("its axis doubles back")
			return
		}
	}
	s.tapered(st, part, sections, frames)
}

// tapered joins sections that each stand in the y-z plane of a frame.
func (s *shapeReader) tapered(st *stock, owner store.Instance, sections []*cis2.Section, frames []geom.Frame) {
	length, outlines, same := 0.0, make([]body.Section, len(sections)), true
	st.axis, st.straight = nil, frames[0].Origin.Length() < s.model.Fine.Tolerance
	for n, frame := range frames {
		length += frame.Origin.Distance(frames[max(n-1, 0)].Origin)
		outlines[n], st.axis = sections[n].Placed, append(st.axis, frame.Origin)
		same, st.straight = same && sections[n].SameOutline(sections[0]), st.straight && frame.Parallel(geom.World)
	}
	if same && st.straight {
		s.straight(st, sections[0], length)
		return
	}
	if s.setSections(st, length, sections...); slices.ContainsFunc(outlines, func(o body.Section) bool { return len(o) == 0 }) {
		return
	}
	var err error
	if st.pieces, err = body.Tapered(outlines, frames, s.model.Fine); errors.Is(err, body.ErrUnlike) {
		owner.Note(note.NoBody, "a tapered member has no body: %v", err)
		return
	}
	owner.Check(err)
}

// elementStock returns the solid of an analysis element that stands for no part.
func (s *shapeReader) elementStock(source store.Instance, element *cis2.Element) *stock {
	st := &stock{material: s.facts.MaterialOf(source)}
	switch {
	case element.Thickness > 0:
		s.sheet(st, element.Outline, geom.World, element.Thickness)
	case len(element.Sections) == 1:
		s.straight(st, element.Sections[0], element.Length)
	default:
		s.tapered(st, source, element.Sections, element.Stations)
	}
	if !s.store.Failed() {
		st.GrossVolume = (&body.Body{Pieces: st.pieces}).Volume()
	}
	return st
}
