package wire

import (
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/tidwall/gjson"
)

// Limits on what a record may hold.
const (
	MaxDepth = 64
	MaxID    = 1 << 53 // the largest integer that jq keeps exactly
)

// Record is one line of a stream. Its strings point into the reader's buffer.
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

// IsEntity tells an entity from an "@" record.
func (r *Record) IsEntity() bool { return r.Type[0] != '@' }

// IsIFC tells a record that a mapper added.
func (r *Record) IsIFC() bool {
	return strings.HasPrefix(r.Type, "Ifc") || strings.HasPrefix(r.Type, "IFC")
}

// AppendID writes the record's number.
func (r *Record) AppendID(out []byte) []byte {
	if r.respelled {
		return strconv.AppendInt(out, r.ID, 10)
	}
	return append(out, r.idText...)
}

// Decode hands read a cursor on the record's args or attrs. The cursor takes only the spelling that our tools
// write, so if read fails, the record is respelled and read is called once more.
func (r *Record) Decode(read func(*Cursor) error) error {
	for {
		r.cursor = Cursor{text: r.body}
		err := read(&r.cursor)
		if err == nil && (r.cursor.bad || r.cursor.at != len(r.body)) {
			err = ErrValue
		}
		if err == nil || r.respelled {
			return err
		}
		if err := r.parseAnySpelling(); err != nil {
			return err
		}
	}
}

func (r *Record) parse(line string) error {
	r.Line, r.Src, r.Also, r.respelled = line, 0, "", false
	if r.parseOwnSpelling() {
		return nil
	}
	return r.parseAnySpelling()
}

func (r *Record) parseOwnSpelling() bool {
	c := Cursor{text: r.Line}
	if !c.Take(`{"id":`) {
		return false
	}
	r.ID = c.digits()
	if r.idText = c.text[len(`{"id":`):c.at]; !c.Take(`,"type":"`) {
		return false
	}
	r.Type = c.until('"')
	if c.Take(`,"src":`) {
		r.Src = c.digits()
	} else if c.Take(`,"also":[`) {
		start := c.at - 1
		c.until(']')
		r.Also = c.text[start:c.at]
	}
	r.Named = c.Take(`,"attrs":`)
	if !r.Named && !c.Take(`,"args":`) || c.bad || r.Type == "" || r.Type[0] == '@' || !strings.HasSuffix(r.Line, "}") {
		return false
	}
	r.body = r.Line[c.at : len(r.Line)-1]
	return true
}

func (r *Record) parseAnySpelling() error {
	if err := validate(r.Line); err != nil {
		return err
	}
	var id, kind, src, also, args, attrs gjson.Result
	fields := map[string]*gjson.Result{"id": &id, "type": &kind, "src": &src, "also": &also, "args": &args, "attrs": &attrs}
	for key, value := range gjson.Parse(r.Line).All() {
		if field := fields[key.Str]; field != nil {
			*field = value
		}
	}
	r.Type, r.ID, r.Src, r.Named, r.respelled = kind.Str, id.Int(), src.Int(), attrs.IsObject(), true
	if also.IsArray() {
		r.Also = string(appendRespelled(nil, also))
	}
	if r.Named {
		r.body = string(appendRespelled(nil, attrs))
	} else {
		r.body = string(appendRespelled(nil, args))
	}
	switch {
	case r.Type == "":
		return errors.New(`the record has no "type"`)
	case !r.IsEntity():
		return nil
	case !isID(id):
		return fmt.Errorf(`%s needs an "id" from 0 to 2^53`, note.Short(r.Type))
	case r.Named == args.IsArray():
		return fmt.Errorf(`#%d %s needs either an "args" list or an "attrs" object`, r.ID, note.Short(r.Type))
	}
	return nil
}

func isID(value gjson.Result) bool {
	return value.Type == gjson.Number && value.Num == math.Trunc(value.Num) && value.Num >= 0 && value.Num <= MaxID && value.Int() <= MaxID
}

// validate bounds the depth first, since gjson recurses.
func validate(line string) error {
	depth, quoted := 0, false
	for at := 0; at < len(line); at++ {
		switch c := line[at]; {
		case c == '\\':
			at++
		case c == '"':
			quoted = !quoted
		case quoted:
		case c == '[' || c == '{':
			if depth++; depth > MaxDepth+4 {
				return errTooDeep
			}
		case c == ']' || c == '}':
			depth--
		}
	}
	if !gjson.Valid(line) || !gjson.Parse(line).IsObject() {
		return fmt.Errorf("not a JSON object: %s", note.Short(line))
	}
	return nil
}

// appendRespelled writes a value as our tools would: no spaces, and "type" before "value".
func appendRespelled(out []byte, value gjson.Result) []byte {
	switch {
	case value.Type == gjson.String:
		return AppendString(out, value.Str)
	case value.IsArray():
		out = append(out, '[')
		for item := range value.Values() {
			out = append(appendRespelled(out, item), ',')
		}
		return Close(out, ']')
	case !value.IsObject():
		return append(out, value.Raw...)
	}
	if id := value.Get("ref"); isID(id) && len(value.Map()) == 1 {
		return AppendRef(out, id.Int())
	}
	out = append(out, '{')
	kind := value.Get("type")
	if kind.Exists() {
		out = append(appendRespelled(append(out, `"type":`...), kind), ',')
	}
	for key, item := range value.All() {
		if key.Str != "type" {
			out = append(appendRespelled(append(AppendString(out, key.Str), ':'), item), ',')
		}
	}
	return Close(out, '}')
}

// Parse reads one line as a record.
func Parse(line string) (*Record, error) {
	record := &Record{}
	return record, record.parse(line)
}
