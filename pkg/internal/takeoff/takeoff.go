// Package takeoff counts and weighs a model's products, and gives the results as tables. It knows no file format.
package takeoff

import (
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/units"
)

// Takeoff gathers products into groups of like ones. It keeps no product.
type Takeoff struct {
	scale      scale
	stocks     map[*steel.Type]measuredStock
	parts      tally[partKey]
	sections   tally[sectionKey]
	assemblies tally[assemblyKey]
	bolts      tally[boltKey]
	loose      sum // the parts that are in no assembly
}

// New returns an empty take-off of a model in these units.
func New(system units.System) *Takeoff {
	return &Takeoff{
		scale:      scaleOf(system),
		stocks:     map[*steel.Type]measuredStock{},
		parts:      tally[partKey]{},
		sections:   tally[sectionKey]{},
		assemblies: tally[assemblyKey]{},
		bolts:      tally[boltKey]{},
	}
}

// Add counts a product that is in no assembly, with all that is in it.
func (t *Takeoff) Add(p *steel.Product) { t.loose.add(t.count(p, "")) }

// count takes a product of the assembly with this mark, and returns what it adds to that assembly's own parts.
func (t *Takeoff) count(p *steel.Product, assembly string) sum {
	switch {
	case p.Type == nil:
		t.countAssembly(p, assembly)
	case p.Type.Class.IsFastener():
		t.countBolt(p)
	case !p.Type.Class.IsBond():
		return t.countPart(p, assembly)
	}
	return sum{}
}
