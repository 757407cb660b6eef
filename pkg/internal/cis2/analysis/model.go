package analysis

import (
	"cmp"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// model is an analysis model, with what is gathered for it until it is handed over.
type model struct {
	read    *steel.AnalysisModel
	source  store.Instance
	axes    geom.Frame
	extent  geom.Box // of its nodes, in its own axes
	loaded  [6]bool  // along those axes, and about them
	visited bool
}

func (r *reader) modelOf(in store.Instance) *model {
	if r.models[in.Index] == nil {
		who := r.facts.Identify(in, r.facts.Root, "model", in.Text("model_name"), in.Text("model_description"))
		who.Name = cmp.Or(who.Name, "Analysis model")
		read := &steel.AnalysisModel{Identity: who, Dimensions: readDimensions(in)}
		r.models[in.Index] = &model{read: read, source: in, axes: geom.World, extent: geom.NoBox}
	}
	return r.models[in.Index]
}

// gatheredFor returns what is gathered for a model that modelOf has made.
func (r *reader) gatheredFor(m *steel.AnalysisModel) *model {
	return r.models[r.store.ByID(m.Src).Index]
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
	if m.read.Dimensions != steel.Spatial && m.extent != geom.NoBox {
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
		link.Use()
		var names []string
		for _, assembly := range cis2.PeekAll(link, "represented_assemblies") {
			names = append(names, assembly.GetAny("item_name").Text())
		}
		set := steel.Set{Name: "CIS2_Mapping"}
		set.Add(steel.Words("RepresentedAssemblies", strings.Join(names, ", ")))
		data.Add(set)
	}
}
