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
	speller           *Speller
	named             []byte
	fromRaw, fromName []byte
}

func newNamer(schemaName string) (*namer, error) {
	s := schema.Named(schemaName)
	if s == nil {
		return nil, fmt.Errorf("--names knows CIS/2, IFC2X3, IFC4 and IFC4X3_ADD2, and the file's schema is %q", quote.Short(schemaName))
	}
	return &namer{speller: NewSpeller(s)}, nil
}

// rename replaces the record at out[start:]. One that breaks its schema stays raw, so that nothing is lost.
func (n *namer) rename(out []byte, start int) []byte {
	raw, err := bulk.Parse(bulk.View(out[start:]))
	if err != nil {
		return out
	}
	layout, err := n.speller.Layout(raw.Type)
	if err != nil || len(layout.Entities) == 0 {
		return out
	}
	n.build(raw, layout)
	named, err := bulk.Parse(bulk.View(n.named))
	if err != nil {
		return out
	}
	n.fromRaw, _ = n.speller.Append(n.fromRaw[:0], raw, layout) // If it fails, the two differ.
	if n.fromName, err = n.speller.Append(n.fromName[:0], named, layout); err != nil || !bytes.Equal(n.fromRaw, n.fromName) {
		return out
	}
	return append(out[:start], n.named...)
}

func (n *namer) build(raw *bulk.Record, layout *Layout) {
	names := make([]string, len(layout.Entities))
	for k, e := range layout.Entities {
		names[k] = e.Name
	}
	name, lists := strings.Join(names, "+"), []gjson.Result{gjson.Get(raw.Line, "args")}
	if layout.complex {
		name, lists = name+raw.Type[len(name):], lists[0].Array()
	}
	n.named = append(bulk.AppendHead(n.named[:0], raw.ID, name), `,"attrs":{`...)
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
		n.named = append(bulk.AppendString(append(n.named, `{"type":`...), name), `,"value":`...)
		n.value(value.Get("value"))
		n.named = append(n.named, '}')
	default:
		n.named = append(n.named, value.Raw...)
	}
}
