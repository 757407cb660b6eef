package mapping

import (
	"cmp"
	"fmt"
	"io"
	"math"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/guid"
	"github.com/cis2ifc/cis2ifc/pkg/internal/ifc"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/account"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/wire"
	"github.com/tidwall/gjson"
)

// Receivers cannot read numbers from 2^31 up. Keeping only those below half of that leaves room for new instances.
const highestKept = 1 << 30

// Mapper is a stage that adds IFC records.
type Mapper struct {
	Name    string
	Version ifc.Version // "" to follow the stream, or else for IFC4
	Wanted  func(wire.Header) func(*cis2.Kind) bool
	Map     func(*Source, *ifc.Builder, *wire.Writer)
}

// Run forwards a normalized stream, and appends the mapper's records.
func (m Mapper) Run(in io.Reader, out io.Writer, log *note.Log) error {
	s, err := Open(in)
	if err != nil {
		return err
	}
	version, err := m.version(s.Header)
	if err != nil {
		return err
	}
	w := wire.NewWriter(out)
	w.Line(string(s.Header.With("ifc", version).With("mappers.-1", m.Name)))
	if err := s.Load(w, log, m.Wanted(s.Header)); err != nil {
		return err
	}
	settings := ifc.Settings{Version: version, Stage: m.Name, Units: s.Units, Fine: s.Fine, Project: s.project(), Shared: s.shared,
		Renumber: s.highest > highestKept, Translate: func(src int64) { s.translated.Set(src, true) }}
	if settings.Shared == nil {
		settings.Shared = map[string]ifc.ID{}
	}
	if settings.Renumber {
		log.Add(note.Renumbered, 0, "the source's instance numbers are too high for receivers, so IFC objects are numbered anew; \"src\" has the old numbers")
		s.highest = 0
	}
	if s.highestIFC > math.MaxInt32-highestKept/2 {
		return fmt.Errorf("IFC record #%d is numbered too high for more to follow it", s.highestIFC)
	}
	settings.Highest = ifc.ID(max(s.highest, s.highestIFC))
	builder := ifc.NewBuilder(w, settings)
	m.Map(s, builder, w)
	builder.Close(log)
	w.Meta("@account", s.account(m.Name))
	return w.End(log, s.Notes())
}

func (m Mapper) version(header wire.Header) (ifc.Version, error) {
	if slices.ContainsFunc(header.Get("mappers").Array(), func(name gjson.Result) bool { return name.Str == m.Name }) {
		return "", fmt.Errorf("the stream has been through %s already", m.Name)
	}
	if !header.Get("ifc").Exists() {
		return cmp.Or(m.Version, ifc.IFC4), nil
	}
	earlier, known := ifc.ParseVersion(header.Get("ifc").Str)
	if !known || m.Version != "" && m.Version != earlier {
		return "", fmt.Errorf("the stream is mapped to %s already, so it cannot be %s", note.Short(header.Get("ifc").Str), cmp.Or(m.Version, ifc.IFC4))
	}
	return earlier, nil
}

// account tallies every instance in the stream, with what an earlier mapper made of it.
func (s *Source) account(stage string) *account.Account {
	s.useIdentities()
	for context := range s.All("global_unit_assigned_context") { // cis2-normalize has spent its units.
		context.Use()
	}
	a := &account.Account{Stage: stage, Types: map[string]*account.Tally{}}
	tallies := map[*cis2.Kind]*account.Tally{}
	for _, kind := range s.Kinds {
		tallies[kind] = a.Of(kind.Name)
	}
	var leftBefore [][2]int64
	if s.earlier != nil {
		leftBefore = s.earlier.LeftOut
	}
	inRun := false
	for n := range s.Len() {
		in := s.At(n)
		for len(leftBefore) > 0 && leftBefore[0][1] < in.ID {
			leftBefore = leftBefore[1:]
		}
		usedBefore := s.earlier != nil && (len(leftBefore) == 0 || in.ID < leftBefore[0][0])
		tally, left := tallies[in.Kind], false
		switch {
		case s.translated.Get(in.ID):
			tally.Translated++
		case in.Used() || usedBefore:
			tally.Folded++
		default:
			if tally.LeftOut++; tally.Reason == "" {
				tally.Reason = account.Reason(in.Kind.Name)
			}
			if left = true; !inRun {
				a.LeftOut = append(a.LeftOut, [2]int64{in.ID, in.ID})
			}
			a.LeftOut[len(a.LeftOut)-1][1] = in.ID
		}
		inRun = left
	}
	return a
}

// Idealize links a product to those of its elements that have become members.
func (s *Source) Idealize(b *ifc.Builder, tie Tie) {
	var members []ifc.ID
	for _, element := range tie.Elements {
		if member := s.Members[element]; member != 0 {
			members = append(members, member)
		}
	}
	g, _ := guid.Parse(tie.GUID) // Only the relation's own GUID depends on it.
	b.Idealize(ifc.Object{ID: tie.Product, GUID: g}, members)
}
