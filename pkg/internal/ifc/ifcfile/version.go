// Package ifcfile knows an IFC file as a whole: its versions, its header, and how its records depend on each other.
// It is apart from package ifc so that json2step links no geometry.
package ifcfile

import "strings"

// Version is an IFC version, as --schema names it.
type Version string

// The versions.
const (
	IFC2X3 Version = "IFC2X3"
	IFC4   Version = "IFC4"
	IFC4X3 Version = "IFC4X3"
)

// headerNames are the names that a version has in a file's header.
var headerNames = map[Version]struct {
	schema        string
	defaultView   string // that our elements are in, if there is one
	analysisView  string // that is added for an analysis model
	referenceView string
}{
	IFC2X3: {schema: "IFC2X3", defaultView: "CoordinationView_V2.0", analysisView: "StructuralAnalysisView"},
	IFC4:   {schema: "IFC4", referenceView: "ReferenceView_V1.2"},
	IFC4X3: {schema: "IFC4X3_ADD2", referenceView: "ReferenceView"},
}

// HasReferenceView tells whether buildingSMART defines that view for the version.
func (v Version) HasReferenceView() bool { return headerNames[v].referenceView != "" }

// ParseVersion reads a version in any case, with or without its addendum.
func ParseVersion(name string) (Version, bool) {
	name, _, _ = strings.Cut(strings.ToUpper(name), "_")
	_, known := headerNames[Version(name)]
	return Version(name), known
}

// SchemaName is the version as FILE_SCHEMA names it.
func (v Version) SchemaName() string { return headerNames[v].schema }
