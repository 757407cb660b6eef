// Package testmodel holds the project's own CIS/2 models, and what arithmetic says of their parts.
// `make fixtures` writes them to testdata. A test can also build a Model of its own, for package verify to judge.
package testmodel

import (
	"bytes"
	"encoding/json"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/cis2file"
)

// Fixture is a model that can be written in any style.
type Fixture struct {
	Name   string
	Inches bool // as it stands in testdata
	Slow   bool // it takes a good part of a second, so short tests do not try it in every way
	Build  func(*Model)
}

// All lists the fixtures of testdata. Each is built in a file of its name.
var All = []Fixture{
	{Name: "demo", Build: demo},
	{Name: "members", Build: members, Inches: true},
	{Name: "carriers", Build: carriers},
	{Name: "sections", Build: sections},
	{Name: "shapes", Build: shapes, Inches: true},
	{Name: "solids", Build: solids},
	{Name: "cuts", Build: cuts},
	{Name: "features", Build: features},
	{Name: "unapplied", Build: unapplied},
	{Name: "joints", Build: joints, Inches: true},
	{Name: "design", Build: design, Inches: true},
	{Name: "fasteners", Build: fasteners, Inches: true},
	{Name: "textbook", Build: textbook, Inches: true},
	{Name: "analysis", Build: analysis},
	{Name: "engineering", Build: engineering, Inches: true},
	{Name: "findings", Build: findings},
	{Name: "data", Build: data},
	{Name: "curves", Build: curves, Inches: true},
	{Name: "explicit", Build: explicit},
	{Name: "domes", Build: domes, Slow: true},
	{Name: "paperwork", Build: paperwork},
}

// Named returns one of All.
func Named(name string) Fixture {
	return All[slices.IndexFunc(All, func(f Fixture) bool { return f.Name == name })]
}

// Write returns the fixture's text in a style, and what is expected of it.
func (f Fixture) Write(style cis2file.Style) (text []byte, expected []*Expected, err error) {
	var out bytes.Buffer
	m := newModel(&out, f.Name, style)
	f.Build(m)
	err = m.Close()
	return out.Bytes(), m.expected, err
}

// Files returns the content of testdata's generated files, by name.
func Files() (map[string][]byte, error) {
	files := map[string][]byte{}
	for _, f := range All {
		text, expected, err := f.Write(cis2file.Style{Inches: f.Inches})
		if err != nil {
			return nil, err
		}
		var lines bytes.Buffer
		for _, e := range expected {
			e.tidy()
			if err := json.NewEncoder(&lines).Encode(e); err != nil {
				return nil, err
			}
		}
		files[f.Name+".stp"] = text
		files[f.Name+".expected.ndjson"] = lines.Bytes()
	}
	return files, nil
}
