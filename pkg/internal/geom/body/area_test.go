package body

import (
	"math"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
)

func TestNetArea(t *testing.T) {
	block := func(x0, y0, z0, x1, y1, z1 float64) Piece {
		return Extrusion(Outline(geom.Rectangle(geom.P(x0, y0), geom.P(x1, y1))), geom.World, z0, z1)
	}
	rod := func(x, y, diameter, from, to float64) Piece {
		return Extrusion(Disc(diameter), geom.World.At(geom.V(x, y, 0)), from, to)
	}
	slab := []Piece{block(0, 0, 0, 70, 50, 11)}
	const whole = 2 * (70*50 + 70*11 + 50*11)
	// A square hole of 6 that climbs at 3 in 4: its mouths are 6 by 7.5, and it is 13.75 long.
	leaning, _ := geom.FrameZX(geom.V(30, 20, 5), geom.V(3, 0, 4), geom.Y)
	slanted := Extrusion(Outline(geom.Rectangle(geom.P(0, 0), geom.P(6, 6))), leaning, -30, 30)
	stacked := []Piece{slab[0], block(60, 10, 11, 90, 30, 18)}
	const stackedWhole = whole + 2*(30*20+30*7+20*7) - 2*10*20
	for _, c := range []struct {
		name         string
		pieces, cuts []Piece
		want         float64
	}{
		{"uncut", slab, nil, whole},
		{"through hole", slab, []Piece{block(5, 6, -1, 12, 9, 12)}, whole - 2*21 + 20*11},
		{"flush hole", slab, []Piece{block(5, 6, 0, 12, 9, 11)}, whole - 2*21 + 20*11},
		{"blind hole", slab, []Piece{block(5, 6, 7, 12, 9, 12)}, whole + 20*4},
		{"blind from below", slab, []Piece{block(5, 6, -1, 12, 9, 3)}, whole + 20*3},
		{"slanted hole", slab, []Piece{slanted}, whole - 2*6*7.5 + 2*6*13.75 + 2*7.5*11},
		{"hole at an edge", slab, []Piece{block(0, 6, -1, 12, 9, 12)}, whole - 2*36 + 24*11},
		{"holes that overlap", slab, []Piece{block(5, 6, -1, 12, 9, 12), block(9, 6, -1, 15, 9, 12)}, whole - 60 + 26*11},
		{"round hole", slab, []Piece{rod(20, 20, 4, -1, 12)}, whole - 8*math.Pi + 44*math.Pi},
		{"corner off", slab, []Piece{HalfSpace(geom.V(3, 0, 0), geom.V(-4, -3, 0))}, whole - 12 - 2*11},
		{"touching", stacked, nil, stackedWhole},
		{"through both", stacked, []Piece{block(62, 12, -1, 65, 17, 19)}, stackedWhole - 2*15 + 16*18},
		{"rod on the slab", []Piece{slab[0], rod(20, 20, 4, 11, 90)}, nil, whole + 4*math.Pi*79},
		{"rod cut short", []Piece{rod(0, 0, 4, 0, 900)}, []Piece{HalfSpace(geom.V(0, 0, 300), geom.Z)}, 1208 * math.Pi},
	} {
		b := Body{Pieces: c.pieces, Cuts: c.cuts}
		settled, err := b.Settle(1e-3)
		share := 1e-9
		if c.pieces[len(c.pieces)-1].HasArcs() || len(c.cuts) > 0 && c.cuts[0].HasArcs() {
			share = 2e-4
		}
		if err != nil || math.Abs(settled.Area()-c.want) > share*c.want {
			t.Errorf("%s: the area is %v (%v), want %v", c.name, settled.Area(), err, c.want)
		}
	}
}
