package ifc

import (
	"fmt"
	"math"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
)

// writeProject writes the project, its sites and its buildings, and what all objects refer to.
func (b *Builder) writeProject() {
	b.history = b.once("history", func() ID { return b.ownerHistory(&b.settings.Project.History) })
	b.model = b.once("context", b.modelContext)
	b.context("Body")

	var sites []ground
	project := ground{object: Object{GUID: b.settings.Project.GUID}}
	project.object.ID = b.once("project", func() ID {
		project.object = b.object("IfcProject", b.settings.Project.Identity,
			refs("RepresentationContexts", b.model),
			ref("UnitsInContext", b.unitAssignment()))
		sites = b.sites(project.object)
		return project.object.ID
	})
	for n, building := range b.settings.Project.Buildings {
		on := project // An earlier mapper that knew of fewer buildings has not left its sites' numbers.
		if len(sites) > 0 {
			on = sites[min(building.Site, len(sites)-1)]
		}
		b.buildings = append(b.buildings, b.buildingOn(on, n))
	}
	b.building = b.buildings[0].id
	b.origin = b.buildings[0].placement
	if at := b.settings.Project.Map; at != nil && b.has.mapConversions {
		b.once("map", func() ID { return b.georeference(at) })
	}
}

// ground is what a building stands on.
type ground struct {
	object    Object
	placement ID
}

// sites writes the project's sites, or only the first where the version allows no more.
func (b *Builder) sites(project Object) (written []ground) {
	sites := b.settings.Project.Sites
	if !b.has.severalSites && len(sites) > 1 {
		sites = sites[:1]
		b.mergedSites = true
	}
	var ids []ID
	for _, site := range sites {
		placement := b.Place(0, geom.World)
		object := b.site(site, placement)
		written = append(written, ground{object, placement})
		ids = append(ids, object.ID)
	}
	b.Aggregate(project, ids...)
	b.Describe(project, b.settings.Project.Data)
	for n, site := range sites {
		b.Describe(written[n].object, site.Data)
	}
	return written
}

func (b *Builder) modelContext() ID {
	return b.add("IfcGeometricRepresentationContext",
		label("ContextType", "Model"),
		number("CoordinateSpaceDimension", 3),
		number("Precision", b.tolerance),
		ref("WorldCoordinateSystem", b.axes(geom.World)))
}

func (b *Builder) site(site steel.Site, placement ID) Object {
	attrs := []attr{ref("ObjectPlacement", placement), label("CompositionType", "ELEMENT")}
	if at := site.Position; at != nil {
		attrs = append(attrs,
			compoundAngle("RefLatitude", at.Latitude),
			compoundAngle("RefLongitude", at.Longitude),
			length("RefElevation", at.Elevation))
	}
	return b.object("IfcSite", site.Identity, attrs...)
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

// buildingOn writes the nth building, unless an earlier mapper has.
func (b *Builder) buildingOn(on ground, n int) Container {
	building := b.settings.Project.Buildings[n]
	key, relation := "building", on.object.GUID.Derive("parts")
	if n > 0 {
		key = fmt.Sprint("building ", n+1)
		relation = building.GUID.Derive("site")
	}
	placement := b.once(key+" placement", func() ID { return b.Place(on.placement, geom.World) })
	id := b.once(key, func() ID {
		object := b.object("IfcBuilding", building.Identity,
			ref("ObjectPlacement", placement),
			label("CompositionType", "ELEMENT"))
		b.relate(aggregates, relation, on.object.ID, []ID{object.ID}, attr{})
		b.Describe(object, building.Data)
		return object.ID
	})
	return Container{id, placement, geom.World}
}

// Container is a building or a storey.
type Container struct {
	id, placement ID
	frame         geom.Frame
}

// Placement returns the container's placement and its frame in the world.
func (c Container) Placement() (ID, geom.Frame) { return c.placement, c.frame }

// Building returns the project's nth building.
func (b *Builder) Building(n int) Container { return b.buildings[n] }

// Storeys writes the storeys of all buildings.
func (b *Builder) Storeys(levels []steel.Storey) []Container {
	storeys := make([]Container, len(levels))
	ids := make([][]ID, len(b.buildings))
	for n, level := range levels {
		storeys[n] = b.storey(level)
		ids[level.Building] = append(ids[level.Building], storeys[n].id)
	}
	for n, building := range b.settings.Project.Buildings {
		b.Aggregate(Object{b.buildings[n].id, building.GUID}, ids[n]...)
	}
	return storeys
}

// DefaultStorey returns the one storey of the nth building, which must have none of its own. It is at height 0.
func (b *Builder) DefaultStorey(n int) Container {
	storey, isWritten := b.defaultStoreys[n]
	if !isWritten {
		building := Object{b.buildings[n].id, b.settings.Project.Buildings[n].GUID}
		who := steel.Identity{GUID: building.GUID.Derive("default storey"), Name: "Default storey"}
		storey = b.storey(steel.Storey{Identity: who, Building: n})
		b.Aggregate(building, storey.id)
		b.defaultStoreys[n] = storey
	}
	return storey
}

func (b *Builder) storey(level steel.Storey) Container {
	frame := levelAt(level.Elevation)
	placement := b.Place(b.buildings[level.Building].placement, frame)
	storey := b.object("IfcBuildingStorey", level.Identity,
		ref("ObjectPlacement", placement),
		label("CompositionType", "ELEMENT"),
		length("Elevation", level.Elevation).when(b.has.storeyElevation))
	b.Describe(storey, level.Data)
	return Container{storey.ID, placement, frame}
}

// Contain puts an element into a container.
func (b *Builder) Contain(c Container, element Object) { b.relation(contains, c.id).add(b, element) }
