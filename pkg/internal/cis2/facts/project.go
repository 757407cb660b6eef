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
)

// Project reads the first project, site and building. Their GUIDs are the same in either mapper.
func (s *Reader) Project() steel.Project {
	place := func(in store.Instance, role, name string) (who steel.Identity, data steel.Data) {
		who = s.Identify(in, s.Root, role, "", in.Text("item_description"))
		who.Name, who.KeepsNumber = cmp.Or(in.Text("item_name"), name), false
		data = s.Describe(in)
		data.Add(s.Attributes("CIS2_"+role, in, "item_name", "item_description"))
		return who, data
	}
	var p steel.Project
	site, building := s.store.First("site"), s.store.First("building")
	if !building.Exists() {
		building = s.store.First("structure")
	}
	p.Identity, p.ProjectData = place(s.store.First("project"), "Project", "")
	p.Name = s.model.Header.Get("project").String()
	p.Site, p.SiteData = place(site, "Site", "Site")
	p.Building, p.BuildingData = place(building, "Building", "Building")
	for _, participant := range s.store.First("project").Referrers("project_organization", "related_project") {
		p.ProjectData.Add(s.Attributes("CIS2_Participant", participant))
	}
	for _, point := range site.Referrers("setting_out_point", "set_out_site") {
		point.Use()
		location := point.Peek("location")
		p.SiteData.Add(s.Attributes("CIS2_SettingOutPoint", location))
		if location.Is("global_location") && p.Position == nil {
			p.Position = s.position(location)
		}
	}
	p.History.Creator = steel.Actor{FamilyName: p21.FileNameOf(s.model.Header).Author, Organization: p21.FileNameOf(s.model.Header).Organization, Program: "cis2ifc", ProgramVersion: release.Version, Vendor: "cis2ifc"}
	p.History.Created, _ = time.Parse(time.RFC3339, s.model.Header.Get("time").Str) // Zero if the source has no time.
	return p
}

func (s *Reader) position(location store.Instance) (at *steel.Position) {
	angle := func(name string, most float64) float64 {
		degrees := location.Get(name + "_degrees").ReadNumber()
		minutes := location.Get(name+"_minutes").ReadNumber() + location.Get(name+"_seconds").ReadNumberOr(0)/60
		if degrees != 0 {
			minutes = math.Copysign(minutes, degrees)
		}
		if math.Abs(degrees+minutes/60) > most {
			location.Fail("its %s is off the globe", name)
		}
		return degrees + minutes/60
	}
	err := s.store.Try(func() {
		at = &steel.Position{Latitude: angle("latitude", 90), Longitude: angle("longitude", 180), Elevation: location.Get("height_above_datum").ReadLength()}
	})
	if err != nil {
		location.Note(note.DataFailed, "the site's position is left out: %v", err)
		return nil
	}
	return at
}
