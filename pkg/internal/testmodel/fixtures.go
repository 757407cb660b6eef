// Package testmodel holds the project's own CIS/2 models, and what arithmetic says of their parts.
// `make fixtures` writes them to testdata.
package testmodel

import (
	"bytes"
	"encoding/json"
	"math"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/cis2file"
)

type (
	attrs = cis2file.A
	list  = cis2file.L
	ref   = cis2file.Ref
)

var v = geom.V

// Expected is what is known of a product, in millimetres and in its own frame.
type Expected struct {
	Name   string        `json:"name"`
	ID     ref           `json:"id"`
	Entity string        `json:"entity,omitempty"`
	Axes   [4][3]float64 `json:"axes"`          // origin, x, y and z in the world
	Box    []float64     `json:"box,omitempty"` // lowest x, y and z, then highest
	Volume float64       `json:"volume,omitempty"`
	Steel  [][3]float64  `json:"steel,omitempty"`
	Air    [][3]float64  `json:"air,omitempty"`
	Round  bool          `json:"round,omitempty"` // facets change its volume and box a little
}

// Frame returns Axes.
func (e *Expected) Frame() geom.Frame {
	at := func(n int) geom.Vec { return v(e.Axes[n][0], e.Axes[n][1], e.Axes[n][2]) }
	return geom.Frame{Origin: at(0), X: at(1), Y: at(2), Z: at(3)}
}

func (e *Expected) in(box ...float64) *Expected {
	e.Box = box
	return e
}

func (e *Expected) as(entity string) *Expected {
	e.Entity = entity
	return e
}

func (e *Expected) round() *Expected {
	e.Round = true
	return e
}

func (e *Expected) steel(x, y, z float64) *Expected {
	e.Steel = append(e.Steel, [3]float64{x, y, z})
	return e
}

func (e *Expected) air(x, y, z float64) *Expected {
	e.Air = append(e.Air, [3]float64{x, y, z})
	return e
}

// Fixture is a model.
type Fixture struct {
	Name   string
	Inches bool // as it stands in testdata
	build  func(*model)
}

// All lists the fixtures.
var All = []Fixture{
	{"demo", false, demo}, {"sections", false, sections}, {"shapes", true, shapes}, {"solids", false, solids}, {"cuts", false, cuts},
	{"joints", true, joints}, {"design", true, design}, {"textbook", true, textbook}, {"analysis", false, analysis}, {"data", false, data},
}

type model struct {
	*cis2file.File
	expected []*Expected
	root     cis2file.Placed
}

// Write returns the fixture's text in a style, and what is expected of it.
func (f Fixture) Write(style cis2file.Style) (text []byte, expected []*Expected, err error) {
	var out bytes.Buffer
	m := &model{File: cis2file.New(&out, f.Name, style)}
	m.root.Ref = m.New("structure", attrs{"item_name": f.Name})
	f.build(m)
	err = m.Close()
	return out.Bytes(), m.expected, err
}

// Files returns the content of testdata's generated files, by name.
func Files() (map[string][]byte, error) {
	files := map[string][]byte{}
	for _, f := range All {
		text, expected, err := f.Write(cis2file.Style{Inches: f.Inches})
		if err != nil {
			return nil, err
		}
		files[f.Name+".stp"] = text
		for _, e := range expected {
			e.tidy()
			line, err := json.Marshal(e)
			if err != nil {
				return nil, err
			}
			files[f.Name+".expected.ndjson"] = append(append(files[f.Name+".expected.ndjson"], line...), '\n')
		}
	}
	return files, nil
}

// tidy rounds away what differs between processors.
func (e *Expected) tidy() {
	round := func(values []float64, steps float64) {
		for n := range values {
			values[n] = math.Round(values[n]*steps) / steps
		}
	}
	for n := range e.Axes {
		round(e.Axes[n][:], 1e9)
	}
	round(e.Box, 1e6)
	e.Volume = math.Round(e.Volume*1e3) / 1e3
}

func (m *model) expect(name string, id ref, frame geom.Frame, volume float64) *Expected {
	frame = m.Moved(frame)
	e := &Expected{Name: name, ID: id, Volume: volume, Axes: [4][3]float64{frame.Origin.Array(), frame.X.Array(), frame.Y.Array(), frame.Z.Array()}}
	m.expected = append(m.expected, e)
	return e
}

// axes returns a frame as axis2_placement_3d gives it.
func axes(origin, z, x geom.Vec) geom.Frame {
	frame, _ := geom.FrameZX(origin, z, x)
	return frame
}

func at(x, y, z float64) geom.Frame { return geom.World.At(v(x, y, z)) }

// nextPlace returns a place in a row, tilted so that a mix-up of axes shows.
func (m *model) nextPlace() geom.Frame {
	n := len(m.expected)
	return axes(v(2600*float64(n/8), 900*float64(n%8), 500), v(0.1, -0.2, 1), v(1, 0.1, 0))
}

// show places a part as a design part of its own.
func (m *model) show(name string, part ref, volume float64) *Expected {
	frame := m.nextPlace()
	return m.expect(name, m.DesignPart(name, part, m.Member(name, "beam"), frame), frame, volume)
}

// The I section of most fixtures: 400 deep, flanges 200 x 16, web 10.
const girderArea = 2*200*16 + 368*10

func (m *model) girder(cardinal int) ref {
	return m.Section("_i_type", "G400", cardinal, attrs{"overall_depth": 400, "overall_width": 200, "web_thickness": 10, "flange_thickness": 16})
}

func (m *model) rectangle(depth, width float64, cardinal int) ref {
	return m.Section("_rectangle", "Bar", cardinal, attrs{"overall_depth": depth, "overall_width": width})
}

// spandrel is the area between a square corner and a radius.
func spandrel(radius float64) float64 { return (1 - math.Pi/4) * radius * radius }

func disc(radius float64) float64 { return math.Pi * radius * radius }
