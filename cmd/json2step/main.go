// Command json2step is described by its --help and in docs/commands.md.
package main

import "github.com/cis2ifc/cis2ifc/pkg/tool/json2step"

func main() { json2step.Main() }
