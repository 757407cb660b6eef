package unpack

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"
	"path"
	"slices"
	"strings"
)

// mostSpooled bounds the memory that a zip from a pipe takes.
const mostSpooled = 256 << 20

var modelExtensions = []string{".stp", ".step", ".p21", ".cis", ".cis2", ".ifc", ".ndjson", ".jsonl"}

// unzip opens the one model in an archive, and returns the archive's size. buffered gives all the bytes of in, of
// which some have been read.
func unzip(in, buffered io.Reader) (model io.Reader, size int64, err error) {
	whole, isFile := asFile(in)
	if !isFile {
		if whole, err = spool(buffered, mostSpooled); err != nil {
			return nil, 0, err
		}
	}
	archive, err := zip.NewReader(whole, whole.Size())
	if err != nil {
		return nil, 0, err
	}
	files := slices.DeleteFunc(archive.File, isClutter)
	if len(files) != 1 {
		files = slices.DeleteFunc(files, isNoModel)
	}
	if len(files) != 1 {
		return nil, 0, fmt.Errorf("the zip archive holds %d models, not one; unpack the one you want", len(files))
	}
	model, err = files[0].Open()
	return model, whole.Size(), err
}

// asFile gives access to any part of a regular file.
func asFile(in io.Reader) (*io.SectionReader, bool) {
	file, ok := in.(interface {
		io.ReaderAt
		Stat() (os.FileInfo, error)
	})
	if !ok {
		return nil, false
	}
	info, err := file.Stat()
	if err != nil || !info.Mode().IsRegular() {
		return nil, false
	}
	return io.NewSectionReader(file, 0, info.Size()), true
}

// spool holds a zip from a pipe in memory, since its index is at its end.
func spool(in io.Reader, limit int64) (*io.SectionReader, error) {
	whole, err := io.ReadAll(io.LimitReader(in, limit+1))
	if err != nil {
		return nil, err
	}
	size := int64(len(whole))
	if size > limit {
		return nil, errors.New("a zip archive this large must be given as a file, not through a pipe")
	}
	return io.NewSectionReader(bytes.NewReader(whole), 0, size), nil
}

// isClutter tells folders, and the hidden files that macOS adds.
func isClutter(f *zip.File) bool {
	return f.FileInfo().IsDir() || strings.HasPrefix(f.Name, "__MACOSX/") || strings.HasPrefix(path.Base(f.Name), ".")
}

func isNoModel(f *zip.File) bool {
	return !slices.Contains(modelExtensions, strings.ToLower(path.Ext(f.Name)))
}
