// Command cis2ifc is described by its --help and in docs/commands.md.
package main

import "github.com/cis2ifc/cis2ifc/pkg/tool/cis2ifc"

func main() { cis2ifc.Main() }
