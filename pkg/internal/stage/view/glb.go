package view

import (
	"encoding/binary"
	"errors"
	"io"
	"math"
)

// The layout of binary glTF: a header, then a chunk of JSON and perhaps one of numbers.
const (
	glbVersion      = 2
	glbHeaderSize   = 12
	chunkHeaderSize = 8
	chunkAlignment  = 4
)

func writeGLB(out io.Writer, text, numbers []byte) error {
	for len(text)%chunkAlignment != 0 {
		text = append(text, ' ')
	}
	size := glbHeaderSize + chunkHeaderSize + len(text)
	if len(numbers) > 0 {
		size += chunkHeaderSize + len(numbers)
	}
	if uint64(size) > math.MaxUint32 {
		return errors.New("the model is larger than binary glTF's limit of 4 GiB; try --omit or fewer --segments")
	}
	file := append(make([]byte, 0, size), "glTF"...)
	file = binary.LittleEndian.AppendUint32(file, glbVersion)
	file = binary.LittleEndian.AppendUint32(file, uint32(size))
	file = appendChunk(file, "JSON", text)
	if len(numbers) > 0 {
		file = appendChunk(file, "BIN\x00", numbers)
	}
	_, err := out.Write(file)
	return err
}

func appendChunk(file []byte, chunkType string, content []byte) []byte {
	file = binary.LittleEndian.AppendUint32(file, uint32(len(content)))
	file = append(file, chunkType...)
	return append(file, content...)
}
