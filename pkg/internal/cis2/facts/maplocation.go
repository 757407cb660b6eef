package facts

import (
	"regexp"

	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// epsgCode matches "EPSG:25832", "epsg 25832" and "urn:ogc:def:crs:EPSG::25832".
var epsgCode = regexp.MustCompile(`(?i)\bEPSG[:_ -]*(\d{4,6})\b`)

// mapPosition reads where the model's origin is on a map, or returns nil. Only a map with an EPSG code means anything
// to a receiver.
func (r *Reader) mapPosition() *steel.MapPosition {
	for point := range r.store.All("setting_out_point") {
		location := point.Peek("location")
		if !location.Is("map_location") {
			continue
		}
		names := location.Text("map_code") + ", " + location.Text("map_name")
		if code := epsgCode.FindStringSubmatch(names); code != nil {
			return r.onMap(location, "EPSG:"+code[1])
		}
		location.Note(note.MapUnknown, "a map location has no EPSG code, so it is kept only as properties of its site")
	}
	return nil
}

func (r *Reader) onMap(location store.Instance, code string) *steel.MapPosition {
	at := steel.MapPosition{Code: code, Name: location.Text("map_name"), HeightDatum: location.Text("datum_name")}
	err := r.store.Try(func() {
		at.Eastings = location.Get("eastings").ReadLength()
		at.Northings = location.Get("northings").ReadLength()
		at.Height = location.Get("height_above_datum").ReadLength()
	})
	if err != nil {
		location.Note(note.DataFailed, "the model's place on the map is left out: %v", err)
		return nil
	}
	location.Note(note.MapOrigin, "the first setting-out point on a map is taken as the origin, and y as grid north")
	return &at
}
