// Command cis2-diff is described by its --help and in docs/commands.md.
package main

import "github.com/cis2ifc/cis2ifc/pkg/tool/cis2diff"

func main() { cis2diff.Main() }
