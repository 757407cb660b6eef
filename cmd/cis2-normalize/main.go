// Command cis2-normalize is described by its --help and in docs/commands.md.
package main

import "github.com/cis2ifc/cis2ifc/pkg/tool/cis2normalize"

func main() { cis2normalize.Main() }
