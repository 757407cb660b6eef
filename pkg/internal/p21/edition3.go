package p21

import (
	"bytes"
	"fmt"
	"regexp"
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/internal/bulk"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/quote"
	"github.com/tidwall/gjson"
)

// Edition 3 of Part 21 adds three sections. ANCHOR names things for other files to refer to, REFERENCE gives numbers
// to things in other files, and SIGNATURE signs the text.

// edition3Level starts the implementation level in the FILE_DESCRIPTION of such a file.
const edition3Level = "4;"

// The keywords of the sections that link files.
const (
	AnchorSection    = "ANCHOR"
	ReferenceSection = "REFERENCE"
)

// linkSection describes ANCHOR or REFERENCE. Each entry is NAME=VALUE, and its record keeps both as Part 21 text.
type linkSection struct {
	recordType string
	entry      *regexp.Regexp // has the name and the value as groups
	example    string
}

var linkSections = map[string]linkSection{
	AnchorSection:    {"@anchor", regexp.MustCompile(`^(<[^<>]*>)\s*=\s*([^\s;].*?)\s*;$`), "<name>=#1;"},
	ReferenceSection: {"@reference", regexp.MustCompile(`^([#@]\d+)\s*=\s*(<[^<>]*>.*?)\s*;$`), "#1=<a.stp#name>;"},
}

// entryEnd is statementEnd for an entry, in which an address in angle brackets may hold any character.
func entryEnd(text []byte, at int) int {
	for at != failed && at < len(text) {
		switch text[at] {
		case ';':
			return at + 1
		case '\'':
			at = stringEnd(text, at)
		case '<':
			length := bytes.IndexByte(text[at:], '>')
			if length < 0 {
				return failed
			}
			at += length
		case '/':
			at = passSlash(text, at)
		default:
			at++
		}
	}
	return failed
}

// linkSection reads the entries of a section, and its ENDSEC.
func (r *reader) linkSection(section linkSection) error {
	in := &r.in
	r.parser.edition3 = true
	for r.out.Err() == nil {
		in.skipBlanks()
		end, whole := in.through(entryEnd)
		if !whole {
			return r.endlessFault()
		}
		text := r.withoutLineBreaks(end)
		if endOfSection.Match(text) {
			in.at = end
			return nil
		}
		if entry := section.entry.FindStringSubmatch(string(r.parser.asUTF8(text))); entry != nil {
			name := bulk.Field{Key: "name", Value: entry[1]}
			r.out.Meta(section.recordType, name, bulk.Field{Key: "value", Value: entry[2]})
			in.at = end
			continue
		}
		fault := in.errorAt(in.at, "expected ENDSEC, or an entry such as "+section.example)
		if !strings.ContainsRune("<#@", rune(text[0])) { // The section's end is missing, so all the rest would be lost.
			return fault
		}
		if err := r.tolerate(fault, note.SyntaxSkipped, "the entry is skipped"); err != nil {
			return err
		}
		in.at = end
	}
	return r.out.Err()
}

// LinkEntry returns the entry that a record of an ANCHOR or REFERENCE section stands for.
func LinkEntry(keyword, record string) (string, error) {
	section := linkSections[keyword]
	entry := gjson.Get(record, "name").Str + "=" + gjson.Get(record, "value").Str + ";"
	if !section.entry.MatchString(entry) || entryEnd([]byte(entry), 0) != len(entry) {
		return "", fmt.Errorf(`the "name" and "value" of this %s give %q, which is not like %s`,
			section.recordType, quote.Short(entry), section.example)
	}
	return entry, nil
}

var signatureEnd = regexp.MustCompile(`ENDSEC\s*;`)

// signature passes blanks and then a SIGNATURE section, and tells whether there was one.
func (r *reader) signature() bool {
	const keyword = "SIGNATURE"
	in := &r.in
	in.skipBlanks()
	if !in.startsWith(keyword) {
		return false
	}
	end, whole := in.through(func(text []byte, at int) int {
		if found := signatureEnd.FindIndex(text[at:]); found != nil {
			return at + found[1]
		}
		return failed
	})
	if whole {
		r.log.Add(note.SignatureDropped, 0,
			"the file's signature is not checked, and is dropped, since it holds only for the original text")
		in.at = end
	}
	return whole
}
