package ifc

import (
	"cmp"
	"math"
	"strconv"
	"time"

	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
)

// unknownName stands in for a name that the schema demands and the source lacks.
const unknownName = "Unknown"

func (b *Builder) ownerHistory(h *steel.History) ID {
	if id := b.written.histories[h]; id != 0 {
		return id
	}
	attrs := []attr{
		ref("OwningUser", b.user(h.Creator)),
		ref("OwningApplication", b.application(h.Creator)),
		label("ChangeAction", "NOCHANGE"),
	}
	if !h.Modified.IsZero() {
		attrs = append(attrs,
			timeStamp("LastModifiedDate", h.Modified),
			ref("LastModifyingUser", b.user(h.Modifier)),
			ref("LastModifyingApplication", b.application(h.Modifier)))
	}
	attrs = append(attrs, timeStamp("CreationDate", h.Created))
	id := b.share("IfcOwnerHistory", attrs...)
	b.written.histories[h] = id
	return id
}

// timeStamp is a time in seconds since 1970. It is 0 if it is unknown, or if receivers' 32 bits cannot hold it.
func timeStamp(name string, t time.Time) attr {
	if seconds := t.Unix(); seconds > 0 && seconds <= math.MaxInt32 {
		return raw(name, strconv.FormatInt(seconds, 10))
	}
	return raw(name, "0")
}

func (b *Builder) user(a steel.Actor) ID {
	if a.GivenName == "" { // The schema demands one of the two names.
		a.FamilyName = cmp.Or(a.FamilyName, a.PersonID, unknownName)
	}
	person := b.share("IfcPerson",
		label(b.names.actorID, a.PersonID),
		label("FamilyName", a.FamilyName),
		label("GivenName", a.GivenName))
	organization := b.share("IfcOrganization",
		label(b.names.actorID, a.OrganizationID),
		label("Name", cmp.Or(a.Organization, unknownName)),
		text("Description", a.OrgAbout))
	return b.share("IfcPersonAndOrganization", ref("ThePerson", person), ref("TheOrganization", organization))
}

// application writes an actor's program, once for each name and version as the schema demands.
func (b *Builder) application(a steel.Actor) ID {
	name := cmp.Or(a.Program, unknownName)
	version := cmp.Or(a.ProgramVersion, unknownName)
	identifier := b.fitLabel(name + " " + version)
	return b.once("application "+identifier, func() ID {
		vendor := b.share("IfcOrganization", label("Name", cmp.Or(a.Vendor, unknownName)))
		return b.add("IfcApplication",
			ref("ApplicationDeveloper", vendor),
			label("Version", version),
			label("ApplicationFullName", name),
			label("ApplicationIdentifier", identifier))
	})
}
