// Package body describes the shape of a part as swept profiles less cuts, and works out its finished solids.
// It knows neither CIS/2 nor IFC.
package body

import (
	"encoding/binary"
	"errors"
	"math"
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/solid"
	"github.com/cis2ifc/cis2ifc/pkg/internal/section"
)

// Volumes and probes use this many chords to a circle, and correct for the area that the chords lose.
const coarseSegments = 16

// Fineness says how solids are faceted.
type Fineness struct {
	Segments  int     // chords to a full circle
	Tolerance float64 // points closer than this are one
}

// Profile is an area to sweep.
type Profile struct {
	Name   string
	Shape  *section.Shape // nil if it is only an outline
	Region geom.Region

	coarse     [][]geom.Point
	coarseArea float64
}

// Outline returns a profile that has no parametric form.
func Outline(loops ...geom.Loop) *Profile { return &Profile{Region: geom.NewRegion(loops...)} }

// Parametric returns the profile of a shape.
func Parametric(name string, shape section.Shape) *Profile {
	return &Profile{Name: name, Shape: &shape, Region: shape.Outline()}
}

// Disc returns a circle.
func Disc(diameter float64) *Profile {
	return Parametric("", section.Shape{Kind: section.Round, Depth: diameter, Width: diameter})
}

func (p *Profile) coarseParts(tolerance float64) [][]geom.Point {
	if p.coarse == nil {
		p.coarse = geom.ConvexParts(p.Region.Flatten(coarseSegments), tolerance/100)
		for _, part := range p.coarse {
			p.coarseArea += geom.Polygon(part...).Area()
		}
	}
	return p.coarse
}

// Piece is one solid. With a Mesh it is that mesh, which a Turn restates exactly. Otherwise it is the Profile swept
// along its Frame's z or, without a profile, the half of space on the +z side.
type Piece struct {
	Profile *Profile
	Frame   geom.Frame
	Depth   float64
	Turn    *geom.Leg
	Mesh    *solid.Mesh
}

// Extrusion sweeps a profile along a frame's z, between two heights.
func Extrusion(profile *Profile, frame geom.Frame, from, to float64) Piece {
	return Piece{Profile: profile, Frame: frame.At(geom.V(0, 0, from)), Depth: to - from}
}

// Across is the frame in which a profile lies in the y-z plane and is swept along x, as CIS/2 has all of them.
var Across = geom.Frame{X: geom.Y, Y: geom.Z, Z: geom.X}

// HalfSpace is the side of a plane that its normal points to.
func HalfSpace(point, normal geom.Vec) Piece { return Piece{Frame: geom.FrameZ(point, normal)} }

// IsHalfSpace tells a half-space from a bounded piece.
func (p Piece) IsHalfSpace() bool { return p.Profile == nil && p.Mesh == nil }

// Placed returns the piece moved out of a frame.
func (p Piece) Placed(frame geom.Frame) Piece {
	if p.Mesh != nil {
		return Piece{Mesh: p.Mesh.Placed(frame)}
	}
	p.Frame = frame.Place(p.Frame)
	return p
}

// Volume is exact, except for a mesh that stands for something curved.
func (p Piece) Volume() float64 {
	switch {
	case p.Turn != nil:
		spoke := p.Frame.Point(p.Profile.Region.Centroid().Vec()).Sub(p.Turn.Centre)
		return p.Profile.Region.Area() * p.Turn.Angle * spoke.Cross(p.Turn.Axis).Length()
	case p.Mesh != nil:
		return p.Mesh.Volume()
	}
	return p.Profile.Region.Area() * p.Depth
}

// Facets returns the boundary of a bounded piece.
func (p Piece) Facets(segments int) *solid.Mesh {
	if p.Mesh != nil {
		return p.Mesh
	}
	return solid.Extrude(p.Profile.Region.Flatten(segments), p.Frame, p.Depth)
}

// cells returns the piece for cutting. A half-space is cut down to what matters within the box.
func (p Piece) cells(f Fineness, within geom.Box) (*solid.Solid, error) {
	switch {
	case p.IsHalfSpace():
		return solid.HalfSpace(p.Frame, within), nil
	case p.Mesh != nil:
		return solid.Enclosed(p.Mesh, f.Tolerance)
	case f.Segments == coarseSegments:
		return solid.Prism(p.Profile.coarseParts(f.Tolerance), p.Frame, p.Depth), nil
	}
	return solid.Prism(geom.ConvexParts(p.Profile.Region.Flatten(f.Segments), f.Tolerance/100), p.Frame, p.Depth), nil
}

// chordLoss is the true volume over that of the coarse cells.
func (p Piece) chordLoss() float64 {
	if p.Mesh != nil || p.Profile == nil {
		return 1
	}
	return p.Profile.Region.Area() / p.Profile.coarseArea
}

func allCells(pieces []Piece, f Fineness, within geom.Box) ([]*solid.Solid, error) {
	solids := make([]*solid.Solid, len(pieces))
	for n, piece := range pieces {
		var err error
		if solids[n], err = piece.cells(f, within); err != nil {
			return nil, err
		}
	}
	return solids, nil
}

