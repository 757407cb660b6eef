//go:build !js

package command

import (
	"os"
	"syscall"
)

// endingSignals would end the process and leave its hidden files. A closed standard output or error sends SIGPIPE.
var endingSignals = []os.Signal{os.Interrupt, syscall.SIGTERM, syscall.SIGHUP, syscall.SIGPIPE}
