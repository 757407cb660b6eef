package p21

import (
	"strings"

	"github.com/cis2ifc/cis2ifc/pkg/stream"
)

// FileName is what a file's FILE_NAME header entity says. Of several authors or organizations it has the first.
type FileName struct {
	Name, TimeStamp, Author, Organization, OriginatingSystem string
}

// FileNameOf reads the FILE_NAME of the file that a stream came from.
func FileNameOf(header stream.Header) FileName {
	args := header.Get(`entities.#(type=="FILE_NAME").args`)
	text := func(path string) string { return strings.TrimSpace(args.Get(path).Str) }
	return FileName{
		Name:              text("0"),
		TimeStamp:         text("1"),
		Author:            text("2.0"),
		Organization:      text("3.0"),
		OriginatingSystem: text("5"),
	}
}
