// Package web is the page that translates a dropped file in the browser. Its scripts only ask and show: package task
// does the work, as WebAssembly in a worker.
package web

import (
	"bytes"
	"compress/gzip"
	"embed"
	"encoding/base64"
	"fmt"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/release"
	"github.com/cis2ifc/cis2ifc/pkg/internal/viewer"
)

// largestPage is what can still be sent by mail.
const largestPage = 10_000_000

var (
	//go:embed assets/*.js
	modules embed.FS
	//go:embed assets/page.css
	style string
	//go:embed assets/page.html
	page string
	//go:embed worker/assets/worker.js
	workerScript string
)

// Parts are what the page holds besides its own assets.
type Parts struct {
	Program []byte // package worker, as WebAssembly
	Runtime []byte // wasm_exec.js of the Go that compiled it
	Example []byte // a CIS/2 file to try the page with
}

// Page returns the whole page.
func Page(parts Parts) (string, error) {
	whole := strings.NewReplacer(
		"{{version}}", release.Version,
		"{{style}}", style+viewer.Style(),
		"{{script}}", viewer.ScriptWith(modules, "startPage"),
		"{{worker}}", string(parts.Runtime)+workerScript,
		"{{program}}", packed(parts.Program),
		"{{example}}", packed(parts.Example),
	).Replace(page)
	if len(whole) > largestPage {
		return "", fmt.Errorf("the page has %d bytes, and may have %d", len(whole), largestPage)
	}
	return whole, nil
}

// packed returns data gzipped, in base 64.
func packed(data []byte) string {
	var zipped bytes.Buffer
	zipper := gzip.NewWriter(&zipped)
	_, _ = zipper.Write(data) // A buffer takes anything.
	_ = zipper.Close()
	return base64.StdEncoding.EncodeToString(zipped.Bytes())
}
