// Command cis2-check is described by its --help and in docs/commands.md.
package main

import "github.com/cis2ifc/cis2ifc/pkg/tool/cis2check"

func main() { cis2check.Main() }
