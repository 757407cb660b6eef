package testmodel

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"regexp"
	"strconv"
	"strings"
)

var (
	dataSection     = regexp.MustCompile(`(?s)^(.*?\bDATA;)(.*)(ENDSEC;.*)$`)
	instancePattern = regexp.MustCompile(`#(\d+)\s*=\s*((?:'[^']*'|[^';])*);`)
	textOrReference = regexp.MustCompile(`'[^']*'|#\d+`)
	textOrReal      = regexp.MustCompile(`'[^']*'|[-+]?\d+\.\d*(?:E[-+]?\d+)?`)

	// sharedEntity matches what a model has once, however large it is.
	sharedEntity = regexp.MustCompile(
		`(^|[()])(STRUCTURE|MATERIAL\w*|SECTION_PROFILE\w*|\w*_CONTEXT|NAMED_UNIT|DIMENSIONAL_EXPONENTS)\(`)
)

// original is an instance of the structure that is repeated. Its text is divided at its references.
type original struct {
	id         int
	text       string
	pieces     []string // one more than the references
	references []int
	isShared   bool
}

func (o *original) has(entity string) bool { return strings.Contains(o.text, entity) }

// repeater writes copies of a structure.
type repeater struct {
	out       *bufio.Writer
	originals []*original
	byID      map[int]*original
	highest   int // of the originals' numbers

	copies int // finished so far
	offset int // of the present copy's numbers
	last   int // the highest number in use
}

// Repeat writes the structure of a CIS/2 file over and over, until it is about so many bytes. Each copy has its own
// instance numbers, its own place, and its own lengths of straight bars. All share the units, materials and sections.
func Repeat(out io.Writer, source string, size int64) error {
	sections := dataSection.FindStringSubmatch(source)
	if sections == nil {
		return errors.New("the structure has no DATA section")
	}
	counted := &meter{out: out}
	r := &repeater{out: bufio.NewWriter(counted), byID: map[int]*original{}}
	if r.read(sections[2]) == 0 {
		return errors.New("the structure has nothing to repeat")
	}
	r.print(sections[1] + "\n")
	for r.copies == 0 || counted.size < size {
		r.writeCopy()
		if err := r.out.Flush(); err != nil {
			return err
		}
	}
	r.print(sections[3])
	return r.out.Flush()
}

// read takes the instances of a DATA section, and counts those that each copy has for itself.
func (r *repeater) read(data string) (own int) {
	for _, match := range instancePattern.FindAllStringSubmatch(data, -1) {
		o := &original{text: match[2], isShared: sharedEntity.MatchString(match[2])}
		o.id, _ = strconv.Atoi(match[1])
		from := 0
		for _, at := range textOrReference.FindAllStringIndex(o.text, -1) {
			if id, err := strconv.Atoi(o.text[at[0]+1 : at[1]]); err == nil {
				o.pieces = append(o.pieces, o.text[from:at[0]])
				o.references = append(o.references, id)
				from = at[1]
			}
		}
		o.pieces = append(o.pieces, o.text[from:])
		r.originals = append(r.originals, o)
		r.byID[o.id] = o
		r.highest = max(r.highest, o.id)
		if !o.isShared {
			own++
		}
	}
	return own
}

func (r *repeater) writeCopy() {
	r.offset = r.last
	r.last += r.highest
	for _, o := range r.originals {
		if r.copies == 0 || !o.isShared {
			r.write(r.numberOf(o.id), r.spell(o, r.targetsOf(o)))
		}
	}
	r.copies++
}

func (r *repeater) print(text string) { _, _ = r.out.WriteString(text) } // Flush reports the error.

func (r *repeater) write(id int, text string) { r.print(fmt.Sprintf("#%d=%s;\n", id, text)) }

// add writes an instance that the structure does not have, and returns its number.
func (r *repeater) add(text string) int {
	r.last++
	r.write(r.last, text)
	return r.last
}

// numberOf returns the number that an original has in the present copy.
func (r *repeater) numberOf(id int) int {
	if o := r.byID[id]; o != nil && o.isShared {
		return id
	}
	return id + r.offset
}

// spell returns an original's text, with each reference as a function gives it.
func (r *repeater) spell(o *original, target func(id int) int) string {
	text := []byte(o.pieces[0])
	for n, id := range o.references {
		text = strconv.AppendInt(append(text, '#'), int64(target(id)), 10)
		text = append(text, o.pieces[n+1]...)
	}
	return string(text)
}

// targetsOf returns what an original refers to in the present copy. A length or a place that changes is written anew,
// since other instances may share the old one.
func (r *repeater) targetsOf(o *original) func(id int) int {
	switch {
	case r.copies == 0:
	case o.has("PART_PRISMATIC_SIMPLE(") && !o.has("_CURVED("):
		return r.replacing("LENGTH_MEASURE_WITH_UNIT(", r.lengthened)
	case o.has("COORD_SYSTEM_CARTESIAN_3D(") && !o.has("COORD_SYSTEM_CHILD("):
		return r.replacing("AXIS2_PLACEMENT_3D(", func(axes *original) string {
			return r.spell(axes, r.replacing("CARTESIAN_POINT(", r.moved))
		})
	}
	return r.numberOf
}

// replacing returns references that lead to a changed instance in place of each of an entity.
func (r *repeater) replacing(entity string, changed func(*original) string) func(id int) int {
	return func(id int) int {
		if o := r.byID[id]; o != nil && o.has(entity) {
			return r.add(changed(o))
		}
		return r.numberOf(id)
	}
}

func (r *repeater) lengthened(measure *original) string {
	const growth = 1e-4 // for each copy: enough to tell bars of 100 mm apart
	return withReals(r.spell(measure, r.numberOf), func(_ int, length float64) float64 {
		return length * (1 + growth*float64(r.copies))
	})
}

func (r *repeater) moved(point *original) string {
	const perRow, pitch = 25, 1000 // The pitch is in the file's unit, so copies in millimetres overlap.
	steps := []int{r.copies % perRow, r.copies / perRow, 0}
	return withReals(point.text, func(n int, coordinate float64) float64 {
		return coordinate + pitch*float64(steps[n%len(steps)])
	})
}

// withReals returns an instance's text with each of its reals changed. They are counted from 0.
func withReals(text string, change func(n int, value float64) float64) string {
	count := 0
	return textOrReal.ReplaceAllStringFunc(text, func(token string) string {
		value, err := strconv.ParseFloat(token, 64)
		if err != nil {
			return token
		}
		count++
		return strconv.FormatFloat(change(count-1, value), 'f', 6, 64)
	})
}
