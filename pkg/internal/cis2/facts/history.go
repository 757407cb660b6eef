package facts

import (
	"time"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// histories holds the owner histories that have been read. Equal ones are the same pointer.
type histories struct {
	bySource  map[historySource]*steel.History
	byContent map[steel.History]*steel.History
}

// historySource holds the indices of the instances that a history is read from.
type historySource struct{ origin, modified int32 }

func newHistories() histories {
	return histories{map[historySource]*steel.History{}, map[steel.History]*steel.History{}}
}

// of returns who made a managed_data_item and who last changed it, or nil.
func (all histories) of(item store.Instance) *steel.History {
	origin, modified := transactionsOf(item)
	if !origin.Exists() {
		return nil
	}
	source := historySource{origin.Index, modified.Index}
	history, known := all.bySource[source]
	if !known {
		history = all.read(origin, modified)
		all.bySource[source] = history
	}
	return history
}

// transactionsOf returns an item's creation and its last modification. Without a creation, the origin is the first
// other transaction or, at least, the application.
func transactionsOf(item store.Instance) (origin, modified store.Instance) {
	origin, modified = item.Store.None(), item.Store.None()
	for v := range item.Get("history").Each() {
		transaction := v.Peek()
		transaction.Use()
		if transaction.Is("managed_data_modification") {
			modified = transaction
		} else if !origin.Exists() || transaction.Is("managed_data_creation") {
			origin = transaction
		}
	}
	switch {
	case origin.Exists():
		return origin, modified
	case modified.Exists():
		return modified, modified
	}
	return item.Peek("originating_application"), modified
}

func (all histories) read(origin, modified store.Instance) *steel.History {
	var h steel.History
	err := origin.Store.Try(func() {
		origin.Use()
		if !origin.Is("managed_data_transaction") {
			h.Creator = readActor(origin, origin.Store.None())
			return
		}
		h.Creator, h.Created = readTransaction(origin)
		if modified.Exists() {
			h.Modifier, h.Modified = readTransaction(modified)
		}
	})
	if err != nil {
		origin.Note(note.DataFailed, "an owner history is left out: %v", err)
		return nil
	}
	if all.byContent[h] == nil {
		all.byContent[h] = &h
	}
	return all.byContent[h]
}

func readTransaction(in store.Instance) (who steel.Actor, when time.Time) {
	who = readActor(in.ReadRef("application"), in.ReadRef("user"))
	return who, cis2.ReadTime(in.ReadRef("processing_date")).UTC()
}

func readActor(application, user store.Instance) steel.Actor {
	person, organization := user.ReadOptionalRef("the_person"), user.ReadOptionalRef("the_organization")
	return steel.Actor{
		PersonID:       person.Text("id"),
		FamilyName:     person.Text("last_name"),
		GivenName:      person.Text("first_name"),
		OrganizationID: organization.Text("id"),
		Organization:   organization.Text("name"),
		OrgAbout:       organization.Text("description"),
		Program:        application.Text("application_name"),
		ProgramVersion: application.Text("application_version"),
		Vendor:         application.ReadOptionalRef("application_vendor").Text("name"),
	}
}
