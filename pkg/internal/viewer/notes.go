package viewer

import (
	"cmp"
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
	Fault    bool       `json:"fault,omitempty"`
	Items    []int      `json:"items,omitempty"`
}

// checked has the codes under which cis2-check gives each finding as an info note, and their sum as one warning.
var checked = []note.Code{
	note.Duplicate, note.Clash, note.Floating, note.BoltMisses, note.WeldMisses, note.MassDiffers, note.Unbalanced,
	note.Unsupported,
}

// isFault tells a note that says that something is wrong with its objects.
func isFault(n *note.Note) bool {
	return n.Level == note.Warning || slices.ContainsFunc(checked, func(code note.Code) bool { return code.Name == n.Code })
}

// gravestFirst keeps the notes of a code together, so that findings follow the warning that sums them up.
func gravestFirst(notes []*note.Note) []*note.Note {
	gravity := func(n *note.Note) int {
		return slices.Index([]bool{n.Level == note.Warning, isFault(n), n.Level == note.Guess, true}, true)
	}
	sorted := slices.Clone(notes)
	slices.SortStableFunc(sorted, func(a, b *note.Note) int { return cmp.Compare(gravity(a), gravity(b)) })
	placeOf := map[string]int{}
	for place, n := range slices.Backward(sorted) {
		placeOf[n.Code] = place
	}
	slices.SortStableFunc(sorted, func(a, b *note.Note) int { return cmp.Compare(placeOf[a.Code], placeOf[b.Code]) })
	return sorted
}

// addNotes ties each note to the items that are, or that depend on, the instances that it names.
func (b *Builder) addNotes(notes []*note.Note) {
	if len(notes) == 0 {
		return
	}
	itemsOf := map[int64][]int{}
	for n, shown := range b.head.Items {
		itemsOf[shown.Src] = append(itemsOf[shown.Src], n)
	}
	users := newUsers(b.model.Store)
	for _, n := range gravestFirst(notes) {
		b.head.Notes = append(b.head.Notes, finding{
			Level: n.Level, Code: n.Code, Message: n.Message, Src: n.Src, Count: n.Count,
			Mark: n.Mark, Assembly: n.Assembly, Assume: n.Assume, Fault: isFault(n),
			Items: users.nearestItems(append([]int64{n.Src}, n.Others...), itemsOf),
		})
	}
}
