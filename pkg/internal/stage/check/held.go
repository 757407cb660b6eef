package check

import (
	"bytes"
	"compress/flate"

	"github.com/cis2ifc/cis2ifc/pkg/internal/bulk"
)

// heldLines keeps a stream's lines in memory, packed to about a sixth of their size.
type heldLines struct {
	writer *bulk.Writer
	packer *flate.Writer
	packed *bytes.Buffer
}

func newHeldLines() heldLines {
	packed := &bytes.Buffer{}
	packer, _ := flate.NewWriter(packed, flate.BestSpeed) // Only a wrong level fails.
	return heldLines{writer: bulk.NewWriter(packer), packer: packer, packed: packed}
}

// release writes the lines.
func (h heldLines) release(w *bulk.Writer) error {
	if err := h.writer.Flush(); err != nil {
		return err
	}
	if err := h.packer.Close(); err != nil {
		return err
	}
	return w.Copy(flate.NewReader(h.packed))
}
