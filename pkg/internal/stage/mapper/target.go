package mapper

import (
	"cmp"
	"fmt"

	"github.com/cis2ifc/cis2ifc/pkg/internal/ifc"
	"github.com/cis2ifc/cis2ifc/pkg/internal/ifc/ifcfile"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/quote"
	"github.com/cis2ifc/cis2ifc/pkg/stream"
)

// target returns what this mapper is to write. The first mapper chooses it, and the second must follow.
func (m Mapper) target(header stream.Header) (target ifc.Target, err error) {
	for _, name := range header.Get("mappers").Array() {
		if name.Str == m.Name {
			return target, fmt.Errorf("the stream has been through %s already", m.Name)
		}
	}
	target = m.Target
	target.Version = cmp.Or(target.Version, ifc.IFC4)
	if header.Get("ifc").Exists() {
		target, err = m.follow(header)
	}
	return target, cmp.Or(err, target.Check())
}

// follow returns an earlier mapper's target, unless this one's flags ask for another.
func (m Mapper) follow(header stream.Header) (ifc.Target, error) {
	given := header.Get("ifc").Str
	version, known := ifc.ParseVersion(given)
	earlier := ifc.Target{
		Version:          version,
		ReferenceView:    header.Get("view").Str == ifcfile.ReferenceView,
		MetricQuantities: header.Get("quantities").Str == ifc.Metres,
	}
	switch asked := m.Target; {
	case !known || asked.Version != "" && asked.Version != version:
		own := cmp.Or(asked.Version, ifc.IFC4)
		return earlier, fmt.Errorf("the stream is mapped to %s already, so it cannot be %s", quote.Short(given), own)
	case asked.ReferenceView && !earlier.ReferenceView:
		return earlier, errTooLate("--view reference")
	case asked.MetricQuantities && !earlier.MetricQuantities:
		return earlier, errTooLate("--quantities metres")
	}
	return earlier, nil
}

func errTooLate(flag string) error {
	return fmt.Errorf("the stream is mapped without %s already; give it to the first mapper", flag)
}

// withTarget returns a header that remembers a target, for the next mapper and for json2step.
func withTarget(header stream.Header, target ifc.Target) stream.Header {
	header = header.With("ifc", target.Version)
	if target.ReferenceView {
		header = header.With("view", ifcfile.ReferenceView)
	}
	if target.MetricQuantities {
		header = header.With("quantities", ifc.Metres)
	}
	return header
}
