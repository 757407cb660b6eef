package ifcfile

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/p21"
	"github.com/cis2ifc/cis2ifc/pkg/internal/release"
	"github.com/cis2ifc/cis2ifc/pkg/stream"
)

const (
	longestHeaderText = 256 // characters, by the header schema of ISO 10303-21
	unknownTime       = "1970-01-01T00:00:00Z"
	analysisMapper    = "map-analysis"
	analysisView      = "StructuralAnalysisView"
)

// Header returns the header entities of a mapped stream's file, one a line. They have the source's time and not the
// clock's, so that the same input gives the same bytes.
func Header(version Version, header stream.Header) []string {
	source := p21.FileNameOf(header)
	stamp := cmp.Or(header.Get("time").Str, unknownTime)
	return []string{
		fmt.Sprintf("FILE_DESCRIPTION((%s),'2;1');", quoted(viewDefinition(version, header))),
		fmt.Sprintf("FILE_NAME(%s,%s,(%s),(%s),%s,%s,'');",
			quoted(source.Name), quoted(stamp), quoted(source.Author), quoted(source.Organization),
			quoted("cis2ifc "+release.Version), quoted(source.OriginatingSystem)),
		fmt.Sprintf("FILE_SCHEMA((%s));", quoted(version.SchemaName())),
	}
}

// viewDefinition names a model view for each mapper that has run.
func viewDefinition(version Version, header stream.Header) string {
	var views []string
	for mapper := range header.Get("mappers").Values() {
		if mapper.Str == analysisMapper {
			views = append(views, analysisView)
		} else {
			views = append(views, headerNames[version].physicalView)
		}
	}
	return "ViewDefinition [" + strings.Join(views, ", ") + "]"
}

func quoted(text string) []byte {
	if runes := []rune(text); len(runes) > longestHeaderText {
		text = string(runes[:longestHeaderText])
	}
	return p21.AppendString(nil, text)
}
