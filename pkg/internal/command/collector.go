package command

import (
	"cmp"
	"os"
	"runtime"
	"runtime/debug"
)

// DefaultGCPercent is how far the heap of a single stage grows between collections. A model's large blocks hold no
// pointers, so collecting often costs little and keeps the peak near what is in use.
const DefaultGCPercent = 18

// firstGCPercent puts the first collection off from 4 MB to 16 MB, so that a small file is done before it.
const firstGCPercent = 400

// garbage is an object whose only use is to be collected. It is too large for the runtime to pack with others.
type garbage [64]byte

// tuneCollector has the collector run at a percentage from its first collection on, unless the user has set GOGC.
func tuneCollector(percent int) {
	if os.Getenv("GOGC") != "" {
		return
	}
	debug.SetGCPercent(firstGCPercent)
	afterFirstCollection := func(percent int) { debug.SetGCPercent(percent) }
	runtime.AddCleanup(new(garbage), afterFirstCollection, cmp.Or(percent, DefaultGCPercent))
}
