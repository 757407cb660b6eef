package p21

import (
	"bytes"
	"fmt"
	"strconv"
	"unicode/utf16"
	"unicode/utf8"

	"github.com/cis2ifc/cis2ifc/pkg/internal/bulk"
	"golang.org/x/text/encoding/charmap"
)

// isPlain holds the bytes that a Part 21 string and a JSON string both spell as themselves.
var isPlain = func() (plain [256]bool) {
	for c := ' '; c <= '~'; c++ {
		plain[c] = c != '\'' && c != '"' && c != '\\'
	}
	return plain
}()

// The parts of ISO 8859 that \PA\ to \PI\ choose.
var codePages = []*charmap.Charmap{
	charmap.ISO8859_1, charmap.ISO8859_2, charmap.ISO8859_3, charmap.ISO8859_4, charmap.ISO8859_5,
	charmap.ISO8859_6, charmap.ISO8859_7, charmap.ISO8859_8, charmap.ISO8859_9,
}

func (p *parser) string(at int) int {
	in, end := p.in, at+1
	for end < len(in) && isPlain[in[end]] {
		end++
	}
	if p.peek(end) == '\'' && p.peek(end+1) != '\'' {
		p.out = append(append(append(p.out, '"'), in[at+1:end]...), '"')
		return end + 1
	}
	if end = stringEnd(in, at); end == failed {
		return p.fail(at, "this string is not closed")
	}
	raw := in[at+1 : end-1]
	if bytes.ContainsAny(raw, "\r\n") {
		return p.fail(at, "a line break in a string") // The reader takes the breaks out and tries again.
	}
	p.text = p.unescape(p.text[:0], raw)
	p.out = bulk.AppendString(p.out, bulk.View(p.text))
	return end
}

// stringEnd returns the position after the string that opens at `at`, or failed.
func stringEnd(in []byte, at int) int {
	start := at
	for at++; ; at++ {
		n := bytes.IndexByte(in[at:], '\'')
		if n < 0 {
			return failed
		}
		at += n
		doubled := at+1 < len(in) && in[at+1] == '\''
		switch {
		case endsInShift(in[start:at]) && !endsValue(in, at+1) && (!doubled || endsValue(in, at+2)):
			// Writers differ on whether the apostrophe in \S\' is doubled. This one is not.
		case doubled:
			at++
		default:
			return at + 1
		}
	}
}

func endsInShift(text []byte) bool {
	return bytes.HasSuffix(text, []byte(`\S\`)) && !bytes.HasSuffix(text, []byte(`\\S\`))
}

func endsValue(in []byte, at int) bool { return at >= len(in) || in[at] == ',' || in[at] == ')' }

// unescape decodes a string's content to UTF-8. A backslash that starts no escape, as in a path, is itself.
func (p *parser) unescape(out, raw []byte) []byte {
	page, isUTF8 := codePages[0], utf8.Valid(raw)
	p.notUnicode = p.notUnicode || !isUTF8
	for len(raw) > 0 {
		c, used := raw[0], 1
		switch {
		case c >= 0x80 && !isUTF8:
			out = utf8.AppendRune(out, charmap.Windows1252.DecodeByte(c))
		case (c == '\'' || c == '\\') && len(raw) > 1 && raw[1] == c:
			out, used = append(out, c), 2
		case c != '\\' || len(raw) < 4:
			out = append(out, c)
		case raw[1] == 'S' && raw[2] == '\\' && raw[3] < 0x80:
			out, used = utf8.AppendRune(out, page.DecodeByte(raw[3]+128)), 4
			if bytes.HasPrefix(raw[3:], []byte("''")) {
				used++
			}
		case raw[1] == 'P' && raw[3] == '\\' && int(raw[2]-'A') < len(codePages):
			page, used = codePages[raw[2]-'A'], 4
		default:
			out, used = unescapeHex(out, raw)
		}
		raw = raw[used:]
	}
	return out
}

// unescapeHex decodes \X\, \X2\ or \X4\ at the start of raw, which has four bytes or more.
func unescapeHex(out, raw []byte) (_ []byte, used int) {
	if string(raw[:3]) == `\X\` {
		if r, ok := hexAt(raw, 3, 2); ok {
			return utf8.AppendRune(out, r), 5
		}
	}
	if opening := string(raw[:4]); opening == `\X2\` || opening == `\X4\` {
		width, decoded := 2*int(raw[2]-'0'), out
		for at := 4; ; at += width {
			if bytes.HasPrefix(raw[at:], []byte(`\X0\`)) {
				return decoded, at + 4
			}
			r, ok := hexAt(raw, at, width)
			if !ok {
				break
			}
			if low, _ := hexAt(raw, at+width, width); utf16.DecodeRune(r, low) != utf8.RuneError {
				r, at = utf16.DecodeRune(r, low), at+width
			}
			decoded = utf8.AppendRune(decoded, r)
		}
	}
	return append(out, '\\'), 1
}

func hexAt(raw []byte, at, width int) (rune, bool) {
	if at+width > len(raw) {
		return 0, false
	}
	value, err := strconv.ParseUint(bulk.View(raw[at:at+width]), 16, 31)
	return rune(value), err == nil
}

// AppendString writes a Part 21 string in printable ASCII.
func AppendString(out []byte, text string) []byte {
	plain := 0
	for plain < len(text) && isPlain[text[plain]] {
		plain++
	}
	out = append(append(out, '\''), text[:plain]...)
	open := 0 // the width, in bytes, of the \X2\ or \X4\ run that is open
	for _, r := range text[plain:] {
		width := 0
		if r > 0xffff {
			width = 4 // IfcOpenShell drops surrogate pairs.
		} else if r < ' ' || r > '~' {
			width = 2
		}
		if width != open && open != 0 {
			out = append(out, `\X0\`...)
		}
		if width != open && width != 0 {
			out = append(out, '\\', 'X', byte('0'+width), '\\')
		}
		switch open = width; {
		case width != 0:
			out = fmt.Appendf(out, "%0*X", 2*width, r)
		case r == '\'' || r == '\\':
			out = append(out, byte(r), byte(r))
		default:
			out = append(out, byte(r))
		}
	}
	if open != 0 {
		out = append(out, `\X0\`...)
	}
	return append(out, '\'')
}
