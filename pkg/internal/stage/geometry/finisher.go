package geometry

import (
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2/physical"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/body"
	"github.com/cis2ifc/cis2ifc/pkg/internal/idtable"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
)

// finisher gives each type, once, the body that a form of geometry needs.
type finisher struct {
	model      *cis2.Model
	form       Form
	onlyMeshes bool                // no boolean may be left, even if a solid cannot be finished
	seen       idtable.Table[bool] // by a type's serial
}

func (f *finisher) finish(p *steel.Product) {
	if t := p.Type; t != nil && !f.seen.Get(int64(t.Serial)) { // The body of one that is seen belongs to the writer.
		f.seen.Set(int64(t.Serial), true)
		f.finishType(t, p.Src)
	}
	for _, child := range p.Children {
		f.finish(child)
	}
}

func (f *finisher) finishType(t *steel.Type, src int64) {
	if t.Body == nil {
		return
	}
	if !f.needs(t.Body) {
		if t.Machining != nil {
			t.Body = t.Machining.Blank
		}
		return
	}
	if t.Machining != nil {
		t.Machining.IsDone = true
	}
	t.Body = physical.Finished(t, src, f.model.Fine, f.model.Store.Log)
	if f.onlyMeshes && !isMeshes(t.Body) {
		f.model.Store.Log.Add(note.SolidUnfinished, src,
			"the reference view allows only finished solids, so this one is drawn as its stock, without any cuts")
		stock := t.Body.Unfinished(f.model.Fine)
		t.Body = &body.Body{Pieces: stock.Pieces}
	}
}

// needs tells whether a body must be finished. One with cuts in something curved must, since receivers get those wrong.
// A pipe is left for the writer to sweep.
func (f *finisher) needs(shape *body.Body) bool {
	if f.form == Parametric && !f.onlyMeshes && shape.Pipe() != nil {
		return false
	}
	return f.form == Brep || shape.Faceted() || len(shape.Cuts) > 0 && shape.Pieces[0].Turn != nil
}

func isMeshes(shape *body.Body) bool {
	isSwept := func(p body.Piece) bool { return p.Profile != nil }
	return len(shape.Cuts) == 0 && !slices.ContainsFunc(shape.Pieces, isSwept)
}
