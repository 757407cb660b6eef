package ifc

import (
	"slices"
	"strconv"
	"unicode/utf8"
)

const (
	suffixRoom = 12 // characters of a label that are kept free for "_" and a count
	fewNames   = 16 // up to so many, searching a slice is cheaper than making a map
)

// uniqueNames hands out names that are not taken, as IFC4 demands of an object's sets and of a set's properties.
type uniqueNames struct {
	few  []string       // the names taken, while they are few and none was asked for twice
	many map[string]int // after that: for each name taken, the highest count that was tried with it
}

// take returns the name, or the name with "_2", "_3" and so on if it is taken.
func (u *uniqueNames) take(name string) string {
	if utf8.RuneCountInString(name) > longestLabel-suffixRoom {
		name = string([]rune(name)[:longestLabel-suffixRoom])
	}
	if u.many == nil {
		if len(u.few) < fewNames && !slices.Contains(u.few, name) {
			u.few = append(u.few, name)
			return name
		}
		u.many = map[string]int{}
		for _, taken := range u.few {
			u.many[taken] = 1
		}
	}
	unique := name
	for u.many[unique] > 0 {
		u.many[name]++
		unique = name + "_" + strconv.Itoa(u.many[name])
	}
	u.many[unique] = 1
	return unique
}
