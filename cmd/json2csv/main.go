// Command json2csv is described by its --help and in docs/commands.md.
package main

import "github.com/cis2ifc/cis2ifc/pkg/tool/json2csv"

func main() { json2csv.Main() }
