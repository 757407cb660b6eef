package bulk

import (
	"math"
	"strconv"
	"unicode"
	"unicode/utf8"
	"unsafe"
)

// View returns b as a string without copying it. The string is valid only while b is unchanged.
func View(b []byte) string { return unsafe.String(unsafe.SliceData(b), len(b)) }

// Close ends a list or object whose every member was followed by a comma.
func Close(out []byte, closing byte) []byte {
	if last := len(out) - 1; out[last] == ',' {
		out[last] = closing
		return out
	}
	return append(out, closing)
}

// AppendHead starts an entity record, up to and including its type.
func AppendHead(out []byte, id int64, kind string) []byte {
	out = strconv.AppendInt(append(out, `{"id":`...), id, 10)
	out = append(out, `,"type":"`...)
	out = append(out, kind...)
	return append(out, '"')
}

// AppendKey writes a member's name, which must need no escapes.
func AppendKey(out []byte, name string) []byte {
	out = append(out, '"')
	out = append(out, name...)
	return append(out, '"', ':')
}

// AppendRef writes a reference.
func AppendRef(out []byte, id int64) []byte {
	return append(strconv.AppendInt(append(out, `{"ref":`...), id, 10), '}')
}

// AppendString writes a JSON string. Bytes that are not UTF-8 become U+FFFD.
func AppendString(out []byte, text string) []byte {
	out = append(out, '"')
	plain := 0
	for plain < len(text) && isPlain(text[plain]) {
		plain++
	}
	out = append(out, text[:plain]...)
	for _, r := range text[plain:] {
		switch {
		case r == '"' || r == '\\':
			out = append(out, '\\', byte(r))
		case unicode.IsControl(r):
			const hex = "0123456789abcdef"
			out = append(out, '\\', 'u', '0', '0', hex[r>>4], hex[r&15])
		default:
			out = utf8.AppendRune(out, r)
		}
	}
	return append(out, '"')
}

// isPlain tells the ASCII characters that a JSON string holds as they are.
func isPlain(c byte) bool { return c >= ' ' && c <= '~' && c != '"' && c != '\\' }

// Numbers of these sizes are written without an exponent.
const (
	smallestPlain = 1e-5
	largestPlain  = 1e15
)

// AppendFloat writes a finite number with the fewest digits that read back the same.
func AppendFloat(out []byte, value float64) []byte {
	size := math.Abs(value)
	if whole := int64(value); size < largestPlain && float64(whole) == value {
		return strconv.AppendInt(out, whole, 10)
	}
	if size < smallestPlain || size >= largestPlain {
		return strconv.AppendFloat(out, value, 'e', -1, 64)
	}
	return strconv.AppendFloat(out, value, 'f', -1, 64)
}
