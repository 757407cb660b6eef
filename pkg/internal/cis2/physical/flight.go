package physical

import (
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// flights gathers the parts of stairs and ramps, which may come in any order, and passes all other products on.
type flights struct {
	visit   func(*steel.Product)
	inOrder []*steel.Product
	byStand map[flightKey]*steel.Product
}

// flightKey is one occurrence of a stair or a ramp.
type flightKey struct {
	member int32
	stand  *cis2.Stand
}

// add puts a product into a whole, or passes it on if that is nil.
func (f *flights) add(whole, p *steel.Product) {
	if whole == nil {
		f.visit(p)
		return
	}
	addToFlight(whole, p)
}

// addToFlight keeps a stair in the storey that it starts from.
func addToFlight(whole, p *steel.Product) {
	if len(whole.Children) == 0 || p.Lowest < whole.Lowest {
		whole.Lowest = p.Lowest
	}
	whole.Children = append(whole.Children, p)
}

func (f *flights) finish() {
	for _, whole := range f.inOrder {
		f.visit(whole)
	}
}

// whole returns the product of the stair or ramp that a member's parts belong to at one of its stands, or nil.
func (r *designReader) whole(member store.Instance, stand *cis2.Stand) *steel.Product {
	flight := r.members.wholeOf(member)
	if !flight.Exists() {
		return nil
	}
	key := flightKey{member: flight.Index, stand: r.standOf(flight, stand)}
	if whole := r.flights.byStand[key]; whole != nil {
		return whole
	}
	frame := r.model.Up
	if key.stand != nil {
		frame = key.stand.Frame
	}
	name, description := flight.Text("item_name"), flight.Text("item_description")
	who := r.facts.Identify(flight, r.facts.Root, "whole", name, description, r.facts.Corners(frame)...)
	r.facts.Inherit(&who, flight, locatedAs(flight, key.stand))
	whole := r.roster.add(who, nil, frame)
	whole.Whole, _ = classOfMember(flight)
	r.describe(whole, flight, key.stand)
	if key.stand == nil {
		whole.Building = r.about.buildings.of(zoneOf(stand, r.model.Store))
	}
	r.flights.byStand[key] = whole
	r.flights.inOrder = append(r.flights.inOrder, whole)
	return whole
}

// standOf returns the stand of a stair that carries a member's stand, or nil if none does.
func (r *designReader) standOf(flight store.Instance, inner *cis2.Stand) *cis2.Stand {
	var stands []*cis2.Stand
	r.model.Store.Attempt(flight, func() { stands = r.placer.ReadStands(flight) })
	for stand := range inner.Outward() {
		if slices.Contains(stands, stand) {
			return stand
		}
	}
	return nil
}
