// Package view is json2gltf and json2html: the finished solids of a normalized model, to look at.
package view

import (
	"cmp"
	"io"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2/facts"
	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2/physical"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/triangles"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// shape is a type's body, as it is shown.
type shape struct {
	name string
	look steel.Look
	mesh triangles.Mesh
}

// scene is a model's products, and one shape for each type that has a body.
type scene struct {
	model    *cis2.Model
	store    *store.Store
	earlier  []*note.Note // of the stages before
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
	err = physical.NewScene(model, facts.NewReader(model), options).Walk(func(p *steel.Product) {
		s.products = append(s.products, p)
		s.facet(p)
	})
	return s, err
}

// facet makes the shapes that a product and its children need.
func (s *scene) facet(p *steel.Product) {
	for _, child := range p.Children {
		s.facet(child)
	}
	if _, done := s.shapeOf[p.Type]; done || p.Type == nil || p.Type.Body == nil {
		return
	}
	if made := s.meshOf(p); len(made.Indices) > 0 {
		s.shapeOf[p.Type] = len(s.shapes)
		s.shapes = append(s.shapes, shape{name: p.Type.Name, look: p.Type.Class.Look(), mesh: made})
	}
}

func (s *scene) meshOf(p *steel.Product) triangles.Mesh {
	fine := s.model.Fine
	builder := triangles.NewBuilder(s.model.Units.Length)
	for _, piece := range physical.Finished(p.Type, p.Src, fine, s.store.Log).Pieces {
		for _, polygon := range piece.Facets(fine.Segments).Polygons(fine.Tolerance) {
			builder.AddPolygon(polygon)
		}
	}
	return builder.Mesh
}

func (s *scene) projectName() string { return s.model.Header.Get("project").String() }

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
	whole := cmp.Or(p.Whole, steel.Assembly)
	told := label{Kind: whole.Family, Name: p.Name, Mark: p.Tag, GUID: p.GUID.String(), Src: p.Src}
	if p.Type == nil {
		return told
	}
	told.Kind = p.Type.Class.Family
	told.Section = p.Type.Name
	told.Weight = float32(p.Type.Quantities.NetWeight * s.model.Units.Mass)
	if material := p.Type.Makeup.Material; material != nil {
		told.Material = material.Name
	}
	return told
}

// close prints the warnings that no earlier stage has, and fails a strict run that has any.
func (s *scene) close() error {
	s.store.Log.Forget(s.earlier)
	return s.store.Log.Close(s.earlier)
}
