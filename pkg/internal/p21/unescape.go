package p21

import (
	"bytes"
	"strconv"
	"unicode/utf16"
	"unicode/utf8"

	"github.com/cis2ifc/cis2ifc/pkg/internal/bulk"
	"golang.org/x/text/encoding/charmap"
)

// The parts of ISO 8859 that \PA\ to \PI\ choose.
var codePages = []*charmap.Charmap{
	charmap.ISO8859_1, charmap.ISO8859_2, charmap.ISO8859_3, charmap.ISO8859_4, charmap.ISO8859_5,
	charmap.ISO8859_6, charmap.ISO8859_7, charmap.ISO8859_8, charmap.ISO8859_9,
}

const (
	shortestEscape = len(`\S\a`)
	upperHalf      = 0x80 // what \S\ adds to a character
)

func isASCII(c byte) bool { return c < utf8.RuneSelf }

// unescape decodes a string's content to UTF-8. A backslash that starts no escape, as in a path, is itself.
func (p *parser) unescape(out, raw []byte) []byte {
	page := codePages[0]
	isUTF8 := utf8.Valid(raw)
	p.notUnicode = p.notUnicode || !isUTF8
	for len(raw) > 0 {
		used := 1
		switch c := raw[0]; {
		case !isASCII(c) && !isUTF8:
			out = utf8.AppendRune(out, charmap.Windows1252.DecodeByte(c))
		case (c == '\'' || c == '\\') && len(raw) > 1 && raw[1] == c:
			out = append(out, c)
			used = 2
		case c != '\\' || len(raw) < shortestEscape:
			out = append(out, c)
		case raw[1] == 'S' && raw[2] == '\\' && isASCII(raw[3]):
			out = utf8.AppendRune(out, page.DecodeByte(raw[3]+upperHalf))
			used = len(`\S\a`)
			if bytes.HasPrefix(raw[3:], []byte("''")) {
				used++
			}
		case raw[1] == 'P' && raw[3] == '\\' && int(raw[2]-'A') < len(codePages):
			page = codePages[raw[2]-'A']
			used = len(`\PA\`)
		default:
			out, used = unescapeHex(out, raw)
		}
		raw = raw[used:]
	}
	return out
}

// unescapeHex decodes \X\, \X2\ or \X4\ at the start of raw, which is no shorter than an escape.
func unescapeHex(out, raw []byte) (_ []byte, used int) {
	if bytes.HasPrefix(raw, []byte(`\X\`)) {
		if r, ok := hexAt(raw, len(`\X\`), 2); ok {
			return utf8.AppendRune(out, r), len(`\X\00`)
		}
	}
	for _, run := range []hexRun{twoBytes, fourBytes} {
		if decoded, used := run.decode(out, raw); used > 0 {
			return decoded, used
		}
	}
	return append(out, '\\'), 1
}

// decode appends the characters of the run that raw starts with. If it starts with none, used is 0.
func (run hexRun) decode(out, raw []byte) (_ []byte, used int) {
	if !bytes.HasPrefix(raw, []byte(run.opening)) {
		return out, 0
	}
	at := len(run.opening)
	for !bytes.HasPrefix(raw[at:], []byte(runClosing)) {
		r, ok := hexAt(raw, at, run.digits)
		if !ok {
			return out, 0
		}
		at += run.digits
		low, _ := hexAt(raw, at, run.digits)
		if pair := utf16.DecodeRune(r, low); pair != utf8.RuneError {
			r = pair
			at += run.digits
		}
		out = utf8.AppendRune(out, r)
	}
	return out, at + len(runClosing)
}

func hexAt(raw []byte, at, digits int) (rune, bool) {
	const runeBits = 31
	if at+digits > len(raw) {
		return 0, false
	}
	value, err := strconv.ParseUint(bulk.View(raw[at:at+digits]), 16, runeBits)
	return rune(value), err == nil
}
