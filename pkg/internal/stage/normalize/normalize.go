// Package normalize is cis2-normalize: it makes raw CIS/2 records plain.
package normalize

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"regexp"
	"strings"
	"time"

	"github.com/cis2ifc/cis2ifc/pkg/internal/bulk"
	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/guid"
	"github.com/cis2ifc/cis2ifc/pkg/internal/p21"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/account"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/quote"
	"github.com/cis2ifc/cis2ifc/pkg/internal/schema"
	"github.com/cis2ifc/cis2ifc/pkg/internal/section"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
	"github.com/cis2ifc/cis2ifc/pkg/internal/units"
	"github.com/cis2ifc/cis2ifc/pkg/stream"
)

// Options are cis2-normalize's flags.
type Options struct {
	Units    string                // "" for the source's own length unit
	Supplied map[string]units.Unit // by units.Key of a unit's name, or of a quantity that has no unit
	Sections *section.Catalogue
	YUp      bool
	Project  string
}

type normalizer struct {
	Options
	model  *store.Store
	log    *note.Log
	system units.System
	plans  []*plan // by kind
	out    []byte
	fatal  error

	unitTable
	sections  map[string]resolution
	suggested int
	guids     map[guid.GUID]int64

	sap2000EndForces map[int32]bool
}

// Run reads a raw stream and writes the normalized one.
func Run(in io.Reader, out io.Writer, options Options, log *note.Log) error {
	reader, err := bulk.NewReader(in)
	if err != nil {
		return err
	}
	if err := checkHeader(reader.Stream.Header()); err != nil {
		return err
	}
	model, forwarded, err := load(reader, log)
	if err != nil {
		return err
	}
	n := &normalizer{Options: options, model: model, log: log, plans: make([]*plan, len(model.Kinds)), sections: map[string]resolution{}, guids: map[guid.GUID]int64{}}
	n.findUnits()
	n.sap2000EndForces = n.findSAP2000EndForces(reader.Stream.Header())
	w := bulk.NewWriter(out)
	w.Line(string(n.header(reader.Stream.Header())))
	for _, line := range forwarded {
		w.Line(line)
	}
	for index := 0; index < model.Len() && n.fatal == nil && w.Err() == nil; index++ {
		if in := model.At(index); !n.planOf(in.Kind).dropped {
			n.out = w.Buf
			n.record(in)
			w.Buf = n.out
			w.EndLine()
		}
	}
	if n.fatal != nil {
		return n.fatal
	}
	n.account().Write(w)
	return w.End(log, reader.Stream.Notes())
}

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

func load(reader *bulk.Reader, log *note.Log) (model *store.Store, forwarded []string, err error) {
	loader := store.NewLoader(cis2.Dialect(), log, func(*store.Kind) bool { return true })
	for record := reader.Next(); record != nil; record = reader.Next() {
		if record.IsEntity() {
			if err := loader.Add(record); err != nil {
				return nil, nil, reader.Stream.AtLine(err)
			}
		} else if record.Type != "@comment" && record.Type != "@data" { // These belong to the source's layout.
			forwarded = append(forwarded, strings.Clone(record.Line))
		}
	}
	return loader.Finish(), forwarded, reader.Stream.Err()
}

func (n *normalizer) header(header stream.Header) stream.Header {
	header = header.With("units", struct {
		Length string `json:"length"`
		Force  string `json:"force"`
		Mass   string `json:"mass"`
	}{n.system.LengthName, n.system.ForceName, n.system.MassName})
	header = header.With("project", cmp.Or(n.Project, n.projectName(), p21.FileNameOf(header).Name, "Project"))
	if count := n.model.Len(); count > 0 {
		header = header.With("max_id", n.model.At(count-1).ID)
	}
	if stamp, ok := readTime(p21.FileNameOf(header).TimeStamp); ok {
		header = header.With("time", stamp.Format(time.RFC3339))
	}
	header = header.With("analysis", n.model.First("analysis_model").Exists())
	if n.YUp {
		header = header.With("up", "y")
	}
	return header
}

// projectName takes the least name of a kind, so that the order of instances does not matter.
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

// readTime knows ISO 8601, and SAP2000's order of day, year and month.
func readTime(stamp string) (time.Time, bool) {
	if at := len(stamp) - 5; at > 0 && (stamp[at] == '+' || stamp[at] == '-') && stamp[at+2] == ':' {
		stamp = stamp[:at+1] + "0" + stamp[at+1:]
	}
	for _, layout := range []string{"2006-1-2T15:4:5Z07:00", "2006-1-2T15:4:5", "2006-1-2 15:4:5", "2006-1-2", "2-2006-1T15:4:5Z07:00"} {
		if parsed, err := time.Parse(layout, stamp); err == nil {
			return parsed, true
		}
	}
	return time.Time{}, false
}

func (n *normalizer) account() *account.Account {
	a := account.New(account.Normalizer)
	for _, kind := range n.model.Kinds {
		if !kind.Known() {
			*a.Of(kind.Name) = account.Tally{LeftOut: kind.Count(), Reason: account.Reason(kind.Name)}
		} else if n.planOf(kind).dropped {
			a.Of(kind.Name).Folded += kind.Count()
		}
	}
	for _, kind := range n.model.Repeated {
		a.Of(kind.Name).LeftOut++
		a.Of(kind.Name).Reason = "its number is used by another instance"
	}
	return a
}
