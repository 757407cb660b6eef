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
	// noView stands where a file is in none of buildingSMART's views, since the list may not be empty.
	noView = "NotAssigned"
)

// ReferenceView is the value of --view, and of "view" in a stream's header.
const ReferenceView = "reference"

// Header returns the header entities of a mapped stream's file, one a line. They have the source's time and not the
// clock's, so that the same input gives the same bytes.
func Header(version Version, header stream.Header) []string {
	source := p21.FileNameOf(header)
	stamp := cmp.Or(header.Get("time").Str, unknownTime)
	return []string{
		fmt.Sprintf("FILE_DESCRIPTION((%s),'2;1');", description(version, header, source.OriginatingSystem)),
		fmt.Sprintf("FILE_NAME(%s,%s,(%s),(%s),%s,%s,'');",
			quoted(source.Name), quoted(stamp), quoted(source.Author), quoted(source.Organization),
			quoted("cis2ifc "+release.Version), quoted("cis2ifc - cis2ifc - "+release.Version)),
		fmt.Sprintf("FILE_SCHEMA((%s));", quoted(version.SchemaName())),
	}
}

// description names the file's views and the program that wrote its source. buildingSMART's header policy keeps
// originating_system for the program that wrote the IFC, as "Company - Application - Version".
func description(version Version, header stream.Header, sourceSystem string) string {
	const opening = "Comment [Translated from CIS/2 written by "
	texts := string(quoted("ViewDefinition [" + views(version, header) + "]"))
	if sourceSystem = strings.TrimSpace(sourceSystem); sourceSystem == "" {
		return texts
	}
	sourceSystem = strings.NewReplacer("[", "(", "]", ")").Replace(sourceSystem) // A bracket would end the comment.
	comment := FirstCharacters(opening+sourceSystem, longestHeaderText-1) + "]"
	return texts + "," + string(quoted(comment))
}

// views lists those that the file is in. A space after a comma would become a part of the next name.
func views(version Version, header stream.Header) string {
	names := headerNames[version]
	if header.Get("view").Str == ReferenceView && version.HasReferenceView() {
		return names.referenceView
	}
	if names.analysisView != "" && hasAnalysisModel(header) {
		return names.defaultView + "," + names.analysisView
	}
	return cmp.Or(names.defaultView, noView)
}

func hasAnalysisModel(header stream.Header) bool {
	for mapper := range header.Get("mappers").Values() {
		if mapper.Str == analysisMapper {
			return header.Get("analysis").Bool()
		}
	}
	return false
}

func quoted(text string) []byte {
	return p21.AppendString(nil, FirstCharacters(text, longestHeaderText))
}

// FirstCharacters cuts a text to at most so many characters.
func FirstCharacters(value string, most int) string {
	if len(value) <= most {
		return value
	}
	count := 0
	for at := range value {
		if count == most {
			return value[:at]
		}
		count++
	}
	return value
}
