package p21

import (
	"io"
	"strings"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/bulk"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/schema"
)

// usualInstances has the kinds of value in about the proportions of an exported model.
const usualInstances = `#120031=IFCCARTESIANPOINT((1250.5,-3657.6,0.));
#120032=IFCAXIS2PLACEMENT3D(#120031,#17,#19);
#120033=IFCLOCALPLACEMENT(#119870,#120032);
#120034=IFCBEAM('2BtyJEU8AA$BjmdOOe2qcK',#5,'B1',$,'W12X26',#120033,#120030,'b1',.BEAM.);
#120035=IFCPROPERTYSINGLEVALUE('Span',$,IFCLENGTHMEASURE(3.6576E3),$);
#120036=IFCPOLYLOOP((#120001,#120002,#120003,#120004,#120005,#120006));
`

// BenchmarkRead also shows what it costs to watch for reals, which is not done for CIS/2.
func BenchmarkRead(b *testing.B) {
	b.Run("cis2", func(b *testing.B) { benchmarkRead(b, schema.CIS2) })
	b.Run("other", func(b *testing.B) { benchmarkRead(b, "OTHER") })
}

func benchmarkRead(b *testing.B, schemaName string) {
	text := strings.Replace(file(strings.Repeat(usualInstances, 10_000)), "ANY", schemaName, 1)
	b.SetBytes(int64(len(text)))
	for b.Loop() {
		if err := ToRecords(strings.NewReader(text), io.Discard, ReadOptions{}, &note.Log{}); err != nil {
			b.Fatal(err)
		}
	}
}

func BenchmarkSpell(b *testing.B) {
	b.Run("raw", func(b *testing.B) { benchmarkSpell(b, ReadOptions{}) })
	b.Run("named", func(b *testing.B) { benchmarkSpell(b, ReadOptions{Names: true}) })
}

func benchmarkSpell(b *testing.B, options ReadOptions) {
	var text strings.Builder
	source := strings.Replace(file(usualInstances), "ANY", schema.IFC4, 1)
	if err := ToRecords(strings.NewReader(source), &text, options, &note.Log{}); err != nil {
		b.Fatal(err)
	}
	var parsed []*bulk.Record
	for _, line := range entities(text.String()) {
		record, err := bulk.Parse(line)
		if err != nil {
			b.Fatal(err)
		}
		parsed = append(parsed, record)
	}
	speller := NewSpeller(schema.Named(schema.IFC4))
	var out []byte
	for b.Loop() {
		for _, record := range parsed {
			layout, err := speller.Layout(record.Type)
			if err == nil {
				out, err = speller.Append(out[:0], record, layout)
			}
			if err != nil {
				b.Fatal(err)
			}
		}
	}
}
