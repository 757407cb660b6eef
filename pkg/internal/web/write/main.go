// Write prints the page that translates in the browser. `make web` runs it.
package main

import (
	"errors"
	"fmt"
	"io"
	"os"

	"github.com/cis2ifc/cis2ifc/pkg/internal/web"
)

func main() {
	if err := write(os.Args[1:]); err != nil {
		fmt.Fprintln(os.Stderr, "write:", err)
		os.Exit(1)
	}
}

func write(paths []string) error {
	var parts web.Parts
	contents := []*[]byte{&parts.Program, &parts.Runtime, &parts.Example}
	if len(paths) != len(contents) {
		return errors.New("give PROGRAM.wasm, wasm_exec.js and EXAMPLE.stp")
	}
	for n, path := range paths {
		content, err := os.ReadFile(path)
		if err != nil {
			return err
		}
		*contents[n] = content
	}
	page, err := web.Page(parts)
	if err != nil {
		return err
	}
	_, err = io.WriteString(os.Stdout, page)
	return err
}
