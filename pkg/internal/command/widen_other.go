//go:build !linux

package command

import "io"

// widen does nothing where pipes have a fixed size.
func widen(io.Writer) {}
