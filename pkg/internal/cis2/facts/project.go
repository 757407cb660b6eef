package facts

import (
	"cmp"
	"math"
	"slices"
	"time"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/p21"
	"github.com/cis2ifc/cis2ifc/pkg/internal/release"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
	"github.com/cis2ifc/cis2ifc/pkg/stream"
)

// Project reads the first project, and every site and building. Their GUIDs are the same in either mapper.
func (r *Reader) Project() (p steel.Project) {
	project := r.store.First("project")
	p.Identity, p.Data = r.place(project, "Project", true)
	p.Name = r.model.Header.Get("project").String()
	for _, participant := range project.Referrers("project_organization", "related_project") {
		p.Data.Add(r.Attributes("CIS2_Participant", participant))
	}
	siteNumbers := map[int32]int{}
	for n, site := range r.atLeastOne(slices.Collect(r.store.All("site"))) {
		siteNumbers[site.Index] = n
		p.Sites = append(p.Sites, r.site(site, n == 0))
	}
	for n, in := range r.atLeastOne(cis2.Buildings(r.store)) {
		building := steel.Building{Site: siteNumbers[cis2.SiteOf(in).Index]}
		building.Identity, building.Data = r.place(in, "Building", n == 0)
		for _, group := range in.Referrers("building_complex", "buildings") {
			building.Data.Add(r.Attributes("CIS2_BuildingComplex", group))
		}
		p.Buildings = append(p.Buildings, building)
	}
	p.Map = r.mapPosition()
	p.History = ownHistory(r.model.Header)
	return p
}

func (r *Reader) atLeastOne(all []store.Instance) []store.Instance {
	if len(all) == 0 {
		return []store.Instance{r.store.None()}
	}
	return all
}

func (r *Reader) site(in store.Instance, isFirst bool) (site steel.Site) {
	site.Identity, site.Data = r.place(in, "Site", isFirst)
	for _, located := range in.Referrers("located_site", "descriptive_site") {
		if zone := located.Peek("parent_project"); zone.Is("zone") {
			site.Data.Add(r.Attributes("CIS2_Zone", zone))
		}
	}
	for _, point := range in.Referrers("setting_out_point", "set_out_site") {
		point.Use()
		location := point.Peek("location")
		site.Data.Add(r.Attributes("CIS2_SettingOutPoint", location))
		if location.Is("global_location") && site.Position == nil {
			site.Position = r.position(location)
		}
	}
	return site
}

// place reads a project, a site or a building, which may be None. Its role is its name if it has no other. The GUID of
// the first of each is derived from its role alone, so that it outlasts a new name.
func (r *Reader) place(in store.Instance, role string, isFirst bool) (who steel.Identity, data steel.Data) {
	name := in.Text("item_name")
	key := name
	if isFirst {
		key = ""
	}
	who = r.Identify(in, r.Root, role, key, in.Text("item_description"))
	who.Name = cmp.Or(name, role)
	who.KeepsNumber = false
	data = r.Describe(in)
	data.Add(r.Attributes("CIS2_"+role, in, "item_name", "item_description"))
	return who, data
}

// ownHistory is that of the objects that have none in the source.
func ownHistory(header stream.Header) steel.History {
	source := p21.FileNameOf(header)
	created, _ := time.Parse(time.RFC3339, header.Get("time").Str) // Zero if the source has no time.
	return steel.History{Created: created, Creator: steel.Actor{
		FamilyName:     source.Author,
		Organization:   source.Organization,
		Program:        "cis2ifc",
		ProgramVersion: release.Version,
		Vendor:         "cis2ifc",
	}}
}

func (r *Reader) position(location store.Instance) *steel.Position {
	var at steel.Position
	err := r.store.Try(func() {
		at.Latitude = readDegrees(location, "latitude", 90)
		at.Longitude = readDegrees(location, "longitude", 180)
		at.Elevation = location.Get("height_above_datum").ReadLength()
	})
	if err != nil {
		location.Note(note.DataFailed, "the site's position is left out: %v", err)
		return nil
	}
	return &at
}

// readDegrees reads a latitude or a longitude. The degrees give the sign, unless they are zero.
func readDegrees(location store.Instance, name string, most float64) float64 {
	degrees := location.Get(name + "_degrees").ReadNumber()
	minutes := location.Get(name+"_minutes").ReadNumber() + location.Get(name+"_seconds").ReadNumberOr(0)/60
	if degrees != 0 {
		minutes = math.Copysign(minutes, degrees)
	}
	degrees += minutes / 60
	if math.Abs(degrees) > most {
		location.Fail("its %s is off the globe", name)
	}
	return degrees
}
