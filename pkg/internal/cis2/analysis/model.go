package analysis

import (
	"cmp"
	"math"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/quote"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// model is an analysis model, with what is gathered for it until it is handed over.
type model struct {
	read     *steel.AnalysisModel
	source   store.Instance
	extent   geom.Box // of its nodes, in its own coordinates
	hasItems bool
	visited  bool
}

func (r *reader) modelOf(in store.Instance) *model {
	if r.models[in.Index] == nil {
		who := r.facts.Identify(in, r.facts.Root, "model", in.Text("model_name"), in.Text("model_description"))
		who.Name = cmp.Or(who.Name, "Analysis model")
		r.models[in.Index] = &model{read: &steel.AnalysisModel{Identity: who}, source: in, extent: geom.NoBox}
	}
	return r.models[in.Index]
}

func (r *reader) walkModels() {
	for in := range r.store.All("analysis_model") {
		if !in.Peek("parent_model").Exists() {
			r.walkModel(r.modelOf(in), 0)
		}
	}
	for in := range r.store.All("analysis_model") { // Those that are their own ancestors have no root.
		r.walkModel(r.modelOf(in), 0)
	}
}

// walkModel hands over a model and its descendants, and tells whether it did.
func (r *reader) walkModel(m *model, depth int) bool {
	if m.visited || depth > cis2.MostNesting {
		return false
	}
	m.visited = true
	for _, in := range m.source.Referrers("analysis_model_child", "parent_model") {
		if child := r.modelOf(in); r.walkModel(child, depth+1) {
			m.read.Children = append(m.read.Children, child.read)
		}
	}
	if !m.hasItems && len(m.read.Children) == 0 && r.options.NoEmptyGroups {
		m.source.Note(note.GroupEmpty, "IFC2X3 allows no empty group, so analysis model %q is left out",
			quote.Short(m.read.Name))
		return false
	}
	m.read.Dimensions = dimensionsOf(m.source)
	if m.read.Dimensions != steel.Spatial && m.hasItems {
		r.findPlane(m)
	}
	r.describeModel(m.source, &m.read.Data)
	r.visitor.Model(m.read)
	return true
}

func (r *reader) describeModel(in store.Instance, data *steel.Data) {
	data.Merge(r.facts.Describe(in))
	data.Add(r.facts.Attributes("CIS2_AnalysisModel", in, "model_name", "model_description"))
	for _, relationship := range in.Referrers("analysis_model_relationship", "relating_model") {
		set := r.facts.Attributes("CIS2_Relationship", relationship)
		set.Add(steel.Words("RelatedModel", relationship.Peek("related_model").Text("model_name")))
		data.Add(set)
	}
	for _, link := range in.Referrers("analysis_model_mapping", "mapped_analysis_model") {
		link.Use() // The members say, one by one, what they stand for.
	}
}

func dimensionsOf(in store.Instance) steel.Dimensions {
	switch in.Text("model_type") {
	case "plane_frame", "plane_truss":
		return steel.InPlane
	case "grillage":
		return steel.AcrossPlane
	}
	if in.Is("analysis_model_2D") || in.Get("coordinate_space_dimension").Float() == 2 {
		return steel.InPlane
	}
	return steel.Spatial
}

// planeNormals are those of the x-y, x-z and y-z planes.
var planeNormals = []geom.Vec{geom.Z, geom.Y.Scale(-1), geom.X}

// findPlane finds a two-dimensional model's plane from its nodes, since CIS/2 does not name it.
func (r *reader) findPlane(m *model) {
	var frame geom.Frame
	if r.store.Try(func() { frame = r.source.ReadModelFrame(m.source) }) != nil {
		return
	}
	for _, normal := range planeNormals {
		if math.Abs(m.extent.Size().Dot(normal)) < r.mm {
			origin := normal.Scale(m.extent.Min.Dot(normal))
			m.read.Plane = new(frame.Place(geom.FrameZ(origin, normal)))
			return
		}
	}
	m.source.Note(note.AnalysisInexact, "the nodes of two-dimensional model %q are not in a plane of its axes, "+
		"so it is given as three-dimensional", quote.Short(m.read.Name))
	m.read.Dimensions = steel.Spatial
}
