package body

import (
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom/solid"
)

// Piece is one solid, of a kind that its fields tell:
//   - an extrusion has a Profile, swept by Depth along its Frame's z;
//   - a revolution has a Profile in its Frame, swept along the arc Turn, and the Mesh that stands for that;
//   - a faceted solid has only a Mesh;
//   - a half-space has only a Frame, and is what lies on its +z side.
type Piece struct {
	Profile *Profile
	Frame   geom.Frame
	Depth   float64
	Turn    *geom.Leg
	Mesh    *solid.Mesh
	// Source is free for the maker of a cut, to know it again in Settled.
	Source int64

	trueVolume float64 // of the curved solid that the mesh stands for, or 0
	// full is the sweep at the full fineness, if the mesh is drawn otherwise. The piece's key comes from this, so that
	// it does not depend on how the piece is drawn. So do the depths of its holes, if it is probed in full.
	full         *solid.Run
	probedInFull bool
	pipe         *Pipe // what the mesh stands for, if it is one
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

// HasArcs tells whether the piece's facets would differ from it.
func (p Piece) HasArcs() bool {
	isArc := func(e geom.Edge) bool { return e.Bulge != 0 }
	return p.Turn != nil || p.Profile != nil && slices.ContainsFunc(slices.Concat(p.Profile.Region...), isArc)
}

// Bounds returns a box that holds the piece. That of a half-space is all of space.
func (p Piece) Bounds() geom.Box {
	if p.IsHalfSpace() {
		return geom.Box{Min: geom.NoBox.Max, Max: geom.NoBox.Min}
	}
	if p.Mesh != nil {
		return p.Mesh.Bounds()
	}
	flat := p.Profile.Region[0].Bounds()
	box := geom.NoBox
	for _, corner := range geom.Rectangle(geom.P(flat.Min.X, flat.Min.Y), geom.P(flat.Max.X, flat.Max.Y)) {
		box = box.With(p.Frame.Point(corner.Vec()), p.Frame.Point(geom.V(corner.X, corner.Y, p.Depth)))
	}
	return box
}

// Placed returns the piece moved out of a frame.
func (p Piece) Placed(frame geom.Frame) Piece {
	if p.Mesh != nil {
		return p.movedMesh(p.Mesh.Placed(frame), geom.Similarity{Axes: frame, Scale: 1})
	}
	p.Frame = frame.Place(p.Frame)
	return p
}

// Image returns the piece moved, scaled or mirrored.
func (p Piece) Image(by geom.Similarity) Piece {
	switch {
	case by.Scale == 1 && !by.Mirrors():
		return p.Placed(by.Axes)
	case p.Mesh != nil:
		return p.movedMesh(p.Mesh.Image(by), by)
	}
	p.Frame.Origin = p.Frame.Origin.Scale(by.Scale)
	p.Frame = by.Axes.Place(p.Frame)
	p.Depth *= by.Scale
	inPlane := geom.Placement{X: geom.P(by.Scale, 0), Y: geom.P(0, by.Scale)}
	if by.Mirrors() { // The frame stays right-handed, and the profile is mirrored instead.
		p.Frame.Y = p.Frame.Y.Scale(-1)
		inPlane.Y.Y = -by.Scale
	}
	if p.Profile != nil {
		p.Profile = &Profile{Region: p.Profile.Region.Placed(inPlane)}
	}
	return p
}

// movedMesh returns the image of a faceted piece, given that of its mesh.
func (p Piece) movedMesh(mesh *solid.Mesh, by geom.Similarity) Piece {
	return Piece{
		Mesh:         mesh,
		Source:       p.Source,
		trueVolume:   p.Volume() * by.Scale * by.Scale * by.Scale,
		full:         p.full.Moved(by.Point),
		probedInFull: p.probedInFull,
		pipe:         p.pipe.image(by),
	}
}

// Volume returns that of a bounded piece. For a mesh it is that of the curved solid that it stands for, if known.
func (p Piece) Volume() float64 {
	switch {
	case p.Turn != nil:
		spoke := p.Frame.Point(p.Profile.Region.Centroid().Vec()).Sub(p.Turn.Centre)
		return p.Profile.Region.Area() * p.Turn.Angle * spoke.Cross(p.Turn.Axis).Length()
	case p.trueVolume != 0:
		return p.trueVolume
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
	parts := geom.ConvexParts(p.Profile.Region.Flatten(f.Segments), f.Tolerance/finerParts)
	return solid.Prism(parts, p.Frame, p.Depth), nil
}

// stock returns the piece for being cut. A long loft gets its cells only where it is probed or cut.
func (p Piece) stock(f Fineness) (*solid.Solid, error) {
	if p.Mesh != nil && p.Mesh.Run() != nil {
		return solid.Slabs(p.Mesh.Run(), f.Tolerance), nil
	}
	return p.cells(f, geom.NoBox)
}

// measured returns the piece for probing and measuring.
func (p Piece) measured(tolerance float64) (*solid.Solid, error) {
	if p.probedInFull {
		return solid.Slabs(p.full, tolerance), nil
	}
	return p.stock(Fineness{coarseSegments, tolerance})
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

// PlaceAll moves pieces out of a frame, in place.
func PlaceAll(pieces []Piece, frame geom.Frame) []Piece {
	for n, piece := range pieces {
		pieces[n] = piece.Placed(frame)
	}
	return pieces
}
