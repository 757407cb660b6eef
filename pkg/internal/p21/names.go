package p21

import (
	"bytes"
	"fmt"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/bulk"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/quote"
	"github.com/cis2ifc/cis2ifc/pkg/internal/schema"
	"github.com/tidwall/gjson"
)

// namer gives raw records named attributes, for step2json --names.
type namer struct {
	speller            *Speller
	links              *LinkChecker
	named              []byte // the record being built
	fromRaw, fromNamed []byte // the instance, as each of the two records spells it
}

func newNamer(schemaName string) (*namer, error) {
	s := schema.Named(schemaName)
	if s == nil {
		const known = "CIS/2, IFC2X3, IFC4 and IFC4X3_ADD2"
		return nil, fmt.Errorf("--names knows %s, and the file's schema is %q", known, quote.Short(schemaName))
	}
	speller := NewSpeller(s)
	return &namer{speller: speller, links: NewLinkChecker(speller)}, nil
}

// rename replaces the record at out[start:]. One that json2step would refuse with names stays raw, so that nothing is
// lost.
func (n *namer) rename(out []byte, start int) []byte {
	raw, err := bulk.Parse(bulk.View(out[start:]))
	if err != nil {
		return out
	}
	layout, err := n.speller.Layout(raw.Type)
	if err != nil {
		return out
	}
	if len(layout.Entities) > 0 {
		n.build(raw, layout)
		if n.spellsAlike(raw, layout) && n.links.AddNamed(raw.ID, layout) == nil {
			return append(out[:start], n.named...)
		}
	}
	n.links.AddRaw(raw.ID, layout)
	return out
}

// writeBadLinks lists the references that led forward and turned out bad. Their records have gone out with names, so
// json2step must be told that the fault is the source's.
func (n *namer) writeBadLinks(out *bulk.Writer) {
	for l := range n.links.badForward() {
		out.Meta("@bad-ref", bulk.Field{Key: "from", Value: l.from}, bulk.Field{Key: "to", Value: l.reference.To})
	}
}

// spellsAlike tells whether the named record gives the same instance as the raw one.
func (n *namer) spellsAlike(raw *bulk.Record, layout *Layout) bool {
	named, err := bulk.Parse(bulk.View(n.named))
	if err != nil {
		return false
	}
	n.fromRaw, _ = n.speller.Append(n.fromRaw[:0], raw, layout) // If it fails, the two differ.
	n.fromNamed, err = n.speller.Append(n.fromNamed[:0], named, layout)
	return err == nil && bytes.Equal(n.fromRaw, n.fromNamed)
}

// typeName returns a layout's name in the schema's own mix of cases.
func typeName(layout *Layout) string {
	names := make([]string, len(layout.Entities))
	for k, entity := range layout.Entities {
		names[k] = entity.Name
	}
	if layout.complex && len(names) == 1 {
		return names[0] + "+"
	}
	return strings.Join(names, "+")
}

func (n *namer) build(raw *bulk.Record, layout *Layout) {
	lists := []gjson.Result{gjson.Get(raw.Line, "args")}
	if layout.complex {
		lists = lists[0].Array()
	}
	n.named = append(bulk.AppendHead(n.named[:0], raw.ID, typeName(layout)), `,"attrs":{`...)
	for part, list := range lists {
		attributes := layout.attributesOf(part)
		for k, value := range list.Array() {
			if k < len(attributes) && value.Type != gjson.Null && !attributes[k].Derived {
				n.named = bulk.AppendKey(n.named, attributes[k].Name)
				n.value(value)
				n.named = append(n.named, ',')
			}
		}
	}
	n.named = append(bulk.Close(n.named, '}'), '}')
}

func (n *namer) value(value gjson.Result) {
	switch {
	case value.IsArray():
		n.named = append(n.named, '[')
		for item := range value.Values() {
			n.value(item)
			n.named = append(n.named, ',')
		}
		n.named = bulk.Close(n.named, ']')
	case value.Raw == `{"enum":"U"}`:
		n.named = append(n.named, `"UNKNOWN"`...)
	case strings.HasPrefix(value.Raw, `{"enum":`):
		n.named = append(n.named, value.Get("enum").Raw...)
	case strings.HasPrefix(value.Raw, `{"type":`):
		name := value.Get("type").Str
		if t := n.speller.schema.Type(name); t != nil {
			name = t.Name
		}
		n.named = append(n.named, `{"type":`...)
		n.named = bulk.AppendString(n.named, name)
		n.named = append(n.named, `,"value":`...)
		n.value(value.Get("value"))
		n.named = append(n.named, '}')
	default:
		n.named = append(n.named, value.Raw...)
	}
}
