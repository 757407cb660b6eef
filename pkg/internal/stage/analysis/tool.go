package analysis

import (
	"github.com/cis2ifc/cis2ifc/pkg/internal/command"
	"github.com/cis2ifc/cis2ifc/pkg/internal/sharedflag"
)

// Tool is map-analysis.
func Tool() command.Tool {
	var target sharedflag.Target
	return command.Tool{
		Name:    "map-analysis",
		Summary: "add IFC records for the analysis model",
		Description: "Forwards a normalized stream, " +
			"and appends the IFC records of nodes, members, supports, loads and results.",
		Examples: []string{"step2json frame.stp | cis2-normalize | map-analysis | json2step -o analysis.ifc"},
		Flags:    sharedflag.Mapping(&target),
		Check:    func(command.Job) error { return target.Check() },
		Stages:   func(command.Job) []command.Stage { return []command.Stage{Mapper(target).Run} },
	}
}
