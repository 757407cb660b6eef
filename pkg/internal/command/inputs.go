package command

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

// packedEndings may follow the ending of an input, as in frame.stp.gz.
var packedEndings = []string{".gz", ".zip"}

// findInputs returns a task, as yet without jobs, for each file that the arguments stand for, and for each argument
// that stands for none. A file that is named twice counts once.
func (b *Batch) findInputs(args []string) []task {
	var tasks []task
	seen := map[string]bool{}
	for _, arg := range args {
		paths, err := b.expand(arg)
		if err != nil {
			tasks = append(tasks, task{input: arg, fault: err})
		}
		for _, path := range paths {
			if key := canonical(path); !seen[key] {
				seen[key] = true
				tasks = append(tasks, task{input: path})
			}
		}
	}
	return tasks
}

// expand returns the files of a folder or a wildcard, or else the argument itself.
func (b *Batch) expand(arg string) ([]string, error) {
	_, err := os.Stat(arg)
	switch {
	case arg != standardStream && isFolder(arg):
		return b.inputsIn(arg)
	case err == nil || !hasWildcard(arg):
		return []string{arg}, nil
	}
	files := slices.DeleteFunc(matchWildcards(arg), isFolder)
	if len(files) == 0 {
		return nil, errors.New("no file matches " + arg)
	}
	return files, nil
}

// inputsIn returns the inputs that lie in a folder itself.
func (b *Batch) inputsIn(folder string) ([]string, error) {
	paths, err := entries(folder, b.isInput)
	if err != nil {
		return nil, err
	}
	files := slices.DeleteFunc(paths, isFolder)
	if len(files) == 0 {
		return nil, fmt.Errorf("the folder %s has no file that ends in %s", folder, strings.Join(b.InputEndings, ", "))
	}
	return files, nil
}

func (b *Batch) isInput(name string) bool { return hasEnding(unpackedName(name), b.InputEndings) }

// StemOf returns the name of an input without its ending. Digits, as in "frame rev 2.1", are no ending.
func StemOf(name string) string {
	name = unpackedName(name)
	ending := filepath.Ext(name)
	if ending == name || strings.Trim(ending, ".0123456789") == "" {
		return name
	}
	return strings.TrimSuffix(name, ending)
}

func unpackedName(name string) string {
	if hasEnding(name, packedEndings) {
		return strings.TrimSuffix(name, filepath.Ext(name))
	}
	return name
}

func hasEnding(name string, endings []string) bool {
	return slices.Contains(endings, strings.ToLower(filepath.Ext(name)))
}

func hasWildcard(path string) bool {
	return strings.ContainsAny(path[len(filepath.VolumeName(path)):], "*?")
}

// matchWildcards expands * and ? in any part of a path, since cmd.exe and PowerShell leave that to the program.
// As on Windows, and unlike filepath.Glob, case is ignored and brackets are plain characters.
func matchWildcards(pattern string) []string {
	folder, name := filepath.Split(filepath.Clean(pattern))
	folders := []string{filepath.Clean(folder)}
	if hasWildcard(folder) {
		folders = matchWildcards(folder)
	}
	literal := regexp.QuoteMeta(strings.ToValidUTF8(name, "\uFFFD"))
	expression := strings.NewReplacer(`\\`, `\\`, `\*`, ".*", `\?`, ".").Replace(literal)
	wanted := regexp.MustCompile("(?is)^" + expression + "$")
	var found []string
	for _, folder := range folders {
		paths, _ := entries(folder, wanted.MatchString) // What cannot be listed matches nothing, as in a shell.
		found = append(found, paths...)
	}
	return found
}

// entries returns the paths of the wanted names in a folder, in their order. Hidden ones are passed over.
func entries(folder string, wanted func(name string) bool) ([]string, error) {
	all, err := os.ReadDir(folder)
	var paths []string
	for _, entry := range all {
		if name := entry.Name(); !strings.HasPrefix(name, ".") && wanted(name) {
			paths = append(paths, filepath.Join(folder, name))
		}
	}
	return paths, err
}

func isFolder(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.IsDir()
}

// canonical spells a path so that two ways to one folder give the same text. The file itself need not exist.
func canonical(path string) string {
	if absolute, err := filepath.Abs(path); err == nil {
		path = absolute
	}
	if folder, err := filepath.EvalSymlinks(filepath.Dir(path)); err == nil {
		return filepath.Join(folder, filepath.Base(path))
	}
	return path
}
