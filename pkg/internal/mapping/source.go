// Package mapping is what the mappers and viewers share: loading a normalized stream, identities, data,
// materials and the account.
package mapping

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/body"
	"github.com/cis2ifc/cis2ifc/pkg/internal/guid"
	"github.com/cis2ifc/cis2ifc/pkg/internal/idtable"
	"github.com/cis2ifc/cis2ifc/pkg/internal/ifc"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/account"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/units"
	"github.com/cis2ifc/cis2ifc/pkg/internal/wire"
)

// DefaultSegments keeps a round bar's faceted volume within 0.3% of the true one.
const DefaultSegments = 48

// toleranceMM is the model's precision.
const toleranceMM = 0.001

// Source is a normalized model, with what earlier stages left in its stream.
type Source struct {
	*cis2.Model
	Header  wire.Header
	Root    guid.GUID
	Members map[int64]ifc.ID // the structural members that map-analysis wrote, by their source
	Ties    []Tie
	reader  *wire.Reader

	highest, highestIFC int64
	shared              map[string]ifc.ID
	translated          idtable.Table[bool]
	earlier             *account.Account

	identities
	describer
	materials map[int32]*ifc.Material
	sections  map[*cis2.Section]*ifc.Section
}

// Tie is a "@tie" record: map-geometry says which product stands for which analysis elements.
type Tie struct {
	Product  ifc.ID  `json:"product"`
	GUID     string  `json:"guid"`
	Elements []int64 `json:"elements"`
}

// Open reads the header of a normalized stream.
func Open(in io.Reader) (*Source, error) {
	reader, err := wire.NewReader(in)
	if err != nil {
		return nil, err
	}
	if !reader.Header.Normalized() {
		return nil, errors.New("the stream is not normalized; put cis2-normalize before this stage")
	}
	return &Source{reader: reader, Header: reader.Header, Members: map[int64]ifc.ID{}, shared: map[string]ifc.ID{}}, nil
}

// Notes returns the notes of earlier stages.
func (s *Source) Notes() []*note.Note { return s.reader.Notes }

// Load reads the records, keeping the values of the kinds that are wanted, and copies each line to forward, if
// that is not nil.
func (s *Source) Load(forward *wire.Writer, log *note.Log, wanted func(*cis2.Kind) bool) error {
	system, known := units.SystemNamed(s.Header.Get("units.length").Str)
	if !known {
		return fmt.Errorf("the header's length unit %s is not one of mm, m, in, ft", note.Short(s.Header.Get("units.length").Raw))
	}
	loader := cis2.NewLoader(log, wanted)
	for record := s.reader.Next(); record != nil; record = s.reader.Next() {
		if err := s.take(record, loader); err != nil {
			return s.reader.AtLine(err)
		}
		if forward != nil {
			if forward.Line(record.Line); forward.Err() != nil {
				return forward.Err()
			}
		}
	}
	if err := s.reader.Err(); err != nil {
		return err
	}
	s.Model = loader.Model()
	s.Units, s.Up, s.Fine = system, geom.World, body.Fineness{Segments: DefaultSegments, Tolerance: units.Tidy(toleranceMM * system.MM())}
	if s.Header.Get("up").Str == "y" {
		s.Up = geom.Frame{X: geom.X, Y: geom.Z, Z: geom.Y.Scale(-1)}
	}
	s.highest = max(s.highest, s.Header.Get("max_id").Int())
	s.Root = guid.GUID{}.Derive("cis2ifc project", []byte(s.Header.Get("project").String())...)
	s.findIdentities()
	s.findDescriptions()
	return nil
}

func (s *Source) take(record *wire.Record, loader *cis2.Loader) (err error) {
	switch {
	case record.IsIFC():
		s.highestIFC = max(s.highestIFC, record.ID)
		if record.Src != 0 {
			s.translated.Set(record.Src, true)
		}
		if record.Type == "IfcStructuralCurveMember" || record.Type == "IfcStructuralSurfaceMember" {
			s.Members[record.Src] = ifc.ID(record.ID)
		}
	case record.IsEntity() && !record.Named:
		return fmt.Errorf("#%d is a raw record; put cis2-normalize before this stage", record.ID)
	case record.IsEntity():
		s.highest = max(s.highest, record.ID)
		return loader.Add(record)
	case record.Type == "@shared":
		err = json.Unmarshal([]byte(record.Line), &struct{ IDs *map[string]ifc.ID }{&s.shared})
	case record.Type == "@tie":
		s.Ties = append(s.Ties, Tie{})
		err = json.Unmarshal([]byte(record.Line), &s.Ties[len(s.Ties)-1])
	case record.Type == "@account" && wire.Get(record.Line, "stage").Str != account.Normalizer:
		s.earlier, err = account.Parse(record.Line)
	}
	return err
}
