// Package account says what became of each CIS/2 instance.
package account

import (
	"cmp"
	"errors"
	"sort"

	"github.com/cis2ifc/cis2ifc/pkg/internal/bulk"
	"github.com/tidwall/gjson"
)

// Normalizer is the Stage of cis2-normalize.
const Normalizer = "cis2-normalize"

// Account is an "@account" record. cis2-normalize's covers the instances that it drops from the stream, and a
// mapper's covers all that are in it, including what an earlier mapper made of them.
type Account struct {
	Stage   string
	Types   map[string]*Tally
	LeftOut Runs // the records that no mapper has used
}

// Tally counts the instances of one entity.
type Tally struct {
	Translated int    `json:"translated,omitempty"`
	Folded     int    `json:"folded,omitempty"`
	LeftOut    int    `json:"left_out,omitempty"`
	Reason     string `json:"reason,omitempty"`
}

// Add counts another tally in.
func (t *Tally) Add(other Tally) {
	t.Translated += other.Translated
	t.Folded += other.Folded
	t.LeftOut += other.LeftOut
	t.Reason = cmp.Or(t.Reason, other.Reason)
}

// Runs holds the first and the last number of each run of neighbouring records, in rising order.
type Runs [][2]int64

// Add takes a number above all before it. It extends the last run, or starts one.
func (r *Runs) Add(id int64, extends bool) {
	if extends {
		(*r)[len(*r)-1][1] = id
	} else {
		*r = append(*r, [2]int64{id, id})
	}
}

// Has tells whether a number is within a run.
func (r Runs) Has(id int64) bool {
	n := sort.Search(len(r), func(n int) bool { return r[n][1] >= id })
	return n < len(r) && r[n][0] <= id
}

// New returns an empty account.
func New(stage string) *Account { return &Account{Stage: stage, Types: map[string]*Tally{}} }

// Of returns the tally of an entity.
func (a *Account) Of(entity string) *Tally {
	if a.Types[entity] == nil {
		a.Types[entity] = &Tally{}
	}
	return a.Types[entity]
}

// Write appends the account to a stream.
func (a *Account) Write(w *bulk.Writer) {
	fields := []bulk.Field{{Key: "stage", Value: a.Stage}, {Key: "types", Value: a.Types}}
	if len(a.LeftOut) > 0 {
		fields = append(fields, bulk.Field{Key: "left_out", Value: a.LeftOut})
	}
	w.Meta("@account", fields...)
}

// Parse reads an "@account" line.
func Parse(line string) (*Account, error) {
	record := gjson.Parse(line)
	types := record.Get("types")
	if types.Type != gjson.Null && !types.IsObject() {
		return nil, errors.New(`this @account cannot be read: its "types" is no object`)
	}
	a := New(record.Get("stage").Str)
	for entity, tally := range types.Map() {
		a.Types[entity] = &Tally{
			Translated: int(tally.Get("translated").Int()),
			Folded:     int(tally.Get("folded").Int()),
			LeftOut:    int(tally.Get("left_out").Int()),
			Reason:     tally.Get("reason").Str,
		}
	}
	for _, run := range record.Get("left_out").Array() {
		a.LeftOut = append(a.LeftOut, [2]int64{run.Get("0").Int(), run.Get("1").Int()})
	}
	return a, nil
}
