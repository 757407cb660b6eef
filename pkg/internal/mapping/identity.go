package mapping

import (
	"cmp"
	"encoding/binary"
	"math"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/guid"
	"github.com/cis2ifc/cis2ifc/pkg/internal/ifc"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
)

type identities struct {
	managed   *cis2.Links
	taken     map[uint64]uint32 // how often each GUID was asked for, by half of its bits
	histories map[[2]int32]*ifc.History
	alike     map[ifc.History]*ifc.History
}

func (s *Source) findIdentities() {
	s.identities = identities{managed: s.Links("managed_data_item", "data_item"), taken: map[uint64]uint32{},
		histories: map[[2]int32]*ifc.History{}, alike: map[ifc.History]*ifc.History{}}
}

// useIdentities counts as folded the GUIDs of instances that are folded themselves.
func (s *Source) useIdentities() {
	for item := range s.All("managed_data_item") {
		if owner := item.Get("data_item").Peek(); owner.Exists() && owner.Used() {
			item.Use()
		}
	}
}

// Unique returns g, or for a twin that comes later, another GUID derived from it.
func (s *Source) Unique(g guid.GUID) guid.GUID {
	key := binary.LittleEndian.Uint64(g[:8]) ^ binary.LittleEndian.Uint64(g[8:])
	s.taken[key]++
	if twins := s.taken[key]; twins > 1 {
		return g.Nth("twin", int(twins))
	}
	return g
}

// Derive returns a GUID from what an object is, what it is called and where it is, and from nothing else, so that
// it outlasts a new export.
func (s *Source) Derive(owner guid.GUID, role, name string, places ...geom.Vec) guid.GUID {
	var buffer [160]byte
	key := append(append(buffer[:0], name...), 0)
	for _, p := range places {
		key = s.AppendPlace(key, p)
	}
	return s.Unique(owner.Derive(role, key...))
}

// AppendPlace appends a point to a key, to 0.1 mm and with the steps off the round numbers.
func (s *Source) AppendPlace(key []byte, p geom.Vec) []byte {
	for _, v := range p.Array() {
		key = binary.AppendVarint(key, int64(math.Floor(v/s.Units.MM()*10+0.4321)))
	}
	return key
}

// Corners returns points that fix a frame, for Derive.
func (s *Source) Corners(f geom.Frame) []geom.Vec {
	reach := 100 * s.Units.MM()
	return []geom.Vec{f.Origin, f.X.Scale(reach), f.Z.Scale(reach)}
}

// Identify returns the identity of the object that stands for an instance: the source's GUID if it has one, and
// otherwise a derived one.
func (s *Source) Identify(in cis2.Instance, owner guid.GUID, role, name, description string, places ...geom.Vec) ifc.Identity {
	in.Use()
	who := ifc.Identity{Name: name, Description: description, Src: in.ID, KeepsNumber: true}
	for _, item := range s.managed.To(in) {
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

func (s *Source) history(item cis2.Instance) *ifc.History {
	created, modified := s.None(), s.None()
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
		origin = item.Get("originating_application").Peek()
	}
	key := [2]int32{origin.Index, modified.Index}
	h, known := s.histories[key]
	if !known && origin.Exists() {
		h = s.readHistory(origin, modified)
		s.histories[key] = h
	}
	return h
}

func (s *Source) readHistory(origin, modified cis2.Instance) *ifc.History {
	var h ifc.History
	err := s.Try(func() {
		if origin.Use(); !origin.Is("managed_data_transaction") {
			h.Actor = actor(origin, s.None())
			return
		}
		h.Actor, h.Created = actor(origin.Ref("application"), origin.Ref("user")), origin.Ref("processing_date").Time().UTC()
		if modified.Exists() {
			h.Modifier, h.Modified = actor(modified.Ref("application"), modified.Ref("user")), modified.Ref("processing_date").Time().UTC()
		}
	})
	if err != nil {
		origin.Note(note.DataFailed, "an owner history is left out: %v", err)
		return nil
	}
	if s.alike[h] == nil {
		s.alike[h] = &h
	}
	return s.alike[h]
}

func actor(application, user cis2.Instance) ifc.Actor {
	person, organization := user.OptionalRef("the_person"), user.OptionalRef("the_organization")
	return ifc.Actor{
		PersonID: person.Text("id"), FamilyName: person.Text("last_name"), GivenName: person.Text("first_name"),
		OrganizationID: organization.Text("id"), Organization: organization.Text("name"), OrgAbout: organization.Text("description"),
		Program: application.Text("application_name"), ProgramVersion: application.Text("application_version"),
		Vendor: application.OptionalRef("application_vendor").Text("name"),
	}
}
