package physical

import (
	"slices"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2/facts"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// shapeAttributes are those that the body says already.
var shapeAttributes = []string{"cut_length", "sheet_thickness"}

// partData keeps a part's attributes, with those of its camber in a set of their own.
func (s *shapeReader) partData(part store.Instance) steel.Data {
	data := s.facts.Describe(part)
	set := s.facts.Attributes("CIS2_Part", part, shapeAttributes...)
	if part.Is("part_prismatic_simple_cambered") {
		part.Note(note.PartShape, "a cambered part is drawn without its camber, as it stands under its load")
		data.Add(s.camberData(part, set.Properties))
		set.Properties = slices.DeleteFunc(set.Properties, isOfCamber)
	}
	data.Add(set)
	return data
}

func isOfCamber(p steel.Property) bool {
	return mentions(p.Name, "camber", "absoluteoffset", "relativeoffset")
}

func (s *shapeReader) camberData(part store.Instance, properties []steel.Property) steel.Set {
	camber := steel.Set{Name: "CIS2_Camber"}
	var rise float64
	if err := s.store.Try(func() { rise = camberRise(part) }); err != nil {
		part.Note(note.DataFailed, "a part's camber cannot be read: %v", err)
	} else if rise != 0 {
		camber.Add(steel.Measured("Camber", steel.LengthMeasure, rise))
	}
	for _, property := range properties {
		if isOfCamber(property) {
			camber.Add(property)
		}
	}
	return camber
}

func camberRise(part store.Instance) float64 {
	if part.Is("part_prismatic_simple_cambered_relative") {
		return part.Get("relative_offset_z").ReadNumberOr(0) * part.Get("cut_length").ReadLength()
	}
	return part.Get("absolute_offset_z").ReadLength()
}

// featureData keeps a feature's parameters, in a set named for its kind.
func (s *shapeReader) featureData(located store.Instance) steel.Set {
	located.Use()
	described := located.Peek("descriptive_feature")
	kind := described.Kind.Name
	for _, prefix := range []string{"feature_", "volume_", "prismatic_"} {
		kind = strings.TrimPrefix(kind, prefix)
	}
	set := s.facts.Attributes("CIS2_"+facts.Camel(kind), described)
	set.Add(steel.Words("LocatedName", located.Text("item_name")))
	set.Add(steel.Words("LocatedDescription", located.Text("item_description")))
	if depth, known := s.traceLength(described); known {
		set.Add(steel.Measured("Depth", steel.LengthMeasure, depth))
	}
	return set
}

// traceLength returns the length of a hole's trace, if that has ends.
func (s *shapeReader) traceLength(described store.Instance) (length float64, known bool) {
	if !described.Is("feature_volume_hole") {
		return 0, false
	}
	trace := described.Peek("feature_trace")
	if !trace.Exists() || trace.Is("line") {
		return 0, false
	}
	err := s.store.Try(func() {
		trace.Use()
		length = s.model.ReadPath(trace).Length()
	})
	return length, err == nil
}
