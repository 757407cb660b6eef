package normalize

import (
	"cmp"
	"fmt"
	"io"
	"slices"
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

// namedSections is the state of resolving a file's sections. Its zero value is ready to use.
type namedSections struct {
	resolver *section.Resolver
	// Some exporters write a section for each part, so each different one is resolved once.
	known     map[evidenceKey]resolution
	suggested int
	unknown   []string // the names that are not known
}

// evidenceKey is a section.Evidence that can be compared.
type evidenceKey struct {
	names, standard, maker string
	area, mass             float64
}

// resolution is what a section's evidence comes to: the JSON of its dimensions, and the text of each note.
type resolution struct {
	json                  []byte
	guess, doubt, unknown string
}

// resolvedSection gives dimensions to a section that has only names.
func (n *normalizer) resolvedSection(in store.Instance, _ store.Value, _ *schema.Type) string {
	switch in.Kind.Name {
	case "section_profile", "section_profile_simple", "section_profile_complex":
	default:
		return ""
	}
	r := n.resolutionOf(in)
	say := func(code note.Code, message string) {
		if message != "" {
			n.log.Add(code, in.ID, "%s", message)
		}
	}
	say(note.SectionFromName, r.guess)
	say(note.SectionNameDoubt, r.doubt)
	say(note.SectionUnknown, r.unknown)
	n.out = append(n.out, r.json...)
	return ""
}

func (n *normalizer) resolutionOf(in store.Instance) resolution {
	if n.sections.resolver == nil {
		n.sections.resolver = &section.Resolver{
			Catalogue: n.options.Sections,
			Imperial:  units.SystemFor(n.units.sourceLength.Factor).Imperial(),
			FileNames: n.allSectionNames,
		}
		n.sections.known = map[evidenceKey]resolution{}
	}
	e := n.sectionEvidence(in)
	key := evidenceKey{strings.Join(e.Names, "\x00"), e.Standard, e.Maker, e.Area, e.Mass}
	r, known := n.sections.known[key]
	if known {
		return r
	}
	finding := n.sections.resolver.Resolve(e)
	if finding.Found {
		r = resolution{json: n.spellEntry(finding.Entry), guess: finding.Guess, doubt: finding.Doubt}
		if r.guess != "" && !strings.Contains(r.guess, "--sections") {
			r.guess += "; --sections says otherwise"
		}
	} else {
		r.unknown = n.unknownSection(cmp.Or(plainText(in.Text("item_name")), e.Names[0]), finding.Doubt)
	}
	n.sections.known[key] = r
	return r
}

// unknownSection words the warning, with the reason for refusing a known name or else the nearest names.
func (n *normalizer) unknownSection(name, reason string) string {
	n.sections.unknown = append(n.sections.unknown, name)
	message := fmt.Sprintf("section %q is not known, so its members have no body", quote.Short(name))
	if reason != "" {
		return message + "; " + reason
	}
	n.sections.suggested++
	if n.sections.suggested > mostSuggested {
		return message
	}
	if nearest := n.options.Sections.Nearest(name); len(nearest) > 0 {
		message += "; the nearest names are " + strings.Join(nearest, ", ")
	}
	return message
}

// writeUnknownSections writes the table of --unknown-sections.
func (n *normalizer) writeUnknownSections(out io.Writer) error {
	names := slices.DeleteFunc(n.sections.unknown, func(name string) bool { return name == "" })
	slices.Sort(names)
	unit := "mm"
	if n.units.system.Imperial() {
		unit = "in"
	}
	return section.WriteBlankTable(out, slices.Compact(names), unit)
}

// spellEntry writes the value of "resolved". GUIDs of types are derived from it.
func (n *normalizer) spellEntry(entry section.Entry) []byte {
	shape := entry.Shape
	out := bulk.AppendString([]byte(`{"name":`), entry.Name)
	out = bulk.AppendString(append(out, `,"source":`...), entry.Source)
	out = bulk.AppendString(append(out, `,"shape":`...), string(shape.Kind))
	scale := n.units.system.Scale(units.Unit{Factor: entry.Unit, Dimension: units.Length})
	add := func(name string, value float64, given bool) {
		if given {
			out = bulk.AppendFloat(bulk.AppendKey(append(out, ','), name), value)
		}
	}
	size := func(name string, value float64) { add(name, units.Convert(value, scale), value != 0) }
	size("depth", shape.Depth)
	size("width", shape.Width)
	size("web", shape.Web)
	size("flange", shape.Flange)
	size("root_radius", shape.RootRadius)
	size("edge_radius", shape.EdgeRadius)
	size("lip", shape.Lip)
	add("flange_slope", units.Tidy(shape.Slope), shape.Slope != 0)
	add("pair_gap", units.Convert(entry.Gap, scale), entry.Paired)
	if shape.GaugeFromCentre {
		out = append(out, `,"gauge_from_centre":true`...)
	}
	return append(out, '}')
}
