package ifc

import (
	"cmp"
	"math"
	"strconv"
	"time"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
)

func (b *Builder) writeProject() {
	p := &b.Project
	b.history = b.once("history", func() ID { return b.ownerHistory(&p.History) })
	b.model = b.once("context", func() ID {
		return b.add("IfcGeometricRepresentationContext", label("ContextType", "Model"), number("CoordinateSpaceDimension", 3),
			number("Precision", b.Fine.Tolerance), ref("WorldCoordinateSystem", b.axes(geom.World)))
	})
	b.context("Body")
	var site Object
	var sitePlacement ID
	b.once("project", func() ID {
		project := b.object("IfcProject", p.Identity, refs("RepresentationContexts", b.model), ref("UnitsInContext", b.unitAssignment()))
		sitePlacement = b.Place(0, geom.World)
		attrs := []attr{ref("ObjectPlacement", sitePlacement), label("CompositionType", "ELEMENT")}
		if at := p.Position; at != nil {
			attrs = append(attrs, raw("RefLatitude", compoundAngle(at.Latitude)), raw("RefLongitude", compoundAngle(at.Longitude)), length("RefElevation", at.Elevation))
		}
		site = b.object("IfcSite", p.Site, attrs...)
		b.Aggregate(project, site.ID)
		b.Describe(project, p.ProjectData)
		b.Describe(site, p.SiteData)
		return project.ID
	})
	b.origin = b.once("building placement", func() ID { return b.Place(sitePlacement, geom.World) })
	b.building = b.once("building", func() ID {
		building := b.object("IfcBuilding", p.Building, ref("ObjectPlacement", b.origin), label("CompositionType", "ELEMENT"))
		b.Aggregate(site, building.ID)
		b.Describe(building, p.BuildingData)
		return building.ID
	})
}

// compoundAngle gives degrees, minutes, seconds and millionths, all of one sign.
func compoundAngle(degrees float64) string {
	millionths := int(math.Round(degrees * 3600e6))
	return integers([]int{millionths / 3600e6, millionths / 60e6 % 60, millionths / 1e6 % 60, millionths % 1e6}, 0)
}

func (b *Builder) context(identifier string) ID {
	if id := b.contexts[identifier]; id != 0 {
		return id
	}
	view := map[string]string{"Body": "MODEL_VIEW", "FootPrint": "PLAN_VIEW"}[identifier]
	if b.contexts == nil {
		b.contexts = map[string]ID{}
	}
	b.contexts[identifier] = b.once("context "+identifier, func() ID {
		return b.add("IfcGeometricRepresentationSubContext", label("ContextIdentifier", identifier), label("ContextType", "Model"),
			ref("ParentContext", b.model), label("TargetView", cmp.Or(view, "GRAPH_VIEW")))
	})
	return b.contexts[identifier]
}

func (b *Builder) ownerHistory(h *steel.History) ID {
	if id := b.histories[h]; id != 0 {
		return id
	}
	attrs := []attr{ref("OwningUser", b.user(h.Creator)), ref("OwningApplication", b.application(h.Creator)), label("ChangeAction", "NOCHANGE")}
	if !h.Modified.IsZero() {
		attrs = append(attrs, timeStamp("LastModifiedDate", h.Modified), ref("LastModifyingUser", b.user(h.Modifier)),
			ref("LastModifyingApplication", b.application(h.Modifier)))
	}
	b.histories[h] = b.share("IfcOwnerHistory", append(attrs, timeStamp("CreationDate", h.Created))...)
	return b.histories[h]
}

// timeStamp is 0 for a time that is unknown, or that receivers' 32 bits cannot hold.
func timeStamp(name string, t time.Time) attr {
	if seconds := t.Unix(); seconds > 0 && seconds <= math.MaxInt32 {
		return raw(name, strconv.FormatInt(seconds, 10))
	}
	return raw(name, "0")
}

func (b *Builder) user(a steel.Actor) ID {
	id := b.spelled("Id", "Identification")
	if a.GivenName == "" {
		a.FamilyName = cmp.Or(a.FamilyName, a.PersonID, "Unknown")
	}
	person := b.share("IfcPerson", label(id, a.PersonID), label("FamilyName", a.FamilyName), label("GivenName", a.GivenName))
	organization := b.share("IfcOrganization", label(id, a.OrganizationID), label("Name", cmp.Or(a.Organization, "Unknown")), text("Description", a.OrgAbout))
	return b.share("IfcPersonAndOrganization", ref("ThePerson", person), ref("TheOrganization", organization))
}

// application is written once for each name and version, as the schema demands.
func (b *Builder) application(a steel.Actor) ID {
	name, version := cmp.Or(a.Program, "Unknown"), cmp.Or(a.ProgramVersion, "Unknown")
	identifier := b.fitLabel(name + " " + version)
	return b.once("application "+identifier, func() ID {
		return b.add("IfcApplication", ref("ApplicationDeveloper", b.share("IfcOrganization", label("Name", cmp.Or(a.Vendor, "Unknown")))),
			label("Version", version), label("ApplicationFullName", name), label("ApplicationIdentifier", identifier))
	})
}

// Container is a building or a storey.
type Container struct {
	id, placement ID
	frame         geom.Frame
}

// Building returns the building.
func (b *Builder) Building() Container { return Container{b.building, b.origin, geom.World} }

// Storeys writes the building's storeys.
func (b *Builder) Storeys(levels []steel.Storey) []Container {
	storeys, ids := make([]Container, len(levels)), make([]ID, len(levels))
	for n, level := range levels {
		frame := geom.World.At(geom.Z.Scale(level.Elevation))
		placement := b.Place(b.origin, frame)
		storey := b.object("IfcBuildingStorey", level.Identity, ref("ObjectPlacement", placement), label("CompositionType", "ELEMENT"),
			length("Elevation", level.Elevation).when(b.Version != IFC4X3))
		b.Describe(storey, level.Data)
		storeys[n], ids[n] = Container{storey.ID, placement, frame}, storey.ID
	}
	b.Aggregate(Object{b.building, b.Project.Building.GUID}, ids...)
	return storeys
}

// Placement returns the container's placement and its frame in the world.
func (c Container) Placement() (ID, geom.Frame) { return c.placement, c.frame }

// Contain puts an element into a container.
func (b *Builder) Contain(c Container, element Object) { b.relation(contains, c.id).add(b, element) }
