package facts

import (
	"cmp"
	"encoding/binary"
	"math"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/guid"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

type identities struct {
	managed   *store.Links
	taken     map[uint64]uint32 // how often each GUID was asked for, by half of its bits
	histories map[[2]int32]*steel.History
	alike     map[steel.History]*steel.History
}

func (s *Reader) findIdentities() {
	s.identities = identities{managed: s.store.Links("managed_data_item", "data_item"), taken: map[uint64]uint32{},
		histories: map[[2]int32]*steel.History{}, alike: map[steel.History]*steel.History{}}
}

// UseIdentities counts as folded the GUIDs of instances that are folded themselves.
func (s *Reader) UseIdentities() {
	for item := range s.store.All("managed_data_item") {
		if owner := item.Peek("data_item"); owner.Exists() && owner.Used() {
			item.Use()
		}
	}
}

// Unique returns g, or for a twin that comes later, another GUID derived from it.
func (s *Reader) Unique(g guid.GUID) guid.GUID {
	key := binary.LittleEndian.Uint64(g[:8]) ^ binary.LittleEndian.Uint64(g[8:])
	s.identities.taken[key]++
	if twins := s.identities.taken[key]; twins > 1 {
		return g.Nth("twin", int(twins))
	}
	return g
}

// Derive returns a GUID from what an object is, what it is called and where it is, and from nothing else, so that
// it outlasts a new export.
func (s *Reader) Derive(owner guid.GUID, role, name string, places ...geom.Vec) guid.GUID {
	var buffer [160]byte
	key := append(append(buffer[:0], name...), 0)
	for _, p := range places {
		key = s.AppendPlace(key, p)
	}
	return s.Unique(owner.Derive(role, key...))
}

// AppendPlace appends a point to a key, to 0.1 mm and with the steps off the round numbers.
func (s *Reader) AppendPlace(key []byte, p geom.Vec) []byte {
	for _, v := range p.Array() {
		key = binary.AppendVarint(key, int64(math.Floor(v/s.model.Units.MM()*10+0.4321)))
	}
	return key
}

// Corners returns points that fix a frame, for Derive.
func (s *Reader) Corners(f geom.Frame) []geom.Vec {
	reach := 100 * s.model.Units.MM()
	return []geom.Vec{f.Origin, f.X.Scale(reach), f.Z.Scale(reach)}
}

// Identify returns the identity of the object that stands for an instance: the source's GUID if it has one, and
// otherwise a derived one.
func (s *Reader) Identify(in store.Instance, owner guid.GUID, role, name, description string, places ...geom.Vec) steel.Identity {
	in.Use()
	who := steel.Identity{Name: name, Description: description, Src: in.ID, KeepsNumber: true}
	for _, item := range s.identities.managed.To(in) {
		item.Use()
		if g, ok := guid.Parse(item.Text("instance_id")); ok && who.GUID == (guid.GUID{}) {
			who.GUID = s.Unique(g)
		}
		who.History = cmp.Or(who.History, s.history(item))
	}
	if who.GUID == (guid.GUID{}) {
		who.GUID = s.Derive(owner, role, name, places...)
	}
	return who
}

func (s *Reader) history(item store.Instance) *steel.History {
	created, modified := s.store.None(), s.store.None()
	for v := range item.Get("history").Each() {
		transaction := v.Peek()
		if transaction.Use(); transaction.Is("managed_data_modification") {
			modified = transaction
		} else if !created.Exists() || transaction.Is("managed_data_creation") {
			created = transaction
		}
	}
	if !created.Exists() {
		created = modified
	}
	origin := created
	if !origin.Exists() {
		origin = item.Peek("originating_application")
	}
	key := [2]int32{origin.Index, modified.Index}
	h, known := s.identities.histories[key]
	if !known && origin.Exists() {
		h = s.readHistory(origin, modified)
		s.identities.histories[key] = h
	}
	return h
}

func (s *Reader) readHistory(origin, modified store.Instance) *steel.History {
	var h steel.History
	err := s.store.Try(func() {
		if origin.Use(); !origin.Is("managed_data_transaction") {
			h.Creator = actor(origin, s.store.None())
			return
		}
		h.Creator, h.Created = actor(origin.ReadRef("application"), origin.ReadRef("user")), cis2.ReadTime(origin.ReadRef("processing_date")).UTC()
		if modified.Exists() {
			h.Modifier, h.Modified = actor(modified.ReadRef("application"), modified.ReadRef("user")), cis2.ReadTime(modified.ReadRef("processing_date")).UTC()
		}
	})
	if err != nil {
		origin.Note(note.DataFailed, "an owner history is left out: %v", err)
		return nil
	}
	if s.identities.alike[h] == nil {
		s.identities.alike[h] = &h
	}
	return s.identities.alike[h]
}

func actor(application, user store.Instance) steel.Actor {
	person, organization := user.ReadOptionalRef("the_person"), user.ReadOptionalRef("the_organization")
	return steel.Actor{
		PersonID: person.Text("id"), FamilyName: person.Text("last_name"), GivenName: person.Text("first_name"),
		OrganizationID: organization.Text("id"), Organization: organization.Text("name"), OrgAbout: organization.Text("description"),
		Program: application.Text("application_name"), ProgramVersion: application.Text("application_version"),
		Vendor: application.ReadOptionalRef("application_vendor").Text("name"),
	}
}
