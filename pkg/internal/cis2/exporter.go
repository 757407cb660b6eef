package cis2

import (
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/p21"
	"github.com/cis2ifc/cis2ifc/pkg/stream"
)

// ResultsTurned is the key of a header that says whether cis2-normalize has turned the forces at elements' ends out
// of SAP2000's axes.
const ResultsTurned = "results_turned"

// IsFromSAP2000 tells whether a file names SAP2000 as the program that wrote it.
func IsFromSAP2000(header stream.Header) bool {
	return strings.HasPrefix(strings.ToUpper(p21.FileNameOf(header).OriginatingSystem), "SAP2000")
}

// hasResultsTurned tells whether a normalized stream's end forces are turned. If its header does not say, those of
// SAP2000 are, and no others.
func hasResultsTurned(header stream.Header) bool {
	if said := header.Get(ResultsTurned); said.Exists() {
		return said.Bool()
	}
	return IsFromSAP2000(header)
}
