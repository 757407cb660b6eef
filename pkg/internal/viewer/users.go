package viewer

import (
	"cmp"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// mostVisited bounds the search for a note's items. A note about something that all parts use shows only some.
const mostVisited = 2000

// use says that an instance, such as a part, depends on another, such as its section.
type use struct{ used, user int64 }

// users holds a model's uses, in the order of what is used.
type users []use

func newUsers(instances *store.Store) (all users) {
	for n := range instances.Len() {
		if in := instances.At(n); in.Kind.Loaded {
			all = all.withReferences(in)
		}
	}
	slices.SortFunc(all, func(a, b use) int { return cmp.Or(cmp.Compare(a.used, b.used), cmp.Compare(a.user, b.user)) })
	return all
}

func (all users) withReferences(in store.Instance) users {
	for slot, values := range in.Values() {
		for v := range values.Each() {
			if !v.IsRef() {
				break
			}
			all = all.with(in.ID, in.Kind.Attributes[slot].Name, v.ID())
		}
	}
	return all
}

func (all users) with(from int64, attribute string, to int64) users {
	switch attribute {
	case "modified_part", "represented_assembly", "connecting_element", "supporting_element", "supporting_node",
		"result_for_node", "result_for_element_curve", "result_for_element_node": // These refer to what they are on.
		return append(all, use{used: from, user: to})
	case "parent_assembly", "parent_assemblies", "parent_model": // These would lead to every sibling.
		return all
	}
	return append(all, use{used: to, user: from})
}

// appendUsersOf appends some of the instances that depend on one.
func (all users) appendUsersOf(queue []int64, used int64) []int64 {
	first, _ := slices.BinarySearchFunc(all, used, func(u use, id int64) int { return cmp.Compare(u.used, id) })
	for _, u := range all[first:min(first+mostVisited, len(all))] {
		if u.used != used {
			break
		}
		queue = append(queue, u.user)
	}
	return queue
}

// nearestItems returns the items that are, or that most directly use, some instances.
func (all users) nearestItems(instances []int64, itemsOf map[int64][]int) (items []int) {
	seen := map[int64]bool{0: true} // 0 is the file as a whole.
	for queue := instances; len(queue) > 0 && len(seen) < mostVisited; queue = queue[1:] {
		id := queue[0]
		if seen[id] {
			continue
		}
		seen[id] = true
		if own := itemsOf[id]; len(own) > 0 {
			items = append(items, own...)
		} else {
			queue = all.appendUsersOf(queue, id)
		}
	}
	return items
}
