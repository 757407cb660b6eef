package ifc

import "github.com/cis2ifc/cis2ifc/pkg/internal/ifc/ifcfile"

// Version is an IFC version, as --schema names it.
type Version = ifcfile.Version

// The versions.
const (
	IFC2X3 = ifcfile.IFC2X3
	IFC4   = ifcfile.IFC4
	IFC4X3 = ifcfile.IFC4X3
)

// ParseVersion reads a version in any case, with or without its addendum.
func ParseVersion(name string) (Version, bool) { return ifcfile.ParseVersion(name) }
