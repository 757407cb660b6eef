package viewer

import (
	"bufio"
	"compress/gzip"
	"encoding/binary"
	"encoding/json"
	"errors"
	"io"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/triangles"
)

// none stands for an index that leads nowhere.
const none = -1

// vector is a direction, or a point in metres from the head's origin.
type vector = [3]float32

// head is all of a packed model but its bulk of numbers. assets/packed.js describes the same for the reading side.
type head struct {
	Title  string     `json:"title"`
	Units  unitNames  `json:"units"`
	Origin [3]float64 `json:"origin"` // in metres: a point of the model, near which 32-bit floats are exact enough

	Items  []item     `json:"items,omitempty"`
	Types  []itemType `json:"types,omitempty"`
	Shapes []shape    `json:"shapes,omitempty"`
	Sets   []set      `json:"sets,omitempty"`

	Levels  []level    `json:"levels,omitempty"`
	Grid    []gridLine `json:"grid,omitempty"`
	Notes   []finding  `json:"notes,omitempty"`
	Statics statics    `json:"statics"`
	// OnlyAnalysis says that every solid is made from analysis elements.
	OnlyAnalysis bool `json:"onlyAnalysis,omitempty"`

	Compared bool     `json:"compared,omitempty"`
	Changes  []change `json:"changes,omitempty"`
}

type unitNames struct {
	Length string  `json:"length"`
	Force  string  `json:"force"`
	Metres float64 `json:"metres"` // to the unit of length
}

// item is a row of the tree: a storey, an assembly, a part, or a member or node of an analysis model.
type item struct {
	Type   int    `json:"type"`
	Parent int    `json:"parent"` // an earlier item, or none
	Name   string `json:"name,omitempty"`
	Mark   string `json:"mark,omitempty"`
	GUID   string `json:"guid,omitempty"`
	Src    int64  `json:"src,omitempty"`
	Sets   []int  `json:"sets,omitempty"`
}

// itemType is what items have in common.
type itemType struct {
	Kind     string   `json:"kind"`
	Layer    string   `json:"layer,omitempty"` // by which the viewer hides it; "" for what only holds others
	Colour   string   `json:"colour,omitempty"`
	Section  string   `json:"section,omitempty"`
	Material string   `json:"material,omitempty"`
	Shape    int      `json:"shape"`
	Axis     []vector `json:"axis,omitempty"` // in the item's frame, if it has no shape
	Sets     []int    `json:"sets,omitempty"`
}

// WriteModel writes the packed model. Inside gzip it has four blocks, each after its length in 32 bits: the items'
// frames, the corners' positions, the triangles' indices, and the head as JSON.
func (b *Builder) WriteModel(out io.Writer) error {
	const bufferSize = 64 << 10 // gzip writes a few hundred bytes at a time.
	buffered := bufio.NewWriterSize(out, bufferSize)
	zipped, _ := gzip.NewWriterLevel(buffered, gzip.BestSpeed) // The level is valid.
	text, err := json.Marshal(b.head)
	if err != nil {
		return err
	}
	return errors.Join(
		writeNumbers(zipped, b.frames),
		writeNumbers(zipped, b.positions...),
		writeNumbers(zipped, b.indices...),
		writeBlock(zipped, text),
		zipped.Close(),
		buffered.Flush(),
	)
}

func writeNumbers[T float32 | uint32](out io.Writer, runs ...[]T) error {
	size := 0
	for _, run := range runs {
		size += binary.Size(run)
	}
	err := binary.Write(out, binary.LittleEndian, uint32(size))
	for n := 0; n < len(runs) && err == nil; n++ {
		_, err = out.Write(triangles.Bytes(runs[n]))
	}
	return err
}

func writeBlock(out io.Writer, block []byte) error {
	if err := binary.Write(out, binary.LittleEndian, uint32(len(block))); err != nil {
		return err
	}
	_, err := out.Write(block)
	return err
}
