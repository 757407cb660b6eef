package mapping

import (
	"cmp"
	"math"
	"time"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/ifc"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/wire"
)

// project reads the first project, site and building. Their GUIDs are the same in either mapper.
func (s *Source) project() ifc.Project {
	place := func(in cis2.Instance, role, name string) (who ifc.Identity, data ifc.Data) {
		who = s.Identify(in, s.Root, role, "", in.Text("item_description"))
		who.Name, who.KeepsNumber = cmp.Or(in.Text("item_name"), name), false
		data = s.Describe(in)
		data.Add(s.Attributes("CIS2_"+role, in, "item_name", "item_description"))
		return who, data
	}
	var p ifc.Project
	site, building := s.First("site"), s.First("building")
	if !building.Exists() {
		building = s.First("structure")
	}
	p.Identity, p.ProjectData = place(s.First("project"), "Project", "")
	p.Name = s.Header.Get("project").String()
	p.Site, p.SiteData = place(site, "Site", "Site")
	p.Building, p.BuildData = place(building, "Building", "Building")
	for _, participant := range s.Links("project_organization", "related_project").To(s.First("project")) {
		p.ProjectData.Add(s.Attributes("CIS2_Participant", participant))
	}
	for _, point := range s.Links("setting_out_point", "set_out_site").To(site) {
		point.Use()
		location := point.Get("location").Peek()
		p.SiteData.Add(s.Attributes("CIS2_SettingOutPoint", location))
		if location.Is("global_location") && p.Position == nil {
			p.Position = s.position(location)
		}
	}
	p.History.Actor = ifc.Actor{FamilyName: s.Header.FileName("author"), Organization: s.Header.FileName("organization"), Program: "cis2ifc", ProgramVersion: wire.Release, Vendor: "cis2ifc"}
	p.History.Created, _ = time.Parse(time.RFC3339, s.Header.Get("time").Str) // Zero if the source has no time.
	return p
}

func (s *Source) position(location cis2.Instance) (at *ifc.Position) {
	angle := func(name string, most float64) float64 {
		degrees := location.Get(name + "_degrees").Number()
		minutes := location.Get(name+"_minutes").Number() + location.Get(name+"_seconds").Or(0)/60
		if degrees != 0 {
			minutes = math.Copysign(minutes, degrees)
		}
		if math.Abs(degrees+minutes/60) > most {
			location.Fail("its %s is off the globe", name)
		}
		return degrees + minutes/60
	}
	err := s.Try(func() {
		at = &ifc.Position{Latitude: angle("latitude", 90), Longitude: angle("longitude", 180), Elevation: location.Get("height_above_datum").Length()}
	})
	if err != nil {
		location.Note(note.DataFailed, "the site's position is left out: %v", err)
		return nil
	}
	return at
}
