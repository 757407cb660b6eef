// Package view is json2gltf and json2html: the finished solids of a normalized model, to look at.
package view

import (
	"io"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2/facts"
	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2/physical"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// kinds gives each kind of element its colour, in sRGB.
var kinds = []struct {
	name   string
	colour [3]float64
}{
	{"Member", [3]float64{0.36, 0.65, 0.42}}, {"Beam", [3]float64{0.27, 0.51, 0.78}}, {"Column", [3]float64{0.80, 0.36, 0.30}},
	{"Plate", [3]float64{0.90, 0.71, 0.27}}, {"Slab", [3]float64{0.72, 0.73, 0.75}}, {"Wall", [3]float64{0.78, 0.72, 0.62}},
	{"Railing", [3]float64{0.95, 0.85, 0.25}}, {"Stair", [3]float64{0.45, 0.70, 0.72}}, {"Ramp", [3]float64{0.45, 0.70, 0.72}},
	{"MechanicalFastener", [3]float64{0.30, 0.31, 0.35}}, {"Fastener", [3]float64{0.66, 0.33, 0.72}},
}

func kindOf(t *steel.Type) int {
	for n, kind := range kinds {
		if kind.name == t.Class.Family {
			return n
		}
	}
	return 0
}

// shape is a type's triangles, in metres.
type shape struct {
	*steel.Type
	positions []float32
	indices   []uint32
}

// scene is a model's products, and one shape for each type that has a body.
type scene struct {
	model    *cis2.Model
	store    *store.Store
	earlier  []*note.Note
	products []*steel.Product
	shapes   []shape
	shapeOf  map[*steel.Type]int
}

func load(in io.Reader, options physical.Options, log *note.Log) (*scene, error) {
	reader, err := cis2.Open(in)
	if err != nil {
		return nil, err
	}
	model, err := cis2.Load(reader, cis2.Loading{Wanted: physical.Wanted}, log)
	if err != nil {
		return nil, err
	}
	s := &scene{model: model, store: model.Store, earlier: reader.Stream.Notes(), shapeOf: map[*steel.Type]int{}}
	physical.NewScene(model, facts.NewReader(model), options).Walk(func(p *steel.Product) {
		s.products = append(s.products, p)
		s.facet(p)
	})
	return s, nil
}

func (s *scene) facet(p *steel.Product) {
	for _, child := range p.Children {
		s.facet(child)
	}
	if _, done := s.shapeOf[p.Type]; done || p.Type == nil || p.Type.Body == nil {
		return
	}
	made, numbers := shape{Type: p.Type}, map[[3]float32]uint32{}
	number := func(v geom.Vec) uint32 {
		v = v.Scale(s.model.Units.Length)
		point := [3]float32{float32(v.X), float32(v.Y), float32(v.Z)}
		if _, known := numbers[point]; !known {
			numbers[point], made.positions = uint32(len(numbers)), append(made.positions, point[:]...)
		}
		return numbers[point]
	}
	for _, piece := range physical.Finished(p.Type, p.Src, s.model.Fine, s.store.Log).Pieces {
		for _, polygon := range piece.Facets(s.model.Fine.Segments).Polygons(s.model.Fine.Tolerance) {
			for n := 2; n < len(polygon); n++ {
				if a, b, c := number(polygon[0]), number(polygon[n-1]), number(polygon[n]); a != b && b != c && a != c {
					made.indices = append(made.indices, a, b, c)
				}
			}
		}
	}
	if len(made.indices) > 0 {
		s.shapeOf[p.Type], s.shapes = len(s.shapes), append(s.shapes, made)
	}
}

// label is what a viewer tells of a product.
type label struct {
	Kind     string  `json:"kind"`
	Name     string  `json:"name,omitempty"`
	Mark     string  `json:"mark,omitempty"`
	Section  string  `json:"section,omitempty"`
	Material string  `json:"material,omitempty"`
	Weight   float32 `json:"weight_kg,omitempty"`
	GUID     string  `json:"guid"`
	Src      int64   `json:"src"`
}

func (s *scene) labelOf(p *steel.Product) label {
	f := label{Kind: steel.Assembly.Family, Name: p.Name, Mark: p.Tag, GUID: p.GUID.String(), Src: p.Src}
	if t := p.Type; t != nil {
		f.Kind, f.Section, f.Weight = t.Class.Family, t.Name, float32(t.Quantities.NetWeight*s.model.Units.Mass)
		if t.Makeup.Material != nil {
			f.Material = t.Makeup.Material.Name
		}
	}
	return f
}

func (s *scene) close() error {
	s.store.Log.Forget(s.earlier)
	return s.store.Log.Close(s.earlier)
}
