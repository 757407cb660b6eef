package bulk

import (
	"math"
	"strconv"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/stream"
	"github.com/tidwall/gjson"
)

// Record is one line of a stream, with its head read and its values still text. Its strings may point into the
// reader's buffer.
type Record struct {
	Line  string
	Type  string
	ID    int64
	Src   int64
	Also  string // a JSON list of the further types of a flattened complex instance, or ""
	Named bool   // it has attrs, not args

	idText    string
	body      string // the JSON of args or attrs
	respelled bool
	cursor    Cursor
}

// Parse reads one line as a record.
func Parse(line string) (*Record, error) {
	record := &Record{}
	if record.parseCompact(line) {
		return record, nil
	}
	return record, record.parseAnySpelling()
}

// IsEntity tells an entity from an "@" record.
func (r *Record) IsEntity() bool { return r.Type[0] != '@' }

// IsIFC tells a record that a mapper added.
func (r *Record) IsIFC() bool {
	return strings.HasPrefix(r.Type, "Ifc") || strings.HasPrefix(r.Type, "IFC")
}

// Get reads a value of an "@" record by its gjson path. The result stays valid, since such a line is a copy.
func (r *Record) Get(path string) gjson.Result { return gjson.Get(r.Line, path) }

// AppendID writes the record's number.
func (r *Record) AppendID(out []byte) []byte {
	if r.respelled {
		return strconv.AppendInt(out, r.ID, 10)
	}
	return append(out, r.idText...)
}

// Decode hands read a cursor on the record's args or attrs. The cursor takes only the compact spelling, so if read
// fails, the record is respelled and read is called once more.
func (r *Record) Decode(read func(*Cursor) error) error {
	err := r.decode(read)
	if err == nil || r.respelled {
		return err
	}
	if err := r.parseAnySpelling(); err != nil {
		return err
	}
	return r.decode(read)
}

func (r *Record) decode(read func(*Cursor) error) error {
	r.cursor = Cursor{text: r.body}
	err := read(&r.cursor)
	if err == nil && (r.cursor.bad || r.cursor.at != len(r.body)) {
		return ErrValue
	}
	return err
}

// parseCompact reads the head of an entity whose keys are in our own order, and tells whether it could.
func (r *Record) parseCompact(line string) bool {
	const opening = `{"id":`
	r.Line = line
	r.Src = 0
	r.Also = ""
	r.respelled = false
	c := Cursor{text: line}
	if !c.Take(opening) {
		return false
	}
	r.ID = c.id()
	r.idText = line[len(opening):c.at]
	if !c.Take(`,"type":"`) {
		return false
	}
	r.Type = c.until('"')
	if c.Take(`,"src":`) {
		r.Src = c.id()
	} else if c.Take(`,"also":[`) {
		bracket := c.at - 1
		c.until(']')
		r.Also = line[bracket:c.at]
	}
	r.Named = c.Take(`,"attrs":`)
	hasValues := r.Named || c.Take(`,"args":`)
	if !hasValues || c.bad || r.Type == "" || !r.IsEntity() || !strings.HasSuffix(line, "}") {
		return false
	}
	r.body = line[c.at : len(line)-1]
	return true
}

func (r *Record) parseAnySpelling() error {
	parsed, err := stream.Parse(r.Line)
	if err == nil {
		r.respell(parsed)
	}
	return err
}

// respell takes a record that gjson has read, and spells its values compactly for the cursor.
func (r *Record) respell(parsed *stream.Record) {
	*r = Record{Line: parsed.String(), Type: parsed.Type(), respelled: true}
	if !r.IsEntity() {
		return
	}
	r.ID = parsed.ID()
	r.Src = parsed.Get("src").Int()
	if also := parsed.Get("also"); also.IsArray() {
		r.Also = string(appendCompact(nil, also))
	}
	values := parsed.Get("attrs")
	r.Named = values.IsObject()
	if !r.Named {
		values = parsed.Get("args")
	}
	r.body = string(appendCompact(nil, values))
}

// appendCompact writes a value as our tools would: no spaces, whole numbers in references, and "type" first.
func appendCompact(out []byte, value gjson.Result) []byte {
	switch {
	case value.Type == gjson.String:
		return AppendString(out, value.Str)
	case value.IsArray():
		out = append(out, '[')
		for item := range value.Values() {
			out = append(appendCompact(out, item), ',')
		}
		return Close(out, ']')
	case !value.IsObject():
		return append(out, value.Raw...)
	case isReference(value):
		return AppendRef(out, value.Get("ref").Int())
	}
	out = append(out, '{')
	if typeName := value.Get("type"); typeName.Exists() {
		out = appendMember(out, "type", typeName)
	}
	for key, item := range value.All() {
		if key.Str != "type" {
			out = appendMember(out, key.Str, item)
		}
	}
	return Close(out, '}')
}

func appendMember(out []byte, key string, value gjson.Result) []byte {
	out = append(AppendString(out, key), ':')
	return append(appendCompact(out, value), ',')
}

func isReference(object gjson.Result) bool {
	id := object.Get("ref")
	whole := id.Type == gjson.Number && id.Num == math.Trunc(id.Num)
	return whole && id.Num >= 0 && id.Num <= stream.MaxID && len(object.Map()) == 1
}
