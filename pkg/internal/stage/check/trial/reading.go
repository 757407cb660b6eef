package trial

import (
	"github.com/cis2ifc/cis2ifc/pkg/internal/assume"
	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2/analysis"
	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2/facts"
	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2/physical"
	"github.com/cis2ifc/cis2ifc/pkg/internal/stage/check/balance"
	"github.com/cis2ifc/cis2ifc/pkg/internal/stage/check/fit"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

var sceneOptions = physical.Options{Surfaces: physical.NoSurfaces}

// Reading is a whole model, read under some choices.
type Reading struct {
	Source   *cis2.Model
	Steel    *fit.Model
	Frame    *balance.Frame
	Weighing balance.Weighing

	// The instances whose meaning depended on each convention, in the steel and in the analysis model.
	inSteel, inFrame witnesses
}

// witnesses holds instances by their indices.
type witnesses map[*assume.Convention][]int32

func (w witnesses) add(in store.Instance, c *assume.Convention) {
	if in.Exists() {
		w[c] = append(w[c], in.Index)
	}
}

// Read reads all of a model under some choices.
func Read(source *cis2.Model, chosen assume.Choices) *Reading {
	r := &Reading{Source: source.Reread(chosen), Steel: &fit.Model{}, inSteel: witnesses{}, inFrame: witnesses{}}
	model := source.Reread(chosen) // Its caches go when the reading is done.
	model.Witness = r.inSteel.add
	scene := physical.NewScene(model, facts.NewReader(model), sceneOptions)
	_ = scene.Walk(r.Steel.Add) // Only a choice of marks can fail, and there is none.
	model.Witness = r.inFrame.add
	r.Frame = readFrame(model)
	r.Weighing = r.Frame.Weigh()
	return r
}

func readFrame(model *cis2.Model) *balance.Frame {
	frame := balance.NewFrame(model.Units)
	if model.Store.First("element").Exists() {
		analysis.Walk(model, facts.NewReader(model), frame)
	}
	return frame
}

// readSome reads the parts and joints of some placings under other choices.
func readSome(source *cis2.Model, chosen assume.Choices, placings []store.Instance) *fit.Model {
	model := source.Reread(chosen)
	some := &fit.Model{}
	physical.NewScene(model, facts.NewReader(model), sceneOptions).WalkSome(placings, some.Add)
	return some
}
