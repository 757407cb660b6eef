package view

import "github.com/cis2ifc/cis2ifc/pkg/internal/store"

// mostVisited bounds the search for a note's parts. A note about something that all parts use shows only some.
const mostVisited = 2000

// users leads from an instance, such as a section, to those that depend on it.
type users map[int64][]int64

func newUsers(instances *store.Store) users {
	u := users{}
	for n := range instances.Len() {
		if in := instances.At(n); in.Kind.Loaded {
			u.addReferences(in)
		}
	}
	return u
}

func (u users) addReferences(in store.Instance) {
	for slot, values := range in.Values() {
		for v := range values.Each() {
			if !v.IsRef() {
				break
			}
			u.add(in.ID, in.Kind.Attributes[slot].Name, v.ID())
		}
	}
}

func (u users) add(from int64, attribute string, to int64) {
	switch attribute {
	case "modified_part", "represented_assembly", "connecting_element": // These refer to what they are part of.
		u[from] = append(u[from], to)
	case "parent_assembly", "parent_assemblies", "parent_model": // These would lead to every sibling.
	default:
		u[to] = append(u[to], from)
	}
}

// nearestParts returns the parts that are, or that most directly use, some instances.
func (u users) nearestParts(instances []int64, partsOf map[int64][]int) []int {
	parts := []int{}
	seen := map[int64]bool{0: true} // 0 is the file as a whole.
	for queue := instances; len(queue) > 0 && len(seen) < mostVisited; queue = queue[1:] {
		id := queue[0]
		if seen[id] {
			continue
		}
		seen[id] = true
		if own := partsOf[id]; len(own) > 0 {
			parts = append(parts, own...)
		} else {
			queue = append(queue, u[id][:min(len(u[id]), mostVisited)]...)
		}
	}
	return parts
}
