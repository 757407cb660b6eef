package steel

import "slices"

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

// IsSameAllRound tells a condition that needs no axes, since it is the same in all directions.
func (c *Condition) IsSameAllRound() bool {
	f := c.Freedoms
	return f[0] == f[1] && f[1] == f[2] && f[3] == f[4] && f[4] == f[5]
}

// Yields tells whether a freedom is known to give way, freely or on a spring.
func (f Freedom) Yields() bool { return f.State == Free || f.State == Sprung }

// IsRigid tells a release, which may be nil, that lets no freedom give way.
func (c *Condition) IsRigid() bool {
	return c == nil || !slices.ContainsFunc(c.Freedoms[:], Freedom.Yields)
}

// DiffersAcross tells whether it matters which axis is y and which is z.
func (c *Condition) DiffersAcross() bool {
	return c.Freedoms[1] != c.Freedoms[2] || c.Freedoms[4] != c.Freedoms[5]
}
