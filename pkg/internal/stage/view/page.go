package view

import (
	_ "embed"
	"encoding/json"
	"html"
	"io"
	"slices"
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

const (
	floatDigits = 7  // the significant digits of a 32-bit float
	noShape     = -1 // a part that is listed but not drawn
)

// pageModel is what viewer.js reads. Lengths are metres from a point within the model, near which 32-bit floats are
// exact enough.
type pageModel struct {
	Shapes []pageShape `json:"shapes"`
	Parts  []pagePart  `json:"parts"`
	Lines  []byte      `json:"lines"`
	Notes  []pageNote  `json:"notes"`
	origin geom.Vec
	metres float64
}

type pageShape struct {
	Positions []byte `json:"positions"`
	Indices   []byte `json:"indices"`
	Colour    sRGB   `json:"colour"`
	Layer     string `json:"layer"`
}

type pagePart struct {
	label                // embedded, so that its keys are beside these
	Assembly string      `json:"assembly,omitempty"`
	Holds    string      `json:"holds,omitempty"`
	Shape    int         `json:"shape"`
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
	// json.Marshal escapes <, > and &, so no name can end the script that holds it.
	model, err := json.Marshal(newPageModel(s, sketch))
	if err != nil {
		return err
	}
	title := html.EscapeString(s.projectName())
	blanks := strings.NewReplacer("{{title}}", title, "{{model}}", string(model), "{{viewer}}", viewerText)
	_, err = blanks.WriteString(out, pageText)
	return err
}

func newPageModel(s *scene, analysis sketch) *pageModel {
	page := &pageModel{Shapes: []pageShape{}, Parts: []pagePart{}, Notes: []pageNote{}, metres: s.model.Units.Length}
	if len(s.products) > 0 {
		page.origin = s.products[0].Frame.Origin
	}
	for _, made := range s.shapes {
		page.addShape(made.mesh, made.kind.colour, made.kind.layer)
	}
	for _, p := range s.products {
		page.addProduct(s, p, "")
	}
	page.addLines(analysis.members)
	page.addSupports(analysis.supports)
	page.addNotes(s)
	return page
}

// addShape returns the new shape's index.
func (page *pageModel) addShape(made mesh, colour sRGB, layer string) int {
	page.Shapes = append(page.Shapes, pageShape{bytesOf(made.positions), bytesOf(made.indices), colour, layer})
	return len(page.Shapes) - 1
}

func floatsOf(v geom.Vec) (floats [3]float32) {
	for n, value := range v.Array() {
		floats[n] = float32(units.Round(value, floatDigits))
	}
	return floats
}

func (page *pageModel) position(p geom.Vec) [3]float32 {
	return floatsOf(p.Sub(page.origin).Scale(page.metres))
}

// frame returns a frame's three axes, and then its origin.
func (page *pageModel) frame(f geom.Frame) (columns [12]float32) {
	for n, column := range [][3]float32{floatsOf(f.X), floatsOf(f.Y), floatsOf(f.Z), page.position(f.Origin)} {
		copy(columns[3*n:], column[:])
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
	part := pagePart{label: s.labelOf(p), Assembly: assembly, Shape: noShape, Frame: page.frame(p.Frame)}
	if n, drawn := s.shapeOf[p.Type]; drawn {
		part.Shape = n
	}
	page.Parts = append(page.Parts, part)
}

// addLines draws the members of the analysis model.
func (page *pageModel) addLines(members [][]geom.Vec) {
	var ends []float32
	for _, member := range members {
		for n := 1; n < len(member); n++ {
			from, to := page.position(member[n-1]), page.position(member[n])
			ends = append(ends, from[:]...)
			ends = append(ends, to[:]...)
		}
	}
	page.Lines = bytesOf(ends)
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
	users := newUsers(s.store)
	for _, n := range notes {
		named := append([]int64{n.Src}, n.Others...)
		parts := users.nearestParts(named, partsOf)
		page.Notes = append(page.Notes, pageNote{Level: n.Level, Text: n.String(), Parts: parts})
	}
}
