package filter

import (
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2/physical"
	"github.com/cis2ifc/cis2ifc/pkg/internal/ifc"
	"github.com/cis2ifc/cis2ifc/pkg/internal/p21"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/section"
	"github.com/cis2ifc/cis2ifc/pkg/internal/stage/analysis"
	"github.com/cis2ifc/cis2ifc/pkg/internal/stage/encode"
	"github.com/cis2ifc/cis2ifc/pkg/internal/stage/normalize"
	"github.com/cis2ifc/cis2ifc/pkg/internal/stage/view"
	"github.com/cis2ifc/cis2ifc/pkg/internal/units"
	"github.com/cis2ifc/cis2ifc/pkg/internal/unpack"
	"github.com/urfave/cli/v2"
)

// settings holds the options of every stage. A flag that a tool does not have reads as unset.
type settings struct {
	read      p21.ReadOptions
	normalize normalize.Options
	version   ifc.Version
	geometry  physical.Geometry
	scene     physical.Options
	export    encode.Options
}

type stage func(in io.Reader, out io.Writer, log *note.Log) error

func (s *settings) stage(name string) stage {
	return func(in io.Reader, out io.Writer, log *note.Log) error {
		switch name {
		case "step2json":
			return p21.ToRecords(in, out, s.read, log)
		case "cis2-normalize":
			return normalize.Run(in, out, s.normalize, log)
		case "map-geometry":
			return physical.Mapper(s.version, s.geometry, s.scene).Run(in, out, log)
		case "map-analysis":
			return analysis.Mapper(s.version).Run(in, out, log)
		case "json2gltf":
			return view.GLTF(in, out, s.scene, log)
		case "json2html":
			return view.Page(in, out, s.scene, log)
		}
		return encode.Run(in, out, s.export, log)
	}
}

// choice returns a flag's value as choices spells it, or "" if there is none.
func choice(flag, given string) (string, error) {
	at := slices.IndexFunc(choices[flag], func(value string) bool { return strings.EqualFold(value, strings.TrimSpace(given)) })
	switch {
	case at >= 0:
		return choices[flag][at], nil
	case given == "":
		return "", nil
	}
	return "", fmt.Errorf("--%s takes %s, not %q", flag, strings.Join(choices[flag], ", "), given)
}

func readSettings(c *cli.Context) (*settings, error) {
	var faults []error
	choose := func(flag, given string) string {
		value, err := choice(flag, given)
		faults = append(faults, err)
		return value
	}
	codePage, err := unpack.Encoding(c.String("encoding"))
	s := &settings{
		read:    p21.ReadOptions{Encoding: codePage, KeepGoing: c.Bool("keep-going"), Names: c.Bool("names")},
		version: ifc.Version(choose("schema", strings.TrimSuffix(c.String("schema"), "_ADD2"))), geometry: physical.Geometry(choose("geometry", c.String("geometry"))),
		scene:  physical.Options{NoAnalysisSolids: c.Bool("no-analysis-solids"), Segments: c.Int("segments")},
		export: encode.Options{Prune: c.Bool("prune")},
		normalize: normalize.Options{Units: choose("units", c.String("units")), YUp: choose("up", c.String("up")) == "y", Project: c.String("project"),
			Supplied: map[string]units.Unit{}, Sections: &section.Catalogue{}},
	}
	omitted := map[string]bool{}
	for kind := range strings.SplitSeq(strings.Join(c.StringSlice("omit"), ","), ",") {
		omitted[choose("omit", kind)] = true
	}
	s.scene.OmitBolts, s.scene.OmitWelds, s.scene.OmitHoles = omitted["bolts"], omitted["welds"], omitted["holes"]
	if n := s.scene.Segments; c.IsSet("segments") && (n < fewestSegments || n > mostSegments) {
		faults = append(faults, fmt.Errorf("--segments takes %d to %d, not %d", fewestSegments, mostSegments, n))
	}
	for _, definition := range c.StringSlice("unit") {
		faults = append(faults, s.supplyUnit(definition))
	}
	return s, errors.Join(append(faults, err)...)
}

func (s *settings) supplyUnit(definition string) error {
	name, value, found := strings.Cut(definition, "=")
	if !found {
		return fmt.Errorf("--unit takes NAME=VALUE, such as CUBIT=457.2mm or length=in, not %q", definition)
	}
	unit, err := units.Parse(value)
	if err != nil {
		return fmt.Errorf("--unit: %w", err)
	}
	s.normalize.Supplied[units.Key(name)] = unit
	return nil
}

func (s *settings) addSections(path string) error {
	file, err := os.Open(path)
	if err != nil {
		return err
	}
	defer func() { _ = file.Close() }() // It was only read.
	if err := s.normalize.Sections.AddTable(file); err != nil {
		return fmt.Errorf("%s: %w", path, err)
	}
	return nil
}
