// Command map-analysis is described by its --help and in docs/commands.md.
package main

import "github.com/cis2ifc/cis2ifc/pkg/tool/mapanalysis"

func main() { mapanalysis.Main() }
