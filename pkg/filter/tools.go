package filter

import (
	"path/filepath"
	"slices"
	"strings"

	"github.com/urfave/cli/v2"
)

type tool struct {
	name, summary, description string
	examples                   []string
	flags                      func() []cli.Flag
	stages                     func(output string) []string
}

func only(stage string) func(string) []string {
	return func(string) []string { return []string{stage} }
}

func all(groups ...func() []cli.Flag) func() []cli.Flag {
	return func() (flags []cli.Flag) {
		for _, group := range groups {
			flags = slices.Concat(flags, group())
		}
		return flags
	}
}

var tools = []tool{
	{
		name: "cis2ifc", summary: "translate a CIS/2 steel model to IFC",
		description: "Runs step2json, cis2-normalize, map-geometry, map-analysis and json2step in one process. An output named .glb or .html gets json2gltf or json2html instead of the last three.",
		examples:    []string{"cis2ifc frame.stp -o frame.ifc", "cis2ifc frame.stp --schema IFC2X3 --omit bolts,welds -o light.ifc", "cis2ifc frame.stp -o frame.html"},
		flags:       all(schemaFlags, geometryFlags, sceneFlags, normalizeFlags, readFlags, reportFlags),
		stages: func(output string) []string {
			last := map[string][]string{".glb": {"json2gltf"}, ".html": {"json2html"}, ".htm": {"json2html"}}[strings.ToLower(filepath.Ext(output))]
			if last == nil {
				last = []string{"map-geometry", "map-analysis", "json2step"}
			}
			return append([]string{"step2json", "cis2-normalize"}, last...)
		},
	},
	{
		name: "step2json", summary: "turn an ISO 10303-21 file into JSON records",
		description: "Writes one record a line, for any schema, and loses nothing. The file may be gzip, zip or UTF-16.",
		examples:    []string{"step2json frame.stp | jq -r .type | sort | uniq -c", "step2json --names model.ifc | jq 'select(.type == \"IfcBeam\") | .attrs.Name'"},
		flags:       all(readFlags, namesFlags), stages: only("step2json"),
	},
	{
		name: "cis2-normalize", summary: "make raw CIS/2 records plain",
		description: "Names the attributes, flattens complex instances, converts every measure to one set of units, inlines points and directions, and finds sections by name.",
		examples:    []string{"step2json frame.stp | cis2-normalize --units mm", "step2json frame.stp | cis2-normalize --sections own.csv --up y"},
		flags:       normalizeFlags, stages: only("cis2-normalize"),
	},
	{
		name: "map-geometry", summary: "add IFC records for parts, assemblies, joints and grids",
		description: "Forwards a normalized stream, and appends the IFC records of everything physical.",
		examples:    []string{"step2json frame.stp | cis2-normalize | map-geometry --schema IFC2X3 --geometry brep | json2step -o frame.ifc"},
		flags:       all(schemaFlags, geometryFlags, sceneFlags), stages: only("map-geometry"),
	},
	{
		name: "map-analysis", summary: "add IFC records for the analysis model",
		description: "Forwards a normalized stream, and appends the IFC records of nodes, members, supports, loads and results.",
		examples:    []string{"step2json frame.stp | cis2-normalize | map-analysis | json2step -o analysis.ifc"},
		flags:       schemaFlags, stages: only("map-analysis"),
	},
	{
		name: "json2step", summary: "turn JSON records into an ISO 10303-21 file",
		description: "Writes the IFC records of a mapped stream, or all the records of any other. Records with named attributes are checked against the schema.",
		examples:    []string{"step2json model.ifc | json2step -o copy.ifc", "jq -c 'select(.type != \"IfcMechanicalFastener\")' mapped.ndjson | json2step --prune -o light.ifc"},
		flags:       all(pruneFlags, reportFlags), stages: only("json2step"),
	},
	{
		name: "json2gltf", summary: "turn a normalized stream into binary glTF",
		description: "Writes the finished solids in metres with Y up, with a node for each assembly and part.",
		examples:    []string{"step2json frame.stp | cis2-normalize | json2gltf -o frame.glb"},
		flags:       sceneFlags, stages: only("json2gltf"),
	},
	{
		name: "json2html", summary: "turn a normalized stream into a page that shows the model",
		description: "Writes one page that needs no network, with the finished solids, the analysis model and the run's notes.",
		examples:    []string{"step2json frame.stp | cis2-normalize | json2html -o frame.html"},
		flags:       sceneFlags, stages: only("json2html"),
	},
}
