package encode

import (
	"fmt"
	"slices"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/bulk"
	"github.com/cis2ifc/cis2ifc/pkg/internal/p21"
	"github.com/tidwall/gjson"
)

const dataSection = "DATA"

var sectionOrder = []string{p21.AnchorSection, p21.ReferenceSection, dataSection}

func (e *encoder) openSection() {
	if e.section != dataSection {
		e.changeSection(dataSection)
		e.out.Line("DATA;")
	}
}

// changeSection ends the open section. The caller writes the line that starts the next.
func (e *encoder) changeSection(keyword string) {
	if e.section != "" {
		e.out.Line("ENDSEC;")
	}
	e.section = keyword
}

// linkEntry writes an entry of an ANCHOR or REFERENCE section.
func (e *encoder) linkEntry(keyword string, record *bulk.Record) error {
	entry, err := p21.LinkEntry(keyword, record.Line)
	switch {
	case err != nil:
		return err
	case slices.Index(sectionOrder, keyword) < slices.Index(sectionOrder, e.section):
		return fmt.Errorf("%s must come before the records of the %s section", record.Type, e.section)
	case e.section != keyword:
		e.changeSection(keyword)
		e.out.Line(keyword + ";")
	}
	e.out.Line(entry)
	return nil
}

// asComment turns the inside of a string into that of a comment, where nothing is doubled and "*/" would be the end.
var asComment = strings.NewReplacer("''", "'", `\\`, `\`, "*/", "* /")

func (e *encoder) comment(text string) {
	e.openSection()
	quoted := p21.AppendString(nil, text)
	inside := string(quoted[1 : len(quoted)-1])
	e.out.Line("/*" + asComment.Replace(inside) + "*/")
}

func (e *encoder) nextSection(args gjson.Result) error {
	e.changeSection(dataSection)
	return e.statement(dataSection, args)
}

// statement writes a keyword, with its arguments if there are any.
func (e *encoder) statement(keyword string, args gjson.Result) (err error) {
	e.out.Buf = append(e.out.Buf, keyword...)
	if args.Exists() {
		e.out.Buf, err = p21.AppendArguments(e.out.Buf, bulk.Respell(args))
		if err != nil {
			return fmt.Errorf("%s: %w", keyword, err)
		}
	}
	e.out.Line(";")
	return nil
}
