// Package account says what became of each CIS/2 instance.
package account

import (
	"cmp"
	"encoding/json"
	"fmt"
)

// Tally counts the instances of one entity.
type Tally struct {
	Translated int    `json:"translated,omitempty"`
	Folded     int    `json:"folded,omitempty"`
	LeftOut    int    `json:"left_out,omitempty"`
	Reason     string `json:"reason,omitempty"`
}

// Add counts another tally in.
func (t *Tally) Add(other Tally) {
	t.Translated, t.Folded, t.LeftOut = t.Translated+other.Translated, t.Folded+other.Folded, t.LeftOut+other.LeftOut
	t.Reason = cmp.Or(t.Reason, other.Reason)
}

// Account is an "@account" record. cis2-normalize's covers the instances that it drops from the stream, and a
// mapper's covers all that are in it, including what an earlier mapper made of them.
type Account struct {
	Stage string            `json:"stage"`
	Types map[string]*Tally `json:"types"`
	// LeftOut holds the first and last number of each run of records that no mapper has used.
	LeftOut [][2]int64 `json:"left_out,omitempty"`
}

// Normalizer is the Stage of cis2-normalize.
const Normalizer = "cis2-normalize"

// Of returns the tally of an entity.
func (a *Account) Of(entity string) *Tally {
	if a.Types == nil {
		a.Types = map[string]*Tally{}
	}
	if a.Types[entity] == nil {
		a.Types[entity] = &Tally{}
	}
	return a.Types[entity]
}

// Parse reads an "@account" line.
func Parse(line string) (*Account, error) {
	a := &Account{}
	if err := json.Unmarshal([]byte(line), a); err != nil {
		return nil, fmt.Errorf("this @account cannot be read: %w", err)
	}
	for entity := range a.Types {
		a.Of(entity) // A null becomes an empty tally.
	}
	return a, nil
}
