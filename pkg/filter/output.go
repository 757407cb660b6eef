package filter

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

// outputs writes files whole or not at all: each goes to a hidden file beside it, which is renamed at the end.
type outputs struct {
	guard   sync.Mutex
	files   []*output
	signals chan os.Signal
}

type output struct {
	*os.File
	name   string // as the user gave it
	target string // "" for a device or a pipe, which is written directly
}

// Write names the user's file in an error, not the hidden one.
func (o *output) Write(data []byte) (int, error) {
	n, err := o.File.Write(data)
	return n, o.explain(err)
}

func (o *output) explain(err error) error {
	if pathError := (*fs.PathError)(nil); errors.As(err, &pathError) {
		err = pathError.Err
	}
	if err != nil {
		return fmt.Errorf("cannot write %s: %w", o.name, err)
	}
	return nil
}

// open returns standard for no path or "-".
func (all *outputs) open(path string, standard io.Writer) (io.Writer, error) {
	if path == "" || path == "-" {
		return standard, nil
	}
	all.guard.Lock()
	defer all.guard.Unlock()
	all.catchSignals()
	o := &output{name: path, target: path}
	existing, err := os.Stat(path)
	if err == nil && !existing.Mode().IsRegular() {
		o.target = ""
		o.File, err = os.OpenFile(path, os.O_WRONLY, 0)
	} else {
		err = o.createHidden(existing)
	}
	if err != nil {
		return nil, o.explain(err)
	}
	all.files = append(all.files, o)
	return o, nil
}

func (o *output) createHidden(existing fs.FileInfo) (err error) {
	mode := fs.FileMode(0o666)
	if resolved, err := filepath.EvalSymlinks(o.target); err == nil && existing != nil {
		o.target, mode = resolved, existing.Mode().Perm()
	}
	for n := os.Getpid(); ; n++ {
		hidden := filepath.Join(filepath.Dir(o.target), ".cis2ifc-"+strconv.Itoa(n)+".part")
		if o.File, err = os.OpenFile(hidden, os.O_WRONLY|os.O_CREATE|os.O_EXCL, mode); !errors.Is(err, fs.ErrExist) {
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
	all.signals = make(chan os.Signal, 1)
	signal.Notify(all.signals, os.Interrupt, syscall.SIGTERM, syscall.SIGHUP, syscall.SIGPIPE)
	go func(signals chan os.Signal) {
		if caught, ok := <-signals; ok {
			all.discard()
			number, _ := caught.(syscall.Signal)
			os.Exit(128 + int(number))
		}
	}(all.signals)
}

func (all *outputs) commit() error {
	all.guard.Lock()
	defer all.guard.Unlock()
	for _, o := range all.files {
		if err := o.Close(); err != nil {
			return o.explain(err)
		}
	}
	for ; len(all.files) > 0; all.files = all.files[1:] {
		if o := all.files[0]; o.target != "" {
			if err := os.Rename(o.Name(), o.target); err != nil {
				return o.explain(err)
			}
		}
	}
	return nil
}

// discard removes whatever was not committed.
func (all *outputs) discard() {
	all.guard.Lock()
	defer all.guard.Unlock()
	for _, o := range all.files {
		if _ = o.Close(); o.target != "" { // The run has failed already.
			_ = os.Remove(o.Name())
		}
	}
	if all.files = nil; all.signals != nil {
		signal.Stop(all.signals)
		close(all.signals)
		all.signals = nil
	}
}

// checkDistinct refuses an output that is an input or the other output, under any name.
func checkDistinct(stdin io.Reader, inputs []string, output, report string) error {
	var taken []fs.FileInfo
	if file, ok := stdin.(*os.File); ok {
		if info, err := file.Stat(); err == nil {
			taken = append(taken, info)
		}
	}
	for _, path := range inputs {
		if info, err := os.Stat(path); err == nil {
			taken = append(taken, info)
		}
	}
	for _, path := range []string{output, report} {
		info, err := os.Stat(path)
		if err != nil || !info.Mode().IsRegular() {
			continue
		}
		for _, other := range taken {
			if os.SameFile(info, other) {
				return fmt.Errorf("%s is in use as an input or another output, and is not overwritten", path)
			}
		}
		taken = append(taken, info)
	}
	if report != "" && report != "-" && filepath.Clean(report) == filepath.Clean(output) {
		return fmt.Errorf("%s cannot be both the output and the report", report)
	}
	return nil
}
