package pipeline

import (
	"archive/zip"
	"io"
	"time"

	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
)

// The archive's one file has a fixed name and date, so that the same model gives the same bytes under any name.
const packedName = "model.ifc"

var packedDate = time.Date(1980, time.January, 2, 0, 0, 0, 0, time.UTC) // in the first year of zip, in any time zone

// packIFC is the stage that turns an IFC file into an .ifczip.
func packIFC(in io.Reader, out io.Writer, _ *note.Log) error {
	archive := zip.NewWriter(out)
	file, err := archive.CreateHeader(&zip.FileHeader{Name: packedName, Method: zip.Deflate, Modified: packedDate})
	if err != nil {
		return err
	}
	if _, err := io.Copy(file, in); err != nil {
		return err
	}
	return archive.Close()
}
