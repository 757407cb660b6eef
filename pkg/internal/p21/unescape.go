package p21

import (
	"bytes"
	"regexp"
	"strconv"
	"unicode/utf16"
	"unicode/utf8"

	"github.com/cis2ifc/cis2ifc/pkg/internal/bulk"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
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

// asUTF8 returns raw text as it is if it is UTF-8, and otherwise reads it as Windows-1252.
func (p *parser) asUTF8(raw []byte) []byte {
	if utf8.Valid(raw) {
		return raw
	}
	p.notUnicode = true
	var text []byte
	for _, c := range raw {
		r := charmap.Windows1252.DecodeByte(c)
		if r == utf8.RuneError { // Windows reads the five bytes without a character as controls, and so loses none.
			r = rune(c)
		}
		text = utf8.AppendRune(text, r)
	}
	return text
}

var (
	// driveAndFolder is a path such as D:\PA\jobs, which as an escape would choose a page and not use it.
	driveAndFolder = regexp.MustCompile(`^[A-Za-z]:\\P[A-I]\\[^\\]*$`)
	brokenRun      = regexp.MustCompile(`\\X[24]\\[[:xdigit:]]{2}|\\X0\\`)
	shortEscape    = regexp.MustCompile(`\\(\\|S\\.|P[A-I]\\|X\\[[:xdigit:]]{2})`)
)

// unescape decodes a string's content to UTF-8.
func (p *parser) unescape(out, raw []byte) []byte {
	raw = p.asUTF8(raw)
	if p.transcoded && bytes.Contains(raw, []byte(string(utf8.RuneError))) {
		p.remark(note.TextMalformed, "a text has bytes that are not of the given --encoding, and they are lost")
	}
	if text, ok := decodeEscapes(out, raw); ok && !driveAndFolder.Match(raw) {
		return text
	}
	text := decodeBare(out, raw)
	switch {
	case brokenRun.Match(text):
		p.remark(note.TextMalformed, `a text has a broken \X2\ or \X4\ escape, which is kept as it is written`)
	case shortEscape.Match(text):
		p.remark(note.BackslashesBare, "a text has a backslash that starts no escape, so all of them are kept")
	}
	return text
}

// decodeEscapes decodes a string's content, and tells whether every backslash started an escape.
func decodeEscapes(out, raw []byte) (_ []byte, ok bool) {
	page := codePages[0]
	for len(raw) > 0 {
		used := 1
		switch c := raw[0]; {
		case (c == '\'' || c == '\\') && len(raw) > 1 && raw[1] == c:
			out = append(out, c)
			used = 2
		case c != '\\':
			out = append(out, c)
		case len(raw) < shortestEscape:
			return nil, false
		case raw[1] == 'P' && raw[3] == '\\' && int(raw[2]-'A') < len(codePages):
			page = codePages[raw[2]-'A']
			used = len(`\PA\`)
		case raw[1] == 'S':
			out, used = decodeShift(out, raw, page)
		case raw[1] == 'X' && raw[2] == '\\':
			out, used = decodeByte(out, raw)
		default:
			out, used = decodeRun(out, raw)
		}
		if used == 0 {
			return nil, false
		}
		raw = raw[used:]
	}
	return out, true
}

// decodeBare decodes the content of a string whose writer did not double backslashes, as in a path. There \S\ or \X\
// may be a folder. Only a whole \X2\ or \X4\ run is no accident.
func decodeBare(out, raw []byte) []byte {
	for len(raw) > 0 {
		var used int
		if out, used = decodeRun(out, raw); used == 0 {
			out = append(out, raw[0])
			used = 1
			if bytes.HasPrefix(raw, []byte("''")) {
				used++
			}
		}
		raw = raw[used:]
	}
	return out
}

// Each of the following appends what the escape at the start of raw stands for. If that is no such escape, used is 0.

func decodeShift(out, raw []byte, page *charmap.Charmap) (_ []byte, used int) {
	shifted := raw[len(`\S\`):]
	r := page.DecodeByte(shifted[0] + upperHalf)
	if raw[2] != '\\' || !isASCII(shifted[0]) || r == utf8.RuneError {
		return out, 0
	}
	if bytes.HasPrefix(shifted, []byte("''")) {
		return utf8.AppendRune(out, r), len(`\S\''`)
	}
	return utf8.AppendRune(out, r), len(`\S\a`)
}

func decodeByte(out, raw []byte) (_ []byte, used int) {
	r, ok := hexAt(raw, len(`\X\`), 2)
	if !ok {
		return out, 0
	}
	return utf8.AppendRune(out, r), len(`\X\00`)
}

func decodeRun(out, raw []byte) (_ []byte, used int) {
	run := twoBytes
	if !bytes.HasPrefix(raw, []byte(run.opening)) {
		run = fourBytes
	}
	if !bytes.HasPrefix(raw, []byte(run.opening)) {
		return out, 0
	}
	text := out
	at := len(run.opening)
	for !bytes.HasPrefix(raw[at:], []byte(runClosing)) {
		r, ok := hexAt(raw, at, run.digits)
		at += run.digits
		if utf16.IsSurrogate(r) {
			low, _ := hexAt(raw, at, run.digits)
			at += run.digits
			r = utf16.DecodeRune(r, low)
			ok = r != utf8.RuneError
		}
		if !ok || !utf8.ValidRune(r) {
			return out, 0
		}
		text = utf8.AppendRune(text, r)
	}
	return text, at + len(runClosing)
}

func hexAt(raw []byte, at, digits int) (rune, bool) {
	const runeBits = 31
	if at+digits > len(raw) {
		return 0, false
	}
	value, err := strconv.ParseUint(bulk.View(raw[at:at+digits]), 16, runeBits)
	return rune(value), err == nil
}
