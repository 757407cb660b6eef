package physical

import (
	"cmp"
	"slices"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2/facts"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// mostInMechanism bounds the fasteners of one mechanism. A real one has a bolt and a few nuts and washers.
const mostInMechanism = 100

var fastenerEntities = []entityClass{
	{"fastener_simple_bolt", steel.Bolt},
	{"fastener_simple_stud", steel.Bolt},
	{"fastener_simple_shear_connector", steel.Stud},
	{"fastener_simple_screw", steel.Screw},
	{"fastener_simple_nail", steel.Nail},
	{"fastener_simple_pin", steel.Pin},
}

// boltReader reads fastener mechanisms: a bolt, stud, screw, nail or pin, with its nuts and washers.
type boltReader struct {
	model  *cis2.Model
	facts  *facts.Reader
	shapes *shapeReader
	known  map[int32]*steel.Type
}

// mechanism is a fastener_mechanism with its fasteners.
type mechanism struct {
	source    store.Instance
	fasteners []store.Instance
	main      store.Instance // the first that is no nut or washer, if there is one
}

// isFitting tells a nut or a washer.
func isFitting(in store.Instance) bool {
	return in.Is("fastener_simple_nut") || in.Is("fastener_simple_washer")
}

// read returns the type of a mechanism, or nil after a fault. Its axis is x, and the origin is under its head.
func (r boltReader) read(in store.Instance) *steel.Type {
	if t := r.known[in.Index]; t != nil {
		return t
	}
	m := mechanism{source: in, fasteners: in.ReadRefs("fasteners")}
	if len(m.fasteners) == 0 || len(m.fasteners) > mostInMechanism {
		in.Fail("it needs from 1 to %d fasteners", mostInMechanism)
		return nil
	}
	firstShank := slices.IndexFunc(m.fasteners, func(f store.Instance) bool { return !isFitting(f) })
	m.main = m.fasteners[max(0, firstShank)]

	class, _ := classByEntity(m.main, fastenerEntities)
	t := &steel.Type{Class: cmp.Or(class, steel.Fastener)}
	t.Makeup.Material = cmp.Or(r.facts.MaterialOf(m.main), r.facts.MaterialOf(in))
	t.Data = r.facts.Describe(m.main)
	r.readShape(t, m)
	if r.model.Store.Failed() {
		return nil
	}
	r.describe(t, m)
	t, _ = r.shapes.intern(t)
	r.known[in.Index] = t
	return t
}

func (r boltReader) readShape(t *steel.Type, m mechanism) {
	if m.main.Is("fastener_complex") {
		shape := r.shapes.explicitShape(m.main.ReadRef("fastener_shape"))
		t.Body = &shape
		return
	}
	t.Diameter = m.main.Get("nominal_diameter").ReadSize()
	t.Length = cmp.Or(m.main.Get("nominal_length").ReadOptionalSize(), m.main.Get("length_of_shank").ReadOptionalSize())
	t.Body = boltShape{model: r.model, diameter: t.Diameter, length: t.Length}.read(m)
}

func (r boltReader) describe(t *steel.Type, m mechanism) {
	t.Name = fastenerName(t, m.main)
	t.Data.Merge(r.facts.Describe(m.source))
	t.Data.Add(r.facts.Attributes("CIS2_FastenerMechanism", m.source))
	for _, in := range m.fasteners {
		setName := "CIS2_Fastener"
		switch {
		case in.Is("fastener_simple_nut"):
			setName = "CIS2_Nut"
			t.Nuts++
		case in.Is("fastener_simple_washer"):
			setName = "CIS2_Washer"
			t.Washers++
		}
		t.Data.Add(r.facts.Attributes(setName, in))
	}
}

// fastenerName is like "Bolt 8.8 20x60".
func fastenerName(t *steel.Type, main store.Instance) string {
	words := []string{main.Text("item_name"), main.Text("fastener_grade")}
	if t.Length > 0 {
		words = append(words, spellSize(t.Diameter)+"x"+spellSize(t.Length))
	}
	return strings.Join(slices.DeleteFunc(words, func(word string) bool { return word == "" }), " ")
}
