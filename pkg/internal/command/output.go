package command

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strconv"
)

const newFileMode = fs.FileMode(0o666) // less the user's umask, as a shell's > gives

// outputs writes a job's files whole or not at all: each goes to a hidden file beside it, which is renamed at the end.
type outputs struct {
	unfinished   *unfinished
	mayWriteCIS2 bool
	files        []*output
}

// output is one file that is being written.
type output struct {
	file      *os.File
	name      string // as the user gave it
	target    string // what file is renamed to; "" for a device or a pipe, which is written directly
	overModel bool   // the target holds a CIS/2 model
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
	if linkError, ok := errors.AsType[*os.LinkError](err); ok {
		err = linkError.Err
	}
	return fmt.Errorf("cannot write %s: %w", o.name, err)
}

// open starts a file. It returns standard for no path or "-".
func (all *outputs) open(path string, standard io.Writer) (io.Writer, error) {
	if path == "" || path == standardStream {
		return standard, nil
	}
	o := &output{name: path}
	existing, err := os.Stat(path)
	switch {
	case err != nil:
		err = all.createHidden(o, path, newFileMode)
	case existing.Mode().IsRegular():
		err = all.startReplacing(o, existing)
	default:
		o.file, err = os.OpenFile(path, os.O_WRONLY, 0)
	}
	if err != nil {
		return nil, o.explain(err)
	}
	all.files = append(all.files, o)
	return o, nil
}

// startReplacing starts the successor of a file. That passes on its permissions, and a link to it stays a link.
func (all *outputs) startReplacing(o *output, existing fs.FileInfo) error {
	if err := checkWritable(o.name, existing); err != nil {
		return err
	}
	o.overModel = holdsCIS2(o.name)
	if o.overModel && !all.mayWriteCIS2 {
		return errIsModel
	}
	target := o.name
	if resolved, err := filepath.EvalSymlinks(o.name); err == nil {
		target = resolved
	}
	return all.createHidden(o, target, existing.Mode().Perm())
}

// createHidden makes the file that is written first.
func (all *outputs) createHidden(o *output, target string, mode fs.FileMode) error {
	o.target = target
	for n := os.Getpid(); ; n++ {
		hidden := filepath.Join(filepath.Dir(target), ".cis2ifc-"+strconv.Itoa(n)+".part")
		file, err := all.unfinished.create(hidden, mode)
		if !errors.Is(err, fs.ErrExist) {
			o.file = file
			return err
		}
	}
}

// commit puts the files in their places, once all of them are written out.
func (all *outputs) commit() error {
	for _, o := range all.files {
		if err := o.file.Close(); err != nil {
			return o.explain(err)
		}
		if o.overModel && !holdsCIS2(o.file.Name()) {
			return o.explain(errIsModel)
		}
	}
	for _, o := range all.files {
		if o.target == "" {
			continue
		}
		if err := all.unfinished.finish(o.file, o.target); err != nil {
			return o.explain(err)
		}
	}
	return nil
}

// discard removes whatever was not committed.
func (all *outputs) discard() {
	for _, o := range all.files {
		_ = o.file.Close() // It is closed already, or the run has failed.
		all.unfinished.remove(o.file)
	}
}
