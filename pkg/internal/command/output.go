package command

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"os/signal"
	"path/filepath"
	"strconv"
	"sync"
	"syscall"
)

const (
	newFileMode  = fs.FileMode(0o666) // less the user's umask, as a shell's > gives
	exitBySignal = 128                // plus the signal's number, as shells report it
)

// outputs writes files whole or not at all: each goes to a hidden file beside it, which is renamed at the end.
type outputs struct {
	guard   sync.Mutex
	files   []*output
	signals chan os.Signal
}

// output is one file that is being written.
type output struct {
	file   *os.File
	name   string // as the user gave it
	target string // what file is renamed to; "" for a device or a pipe, which is written directly
}

func (o *output) Write(data []byte) (int, error) {
	n, err := o.file.Write(data)
	return n, o.explain(err)
}

// explain makes an error name the user's file, not the hidden one.
func (o *output) explain(err error) error {
	if err == nil {
		return nil
	}
	if pathError, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathError.Err
	}
	return fmt.Errorf("cannot write %s: %w", o.name, err)
}

// open starts a file. It returns standard for no path or "-".
func (all *outputs) open(path string, standard io.Writer) (io.Writer, error) {
	if path == "" || path == standardStream {
		return standard, nil
	}
	all.guard.Lock()
	defer all.guard.Unlock()
	all.catchSignals()
	o := &output{name: path}
	existing, err := os.Stat(path)
	if err == nil && !existing.Mode().IsRegular() {
		o.file, err = os.OpenFile(path, os.O_WRONLY, 0)
	} else {
		err = o.createHidden(existing)
	}
	if err != nil {
		return nil, o.explain(err)
	}
	all.files = append(all.files, o)
	return o, nil
}

// createHidden makes the file that is written first. An existing file passes on its permissions, and a link to it
// stays a link.
func (o *output) createHidden(existing fs.FileInfo) error {
	o.target = o.name
	mode := newFileMode
	if resolved, err := filepath.EvalSymlinks(o.name); err == nil && existing != nil {
		o.target = resolved
		mode = existing.Mode().Perm()
	}
	for n := os.Getpid(); ; n++ {
		hidden := filepath.Join(filepath.Dir(o.target), ".cis2ifc-"+strconv.Itoa(n)+".part")
		file, err := os.OpenFile(hidden, os.O_WRONLY|os.O_CREATE|os.O_EXCL, mode)
		if !errors.Is(err, fs.ErrExist) {
			o.file = file
			return err
		}
	}
}

// catchSignals removes the hidden files on an interrupt. It also catches SIGPIPE, with which a closed standard
// output or error would end the process and leave them.
func (all *outputs) catchSignals() {
	if all.signals != nil {
		return
	}
	signals := make(chan os.Signal, 1)
	all.signals = signals
	signal.Notify(signals, os.Interrupt, syscall.SIGTERM, syscall.SIGHUP, syscall.SIGPIPE)
	go func() {
		if caught, ok := <-signals; ok {
			all.discard()
			number, _ := caught.(syscall.Signal)
			os.Exit(exitBySignal + int(number))
		}
	}()
}

// commit puts the files in their places, once all of them are written out.
func (all *outputs) commit() error {
	all.guard.Lock()
	defer all.guard.Unlock()
	for _, o := range all.files {
		if err := o.file.Close(); err != nil {
			return o.explain(err)
		}
	}
	for len(all.files) > 0 {
		if o := all.files[0]; o.target != "" {
			if err := os.Rename(o.file.Name(), o.target); err != nil {
				return o.explain(err)
			}
		}
		all.files = all.files[1:]
	}
	return nil
}

// discard removes whatever was not committed, and stops catching signals.
func (all *outputs) discard() {
	all.guard.Lock()
	defer all.guard.Unlock()
	for _, o := range all.files {
		_ = o.file.Close() // The run has failed already.
		if o.target != "" {
			_ = os.Remove(o.file.Name())
		}
	}
	all.files = nil
	if all.signals != nil {
		signal.Stop(all.signals)
		close(all.signals)
		all.signals = nil
	}
}
