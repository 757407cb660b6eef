package pipeline

import (
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/command"
	"github.com/cis2ifc/cis2ifc/pkg/internal/stage/analysis"
	"github.com/cis2ifc/cis2ifc/pkg/internal/stage/encode"
	"github.com/cis2ifc/cis2ifc/pkg/internal/stage/geometry"
	"github.com/cis2ifc/cis2ifc/pkg/internal/stage/list"
	"github.com/cis2ifc/cis2ifc/pkg/internal/stage/list/workbook"
	"github.com/cis2ifc/cis2ifc/pkg/internal/stage/mapper"
	"github.com/cis2ifc/cis2ifc/pkg/internal/stage/view"
)

// format is a kind of output.
type format struct {
	name    string // the value of --to, and the ending of a file without its dot
	alias   string // another ending, if it has one
	reports bool   // its stages write --report
	// stages returns the work that follows the normalized stream.
	stages func(*settings, command.Job) []command.Stage
}

// The formats that are written without being asked for.
const (
	defaultFormat = "ifc"
	pageFormat    = "html"
)

// formats is all that cis2ifc writes. The flag --to, the help and the endings of -o follow from it.
var formats = []format{
	{name: defaultFormat, reports: true, stages: (*settings).ifcStages},
	{name: "ifczip", reports: true, stages: (*settings).ifczipStages},
	{name: "csv", stages: (*settings).csvStages},
	{name: "xlsx", stages: (*settings).workbookStages},
	{name: "glb", stages: (*settings).gltfStages},
	{name: pageFormat, alias: "htm", stages: (*settings).pageStages},
}

// foreignEndings promise formats that someone may hope for, and that are not written. Any other ending, such as that
// of a temporary file, promises nothing.
var foreignEndings = strings.Fields(`
	ifcxml ifcjson ifcx xml json ndjson jsonl zip gz 7z
	tsv xls ods pdf doc docx png jpg jpeg svg
	gltf obj stl ply fbx dae 3ds 3dm 3mf usd usdz wrl x3d skp
	dwg dxf dgn igs iges sat rvt nwc nwd sdnf sdf nc nc1 kss s2k`)

func (s *settings) ifcStages(job command.Job) []command.Stage {
	mapping := mapper.Series{DropsSource: !s.keepsSource}
	mapping.Mappers = []mapper.Mapper{geometry.Mapper(s.target, s.geometry, s.scene)}
	if len(s.scene.Only) == 0 { // A few parts have no analysis model of their own.
		mapping.Mappers = append(mapping.Mappers, analysis.Mapper(s.target))
	}
	return []command.Stage{command.Phase("mapping", mapping.Run), command.Phase("writing", encode.Stage(job, s.encode))}
}

func (s *settings) ifczipStages(job command.Job) []command.Stage {
	return append(s.ifcStages(job), command.Phase("packing", packIFC))
}

func (s *settings) csvStages(command.Job) []command.Stage {
	return []command.Stage{command.Phase("listing the parts", list.Stage(s.list, s.scene))}
}

func (s *settings) workbookStages(command.Job) []command.Stage {
	return []command.Stage{command.Phase("making the workbook", workbook.Stage(s.scene))}
}

func (s *settings) gltfStages(command.Job) []command.Stage {
	return []command.Stage{command.Phase("making the solids", view.GLTFStage(s.scene))}
}

func (s *settings) pageStages(command.Job) []command.Stage {
	return []command.Stage{command.Phase("making the page", view.PageStage(s.scene))}
}

func formatNames() []string {
	var names []string
	for _, f := range formats {
		names = append(names, f.name)
	}
	return names
}

func findFormat(name string) (format, bool) {
	for _, f := range formats {
		if name != "" && (name == f.name || name == f.alias) {
			return f, true
		}
	}
	return format{}, false
}

// endingOf returns the ending of a file's name, in lower case and without the dot.
func endingOf(path string) string {
	return strings.ToLower(strings.TrimPrefix(filepath.Ext(path), "."))
}

// promisesFormat reports whether a file's name tells its format, be that written or not.
func promisesFormat(path string) bool {
	_, written := findFormat(endingOf(path))
	return written || slices.Contains(foreignEndings, endingOf(path))
}

// namesOutput reports whether an argument is plainly meant as an output. A file of a foreign format that exists is an
// input, if perhaps a bad one.
func namesOutput(path string) bool {
	_, written := findFormat(endingOf(path))
	_, err := os.Stat(path)
	return written || promisesFormat(path) && err != nil
}

// chooseFormat goes by the ending of the output, and where that promises nothing, by the value of --to.
func chooseFormat(output, to string) (format, error) {
	if !promisesFormat(output) {
		chosen, _ := findFormat(cmp.Or(to, defaultFormat)) // The flag takes only names of the table.
		return chosen, nil
	}
	chosen, written := findFormat(endingOf(output))
	if !written {
		return format{}, fmt.Errorf("cannot write %s: .%s is not among the formats, which are .%s",
			output, endingOf(output), strings.Join(formatNames(), ", ."))
	}
	if to != "" && to != chosen.name {
		return format{}, fmt.Errorf("--to %s does not go with the ending of %s", to, output)
	}
	return chosen, nil
}
