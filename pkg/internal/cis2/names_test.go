package cis2

import (
	"go/ast"
	"go/parser"
	"go/token"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"
)

// Keys of the stream, and kinds of measure that only values show.
const otherNames = "gauge_from_centre pair_gap max_id time_stamp originating_system temperature_gradient_measure positive_ratio positive_plane_angle"

// A misspelt attribute would read as unset without any error, so every name in the code is held against the schema.
func TestNamesInTheCodeAreInTheSchema(t *testing.T) {
	var known strings.Builder
	for _, e := range Schema().Entities {
		known.WriteString(" " + e.Name)
		for _, a := range newKind(e.Lineage).Attributes {
			known.WriteString(" " + a.Name + " " + a.Type.Name)
			for at := a.Type; at != nil; at = at.Element {
				known.WriteString(" " + strings.ToLower(strings.Join(at.Values, " ")))
			}
		}
	}
	names, snakeCase := known.String()+" "+otherNames, regexp.MustCompile(`^[a-z]+(_[a-zA-Z0-9]+)+$`)
	for _, folder := range []string{"cis2", "mapping", "cis2/physical", "stage/analysis", "stage/normalize"} {
		paths, _ := filepath.Glob("../" + folder + "/*.go")
		for _, path := range paths {
			file, err := parser.ParseFile(token.NewFileSet(), path, nil, 0)
			if err != nil {
				t.Fatal(err)
			}
			for node := range ast.Preorder(file) {
				if literal, ok := node.(*ast.BasicLit); ok {
					// Part of a name will do, since some are joined in the code.
					if text, _ := strconv.Unquote(literal.Value); snakeCase.MatchString(text) && !strings.Contains(names, text) && Schema().Type(text) == nil {
						t.Errorf("%s: LPM/6 has no %s", path, text)
					}
				}
			}
		}
	}
}
