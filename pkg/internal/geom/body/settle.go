package body

import (
	"math"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/solid"
)

// Settled is what a body's cuts come to.
type Settled struct {
	Net       float64 // the volume that is left
	Missed    []Piece // the cuts that meet none of the uncut body
	Redundant []Piece // those that meet only what earlier cuts have taken
	Parted    bool    // whether the cuts leave a piece in two or more

	// Area measures all the faces that are left, or returns 0 if the cuts are too intricate to tell. That is as much
	// work as all the rest, and it changes nothing that the body shares, so it may be left to another goroutine.
	Area func() float64
}

// Settle drops the cuts that remove nothing, which confuse receivers, and says what the cuts come to.
func (b *Body) Settle(tolerance float64) (Settled, error) {
	defer func() { b.stock = nil }()
	gross := b.Volume()
	uncut := stockSurface{pieces: b.Pieces, tolerance: tolerance}
	if len(b.Cuts) == 0 {
		return Settled{Net: gross, Area: uncut.area}, nil
	}
	stock, err := b.Stock(tolerance)
	if err != nil {
		return Settled{}, err
	}
	cutters, err := b.gauges(stock, tolerance)
	if err != nil {
		return Settled{}, err
	}
	removed, err := stock.Removed(cutters, tolerance)
	if err != nil {
		return Settled{}, err
	}
	const (
		thinnestChip = 0.01 // in tolerances, over one face of a cube of the body's volume
		leastLeft    = 1e-6 // the share of the body that may be left by rounding alone
	)
	faceted := stock.Volume()
	leastChip := thinnestChip * tolerance * math.Pow(faceted, 2.0/3)
	settled := Settled{Net: gross}
	left := faceted
	var biting []Piece
	var bitingCutters []*solid.Solid
	for n, cut := range b.Cuts {
		switch {
		case removed[n] > leastChip:
			biting = append(biting, cut)
			bitingCutters = append(bitingCutters, cutters[n])
			left -= removed[n]
			settled.Net -= removed[n] * cut.facetLoss() * gross / faceted
		case takesAlone(stock, cutters[n], tolerance) > leastChip:
			settled.Redundant = append(settled.Redundant, cut)
		default:
			settled.Missed = append(settled.Missed, cut)
		}
	}
	b.Cuts = biting
	if left < leastLeft*faceted || settled.Net <= 0 {
		return Settled{}, solid.ErrEmpty
	}
	settled.Area = func() float64 { return uncut.netArea(stock, bitingCutters) }
	settled.Parted = stock.Parted(cutters, tolerance)
	return settled, nil
}

// gauges returns the cuts as coarse cells, for measuring.
func (b *Body) gauges(stock *solid.Solid, tolerance float64) ([]*solid.Solid, error) {
	gauges := make([]*solid.Solid, len(b.Cuts))
	for n, cut := range b.Cuts {
		if cut.Mesh == nil && cut.Profile != nil {
			gauges[n] = cut.Cutter(tolerance)
			continue
		}
		var err error
		if gauges[n], err = cut.cells(Fineness{coarseSegments, tolerance}, stock.Box); err != nil {
			return nil, err
		}
	}
	return gauges, nil
}

func takesAlone(stock, cutter *solid.Solid, tolerance float64) float64 {
	removed, err := stock.Removed([]*solid.Solid{cutter}, tolerance)
	if err != nil {
		return math.Inf(1) // Only a cutter that meets much of the stock is that much work.
	}
	return removed[0]
}

// facetLoss returns a cut's true volume over that of its gauge.
func (p Piece) facetLoss() float64 {
	if p.Mesh == nil {
		return 1
	}
	return p.Volume() / p.Mesh.Volume()
}
