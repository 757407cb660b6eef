package view

import "github.com/cis2ifc/cis2ifc/pkg/internal/store"

const mostVisited = 2000

// users leads from an instance, such as a section, to those that depend on it.
type users map[int64][]int64

func newUsers(s *scene) users {
	u := users{}
	for n := range s.store.Len() {
		in := s.store.At(n)
		if !in.Kind.Loaded {
			continue
		}
		for slot, values := range in.Values() {
			for v := range values.Each() {
				if !v.IsRef() {
					break
				}
				u.add(in, in.Kind.Attributes[slot].Name, v.ID())
			}
		}
	}
	return u
}

func (u users) add(in store.Instance, attribute string, target int64) {
	switch attribute {
	case "modified_part", "represented_assembly", "connecting_element": // These refer to what they are part of.
		u[in.ID] = append(u[in.ID], target)
	case "parent_assembly", "parent_assemblies", "parent_model":
	default:
		u[target] = append(u[target], in.ID)
	}
}

// products returns the nearest users that are products.
func (u users) products(from []int64, isProduct map[int64][]int) (found []int64) {
	seen := map[int64]bool{0: true}
	for ; len(from) > 0 && len(seen) < mostVisited; from = from[1:] {
		if id := from[0]; !seen[id] && len(isProduct[id]) > 0 {
			found = append(found, id)
		} else if !seen[id] {
			from = append(from, u[id][:min(len(u[id]), mostVisited)]...)
		}
		seen[from[0]] = true
	}
	return found
}
