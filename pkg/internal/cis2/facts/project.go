package facts

import (
	"cmp"
	"math"
	"time"

	"github.com/cis2ifc/cis2ifc/pkg/internal/p21"
	"github.com/cis2ifc/cis2ifc/pkg/internal/release"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
	"github.com/cis2ifc/cis2ifc/pkg/stream"
)

// Project reads the first project, site and building. Their GUIDs are the same in either mapper.
func (r *Reader) Project() (p steel.Project) {
	project, site, building := r.store.First("project"), r.store.First("site"), r.store.First("building")
	if !building.Exists() {
		building = r.store.First("structure")
	}
	p.Identity, p.ProjectData = r.place(project, "Project")
	p.Name = r.model.Header.Get("project").String()
	p.Site, p.SiteData = r.place(site, "Site")
	p.Building, p.BuildingData = r.place(building, "Building")
	for _, participant := range project.Referrers("project_organization", "related_project") {
		p.ProjectData.Add(r.Attributes("CIS2_Participant", participant))
	}
	for _, point := range site.Referrers("setting_out_point", "set_out_site") {
		point.Use()
		location := point.Peek("location")
		p.SiteData.Add(r.Attributes("CIS2_SettingOutPoint", location))
		if location.Is("global_location") && p.Position == nil {
			p.Position = r.position(location)
		}
	}
	p.History = ownHistory(r.model.Header)
	return p
}

// place reads a project, a site or a building, which may be None. Its role is its name if it has no other.
func (r *Reader) place(in store.Instance, role string) (who steel.Identity, data steel.Data) {
	who = r.Identify(in, r.Root, role, "", in.Text("item_description"))
	who.Name = cmp.Or(in.Text("item_name"), role)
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
