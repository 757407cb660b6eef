package normalize

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"strings"
	"time"

	"github.com/cis2ifc/cis2ifc/pkg/internal/assume"
	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/p21"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/quote"
	"github.com/cis2ifc/cis2ifc/pkg/internal/schema"
	"github.com/cis2ifc/cis2ifc/pkg/stream"
)

// cis1 matches the schema names that files of the earlier standard have.
var cis1 = regexp.MustCompile(`^(CIS|LPM|DEP)[_/ ]?\d*($|_)|CIMSTEEL`)

func checkHeader(header stream.Header) error {
	name := schema.PlainName(header.Get("schema").Str)
	kind := "not CIS/2"
	switch {
	case header.Normalized():
		return errors.New("the stream is normalized already; give cis2-normalize the output of step2json")
	case name == schema.CIS2:
		return nil
	case name == "":
		return errors.New("the file names no schema; CIS/2 has FILE_SCHEMA(('STRUCTURAL_FRAME_SCHEMA'))")
	case strings.HasPrefix(name, "IFC"):
		kind = "so it is IFC already, not CIS/2"
	case strings.HasPrefix(name, "CONFIG_CONTROL") || strings.HasPrefix(name, "AP203"):
		kind = "so it is mechanical CAD (STEP AP203), not CIS/2"
	case strings.HasPrefix(name, "AUTOMOTIVE_DESIGN") || strings.HasPrefix(name, "AP242"):
		kind = "so it is mechanical CAD (STEP AP214 or AP242), not CIS/2"
	case cis1.MatchString(name):
		kind = "which looks like CIS/1; export it again as CIS/2"
	}
	return fmt.Errorf("the file's schema is %s, %s", quote.Short(name), kind)
}

// header adds what the later stages need to know before they have read the model.
func (n *normalizer) header(header stream.Header) stream.Header {
	source, system := p21.FileNameOf(header), n.units.system
	header = header.With("units.length", system.LengthName)
	header = header.With("units.force", system.ForceName)
	header = header.With("units.mass", system.MassName)
	header = header.With("project", n.project(source.Name))
	if count := n.model.Len(); count > 0 {
		header = header.With("max_id", n.model.At(count-1).ID)
	}
	if stamp, ok := readTime(source.TimeStamp); ok {
		header = header.With("time", stamp.Format(time.RFC3339))
	} else if source.TimeStamp != "" {
		n.log.Add(note.TimeUnread, 0, "the file's time stamp %q cannot be read, so the result is dated 1970",
			quote.Short(source.TimeStamp))
	}
	header = header.With("analysis", n.model.First("analysis_model").Exists())
	if n.options.YUp {
		header = header.With("up", "y")
	}
	if n.turnsResults(header) || cis2.IsFromSAP2000(header) {
		header = header.With(cis2.ResultsTurned, n.turnsResults(header))
	}
	return n.options.Chosen.Store(header, assume.ByUser)
}

// project returns the name that derived GUIDs depend on.
func (n *normalizer) project(fileName string) string {
	if stated := cmp.Or(n.options.Project, n.projectName()); stated != "" {
		return stated
	}
	guessed := cmp.Or(fileName, "Project")
	n.log.Add(note.ProjectUnnamed, 0, "the model names no project, so GUIDs are derived from the name %q; "+
		"give --project NAME to keep them when the file is renamed, and apart from other models'", quote.Short(guessed))
	return guessed
}

// projectName is that of the first entity here that has one. Of several names it takes the least, so
// that the order of instances does not matter.
func (n *normalizer) projectName() (name string) {
	for _, entity := range []string{"project", "building", "structure", "analysis_model"} {
		for in := range n.model.All(entity) {
			if own := plainText(in.GetAny("item_name", "model_name").Text()); own != "" {
				name = min(own, cmp.Or(name, own))
			}
		}
		if name != "" {
			break
		}
	}
	return name
}

// timeLayouts has no layout such as 1/2/2006, in which the day cannot be told from the month.
var timeLayouts = []string{
	"2006-1-2T15:4:5Z07:00", "2006-1-2T15:4:5Z0700", "2006-1-2T15:4:5Z07", "2006-1-2T15:4:5", "2006-1-2T15:4",
	"2006-1-2", "2006/1/2T15:4:5", "2006/1/2", "20060102T150405",
	"2-2006-1T15:4:5Z07:00", // SAP2000 writes the day, the year and the month.
	time.ANSIC,              // C's asctime
}

// beforeTime matches what stands between a date in figures and its time.
var beforeTime = regexp.MustCompile(`^([\d/-]+)[ T]+`)

// shortOffset matches a time zone whose hour has one digit, which Go does not read.
var shortOffset = regexp.MustCompile(`(.[+-])(.:..)$`)

func readTime(stamp string) (time.Time, bool) {
	stamp = beforeTime.ReplaceAllString(stamp, "${1}T")
	stamp = shortOffset.ReplaceAllString(stamp, "${1}0$2")
	for _, layout := range timeLayouts {
		if parsed, err := time.Parse(layout, stamp); err == nil {
			return parsed, true
		}
	}
	return time.Time{}, false
}
