package geometry

import (
	"sync"

	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
)

// relay hands products, in order, to a consumer on another core. The producer must not change a product, its type
// or its data once it is passed.
type relay struct {
	batch   []*steel.Product
	batches chan []*steel.Product
	running sync.WaitGroup
}

func newRelay(consume func(*steel.Product)) *relay {
	r := &relay{batches: make(chan []*steel.Product, 4)}
	r.running.Go(func() {
		for batch := range r.batches {
			for _, p := range batch {
				consume(p)
			}
		}
	})
	return r
}

func (r *relay) pass(p *steel.Product) {
	const batchSize = 16
	r.batch = append(r.batch, p)
	if len(r.batch) == batchSize {
		r.batches <- r.batch
		r.batch = make([]*steel.Product, 0, batchSize)
	}
}

// finish returns when every product is consumed.
func (r *relay) finish() {
	r.batches <- r.batch
	close(r.batches)
	r.running.Wait()
}
