package command

import (
	"io"
	"os"

	"golang.org/x/sys/unix"
)

// widestPipe is the most that Linux grants an ordinary user by default.
const widestPipe = 1 << 20

// widen lets a pipe hold a stage's whole buffer, so that the stage need not wait for the next at every 64 KiB.
func widen(out io.Writer) {
	if file, ok := out.(*os.File); ok {
		_, _ = unix.FcntlInt(file.Fd(), unix.F_SETPIPE_SZ, widestPipe) // It fails harmlessly on anything but a pipe.
	}
}
