// Package quote makes a user's text fit to stand in a message.
package quote

import (
	"fmt"
	"strings"
	"unicode"
)

// longest leaves room on a terminal's line for the rest of a message.
const longest = 60

// Short cuts text to a length fit for a message, at a character's boundary.
func Short(text string) string {
	count := 0
	for at := range text {
		count++
		if count > longest {
			return text[:at] + "..."
		}
	}
	return text
}

// Printable escapes whatever could steer a terminal.
func Printable(text string) string {
	var safe strings.Builder
	for _, r := range text {
		if unicode.IsGraphic(r) {
			safe.WriteRune(r)
		} else {
			safe.WriteString(strings.Trim(fmt.Sprintf("%+q", r), "'"))
		}
	}
	return safe.String()
}
