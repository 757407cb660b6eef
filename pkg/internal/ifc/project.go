package ifc

import (
	"fmt"
	"math"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
)

// writeProject writes the project, its site and its building, and what all objects refer to.
func (b *Builder) writeProject() {
	b.history = b.once("history", func() ID { return b.ownerHistory(&b.settings.Project.History) })
	b.model = b.once("context", b.modelContext)
	b.context("Body")

	var site Object
	var sitePlacement ID
	b.once("project", func() ID {
		project := b.object("IfcProject", b.settings.Project.Identity,
			refs("RepresentationContexts", b.model),
			ref("UnitsInContext", b.unitAssignment()))
		sitePlacement = b.Place(0, geom.World)
		site = b.site(sitePlacement)
		b.Aggregate(project, site.ID)
		b.Describe(project, b.settings.Project.ProjectData)
		b.Describe(site, b.settings.Project.SiteData)
		return project.ID
	})
	b.origin = b.once("building placement", func() ID { return b.Place(sitePlacement, geom.World) })
	b.building = b.once("building", func() ID { return b.buildingOn(site) })
}

func (b *Builder) modelContext() ID {
	return b.add("IfcGeometricRepresentationContext",
		label("ContextType", "Model"),
		number("CoordinateSpaceDimension", 3),
		number("Precision", b.tolerance),
		ref("WorldCoordinateSystem", b.axes(geom.World)))
}

func (b *Builder) site(placement ID) Object {
	attrs := []attr{ref("ObjectPlacement", placement), label("CompositionType", "ELEMENT")}
	if at := b.settings.Project.Position; at != nil {
		attrs = append(attrs,
			compoundAngle("RefLatitude", at.Latitude),
			compoundAngle("RefLongitude", at.Longitude),
			length("RefElevation", at.Elevation))
	}
	return b.object("IfcSite", b.settings.Project.Site, attrs...)
}

// compoundAngle is an angle in degrees, minutes, seconds and millionths of a second, all of one sign.
func compoundAngle(name string, degrees float64) attr {
	const (
		second = 1_000_000
		minute = 60 * second
		degree = 60 * minute
	)
	all := int64(math.Round(degrees * degree))
	return raw(name, fmt.Sprintf("[%d,%d,%d,%d]", all/degree, all%degree/minute, all%minute/second, all%second))
}

func (b *Builder) buildingOn(site Object) ID {
	building := b.object("IfcBuilding", b.settings.Project.Building,
		ref("ObjectPlacement", b.origin),
		label("CompositionType", "ELEMENT"))
	b.Aggregate(site, building.ID)
	b.Describe(building, b.settings.Project.BuildingData)
	return building.ID
}

// Container is a building or a storey.
type Container struct {
	id, placement ID
	frame         geom.Frame
}

// Placement returns the container's placement and its frame in the world.
func (c Container) Placement() (ID, geom.Frame) { return c.placement, c.frame }

// Building returns the building.
func (b *Builder) Building() Container { return Container{b.building, b.origin, geom.World} }

// Storeys writes the building's storeys.
func (b *Builder) Storeys(levels []steel.Storey) []Container {
	storeys := make([]Container, len(levels))
	ids := make([]ID, len(levels))
	for n, level := range levels {
		storeys[n] = b.storey(level)
		ids[n] = storeys[n].id
	}
	b.Aggregate(Object{b.building, b.settings.Project.Building.GUID}, ids...)
	return storeys
}

func (b *Builder) storey(level steel.Storey) Container {
	frame := levelAt(level.Elevation)
	placement := b.Place(b.origin, frame)
	storey := b.object("IfcBuildingStorey", level.Identity,
		ref("ObjectPlacement", placement),
		label("CompositionType", "ELEMENT"),
		length("Elevation", level.Elevation).when(b.has.storeyElevation))
	b.Describe(storey, level.Data)
	return Container{storey.ID, placement, frame}
}

// Contain puts an element into a container.
func (b *Builder) Contain(c Container, element Object) { b.relation(contains, c.id).add(b, element) }
