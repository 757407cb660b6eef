package physical

import (
	"cmp"
	"math"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2/facts"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/body"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// weldReader reads welded joint systems.
type weldReader struct {
	model  *cis2.Model
	facts  *facts.Reader
	shapes *shapeReader
	known  map[int32]fastening
}

// read returns the weld of a joint system, which has its path as its axis.
func (r weldReader) read(system store.Instance) fastening {
	if weld, known := r.known[system.Index]; known {
		return weld
	}
	mechanism := system.ReadRef("weld_specification")
	t := &steel.Type{Class: steel.Weld, Weld: readWeldSizes(system, mechanism)}
	t.Makeup.Material = r.facts.MaterialOf(mechanism)
	t.Data = r.facts.Describe(mechanism)
	weld := fastening{fastener: t, system: system}
	leg := cmp.Or(t.Weld.Leg, t.Weld.Throat*math.Sqrt2)
	var path geom.Path
	switch {
	case system.Is("joint_system_welded_linear"):
		path = r.model.ReadPath(system.ReadRef("weld_path"))
	case system.Is("joint_system_welded_surface"):
		boundaries, _ := r.model.ReadBoundaries(system.ReadRef("weld_surface"))
		path = boundaries[0]
	case system.Is("joint_system_welded_point"):
		weld.at = r.model.ReadPoint(system.Get("weld_position"))
		t.Body = spot(leg)
	case system.Is("joint_system_welded_with_shape"):
		shape := r.shapes.explicitShape(system.ReadRef("weld_shape"))
		t.Body = &shape
	}
	if len(path) > 0 {
		t.Axis = r.shapes.axisOf(system, path)
	}
	if r.model.Store.Failed() {
		return fastening{}
	}
	if len(path) > 0 && leg > 0 {
		t.Body = r.bead(path, leg)
		system.Note(note.FastenerSizes,
			"a weld is drawn as a square bead on its path, with the area of a fillet of its size")
	}
	r.describe(t, mechanism, path)
	weld.fastener, _ = r.shapes.intern(t)
	remember(r.known, system.Index, weld)
	return weld
}

// spot returns a nugget that is half as thick as it is wide, or nil if its size is unknown.
func spot(diameter float64) *body.Body {
	if diameter == 0 {
		return nil
	}
	reach := diameter / 4
	return &body.Body{Pieces: []body.Piece{alongX(body.Disc(diameter), -reach, reach)}}
}

// bead returns a square bar on a path, with a fillet's area. CIS/2 does not say on which side the metal lies.
func (r weldReader) bead(path geom.Path, leg float64) *body.Body {
	square := body.Section{{Profile: body.Outline(geom.RegularPolygon(4, leg/math.Sqrt2)), Placement: geom.Unmoved}}
	// A model has many welds, and their shape is only a sign, so they are drawn more coarsely than parts.
	coarse := body.Fineness{Segments: r.model.Fine.Segments / 2, Tolerance: 10 * r.model.Fine.Tolerance}
	return &body.Body{Pieces: square.Chords(path, coarse)}
}

func (r weldReader) describe(t *steel.Type, mechanism store.Instance, path geom.Path) {
	t.Name = cmp.Or(t.Weld.Kind, "weld")
	set := r.facts.Attributes("CIS2_Weld", mechanism)
	if len(path) > 0 {
		set.Add(steel.Measured("Length", steel.LengthMeasure, path.Length()))
	}
	if size := cmp.Or(t.Weld.Leg, t.Weld.Throat); size > 0 {
		t.Name += " " + spellSize(size)
		set.Add(steel.Measured("Size", steel.LengthMeasure, size))
	}
	t.Data.Add(set)
}

func readWeldSizes(system, mechanism store.Instance) *steel.WeldSizes {
	size := func(name string) float64 { return mechanism.Get(name).ReadOptionalSize() }
	sizes := &steel.WeldSizes{
		Leg:       cmp.Or(size("leg_length_y"), size("leg_length_z"), system.Get("weld_size").ReadOptionalSize()),
		Length:    size("fillet_weld_length"),
		Spacing:   size("fillet_weld_spacing"),
		Staggered: mechanism.Text("fillet_alignment") == "staggered",
	}
	if kind := mechanism.Text("weld_mechanism_type"); kind != "undefined" {
		sizes.Kind = strings.TrimSuffix(kind, "_weld")
	}
	if mentions(mechanism.Text("weld_dimension_name"), "throat") {
		sizes.Throat = size("weld_dimension")
	} else {
		sizes.Leg = cmp.Or(sizes.Leg, size("weld_dimension"))
	}
	return sizes
}
