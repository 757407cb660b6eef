// Command json2gltf is described by its --help and in docs/commands.md.
package main

import "github.com/cis2ifc/cis2ifc/pkg/tool/json2gltf"

func main() { json2gltf.Main() }
