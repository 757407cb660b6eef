package testmodel

import (
	"math"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/cis2file"
)

// Expected is what arithmetic says of a product, in millimetres and in its own frame.
type Expected struct {
	Name   string        `json:"name"`
	ID     cis2file.Ref  `json:"id"`
	Entity string        `json:"entity,omitempty"`
	Axes   [4][3]float64 `json:"axes"`          // origin, x, y and z in the world
	Box    []float64     `json:"box,omitempty"` // lowest x, y and z, then highest
	Volume float64       `json:"volume,omitempty"`
	Steel  [][3]float64  `json:"steel,omitempty"`
	Air    [][3]float64  `json:"air,omitempty"`
	Round  bool          `json:"round,omitempty"` // facets change its volume and box a little
	Dome   bool          `json:"dome,omitempty"`  // they change its volume twice over
}

// Frame returns Axes.
func (e *Expected) Frame() geom.Frame {
	at := func(n int) geom.Vec { return v(e.Axes[n][0], e.Axes[n][1], e.Axes[n][2]) }
	return geom.Frame{Origin: at(0), X: at(1), Y: at(2), Z: at(3)}
}

// In gives the product's extents: the lowest x, y and z, then the highest.
func (e *Expected) In(box ...float64) *Expected {
	e.Box = box
	return e
}

// As gives the product's IFC entity.
func (e *Expected) As(entity string) *Expected {
	e.Entity = entity
	return e
}

// Rounded says that the product has arcs.
func (e *Expected) Rounded() *Expected {
	e.Round = true
	return e
}

// Domed says that the product has a surface that curves both ways.
func (e *Expected) Domed() *Expected {
	e.Dome = true
	return e.Rounded()
}

// SteelAt adds a point that is inside the product.
func (e *Expected) SteelAt(x, y, z float64) *Expected {
	e.Steel = append(e.Steel, [3]float64{x, y, z})
	return e
}

// AirAt adds a point that is outside the product.
func (e *Expected) AirAt(x, y, z float64) *Expected {
	e.Air = append(e.Air, [3]float64{x, y, z})
	return e
}

// tidy rounds away the last digits, which differ between processors.
func (e *Expected) tidy() {
	round := func(values []float64, steps float64) {
		for n := range values {
			values[n] = math.Round(values[n]*steps) / steps
		}
	}
	for n := range e.Axes {
		round(e.Axes[n][:], 1e9)
	}
	round(e.Box, 1e6)
	e.Volume = math.Round(e.Volume*1e3) / 1e3
}

// Spandrel is the area between a square corner and a radius.
func Spandrel(radius float64) float64 { return (1 - math.Pi/4) * radius * radius }

// Disc is the area of a circle.
func Disc(radius float64) float64 { return math.Pi * radius * radius }
