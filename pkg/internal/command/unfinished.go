package command

import (
	"io/fs"
	"os"
	"os/signal"
	"sync"
	"syscall"
)

const exitBySignal = 128 // plus the signal's number, as shells report it

// unfinished holds the hidden files that all the jobs of a run are writing, and removes them if a signal ends it.
type unfinished struct {
	guard   sync.Mutex
	files   map[*os.File]bool
	signals chan os.Signal // nil before the first file
}

// create makes a file that must not exist yet.
func (u *unfinished) create(path string, mode fs.FileMode) (*os.File, error) {
	u.guard.Lock()
	defer u.guard.Unlock()
	if u.signals == nil {
		u.files = map[*os.File]bool{}
		u.signals = make(chan os.Signal, 1)
		signal.Notify(u.signals, endingSignals...)
		go u.awaitSignal()
	}
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, mode)
	if err != nil {
		return nil, err
	}
	u.files[file] = true
	return file, nil
}

// finish gives a closed file its real name.
func (u *unfinished) finish(file *os.File, target string) error {
	u.guard.Lock()
	defer u.guard.Unlock()
	if err := os.Rename(file.Name(), target); err != nil {
		return err
	}
	delete(u.files, file)
	return nil
}

// remove deletes a closed file, if it is unfinished.
func (u *unfinished) remove(file *os.File) {
	u.guard.Lock()
	defer u.guard.Unlock()
	if u.files[file] {
		_ = os.Remove(file.Name()) // The job has failed already.
		delete(u.files, file)
	}
}

func (u *unfinished) awaitSignal() {
	caught, ok := <-u.signals
	if !ok {
		return
	}
	u.guard.Lock() // It is kept to the end, so that no job starts another file.
	for file := range u.files {
		_ = file.Close() // Windows removes no open file.
		_ = os.Remove(file.Name())
	}
	number, _ := caught.(syscall.Signal)
	os.Exit(exitBySignal + int(number))
}

// stopCatching gives the signals back at the end of the run.
func (u *unfinished) stopCatching() {
	u.guard.Lock()
	defer u.guard.Unlock()
	if u.signals != nil {
		signal.Stop(u.signals)
		close(u.signals)
	}
}
