package store

import "github.com/cis2ifc/cis2ifc/pkg/internal/report/note"

// attempt is the state of the reads in progress.
type attempt struct {
	fault   error
	depth   int     // of nested calls of Try
	pending []int32 // the instances used during those calls
	fates   []fate  // of each instance
}

// fate is a set of things that have happened to an instance.
type fate uint8

const (
	used fate = 1 << iota
	failed
)

func (in Instance) mark(f fate) {
	if in.Exists() {
		in.Store.attempt.fates[in.Index] |= f
	}
}

// Try runs read and returns the first fault that it met. What it read counts as used only if there was none.
func (s *Store) Try(read func()) error {
	a := &s.attempt
	outer, start := a.fault, len(a.pending)
	a.fault = nil
	a.depth++
	read()
	a.depth--
	fault := a.fault
	if fault == nil {
		for _, n := range a.pending[start:] {
			a.fates[n] |= used
		}
	}
	a.fault = outer
	a.pending = a.pending[:start]
	return fault
}

// Attempt is Try for an object: a fault costs that object, and is reported. It tells whether all went well.
func (s *Store) Attempt(object Instance, read func()) bool {
	err := s.Try(func() {
		object.Use()
		read()
	})
	if err != nil {
		object.mark(failed)
		s.Log.Add(note.ObjectFailed, object.ID, "%s is left out: %v", s.dialect.NounFor(object.Kind), err)
	}
	return err == nil
}

// Fail keeps a fault, unless there is one already or err is nil.
func (s *Store) Fail(err error) {
	if s.attempt.fault == nil {
		s.attempt.fault = err
	}
}

// Failed tells whether the current Try has met a fault.
func (s *Store) Failed() bool { return s.attempt.fault != nil }

// Use counts the instance as translated, or folded into something that is.
func (in Instance) Use() {
	switch a := &in.Store.attempt; {
	case !in.Exists() || in.Used():
	case a.depth > 0:
		a.pending = append(a.pending, in.Index)
	default:
		in.mark(used)
	}
}

// Used tells whether anything was made of the instance.
func (in Instance) Used() bool { return in.Store.attempt.fates[in.Index]&used != 0 }

// HasFailed tells whether a fault was found in the instance, or has cost it its object.
func (in Instance) HasFailed() bool { return in.Store.attempt.fates[in.Index]&failed != 0 }
