package unpack

import (
	"bufio"
	"bytes"
	"fmt"
	"io"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/unicode"
)

// The byte-order marks.
const (
	utf8Mark         = "\xef\xbb\xbf"
	littleEndianMark = "\xff\xfe"
	bigEndianMark    = "\xfe\xff"
)

// Encoding finds a code page by name. The empty name gives nil: decide by the content.
func Encoding(name string) (encoding.Encoding, error) {
	if name == "" {
		return nil, nil
	}
	found, err := htmlindex.Get(name)
	if err != nil {
		return nil, fmt.Errorf("%q is no known encoding; try windows-1251, iso-8859-2, shift_jis or gbk", name)
	}
	return found, nil
}

// decode returns text in UTF-8 if its encoding is marked or given. What the text marks outweighs what is given.
func decode(text *bufio.Reader, codePage encoding.Encoding) (io.Reader, error) {
	start, err := text.Peek(signatureSize)
	if err != nil && err != io.EOF {
		return nil, err
	}
	if bytes.HasPrefix(start, []byte(utf8Mark)) {
		_, err := text.Discard(len(utf8Mark))
		return text, err
	}
	if order, isUTF16 := byteOrder(start); isUTF16 {
		codePage = unicode.UTF16(order, unicode.UseBOM)
	}
	if codePage == nil {
		return text, nil
	}
	return codePage.NewDecoder().Reader(text), nil
}

// byteOrder recognizes UTF-16 by its mark, or by the zero bytes of two ASCII characters.
func byteOrder(start []byte) (order unicode.Endianness, isUTF16 bool) {
	hasTwo := len(start) == signatureSize
	switch {
	case bytes.HasPrefix(start, []byte(littleEndianMark)), hasTwo && start[0] != 0 && start[1] == 0 && start[3] == 0:
		return unicode.LittleEndian, true
	case bytes.HasPrefix(start, []byte(bigEndianMark)), hasTwo && start[0] == 0 && start[1] != 0 && start[2] == 0:
		return unicode.BigEndian, true
	}
	return order, false
}
