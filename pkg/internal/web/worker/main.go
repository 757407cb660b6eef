//go:build js

// Worker is the program that the page runs as WebAssembly. It does one task and ends, since that alone gives its
// memory back. assets/worker.js starts it, and gives it the object that it calls its host.
package main

import (
	"encoding/json"
	"io"
	"log"
	"runtime/debug"
	"syscall/js"

	"github.com/cis2ifc/cis2ifc/pkg/internal/command"
	"github.com/cis2ifc/cis2ifc/pkg/internal/web/task"
)

// The collector has no core of its own here, so it runs seldom until memory grows short. WebAssembly has 4 GiB at most.
const (
	gcPercent   = 300
	memoryLimit = 1 << 30
)

func main() {
	debug.SetGCPercent(gcPercent)
	debug.SetMemoryLimit(memoryLimit)
	script := js.Global().Get("host")
	var request task.Request
	if err := json.Unmarshal([]byte(script.Get("request").String()), &request); err != nil {
		log.Fatal(err)
	}
	reply, err := json.Marshal(task.Run(request, host{script}))
	if err != nil {
		log.Fatal(err)
	}
	script.Call("reply", string(reply))
}

// host keeps the files in JavaScript's memory, which leaves WebAssembly's to the stages.
type host struct{ script js.Value }

func (h host) Open(role task.Role) io.Reader {
	content := h.script.Call("open", string(role))
	return io.NewSectionReader(input{content}, 0, int64(content.Length()))
}

func (h host) Create(role task.Role, name string) io.Writer {
	return output{h.script.Call("create", string(role), name)}
}

func (h host) Progress(p command.Progress) {
	stepsDone := float64(p.Step - 1)
	if p.Step == 1 && p.Size > 0 {
		stepsDone = float64(p.Read) / float64(p.Size)
	}
	h.script.Call("progress", p.String(), stepsDone/float64(p.Steps))
}

// input is a Uint8Array. A SectionReader keeps its reads within it.
type input struct{ content js.Value }

func (i input) ReadAt(into []byte, at int64) (int, error) {
	return js.CopyBytesToGo(into, i.content.Call("subarray", at, at+int64(len(into)))), nil
}

// output is an array of the pieces of a file.
type output struct{ pieces js.Value }

func (o output) Write(data []byte) (int, error) {
	piece := js.Global().Get("Uint8Array").New(len(data))
	o.pieces.Call("push", piece)
	return js.CopyBytesToJS(piece, data), nil
}
