// Package viewer is the viewer that runs in a browser, and the packed model that it shows. Read packs a model.
// WritePage puts that into a page with the viewer; other pages take ScriptWith and Style.
package viewer

import (
	"embed"
	"encoding/base64"
	"html"
	"io"
	"io/fs"
	"regexp"
	"strings"
)

var (
	//go:embed assets/*.js
	modules embed.FS
	//go:embed assets/viewer.css
	style string
	//go:embed assets/page.html
	page string
)

// moduleSyntax is what makes a file a module. Without it the files share one scope, so their top-level names differ.
var moduleSyntax = regexp.MustCompile(`(?m)^import .*\n|^export `)

// Script returns the viewer as one script. It defines cis2ifcViewer.mount, which assets/mount.js describes.
func Script() string {
	return "const cis2ifcViewer = (() => {\n\"use strict\";\n" + join(modules) + "return { mount, mountPage };\n})();\n"
}

// ScriptWith returns one script of the viewer and a page's own assets/*.js, which may import the viewer's modules. It
// ends by calling the page's function of the given name.
func ScriptWith(own fs.FS, start string) string {
	return "\"use strict\";\n{\n" + join(modules) + "{\n" + join(own) + start + "();\n}\n}\n"
}

// join returns the modules in assets as one piece of code.
func join(files fs.FS) string {
	var code strings.Builder
	names, _ := fs.Glob(files, "assets/*.js") // Neither the pattern nor an embedded file can fail.
	for _, name := range names {
		text, _ := fs.ReadFile(files, name)
		code.Write(moduleSyntax.ReplaceAll(text, nil))
	}
	return code.String()
}

// Style returns the viewer's style sheet, which touches only what is mounted.
func Style() string { return style }

// WritePage writes one HTML page that holds the packed model and the viewer.
func (b *Builder) WritePage(out io.Writer) error {
	blanks := strings.NewReplacer("{{title}}", html.EscapeString(b.head.Title), "{{style}}", style, "{{script}}", Script())
	before, after, _ := strings.Cut(page, "{{model}}")
	if _, err := blanks.WriteString(out, before); err != nil {
		return err
	}
	encoder := base64.NewEncoder(base64.StdEncoding, out)
	if err := b.WriteModel(encoder); err != nil {
		return err
	}
	if err := encoder.Close(); err != nil {
		return err
	}
	_, err := blanks.WriteString(out, after)
	return err
}
