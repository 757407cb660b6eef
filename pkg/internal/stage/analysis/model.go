package analysis

import (
	"cmp"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/ifc"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/quote"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

type model struct {
	ifc.AnalysisModel
	source  store.Instance
	data    steel.Data
	extent  geom.Box // of its nodes, in its own coordinates
	visited bool
}

// model returns what is gathered for an analysis model, which is written last.
func (m *translator) model(in store.Instance) *model {
	if m.models[in.Index] == nil {
		made := &model{source: in, extent: geom.NoBox}
		made.Identity = m.facts.Identify(in, m.facts.Root, "model", in.Text("model_name"), in.Text("model_description"))
		made.Name = cmp.Or(made.Name, "Analysis model")
		m.models[in.Index] = made
	}
	return m.models[in.Index]
}

func (m *translator) writeModels() {
	for _, onlyRoots := range []bool{true, false} { // Models that are their own ancestors have no root.
		for in := range m.store.All("analysis_model") {
			if !onlyRoots || !in.Peek("parent_model").Exists() {
				m.writeModel(m.model(in), 0)
			}
		}
	}
}

func (m *translator) writeModel(made *model, depth int) ifc.ID {
	in := made.source
	if made.visited || depth > cis2.MostNesting {
		return 0
	}
	made.visited = true
	for _, child := range in.Referrers("analysis_model_child", "parent_model") {
		if id := m.writeModel(m.model(child), depth+1); id != 0 {
			made.Children = append(made.Children, id)
		}
	}
	if len(made.Items)+len(made.Children) == 0 && !m.b.AllowsEmptyGroups() {
		in.Note(note.GroupEmpty, "IFC2X3 allows no empty group, so analysis model %q is left out", quote.Short(made.Name))
		return 0
	}
	m.classify(made)
	slices.Sort(made.Loads)
	made.Loads = slices.Compact(made.Loads)
	object := m.b.AnalysisModel(&made.AnalysisModel)
	made.data.Merge(m.facts.Describe(in))
	made.data.Add(m.facts.Attributes("CIS2_AnalysisModel", in, "model_name", "model_description"))
	for _, relationship := range in.Referrers("analysis_model_relationship", "relating_model") {
		set := m.facts.Attributes("CIS2_Relationship", relationship)
		set.Add(steel.Words("RelatedModel", relationship.Peek("related_model").Text("model_name")))
		made.data.Add(set)
	}
	for _, link := range in.Referrers("analysis_model_mapping", "mapped_analysis_model") {
		link.Use() // The members say, one by one, what they stand for.
	}
	m.b.Describe(object, made.data)
	return object.ID
}

// classify finds a two-dimensional model's plane from its nodes, since CIS/2 does not name it.
func (m *translator) classify(made *model) {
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
	if len(made.Items) == 0 || m.store.Try(func() { frame = m.source.ReadModelFrame(in) }) != nil {
		return
	}
	for _, normal := range []geom.Vec{geom.Z, geom.Y.Scale(-1), geom.X} {
		if thickness := made.extent.Size().Dot(normal); max(thickness, -thickness) < m.source.Units.MM() {
			plane := frame.Place(geom.FrameZ(normal.Scale(made.extent.Min.Dot(normal)), normal))
			made.Plane = &plane
			return
		}
	}
	in.Note(note.AnalysisInexact, "the nodes of two-dimensional model %q are not in a plane of its axes, so it is given as three-dimensional", quote.Short(made.Name))
	made.Kind = "LOADING_3D"
}
