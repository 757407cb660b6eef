//go:build !linux

package filter

import "io"

// widen does nothing where pipes have a fixed size.
func widen(io.Writer) {}
