package testmodel

import (
	"io"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/cis2file"
)

// Short names for what nearly every line of a model has.
type (
	attrs = cis2file.A
	list  = cis2file.L
	ref   = cis2file.Ref
)

var v = geom.V

// Model is a CIS/2 file being written, which also collects what is expected of its parts.
type Model struct {
	*cis2file.File                 // embedded, since a model is written in its words
	Root           cis2file.Placed // the structure, as the parent of assemblies
	yard           cis2file.Placed // the assembly of the parts that Cut places
	expected       []*Expected
}

func newModel(out io.Writer, name string, style cis2file.Style) *Model {
	m := &Model{File: cis2file.New(out, name, style)}
	m.Root.Ref = m.New("structure", attrs{"item_name": name})
	return m
}

// Expect says that an instance becomes a product with a frame and a volume. A volume of 0 is not checked.
func (m *Model) Expect(name string, id cis2file.Ref, frame geom.Frame, volume float64) *Expected {
	frame = m.Moved(frame)
	axes := [4][3]float64{frame.Origin.Array(), frame.X.Array(), frame.Y.Array(), frame.Z.Array()}
	e := &Expected{Name: name, ID: id, Volume: volume, Axes: axes}
	m.expected = append(m.expected, e)
	return e
}

// Show places a part as a design part of its own, and expects a volume.
func (m *Model) Show(name string, part cis2file.Ref, volume float64) *Expected {
	frame := m.nextPlace()
	return m.Expect(name, m.DesignPart(name, part, m.Member(name, "beam"), frame), frame, volume)
}

// Feature is a feature, and its frame on a part.
type Feature struct {
	Ref   cis2file.Ref
	Frame geom.Frame
}

// On returns a feature in a frame of its part.
func On(feature cis2file.Ref, frame geom.Frame) Feature { return Feature{Ref: feature, Frame: frame} }

// Cut places a part as a located part with features, and expects the volume that they leave.
func (m *Model) Cut(name string, part cis2file.Ref, volume float64, features ...Feature) *Expected {
	frame := m.nextPlace()
	located := m.Locate(name, part, frame, m.Yard(), false)
	for _, feature := range features {
		m.Feature(feature.Ref, feature.Frame, located)
	}
	return m.Expect(name, located.Ref, frame, volume)
}

// Yard returns an assembly at the origin, for parts that need no other.
func (m *Model) Yard() cis2file.Placed {
	if m.yard.Ref == 0 {
		m.yard = m.Assembly("Yard", "", geom.World, m.Root)
	}
	return m.yard
}

// nextPlace returns a free place on a grid, tilted so that a mix-up of axes shows.
func (m *Model) nextPlace() geom.Frame {
	const perColumn, columnPitch, rowPitch = 8, 2600, 900 // which keeps the fixtures' parts apart
	column, row := len(m.expected)/perColumn, len(m.expected)%perColumn
	return Axes(v(float64(column*columnPitch), float64(row*rowPitch), 500), v(0.1, -0.2, 1), v(1, 0.1, 0))
}

// Axes returns a frame as axis2_placement_3d gives it.
func Axes(origin, z, x geom.Vec) geom.Frame {
	frame, _ := geom.FrameZX(origin, z, x)
	return frame
}

// At returns the world's axes at a point.
func At(x, y, z float64) geom.Frame { return geom.World.At(v(x, y, z)) }

// GirderArea is the area of Girder.
const GirderArea = 2*200*16 + 368*10

// Girder writes the I section of most fixtures: 400 deep, with flanges of 200 x 16 and a web of 10.
func (m *Model) Girder(cardinal int) cis2file.Ref {
	return m.Section("_i_type", "G400", cardinal, girderSizes)
}

var girderSizes = attrs{"overall_depth": 400, "overall_width": 200, "web_thickness": 10, "flange_thickness": 16}

// Rectangle writes a solid rectangular section.
func (m *Model) Rectangle(depth, width float64, cardinal int) cis2file.Ref {
	return m.Section("_rectangle", "Bar", cardinal, attrs{"overall_depth": depth, "overall_width": width})
}
