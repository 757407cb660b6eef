package store

import (
	"fmt"
	"iter"

	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
)

// Instance is a handle on one instance of a store.
type Instance struct {
	Store *Store
	Kind  *Kind
	ID    int64
	Index int32 // its place in the store; -1 for None
}

// Exists is false for None.
func (in Instance) Exists() bool { return in.Kind != nil && in.Index >= 0 }

// Is tells whether it is an instance of the entity or of a subtype.
func (in Instance) Is(entity string) bool {
	if CheckNames {
		in.Store.dialect.checkEntity(entity)
	}
	return in.Kind.Is(entity)
}

// Fail keeps a fault of this instance.
func (in Instance) Fail(format string, args ...any) {
	if !in.Store.Failed() {
		in.mark(failed)
		in.Store.Fail(fmt.Errorf("#%d %s: %s", in.ID, in.Kind.Name, fmt.Sprintf(format, args...)))
	}
}

// Check keeps err, if there is one, as a fault of this instance.
func (in Instance) Check(err error) {
	if err != nil {
		in.Fail("%v", err)
	}
}

// Note tells the user something about this instance, unless the object being read has failed anyway.
func (in Instance) Note(code note.Code, format string, args ...any) {
	if !in.Store.Failed() {
		in.Store.Log.Add(code, in.ID, format, args...)
	}
}

// Get returns an attribute. It may be one that only a related entity has, such as a subtype; then it is unset.
func (in Instance) Get(name string) Value {
	if CheckNames {
		in.checkAttribute(name)
	}
	slot := in.Kind.slot(name)
	if slot < 0 {
		in.Store.lastAbsent = name
		return in.value(noSlot, "")
	}
	in.MarkRead(slot)
	tape := in.tape()
	for n := 0; n < slot && tape != ""; n++ {
		tape = tape[sizeOf(tape):]
	}
	return in.value(slot, tape)
}

// GetAny returns the first of the attributes that the instance has, for code that serves unrelated entities. The
// instance may have none of them.
func (in Instance) GetAny(names ...string) Value {
	for _, name := range names {
		if CheckNames {
			in.Store.dialect.checkAnywhere(name)
		}
		if in.Kind.slot(name) >= 0 {
			return in.Get(name)
		}
	}
	in.Store.lastAbsent = names[0]
	return in.value(noSlot, "")
}

// Values yields every attribute, with its place in Kind.Attributes.
func (in Instance) Values() iter.Seq2[int, Value] {
	return func(yield func(int, Value) bool) {
		if !in.Exists() {
			return
		}
		if CheckNames {
			in.checkLoaded()
		}
		tape := in.tape()
		for n := 0; n < len(in.Kind.Attributes) && tape != ""; n++ {
			if !yield(n, in.value(n, tape)) {
				return
			}
			tape = tape[sizeOf(tape):]
		}
	}
}

func (in Instance) tape() string {
	if !in.Kind.Loaded {
		return ""
	}
	return in.Store.tapeOf(in.Store.entries.At(int(in.Index)))
}

// Text returns an attribute that is a string or an enumeration, or "".
func (in Instance) Text(name string) string { return in.Get(name).Text() }

// Peek returns the instance that an attribute refers to, or None. It does not count that as used.
func (in Instance) Peek(name string) Instance { return in.Get(name).Peek() }

// ReadRef returns the instance that a required attribute refers to.
func (in Instance) ReadRef(name string) Instance { return in.Get(name).ReadInstance() }

// ReadOptionalRef returns the instance that an attribute refers to, or None if it is unset.
func (in Instance) ReadOptionalRef(name string) Instance {
	if v := in.Get(name); v.IsSet() {
		return v.ReadInstance()
	}
	return in.Store.None()
}

// ReadRefs returns the instances in a list, which may be unset.
func (in Instance) ReadRefs(name string) (all []Instance) {
	for v := range in.Get(name).ReadItems() {
		all = append(all, v.ReadInstance())
	}
	return all
}
