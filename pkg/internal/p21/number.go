package p21

import (
	"math"
	"strconv"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/stream"
)

var largestID = strconv.FormatInt(stream.MaxID, 10)

func (p *parser) digitsEnd(at int) int {
	in := p.in
	for at < len(in) && isDigit(in[at]) {
		at++
	}
	return at
}

// significant returns digits without their leading zeros.
func significant(digits []byte) []byte {
	for len(digits) > 1 && digits[0] == '0' {
		digits = digits[1:]
	}
	return digits
}

// id reads the digits of an instance's number.
func (p *parser) id(at int) int {
	end := p.digitsEnd(at)
	digits := significant(p.in[at:end])
	switch {
	case end == at:
		return p.fail(at, "expected an instance number after #")
	case len(digits) > len(largestID), len(digits) == len(largestID) && string(digits) > largestID:
		return p.fail(at, "the instance number is above the limit of 2^53")
	}
	p.out = append(p.out, digits...)
	return end
}

// instanceID returns the number of the instance that has just been read.
func (p *parser) instanceID() int64 {
	at := p.start + len("#")
	id, _ := strconv.ParseInt(string(p.in[at:p.digitsEnd(at)]), 10, 64) // p.id has checked it.
	return id
}

// number reads an integer or a real, and keeps every digit. A real always gets a fraction, which tells the two apart.
func (p *parser) number(start int) int {
	at := start
	switch p.in[at] {
	case '-':
		p.out = append(p.out, '-')
		at++
	case '+':
		at++
	}
	end := p.digitsEnd(at)
	whole := p.in[at:end]
	var fraction []byte
	hasPoint := p.peek(end) == '.'
	if hasPoint {
		at = end + 1
		end = p.digitsEnd(at)
		fraction = p.in[at:end]
	}
	if len(whole) == 0 && len(fraction) == 0 {
		return p.fail(start, "expected a number")
	}
	p.appendDigits(significant(whole))
	mark := upperOf[p.peek(end)]
	hasExponent := mark == 'E' || mark == 'D' // Fortran writes D.
	isReal := hasPoint || hasExponent
	if p.reals != nil {
		p.reals.sawNumber(isReal)
	}
	if isReal {
		p.out = append(p.out, '.')
		p.appendDigits(fraction)
	}
	if hasExponent {
		return p.exponent(end + 1)
	}
	return end
}

func (p *parser) exponent(start int) int {
	at := start
	if sign := p.peek(at); sign == '-' || sign == '+' {
		at++
	}
	end := p.digitsEnd(at)
	if end == at {
		return p.fail(at, "expected the digits of an exponent")
	}
	p.out = append(p.out, 'E')
	p.out = append(p.out, p.in[start:end]...)
	return end
}

// appendDigits writes 0 for none, since JSON wants digits on both sides of a point.
func (p *parser) appendDigits(digits []byte) {
	if len(digits) == 0 {
		p.out = append(p.out, '0')
	}
	p.out = append(p.out, digits...)
}

// mantissaLength returns the length of a JSON number without its exponent.
func mantissaLength(text string) int {
	end := 0
	for end < len(text) && text[end] <= '9' { // Signs, the point and digits all come before the letters.
		end++
	}
	return end
}

// appendReal respells a JSON number: a Part 21 real needs its decimal point and a capital E.
func appendReal(out []byte, text string, integer bool) []byte {
	if integer {
		return append(append(out, text...), '.')
	}
	end := mantissaLength(text)
	hasExponent := end < len(text)
	mantissa, endsInZero := strings.CutSuffix(text[:end], ".0")
	out = append(out, mantissa...)
	if endsInZero || hasExponent && !strings.Contains(mantissa, ".") {
		out = append(out, '.')
	}
	if hasExponent {
		out = append(out, 'E')
		out = append(out, text[end+1:]...)
	}
	return out
}

// asInteger reads a whole number that jq or a user spelled as a real.
func asInteger(text string) (int64, bool) {
	value, err := strconv.ParseFloat(text, 64)
	return int64(value), err == nil && value == math.Trunc(value) && math.Abs(value) < 1<<63
}
