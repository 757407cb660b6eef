package physical

import (
	"cmp"
	"slices"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/assume"
	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2/facts"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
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

// boltReader reads fastener mechanisms: bolts, studs, screws, nails or pins, with their nuts and washers.
type boltReader struct {
	model  *cis2.Model
	facts  *facts.Reader
	shapes *shapeReader
	known  map[int32][]bolt
}

// bolt is one product of a mechanism. Its axis is x, and its origin is under its head.
type bolt struct {
	fastener *steel.Type
	along    float64            // from the mechanism's origin
	axis     *assume.Convention // says which way it runs; nil if its shape has coordinates of its own
}

// boltSet is a fastener with the nuts and washers that are on it.
type boltSet struct {
	mechanism    store.Instance
	main         placedFastener // the one that is no nut or washer, if there is one
	fasteners    []placedFastener
	hasPositions bool
}

// placedFastener is a fastener, and its position along the mechanism's x.
type placedFastener struct {
	source   store.Instance
	position float64
}

// isFitting tells a nut or a washer.
func isFitting(in store.Instance) bool {
	return in.Is("fastener_simple_nut") || in.Is("fastener_simple_washer")
}

// read returns the bolts of a joint system's mechanism, which mostly has one. After a fault, it has one without a body.
func (r boltReader) read(system store.Instance) []bolt {
	mechanism := system.Peek("mechanism")
	if bolts, known := r.known[mechanism.Index]; known {
		return bolts
	}
	var sets []boltSet
	if !tryBody(system, "a fastener", func() { sets = readBoltSets(system.ReadRef("mechanism")) }) {
		t, _ := r.shapes.intern(&steel.Type{Class: steel.Fastener, Name: mechanism.GetAny("item_name").Text()})
		return []bolt{{fastener: t}}
	}
	bolts := make([]bolt, len(sets))
	for n, set := range sets {
		bolts[n] = bolt{fastener: r.typeOf(set, n == 0), along: set.main.position, axis: axisConvention(set.main.source)}
	}
	r.known[mechanism.Index] = bolts
	return bolts
}

func axisConvention(fastener store.Instance) *assume.Convention {
	switch {
	case fastener.Is("fastener_complex") || fastener.Is("fastener_simple_curved"):
		return nil
	case fastener.Is("fastener_simple_shear_connector"):
		return assume.StudAxis
	}
	return assume.BoltAxis
}

// readBoltSets gives each nut and washer to the fastener before it in the list, or else to the first.
func readBoltSets(mechanism store.Instance) (sets []boltSet) {
	fasteners := mechanism.ReadRefs("fasteners")
	if len(fasteners) == 0 || len(fasteners) > mostInMechanism {
		mechanism.Fail("it needs from 1 to %d fasteners", mostInMechanism)
		return nil
	}
	positions := slices.Collect(mechanism.Get("fastener_positions").ReadItems())
	if len(positions) > 0 && len(positions) != len(fasteners) {
		mechanism.Note(note.DataFailed, "fastener_positions are ignored, since there is not one for each fastener")
	}
	hasPositions := len(positions) == len(fasteners)
	for n, in := range fasteners {
		f := placedFastener{source: in}
		if hasPositions {
			f.position = positions[n].ReadLength()
		}
		if n == 0 || !isFitting(in) && !isFitting(sets[len(sets)-1].main.source) {
			first := placedFastener{source: in}
			sets = append(sets, boltSet{mechanism: mechanism, main: first, hasPositions: hasPositions})
		}
		set := &sets[len(sets)-1]
		set.fasteners = append(set.fasteners, f)
		if !isFitting(in) {
			set.main = f
		}
	}
	return sets
}

func (r boltReader) typeOf(set boltSet, isFirst bool) *steel.Type {
	main := set.main.source
	class, _ := classByEntity(main, fastenerEntities)
	t := &steel.Type{Class: cmp.Or(class, steel.Fastener)}
	t.Makeup.Material = cmp.Or(r.facts.MaterialOf(main), r.facts.MaterialOf(set.mechanism))
	t.Data = r.facts.Describe(main)
	shape := boltShape{model: r.model, shapes: r.shapes}
	tryBody(main, "a fastener", func() {
		shape.diameter, shape.length = readShank(main)
		if r.model.Store.Failed() {
			return
		}
		t.Diameter, t.Length = shape.diameter, shape.length
		if !isFirst && !set.hasPositions && !main.Is("fastener_complex") {
			main.Fail("its mechanism has another like it, and gives them no positions")
		}
		if drawn := shape.read(set); !r.model.Store.Failed() {
			t.Body = drawn
		}
	})
	r.describe(t, set)
	t, isNew := r.shapes.intern(t)
	if isNew {
		t.Grade = main.Text("fastener_grade")
		t.FastenerWeight = r.weight(t)
	}
	return t
}

// weight returns that of a fastener as it is drawn, or 0 if that is not known.
func (r boltReader) weight(t *steel.Type) float64 {
	if t.Body == nil {
		return 0
	}
	volume := t.Body.Volume()
	if len(t.Body.Cuts) > 0 {
		cut := *t.Body // Settle changes its body.
		settled, _ := cut.Settle(r.model.Fine.Tolerance)
		volume = settled.Net
	}
	density, _ := r.shapes.density(t.Makeup.Material)
	return volume * density
}

// readShank returns the sizes of a simple fastener. An unknown one is 0.
func readShank(in store.Instance) (diameter, length float64) {
	if in.Is("fastener_complex") {
		return 0, 0
	}
	size := func(name string) float64 { return in.Get(name).ReadOptionalSize() }
	diameter, length = in.Get("nominal_diameter").ReadSize(), size("nominal_length")
	if length == 0 {
		length = size("thread_length_1") + size("length_of_shank") + size("thread_length_2")
	}
	return diameter, length
}

func (r boltReader) describe(t *steel.Type, set boltSet) {
	t.Name = fastenerName(t, set.main.source)
	t.Data.Merge(r.facts.Describe(set.mechanism))
	t.Data.Add(r.facts.Attributes("CIS2_FastenerMechanism", set.mechanism))
	for _, f := range set.fasteners {
		setName := "CIS2_Fastener"
		switch {
		case f.source.Is("fastener_simple_nut"):
			setName = "CIS2_Nut"
			t.Nuts++
		case f.source.Is("fastener_simple_washer"):
			setName = "CIS2_Washer"
			t.Washers++
		}
		properties := r.facts.Attributes(setName, f.source)
		if material := r.facts.MaterialOf(f.source); material != nil && material != t.Makeup.Material {
			properties.Add(steel.Words("Material", material.Name))
			f.source.Note(note.AttributeIgnored,
				"a nut's or washer's material_definition is only a property, since it is one product with its bolt")
		}
		t.Data.Add(properties)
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
