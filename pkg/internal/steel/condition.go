package steel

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
