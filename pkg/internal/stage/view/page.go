package view

import (
	_ "embed"
	"encoding/binary"
	"encoding/json"
	"html"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2/physical"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/units"
)

var (
	//go:embed page.html
	pageText string
	//go:embed viewer.js
	viewerText string
)

// pageModel is what viewer.js reads. Lengths are metres from the middle of the model, where 32-bit floats are exact enough.
type pageModel struct {
	Shapes []pageShape `json:"shapes"`
	Parts  []pagePart  `json:"parts"`
	Lines  []byte      `json:"lines"`
	Notes  []pageNote  `json:"notes"`
	middle geom.Vec
	metres float64
}

type pageShape struct {
	Positions []byte     `json:"positions"`
	Indices   []byte     `json:"indices"`
	Colour    [3]float64 `json:"colour"`
	Layer     string     `json:"layer"`
}

type pagePart struct {
	label
	Assembly string      `json:"assembly,omitempty"`
	Holds    string      `json:"holds,omitempty"`
	Shape    int         `json:"shape"` // -1 for none
	Frame    [12]float32 `json:"frame"`
}

type pageNote struct {
	Level note.Level `json:"level"`
	Text  string     `json:"text"`
	Parts []int      `json:"parts"`
}

// Page writes one HTML page that holds the model and its viewer.
func Page(in io.Reader, out io.Writer, options physical.Options, log *note.Log) error {
	s, err := load(in, options, log)
	if err != nil {
		return err
	}
	sketch := sketchOf(s.model)
	if err := s.close(); err != nil {
		return err
	}
	page := &pageModel{Shapes: []pageShape{}, Parts: []pagePart{}, Notes: []pageNote{}, metres: s.model.Units.Length}
	if len(s.products) > 0 {
		page.middle = s.products[0].Frame.Origin
	}
	for _, made := range s.shapes {
		layer := map[string]string{steel.Bolt.Family: "bolts", steel.Weld.Family: "welds"}[made.Class.Family]
		page.addShape(made, kinds[kindOf(made.Type)].colour, layer)
	}
	for _, p := range s.products {
		page.addProduct(s, p, "")
	}
	page.addAnalysis(sketch)
	page.addNotes(s)
	// json.Marshal escapes <, > and &, so no name can end the script that holds it.
	model, err := json.Marshal(page)
	if err != nil {
		return err
	}
	title := html.EscapeString(s.model.Header.Get("project").String())
	_, err = strings.NewReplacer("{{title}}", title, "{{model}}", string(model), "{{viewer}}", viewerText).WriteString(out, pageText)
	return err
}

func bytesOf(values any) []byte {
	encoded, _ := binary.Append([]byte{}, binary.LittleEndian, values) // Slices of numbers always encode.
	return encoded
}

func (page *pageModel) addShape(made shape, colour [3]float64, layer string) {
	if layer == "" {
		layer = "parts"
	}
	page.Shapes = append(page.Shapes, pageShape{bytesOf(made.positions), bytesOf(made.indices), colour, layer})
}

func (page *pageModel) frame(f geom.Frame) (columns [12]float32) {
	for column, v := range []geom.Vec{f.X, f.Y, f.Z, f.Origin.Sub(page.middle).Scale(page.metres)} {
		for row, value := range v.Array() {
			columns[3*column+row] = float32(units.Round(value, 7))
		}
	}
	return columns
}

func (page *pageModel) addProduct(s *scene, p *steel.Product, assembly string) {
	for _, child := range p.Children {
		page.addProduct(s, child, p.Tag)
	}
	if p.Type == nil {
		return
	}
	part := pagePart{label: s.labelOf(p), Assembly: assembly, Shape: -1, Frame: page.frame(p.Frame)}
	if n, drawn := s.shapeOf[p.Type]; drawn {
		part.Shape = n
	}
	page.Parts = append(page.Parts, part)
}

// addAnalysis draws members as lines, and a support as a pyramid under its node, or a block if it holds rotation.
func (page *pageModel) addAnalysis(sketch sketch) {
	var lines []float32
	for _, member := range sketch.members {
		for n := 1; n < len(member); n++ {
			from, to := page.frame(geom.World.At(member[n-1])), page.frame(geom.World.At(member[n]))
			lines = append(append(lines, from[9:]...), to[9:]...)
		}
	}
	page.Lines = bytesOf(lines)
	first := len(page.Shapes)
	for _, top := range []float32{0, 0.15} {
		const r, h = 0.15, -0.25
		page.addShape(shape{
			positions: []float32{-r, -r, h, r, -r, h, r, r, h, -r, r, h, -top, -top, 0, top, -top, 0, top, top, 0, -top, top, 0},
			indices:   []uint32{0, 2, 1, 0, 3, 2, 4, 5, 6, 4, 6, 7, 0, 1, 5, 0, 5, 4, 1, 2, 6, 1, 6, 5, 2, 3, 7, 2, 7, 6, 3, 0, 4, 3, 4, 7},
		}, [3]float64{0.85, 0.15, 0.55}, "analysis")
	}
	for _, support := range sketch.supports {
		part := pagePart{label: label{Kind: "Support", Name: support.name, Src: support.src}, Shape: first, Frame: page.frame(geom.World.At(support.at))}
		var held []string
		for n, freedom := range support.condition.Freedoms {
			name := [...]string{"x", "y", "z", "rx", "ry", "rz"}[n]
			switch freedom.State {
			case steel.Sprung:
				held = append(held, name+" (spring "+strconv.FormatFloat(freedom.Stiffness, 'g', 4, 64)+")")
			case steel.Fixed:
				held, part.Shape = append(held, name), first+n/3
			}
		}
		if part.Holds = strings.Join(held, ", "); len(held) > 0 {
			page.Parts = append(page.Parts, part)
		}
	}
}

// addNotes ties each note to the parts that are, or that depend on, the instances it names.
func (page *pageModel) addNotes(s *scene) {
	notes := slices.Concat(s.earlier, s.store.Log.Notes())
	rank := map[note.Level]int{note.Warning: 0, note.Guess: 1, note.Info: 2}
	slices.SortStableFunc(notes, func(a, b *note.Note) int { return rank[a.Level] - rank[b.Level] })
	partsOf := map[int64][]int{}
	for n, part := range page.Parts {
		partsOf[part.Src] = append(partsOf[part.Src], n)
	}
	users := newUsers(s)
	for _, n := range notes {
		made := pageNote{Level: n.Level, Text: n.String(), Parts: []int{}}
		for _, src := range users.products(append([]int64{n.Src}, n.Others...), partsOf) {
			made.Parts = append(made.Parts, partsOf[src]...)
		}
		page.Notes = append(page.Notes, made)
	}
}