// Body is its pieces less its cuts.
type Body struct {
	Pieces []Piece
	Cuts   []Piece
	stock  *solid.Solid
}

// Volume is that of the pieces, before any cut.
func (b *Body) Volume() (volume float64) {
	for _, piece := range b.Pieces {
		volume += piece.Volume()
	}
	return volume
}

// Stock returns the uncut pieces, coarsely faceted, for probing.
func (b *Body) Stock(tolerance float64) (*solid.Solid, error) {
	if b.stock == nil {
		solids, err := allCells(b.Pieces, Fineness{coarseSegments, tolerance}, geom.NoBox)
		if err != nil {
			return nil, err
		}
		b.stock = solid.Union(solids...)
	}
	return b.stock, nil
}

// Settle drops the cuts that remove nothing, which confuse receivers, and returns the volume that is left.
func (b *Body) Settle(tolerance float64) (net float64, err error) {
	gross := b.Volume()
	defer func() { b.stock = nil }()
	if len(b.Cuts) == 0 {
		return gross, nil
	}
	stock, err := b.Stock(tolerance)
	if err != nil {
		return 0, err
	}
	cutters, err := allCells(b.Cuts, Fineness{coarseSegments, tolerance}, stock.Box)
	if err != nil {
		return 0, err
	}
	removed, err := stock.Removed(cutters, tolerance)
	if err != nil {
		return 0, err
	}
	cuts, faceted := b.Cuts, stock.Volume()
	b.Cuts, net = nil, gross
	left := faceted
	for n, cut := range cuts {
		if removed[n] > tolerance*math.Pow(faceted, 2.0/3)/100 {
			b.Cuts, left = append(b.Cuts, cut), left-removed[n]
			net -= removed[n] * cut.chordLoss() * gross / faceted
		}
	}
	if left < 1e-6*faceted || net <= 0 {
		return 0, solid.ErrEmpty
	}
	return net, nil
}

// OfMeshes returns a body of faceted pieces.
func OfMeshes(meshes []*solid.Mesh) (b Body) {
	for _, mesh := range meshes {
		b.Pieces = append(b.Pieces, Piece{Mesh: mesh})
	}
	return b
}

// Faceted tells whether some piece has no form but its mesh.
func (b *Body) Faceted() bool {
	return slices.ContainsFunc(b.Pieces, func(p Piece) bool { return p.Mesh != nil && p.Turn == nil })
}

// Unfinished returns the pieces as meshes, with the cuts still to be made.
func (b *Body) Unfinished(f Fineness) Body {
	unfinished := Body{Cuts: b.Cuts}
	for _, piece := range b.Pieces {
		unfinished.Pieces = append(unfinished.Pieces, Piece{Mesh: piece.Facets(f.Segments)})
	}
	return unfinished
}

// Finished returns the closed solids that are left after the cuts.
func (b *Body) Finished(f Fineness) (Body, error) {
	var finished []*solid.Mesh
	for _, piece := range b.Pieces {
		mesh := piece.Facets(f.Segments)
		meshes, err := b.finish(piece, mesh, f)
		if err != nil && !errors.Is(err, solid.ErrEmpty) {
			return Body{}, err
		}
		finished = append(finished, meshes...)
	}
	if len(finished) == 0 {
		return Body{}, solid.ErrEmpty
	}
	return OfMeshes(finished), nil
}

func (b *Body) finish(piece Piece, mesh *solid.Mesh, f Fineness) ([]*solid.Mesh, error) {
	if len(b.Cuts) == 0 && piece.Mesh == nil {
		return []*solid.Mesh{mesh}, nil
	}
	if len(b.Cuts) == 0 {
		return mesh.Merged(f.Tolerance)
	}
	stock, err := piece.cells(f, geom.NoBox)
	if err != nil {
		return nil, err
	}
	cutters, err := allCells(b.Cuts, f, stock.Box)
	if err != nil {
		return nil, err
	}
	return stock.Subtract(mesh, cutters, f.Tolerance)
}

// AppendKey appends bytes that are the same for two bodies if they are, to within tolerance.
func (b *Body) AppendKey(key []byte, tolerance float64) []byte {
	number := func(v, step float64) { key = binary.AppendVarint(key, int64(math.Round(v/step))) }
	vector := func(v geom.Vec, step float64) {
		number(v.X, step)
		number(v.Y, step)
		number(v.Z, step)
	}
	for _, pieces := range [][]Piece{b.Pieces, b.Cuts} {
		number(float64(len(pieces)), 1)
		for _, p := range pieces {
			vector(p.Frame.Origin, tolerance)
			vector(p.Frame.X, 1e-8)
			vector(p.Frame.Z, 1e-8)
			number(p.Depth, tolerance)
			if p.Mesh != nil {
				for _, point := range p.Mesh.Points {
					vector(point, tolerance)
				}
			} else if p.Profile != nil {
				for _, loop := range p.Profile.Region {
					number(float64(len(loop)), 1)
					for _, edge := range loop {
						vector(geom.V(edge.X, edge.Y, edge.Bulge*tolerance*1e8), tolerance)
					}
				}
			}
		}
	}
	return key
}
