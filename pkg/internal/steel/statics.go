package steel

import "github.com/cis2ifc/cis2ifc/pkg/internal/geom"

// State is how a degree of freedom is held.
type State uint8

// The states.
const (
	Unknown State = iota
	Free
	Fixed
	Sprung
)

// Freedom is one degree of freedom.
type Freedom struct {
	State     State
	Stiffness float64 // if it is Sprung
}

// Condition is a support or an end release.
type Condition struct {
	Name     string
	Freedoms [6]Freedom // along x, y and z, then about them
	Warping  Freedom
}

// Effect is the kind of a load or a result.
type Effect uint8

// The effects.
const (
	Force Effect = iota
	Displacement
	LineForce
	Pressure
	Temperature
)

// Value is a load or a result: three components along the axes and, for some effects, three about them.
type Value struct {
	Effect        Effect
	Name          string
	Along, Around geom.Vec
	Given         [6]bool // a zero that is given differs from an unset one: a displacement of 0 is imposed
}

// Sample is a distributed load's value at a point. Local is that point in the load's own coordinates.
type Sample struct {
	Value
	At    geom.Vec
	Local geom.Point
}
