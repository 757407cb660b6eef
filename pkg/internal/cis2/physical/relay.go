package physical

import "sync"

// relay hands products, in order, to a consumer on another core. The producer must not change a product, its type
// or its data once it is passed.
type relay struct {
	batch   []*Product
	batches chan []*Product
	running sync.WaitGroup
}

func newRelay(consume func(*Product)) *relay {
	r := &relay{batches: make(chan []*Product, 4)}
	r.running.Go(func() {
		for batch := range r.batches {
			for _, p := range batch {
				consume(p)
			}
		}
	})
	return r
}

func (r *relay) pass(p *Product) {
	const batchSize = 16
	if r.batch = append(r.batch, p); len(r.batch) == batchSize {
		r.batches <- r.batch
		r.batch = make([]*Product, 0, batchSize)
	}
}

// finish returns when every product is consumed.
func (r *relay) finish() {
	r.batches <- r.batch
	close(r.batches)
	r.running.Wait()
}
