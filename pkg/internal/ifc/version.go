package ifc

import (
	"fmt"

	"github.com/cis2ifc/cis2ifc/pkg/internal/ifc/ifcfile"
)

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

// Metres is the value of --quantities, and of "quantities" in a stream's header.
const Metres = "metres"

// Target is what both mappers must agree on about the IFC that they write.
type Target struct {
	Version          Version
	ReferenceView    bool // only what buildingSMART's Reference View allows
	MetricQuantities bool // areas, volumes and densities in metres and kilograms, whatever the length unit
}

// Check refuses a view that the version lacks.
func (t Target) Check() error {
	if t.ReferenceView && t.Version != "" && !t.Version.HasReferenceView() {
		return fmt.Errorf("%s has no reference view; for its finished solids, give --geometry brep", t.Version)
	}
	return nil
}
