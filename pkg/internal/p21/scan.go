package p21

import "bytes"

// The functions here find where things end, without reading them. Each takes a text and a position in it.

// failed stands for a position where something is not closed or cannot be read.
const failed = -1

// isLetter holds the bytes that may start a keyword. A user-defined keyword starts with "!".
var isLetter = func() (letter [256]bool) {
	for _, c := range []byte("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_!") {
		letter[c] = true
	}
	return letter
}()

// upperOf holds the upper case of each byte that may stand within a keyword, and 0 for every other.
var upperOf = func() (upper [256]byte) {
	for _, c := range []byte("ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-") {
		upper[c] = c
	}
	for c := byte('a'); c <= 'z'; c++ {
		upper[c] = c - 'a' + 'A'
	}
	return upper
}()

// isPlain holds the bytes that a Part 21 string and a JSON string both spell as themselves.
var isPlain = func() (plain [256]bool) {
	for c := ' '; c <= '~'; c++ {
		plain[c] = c != '\'' && c != '"' && c != '\\'
	}
	return plain
}()

func isDigit(c byte) bool { return c-'0' <= 9 }

// isSpace counts every control character as a space.
func isSpace(c byte) bool { return c <= ' ' }

func spacesEnd(text []byte, at int) int {
	for at < len(text) && isSpace(text[at]) {
		at++
	}
	return at
}

// skipBlank passes spaces and closed comments.
func skipBlank(text []byte, at int) int {
	for at >= 0 && at < len(text) {
		if isSpace(text[at]) {
			at++
			continue
		}
		end := commentEnd(text, at)
		if end <= at {
			break
		}
		at = end
	}
	return at
}

func skipLineBreaks(text []byte, at int) int {
	for at < len(text) && (text[at] == '\n' || text[at] == '\r') {
		at++
	}
	return at
}

// commentEnd returns the position after the comment at `at`. That is `at` itself if none starts there, and failed if
// it is not closed. A line break may fall between the slash and the star.
func commentEnd(text []byte, at int) int {
	if text[at] != '/' {
		return at
	}
	star := skipLineBreaks(text, at+1)
	if star == len(text) {
		return failed
	}
	if text[star] != '*' {
		return at
	}
	for at = star + 1; ; {
		toStar := bytes.IndexByte(text[at:], '*')
		if toStar < 0 {
			return failed
		}
		at = skipLineBreaks(text, at+toStar+1)
		if at < len(text) && text[at] == '/' {
			return at + 1
		}
	}
}

// passSlash returns the position after the slash at `at`, or after the comment that it starts, or failed.
func passSlash(text []byte, at int) int {
	if end := commentEnd(text, at); end != at {
		return end
	}
	return at + 1
}

// stringEnd returns the position after the string that opens at `at`, or failed.
func stringEnd(text []byte, at int) int {
	start := at
	for at++; ; at++ {
		toApostrophe := bytes.IndexByte(text[at:], '\'')
		if toApostrophe < 0 {
			return failed
		}
		at += toApostrophe
		doubled := at+1 < len(text) && text[at+1] == '\''
		isShifted := bytes.HasSuffix(text[start:at], []byte(`\S\`))
		switch {
		case isShifted && !endsValue(text, at+1) && (!doubled || endsValue(text, at+2)):
			// Writers differ on whether the apostrophe in \S\' is doubled. This one is not.
		case doubled:
			at++
		default:
			return at + 1
		}
	}
}

func endsValue(text []byte, at int) bool {
	return at >= len(text) || text[at] == ',' || text[at] == ')'
}

// listEnd returns the position after the next list, or the length of the text if the statement ends first.
func listEnd(text []byte, at int) int {
	for depth := 0; at >= 0 && at < len(text); {
		switch text[at] {
		case '\'':
			at = stringEnd(text, at)
			continue
		case '/':
			at = max(at+1, skipBlank(text, at))
			continue
		case ';':
			return len(text)
		case '(':
			depth++
		case ')':
			depth--
			if depth <= 0 {
				return at + 1
			}
		}
		at++
	}
	return len(text)
}

// statementEnd returns the position after the next semicolon that is in no string or comment, or failed.
func statementEnd(text []byte, at int) int {
	for at != failed {
		toMark := bytes.IndexAny(text[at:], ";'/")
		if toMark < 0 {
			break
		}
		at += toMark
		switch text[at] {
		case ';':
			return at + 1
		case '\'':
			at = stringEnd(text, at)
		default:
			at = passSlash(text, at)
		}
	}
	return failed
}
