package normalize

import (
	"fmt"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/bulk"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/quote"
	"github.com/cis2ifc/cis2ifc/pkg/internal/schema"
	"github.com/cis2ifc/cis2ifc/pkg/internal/section"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
	"github.com/cis2ifc/cis2ifc/pkg/internal/units"
)

// Looking for near misses takes a few milliseconds a name.
const mostSuggested = 50

// resolution is what a set of names comes to: the JSON of its dimensions, and a note.
type resolution struct {
	json    []byte
	code    note.Code
	message string
}

// resolvedSection gives dimensions to a section that has only names.
func (n *normalizer) resolvedSection(in store.Instance, _ store.Value, _ *schema.Type) string {
	if kind := in.Kind.Name; kind != "section_profile" && kind != "section_profile_simple" && kind != "section_profile_complex" {
		return ""
	}
	var names []string
	for _, assigned := range in.Referrers("item_reference_assigned", "assigned_to_item") {
		names = append(names, plainText(assigned.Peek("assigned_reference").Text("ref")))
	}
	names = append(names, plainText(in.Text("item_name")), plainText(in.Text("item_description")))
	key := strings.Join(names, "\x00")
	r, known := n.sections[key]
	if !known {
		r = n.resolveNames(names)
		n.sections[key] = r
	}
	if r.message != "" {
		n.log.Add(r.code, in.ID, "%s", r.message)
	}
	n.out = append(n.out, r.json...)
	return ""
}

func (n *normalizer) resolveNames(names []string) resolution {
	imperial := units.SystemFor(n.units.sourceLength.Factor).Imperial()
	for _, name := range names {
		entry, found := n.options.Sections.Find(name, imperial)
		if !found {
			continue
		}
		r := resolution{json: n.spellEntry(entry), code: note.SectionFromName}
		if entry.Source == section.FromName {
			unit := "millimetres"
			if entry.Unit == units.Inch {
				unit = "inches"
			}
			r.message = fmt.Sprintf("section %q is in no table, so its size is read from its name, in %s", quote.Short(name), unit)
			if entry.Kind == section.Flat {
				r.message += ", and the flat stands on edge"
			}
		}
		return r
	}
	name := names[len(names)-2]
	if name == "" {
		name = names[0]
	}
	message := fmt.Sprintf("section %q is not known, so its members have no body; --sections FILE.csv can define it", quote.Short(name))
	if n.suggested++; n.suggested <= mostSuggested {
		if nearest := n.options.Sections.Nearest(name); len(nearest) > 0 {
			message += "; the nearest names are " + strings.Join(nearest, ", ")
		}
	}
	return resolution{code: note.SectionUnknown, message: message}
}

func (n *normalizer) spellEntry(entry section.Entry) []byte {
	out := bulk.AppendString([]byte(`{"name":`), entry.Name)
	out = bulk.AppendString(append(out, `,"source":`...), entry.Source)
	out = bulk.AppendString(append(out, `,"shape":`...), string(entry.Kind))
	scale := n.units.system.Scale(units.Unit{Factor: entry.Unit, Dimension: units.Length})
	add := func(name string, value float64, given bool) {
		if given {
			out = bulk.AppendFloat(bulk.AppendKey(append(out, ','), name), value)
		}
	}
	size := func(name string, value float64) { add(name, units.Convert(value, scale), value != 0) }
	size("depth", entry.Depth)
	size("width", entry.Width)
	size("web", entry.Web)
	size("flange", entry.Flange)
	size("root_radius", entry.RootRadius)
	size("edge_radius", entry.EdgeRadius)
	size("lip", entry.Lip)
	add("flange_slope", units.Tidy(entry.Slope), entry.Slope != 0)
	add("pair_gap", units.Convert(entry.Gap, scale), entry.Paired)
	if entry.GaugeFromCentre {
		out = append(out, `,"gauge_from_centre":true`...)
	}
	return append(out, '}')
}
