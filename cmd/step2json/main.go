// Command step2json is described by its --help and in docs/commands.md.
package main

import "github.com/cis2ifc/cis2ifc/pkg/tool/step2json"

func main() { step2json.Main() }
