package account

import (
	"github.com/cis2ifc/cis2ifc/pkg/internal/bulk"
	"github.com/tidwall/gjson"
)

// Steel is a "@steel" record: what map-geometry knows of its products, and their IFC records do not plainly show.
type Steel struct {
	Products int     // with assemblies and fasteners; it tells a later stage whether any have been dropped since
	Weight   float64 // the parts' net weight, in the stream's unit of mass
	Bodiless int     // the parts that have no shape
}

// Write appends the record to a stream.
func (s Steel) Write(w *bulk.Writer) {
	w.Meta("@steel",
		bulk.Field{Key: "products", Value: s.Products},
		bulk.Field{Key: "weight", Value: s.Weight},
		bulk.Field{Key: "bodiless", Value: s.Bodiless})
}

// ParseSteel reads a "@steel" line.
func ParseSteel(line string) *Steel {
	record := gjson.Parse(line)
	return &Steel{
		Products: int(record.Get("products").Int()),
		Weight:   record.Get("weight").Float(),
		Bodiless: int(record.Get("bodiless").Int()),
	}
}
