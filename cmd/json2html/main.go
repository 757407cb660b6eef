// Command json2html is described by its --help and in docs/commands.md.
package main

import "github.com/cis2ifc/cis2ifc/pkg/tool/json2html"

func main() { json2html.Main() }
