package viewer

import (
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
)

// finding is a note, with the items that it concerns.
type finding struct {
	Level    note.Level `json:"level"`
	Code     string     `json:"code"`
	Message  string     `json:"message"`
	Src      int64      `json:"src,omitempty"`
	Count    int        `json:"count"`
	Mark     string     `json:"mark,omitempty"`
	Assembly string     `json:"assembly,omitempty"`
	Assume   string     `json:"assume,omitempty"`
	Items    []int      `json:"items,omitempty"`
}

// addNotes ties each note to the items that are, or that depend on, the instances that it names.
func (b *Builder) addNotes(notes []*note.Note) {
	if len(notes) == 0 {
		return
	}
	notes = slices.Clone(notes)
	rank := map[note.Level]int{note.Warning: 0, note.Guess: 1, note.Info: 2}
	slices.SortStableFunc(notes, func(a, b *note.Note) int { return rank[a.Level] - rank[b.Level] })
	itemsOf := map[int64][]int{}
	for n, shown := range b.head.Items {
		itemsOf[shown.Src] = append(itemsOf[shown.Src], n)
	}
	users := newUsers(b.model.Store)
	for _, n := range notes {
		b.head.Notes = append(b.head.Notes, finding{
			Level: n.Level, Code: n.Code, Message: n.Message, Src: n.Src, Count: n.Count,
			Mark: n.Mark, Assembly: n.Assembly, Assume: n.Assume,
			Items: users.nearestItems(append([]int64{n.Src}, n.Others...), itemsOf),
		})
	}
}
