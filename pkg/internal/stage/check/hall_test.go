package check_test

import (
	"fmt"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/cis2file"
)

// hall is a row of columns with cantilevers, in which everything fits, as an exporter with some habits writes it.
type hall struct {
	frames int
	isBare bool // it has no cuts and no holes
	habits []string

	m *testmodel.Model
}

const (
	eaves     = 3000 // the top of the beams
	beamStart = 212  // 12 clear of the column's flange
)

var (
	down     = v(0, 0, -1)
	boltRows = []geom.Vec{v(0, 0, -90), v(0, 0, -150), v(0, 0, -210)}
	boltHole = attrs{"hole_radius": 11}
)

func (h hall) has(habit string) bool { return slices.Contains(h.habits, habit) }

// sense is 1, or -1 with a habit.
func (h hall) sense(habit string) float64 {
	if h.has(habit) {
		return -1
	}
	return 1
}

func (h hall) section(kind string, cardinal int, mirrored bool, sizes attrs) cis2file.Ref {
	row, column := (cardinal-1)/3, (cardinal-1)%3
	if h.has("cardinal-rows=swapped") {
		row = 2 - row
	}
	if h.has("cardinal-sides=swapped") {
		column = 2 - column
	}
	flag := attrs{"mirrored": mirrored != h.has("mirror-flag=inverted")}
	return h.m.Section(kind, "", 3*row+column+1, sizes.With(flag))
}

// plate puts a rectangle, centred on a frame, into an assembly.
func (h hall) plate(mark string, thickness, y, z float64, frame geom.Frame, assembly cis2file.Placed) {
	shift := (h.sense("sheet-thickness=plus-x") - h.sense("sheet-thickness=minus-x")) * thickness / 4
	sheet := h.m.Plate(thickness, 0, -y/2, -z/2, y/2, -z/2, y/2, z/2, -y/2, z/2)
	h.m.Locate(mark, sheet, frame.At(v(shift, 0, 0)), assembly, false)
}

func (h hall) build(m *testmodel.Model) {
	h.m = m
	for n := range h.frames {
		assembly := m.Assembly(fmt.Sprint("F", n), "", at(0, 2500*float64(n), 0), m.Root)
		sizes := attrs{"overall_depth": 400, "overall_width": 200, "web_thickness": 10, "flange_thickness": 16}
		upright := axes(v(0, 0, 0), geom.X, geom.Z)
		m.Locate("column", m.Bar(h.section("_i_type", 5, false, sizes), 3200, 0), upright, assembly, true)
		h.plate("base", 24, 300, 500, upright.At(v(-12, 0, 0)), assembly)
		h.addBeam(1800+37*float64(n), assembly)
		h.addCleats(assembly)
	}
}

func (h hall) addBeam(length float64, assembly cis2file.Placed) {
	m := h.m
	sizes := attrs{"overall_depth": 300, "overall_width": 150, "web_thickness": 8, "flange_thickness": 12}
	section := h.section("_i_type", 8, false, sizes.With(attrs{"root_radius": 15}))
	frame := at(beamStart, 0, eaves)
	h.plate("end", 16, 170, 320, frame.At(v(length+8, 0, -150)), assembly)
	channel := attrs{"overall_depth": 160, "flange_width": 65, "flange_thickness": 10, "web_thickness": 7}
	purlin := m.Bar(h.section("_channel", 1, false, channel), 2400, 0)
	m.Locate("purlin", purlin, axes(v(1200, -1200, eaves), geom.Z, geom.Y), assembly, false)
	if h.isBare {
		m.Locate("beam", m.Bar(section, length, 0), frame, assembly, false)
		return
	}
	beam := m.Locate("beam", m.Bar(section, length+70, 0), frame, assembly, false)
	plane := m.Plane(axes(v(length, 0, 0), geom.X.Scale(h.sense("plane-side=reversed")), geom.Y))
	m.Feature(m.New("feature_cutting_plane", attrs{"plane_definition": plane}), geom.World, beam)
	m.Feature(m.Holes("circular", 8, boltHole, boltRows...), axes(v(48, 4, 0), geom.Z, v(0, -1, 0)), beam)

	// A hanger is welded to the column, and passes through a notch in the bottom flange.
	hand := map[bool]string{false: "left_hand", true: "right_hand"}[h.has("flange-hand=swapped")]
	notch := attrs{"left_or_right_hand": hand, "flange_notch_length": 60, "flange_notch_width": 60}
	m.Feature(m.EndCut("flange_notch", "bottom", "start", notch), geom.World, beam)
	hanger := m.Bar(h.section("_rectangle", 5, false, attrs{"overall_depth": 50, "overall_width": 30}), 400, 0)
	m.Locate("hanger", hanger, axes(v(225, 50, eaves-260), geom.X, down), assembly, false)
}

// addCleats joins the beam's web to the column with two angles, whose heels are in the corners.
func (h hall) addCleats(assembly cis2file.Placed) {
	m := h.m
	for _, side := range []float64{1, -1} {
		section := h.section("_angle", 1, side < 0, attrs{"depth": 80, "width": 110, "thickness": 8})
		frame := axes(v(200, 4*side, eaves-50), v(0, side, 0), down)
		cleat := m.Locate("cleat", m.Bar(section, 200, 0), frame, assembly, false)
		if h.isBare {
			continue
		}
		for _, row := range boltRows { // The bolts are 12 from the middles of the slots.
			slot := axes(v(-row.Z-50, -48*side, 0), geom.X, geom.Z)
			if h.has("slot-length=z") {
				slot = axes(slot.Origin, geom.Y, geom.Z)
			}
			m.Feature(m.Holes("slotted", 8, attrs{"slot_height": 22, "slot_length": 50}), slot, cleat)
		}
	}
	shank := v(0, -h.sense("bolt-axis=reversed"), 0)
	m.Joint("web bolts", m.Bolts(20, 60, boltRows...), axes(v(260, 12, eaves), geom.Z, shank), assembly)
	m.Joint("cleat weld", m.Weld(6, v(0, 0, -50), v(0, 0, -250)), at(200, 84, eaves), assembly)
}
