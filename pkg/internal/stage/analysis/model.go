package analysis

import (
	"cmp"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/ifc"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
)

type model struct {
	ifc.AnalysisModel
	source  cis2.Instance
	data    ifc.Data
	extent  geom.Box // of its nodes, in its own coordinates
	visited bool
}

// model returns what is gathered for an analysis model, which is written last.
func (m *mapper) model(in cis2.Instance) *model {
	if m.models[in.Index] == nil {
		made := &model{source: in, extent: geom.NoBox}
		made.Identity = m.Identify(in, m.Root, "model", in.Text("model_name"), in.Text("model_description"))
		made.Name = cmp.Or(made.Name, "Analysis model")
		m.models[in.Index] = made
	}
	return m.models[in.Index]
}

func (m *mapper) writeModels() {
	for _, onlyRoots := range []bool{true, false} { // Models that are their own ancestors have no root.
		for in := range m.All("analysis_model") {
			if !onlyRoots || !in.Get("parent_model").Peek().Exists() {
				m.writeModel(m.model(in), 0)
			}
		}
	}
}

func (m *mapper) writeModel(made *model, depth int) ifc.ID {
	in := made.source
	if made.visited || depth > cis2.MostNesting {
		return 0
	}
	made.visited = true
	for _, child := range m.Links("analysis_model_child", "parent_model").To(in) {
		if id := m.writeModel(m.model(child), depth+1); id != 0 {
			made.Children = append(made.Children, id)
		}
	}
	if len(made.Items)+len(made.Children) == 0 && !m.b.AllowsEmptyGroups() {
		in.Note(note.GroupEmpty, "IFC2X3 allows no empty group, so analysis model %q is left out", note.Short(made.Name))
		return 0
	}
	m.classify(made)
	slices.Sort(made.Loads)
	made.Loads = slices.Compact(made.Loads)
	object := m.b.AnalysisModel(&made.AnalysisModel)
	made.data.Merge(m.Describe(in))
	made.data.Add(m.Attributes("CIS2_AnalysisModel", in, "model_name", "model_description"))
	for _, relationship := range m.Links("analysis_model_relationship", "relating_model").To(in) {
		set := m.Attributes("CIS2_Relationship", relationship)
		set.Add(ifc.Words("RelatedModel", relationship.Get("related_model").Peek().Text("model_name")))
		made.data.Add(set)
	}
	for _, link := range m.Links("analysis_model_mapping", "mapped_analysis_model").To(in) {
		link.Use() // The members say, one by one, what they stand for.
	}
	m.b.Describe(object, made.data)
	return object.ID
}

// classify finds a two-dimensional model's plane from its nodes, since CIS/2 does not name it.
func (m *mapper) classify(made *model) {
	in := made.source
	made.Kind = map[string]string{"plane_frame": "IN_PLANE_LOADING_2D", "plane_truss": "IN_PLANE_LOADING_2D", "grillage": "OUT_PLANE_LOADING_2D"}[in.Text("model_type")]
	if made.Kind == "" && (in.Is("analysis_model_2D") || in.Get("coordinate_space_dimension").Float() == 2) {
		made.Kind = "IN_PLANE_LOADING_2D"
	}
	if made.Kind == "" {
		made.Kind = "LOADING_3D"
		return
	}
	var frame geom.Frame
	if len(made.Items) == 0 || m.Try(func() { frame = in.ModelFrame() }) != nil {
		return
	}
	for _, normal := range []geom.Vec{geom.Z, geom.Y.Scale(-1), geom.X} {
		if thickness := made.extent.Size().Dot(normal); max(thickness, -thickness) < m.Units.MM() {
			plane := frame.Place(geom.FrameZ(normal.Scale(made.extent.Min.Dot(normal)), normal))
			made.Plane = &plane
			return
		}
	}
	in.Note(note.AnalysisInexact, "the nodes of two-dimensional model %q are not in a plane of its axes, so it is given as three-dimensional", note.Short(made.Name))
	made.Kind = "LOADING_3D"
}
