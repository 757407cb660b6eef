package ifc

import (
	"slices"
	"strconv"

	"github.com/cis2ifc/cis2ifc/pkg/internal/digest"
	"github.com/cis2ifc/cis2ifc/pkg/internal/ifc/ifcfile"
)

const (
	suffixRoom = 12 // characters of a label that are kept free for "_" and a count
	fewNames   = 32 // up to so many, searching a list is cheaper than making a table
)

// uniqueNames hands out names that are not taken, as IFC4 demands of an object's sets and of a set's properties.
type uniqueNames struct {
	few   [fewNames]string // the first names taken
	count int
	many  *digest.Table[int32] // after those: for each name taken, the highest count that was tried with it
}

// take returns the name, or the name with "_2", "_3" and so on if it is taken.
func (u *uniqueNames) take(name string) string {
	name = ifcfile.FirstCharacters(name, longestLabel-suffixRoom)
	if u.count == fewNames {
		return u.takeAmongMany(name)
	}
	unique := name
	for count := 2; slices.Contains(u.few[:u.count], unique); count++ {
		unique = name + "_" + strconv.Itoa(count)
	}
	u.few[u.count] = unique
	u.count++
	return unique
}

func (u *uniqueNames) takeAmongMany(name string) string {
	tried := func(name string) *int32 { return u.many.At(digest.Of([]byte(name))) }
	if u.many == nil {
		u.many = &digest.Table[int32]{}
		for _, taken := range u.few {
			*tried(taken) = 1
		}
	}
	unique := name
	for *tried(unique) > 0 {
		count := tried(name)
		*count++
		unique = name + "_" + strconv.Itoa(int(*count))
	}
	*tried(unique) = 1
	return unique
}
