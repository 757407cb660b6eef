package store

import "github.com/cis2ifc/cis2ifc/pkg/internal/report/note"

// attempt is the state of the reads in progress.
type attempt struct {
	fault   error
	depth   int     // of nested calls of Try
	pending []int32 // the instances used during those calls
	used    []bool  // of each instance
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
			a.used[n] = true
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
		s.Log.Add(note.ObjectFailed, object.ID, "%s is left out: %v", object.Kind.Name, err)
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
	case !in.Exists() || a.used[in.Index]:
	case a.depth > 0:
		a.pending = append(a.pending, in.Index)
	default:
		a.used[in.Index] = true
	}
}

// Used tells whether anything was made of the instance.
func (in Instance) Used() bool { return in.Store.attempt.used[in.Index] }
