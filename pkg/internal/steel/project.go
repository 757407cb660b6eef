package steel

import (
	"time"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/guid"
)

// Identity is what makes an object itself.
type Identity struct {
	GUID              guid.GUID
	Name, Description string
	Src               int64 // the number of the source's instance that it comes from, or 0
	KeepsNumber       bool  // it stands for that instance
	History           *History
}

// History says who made something, with what and when.
type History struct {
	Creator, Modifier Actor
	Created, Modified time.Time
}

// Actor is a person, in an organization, using a program.
type Actor struct {
	PersonID, FamilyName, GivenName        string
	OrganizationID, Organization, OrgAbout string
	Program, ProgramVersion, Vendor        string
}

// Project is the top of the spatial structure.
type Project struct {
	Identity
	Data      Data
	Sites     []Site     // at least one
	Buildings []Building // at least one; the first holds whatever names no other
	History   History
	Map       *MapPosition // nil if it is on no map
}

// Site is a piece of land.
type Site struct {
	Identity
	Data     Data
	Position *Position
}

// Building stands on a site.
type Building struct {
	Identity
	Data Data
	Site int // its place in the project's list
}

// Position is where a site is on the earth, in degrees and the model's length unit.
type Position struct{ Latitude, Longitude, Elevation float64 }

// MapPosition is where the model's origin is on a map, in the model's length unit.
type MapPosition struct {
	Code                        string // such as "EPSG:25832"
	Name, HeightDatum           string
	Eastings, Northings, Height float64
}

// Storey is a level of a building.
type Storey struct {
	Identity
	Building  int // its place in the project's list
	Elevation float64
	Data      Data
}

// Grid lies in a level plane. It has two or three families of axes.
type Grid struct {
	Identity
	Building  int    // its place in the project's list
	Kind      string // RECTANGULAR, RADIAL, TRIANGULAR or IRREGULAR
	Elevation float64
	Families  [][]GridAxis
	Data      Data
}

// GridAxis is a line of points.
type GridAxis struct {
	Tag    string
	Points []geom.Vec
}
