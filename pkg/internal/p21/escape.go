package p21

import "fmt"

// hexRun is a way to spell characters in hexadecimal. Its zero value stands for plain text.
type hexRun struct {
	opening string
	digits  int // for each character
}

var (
	twoBytes  = hexRun{`\X2\`, 4}
	fourBytes = hexRun{`\X4\`, 8}
)

const runClosing = `\X0\`

func runFor(r rune) hexRun {
	switch {
	case r > 0xffff:
		return fourBytes // IfcOpenShell drops surrogate pairs.
	case r < ' ' || r > '~':
		return twoBytes
	}
	return hexRun{}
}

// appendChange closes this run and opens the next, if they differ.
func (run hexRun) appendChange(out []byte, next hexRun) []byte {
	if next.digits == run.digits {
		return out
	}
	if run.digits != 0 {
		out = append(out, runClosing...)
	}
	return append(out, next.opening...)
}

// AppendString writes a Part 21 string in printable ASCII.
func AppendString(out []byte, text string) []byte {
	plain := plainLength(text)
	out = append(out, '\'')
	out = append(out, text[:plain]...)
	if plain < len(text) {
		out = appendEscaped(out, text[plain:])
	}
	return append(out, '\'')
}

// plainLength counts the bytes that text starts with which need no escape, in Part 21 or in JSON.
func plainLength(text string) int {
	length := 0
	for length < len(text) && isPlain[text[length]] {
		length++
	}
	return length
}

func appendEscaped(out []byte, text string) []byte {
	var open hexRun
	for _, r := range text {
		run := runFor(r)
		out = open.appendChange(out, run)
		open = run
		switch {
		case run.digits != 0:
			out = fmt.Appendf(out, "%0*X", run.digits, r)
		case r == '\'' || r == '\\':
			out = append(out, byte(r), byte(r))
		default:
			out = append(out, byte(r))
		}
	}
	return open.appendChange(out, hexRun{})
}
