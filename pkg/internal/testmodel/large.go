package testmodel

import (
	"io"
	"math/rand/v2"

	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/cis2file"
)

// largeSections are the sections that the large models take in turn.
var largeSections = []string{
	"W12x26", "W16x36", "W18x50", "W21x62", "W24x76", "IPE300", "IPE400", "HEA300", "UB457x191x67", "C12x20.7",
}

// meter counts what is written through it.
type meter struct {
	out  io.Writer
	size int64
}

func (m *meter) Write(data []byte) (int, error) {
	m.size += int64(len(data))
	return m.out.Write(data)
}

// large writes a model that grows by steps until it is about so many bytes.
func large(out io.Writer, name string, size int64, start func(*Model, *rand.Rand) (step func(n int))) error {
	const percentBeforeClose = 98 // Close adds the list of all geometry.
	counted := &meter{out: out}
	m := newModel(counted, name, cis2file.Style{})
	step := start(m, rand.New(rand.NewPCG(1, 2)))
	for n := 0; counted.size < size*percentBeforeClose/100; n++ {
		step(n)
	}
	return m.Close()
}
