package filter

import (
	"io"
	"os"

	"golang.org/x/sys/unix"
)

// widen lets a pipe hold a stage's whole buffer, so that the stage need not wait for the next at every 64 KiB.
func widen(out io.Writer) {
	if file, ok := out.(*os.File); ok {
		_, _ = unix.FcntlInt(file.Fd(), unix.F_SETPIPE_SZ, 1<<20) // It fails harmlessly on anything but a pipe.
	}
}
