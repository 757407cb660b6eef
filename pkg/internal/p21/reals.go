package p21

import (
	"errors"
	"strconv"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/bulk"
	"github.com/cis2ifc/cis2ifc/pkg/internal/schema"
	"github.com/tidwall/gjson"
)

// jq writes 36.0 as 36, which Part 21 takes for an integer. Where no schema table says that an argument is real,
// step2json says so in a "@reals" record before the instance, and json2step heeds that until another replaces it.

// argumentSet has a bit for each of the first 64 arguments of an entity. Those of a complex instance are counted
// through all its parts, and a typed value counts as an entity with one argument.
type argumentSet uint64

const firstArgument argumentSet = 1

const argumentsInASet = 64

func (set argumentSet) has(n int) bool { return set>>n&1 != 0 }

// realWatch follows the parser, and sees which arguments hold reals.
type realWatch struct {
	schema   *schema.Schema // may be nil
	byName   map[string]*realArguments
	touched  []*realArguments // by the current instance
	started  int              // how many of its arguments
	argument watchedArgument
}

// watchedArgument is the argument that the parser is in.
type watchedArgument struct {
	of  *realArguments
	bit argumentSet
}

// realArguments is what is known of one entity or type.
type realArguments struct {
	name            string
	byTable         argumentSet // reals by the schema's table
	announced       argumentSet // reals by the last "@reals" record
	reals, integers argumentSet // in the current instance
}

func newRealWatch(s *schema.Schema) *realWatch {
	return &realWatch{schema: s, byName: map[string]*realArguments{}}
}

// startInstance forgets the instance before.
func (w *realWatch) startInstance(entity []byte) {
	for _, known := range w.touched {
		known.reals = 0
		known.integers = 0
	}
	w.touched = w.touched[:0]
	w.started = 0
	w.argument = watchedArgument{of: w.lookUp(entity)}
}

// startTyped returns the argument to go back to after the typed value.
func (w *realWatch) startTyped(name []byte) (outer watchedArgument) {
	outer = w.argument
	w.argument = watchedArgument{w.lookUp(name), firstArgument}
	return outer
}

func (w *realWatch) endTyped(outer watchedArgument) { w.argument = outer }

// nextArgument comes before each argument of the instance.
func (w *realWatch) nextArgument() {
	w.argument.bit = firstArgument << w.started
	w.started++
}

func (w *realWatch) sawNumber(isReal bool) {
	known := w.argument.of
	if known.reals|known.integers == 0 && w.argument.bit != 0 {
		w.touched = append(w.touched, known)
	}
	if isReal {
		known.reals |= w.argument.bit
	} else {
		known.integers |= w.argument.bit
	}
}

func (w *realWatch) lookUp(name []byte) *realArguments {
	known := w.byName[string(name)]
	if known == nil {
		known = &realArguments{name: string(name), byTable: realsByTable(string(name), w.schema)}
		w.byName[known.name] = known
	}
	return known
}

func realsByTable(name string, s *schema.Schema) (reals argumentSet) {
	if s == nil {
		return 0
	}
	if holdsReals(s.Type(name)) {
		return firstArgument
	}
	if layout, err := newLayout(name, s); err == nil {
		for n, attribute := range layout.Attributes {
			if holdsReals(attribute.Type) {
				reals |= firstArgument << n
			}
		}
	}
	return reals
}

func holdsReals(t *schema.Type) bool {
	return t != nil && (t.Kind == schema.Real || holdsReals(t.Element))
}

// announcements returns the lines that must come before the current instance. There seldom are any.
func (w *realWatch) announcements() (lines []byte) {
	for _, known := range w.touched {
		reals := (known.announced | known.reals) &^ (known.integers | known.byTable)
		if reals == known.announced {
			continue
		}
		known.announced = reals
		lines = append(lines, `{"type":"@reals","of":`...)
		lines = bulk.AppendString(lines, known.name)
		lines = append(lines, `,"args":[`...)
		for n := range argumentsInASet {
			if reals.has(n) {
				lines = append(strconv.AppendInt(lines, int64(n), 10), ',')
			}
		}
		lines = append(bulk.Close(lines, ']'), "}\n"...)
	}
	return lines
}

// TakeReals heeds a "@reals" record.
func (s *Speller) TakeReals(record string) error {
	var reals argumentSet
	for _, n := range gjson.Get(record, "args").Array() {
		if n.Type != gjson.Number || n.Num < 0 || n.Num >= argumentsInASet {
			return errors.New(`the "args" of @reals must be positions from 0 to 63`)
		}
		reals |= firstArgument << n.Int()
	}
	s.reals[strings.ToUpper(gjson.Get(record, "of").Str)] = reals
	return nil
}

// anyReals is the type of an argument that was announced: a real, or lists of them to any depth.
var anyReals = func() *schema.Type {
	t := &schema.Type{Kind: schema.Real}
	t.Element = t
	return t
}()

// asAnnounced returns the type to check the nth argument by. Only a NUMBER may be either a real or an integer.
func (s *Speller) asAnnounced(t *schema.Type, upperName string, n int) *schema.Type {
	if t.Kind != schema.Number || !s.reals[upperName].has(n) {
		return t
	}
	asReal := *t
	asReal.Kind = schema.Real
	return &asReal
}
