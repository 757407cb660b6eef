package testmodel

import (
	"fmt"
	"io"
	"math/rand/v2"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
)

// Plant writes a detailed model of about so many bytes. Each beam has a cope, a skew, holes, two plates, two angles,
// bolts, welds and GUIDs.
func Plant(out io.Writer, size int64) error {
	return large(out, "Plant", size, func(m *Model, random *rand.Rand) func(int) {
		p := &plant{m: m, random: random, steel: m.Steel("S355", 7850), weld: m.Weld(6, v(0, 0, 0), v(0, 0, -200))}
		p.clip = m.Bar(m.Section("", "L4x3 1/2x5/16", 1, nil), 200, p.steel)
		p.program = m.program("1")
		return p.addBeam
	})
}

const (
	beamsPerDesign = 4
	beamsPerRow    = 40
	rowsPerFloor   = 60
)

type plant struct {
	m                          *Model
	random                     *rand.Rand
	steel, weld, clip, program ref
	design                     beamDesign // the latest
}

// beamDesign is a beam and its fittings, which several assemblies repeat.
type beamDesign struct {
	mark                         string
	length                       float64
	beam, tab, stiffener         ref
	notch, skew                  ref
	webHoles, bolts, flangeHoles ref
}

func (p *plant) newDesign(n int) beamDesign {
	m := p.m
	length := 3000 + float64(p.random.IntN(600000))/100
	width := 110 + float64(p.random.IntN(4000))/100
	pitch := 60 + float64(p.random.IntN(20))
	rows := []geom.Vec{v(0, 0, -20), v(0, 0, -20-pitch), v(0, 0, -20-2*pitch)}
	square := []geom.Vec{v(0, 45, 0), v(0, 45, 80), v(0, -45, 0), v(0, -45, 80)}
	cope := attrs{"notch_length": width, "notch_depth": 45, "notch_radius": 12}
	slant := attrs{"skew_angle_1": -p.random.Float64() / 5, "skew_angle_2": 0}
	return beamDesign{
		mark:        fmt.Sprint(n),
		length:      length,
		beam:        m.Bar(m.Section("", largeSections[n%len(largeSections)], 8, nil), length, p.steel),
		tab:         m.Plate(12, p.steel, 0, 0, width, 0, width, -230, 0, -230),
		stiffener:   m.Plate(10, p.steel, 0, -20, 20, 0, width/2, 0, width/2, -240, 20, -240, 0, -220),
		notch:       m.EndCut("notch", "top", "start", cope),
		skew:        m.EndCut("skewed_end", "bottom", "end", slant),
		webHoles:    m.Holes("circular", 40, boltHole, rows...),
		bolts:       m.Bolts(20, 60, rows...),
		flangeHoles: m.Holes("circular", 30, attrs{"hole_radius": 9}, square...),
	}
}

// beamFrame puts the beams in rows and floors, each of a design turned a little differently.
func beamFrame(n int) geom.Frame {
	row := n / beamsPerRow
	origin := v(float64(n%beamsPerRow)*9000, float64(row%rowsPerFloor)*2500, float64(row/rowsPerFloor)*4500)
	return Axes(origin, geom.Z, geom.X.Turn(geom.Z, float64(n%beamsPerDesign)*0.01))
}

func (p *plant) addBeam(n int) {
	if n%beamsPerDesign == 0 {
		p.design = p.newDesign(n / beamsPerDesign)
	}
	m, d := p.m, p.design
	assembly := m.Assembly(fmt.Sprint("B", n), "beam", beamFrame(n), m.Root)
	beam := m.Locate("w"+d.mark, d.beam, At(12.7, 0, 0), assembly, true)
	tab := m.Locate("p"+d.mark, d.tab, Axes(v(d.length/2, 10, -60), geom.Z, geom.X), assembly, false)
	stiffener := m.Locate("s"+d.mark, d.stiffener, At(d.length/3, 8, -30), assembly, false)
	m.Feature(d.notch, geom.World, beam)
	m.Feature(d.skew, At(d.length, 0, 0), beam)
	m.Feature(d.flangeHoles, Axes(v(d.length/4, 0, 0), geom.X, v(0, 0, -1)), beam)
	m.Feature(d.webHoles, At(-6, 60, -10), tab)
	items := []ref{assembly.Ref, beam.Ref, tab.Ref, stiffener.Ref}
	for _, x := range []float64{50, d.length - 150} {
		m.Feature(d.webHoles, Axes(v(x, 20, -90), geom.Z, v(0, -1, 0)), beam)
		angle := m.Locate("a1", p.clip, Axes(v(x+50, 6, -260), geom.Y, geom.Z), assembly, false)
		bolts := m.Joint("Bolts", d.bolts, Axes(v(x+12.7, 14, -90), geom.Z, v(0, -1, 0)), assembly)
		m.Join("", beam, angle, bolts)
		weld := m.Joint("Weld", p.weld, At(x/3+d.length/3, 6, -40), assembly)
		items = append(items, angle.Ref, bolts, weld)
	}
	for _, item := range items {
		p.giveGUID(item)
	}
}

func (p *plant) giveGUID(item ref) {
	const version4 = "%08x-%04x-4%03x-a%03x-%012x"
	r := p.random
	id := fmt.Sprintf(version4, r.Uint32(), r.IntN(1<<16), r.IntN(1<<12), r.IntN(1<<12), r.Int64N(1<<48))
	p.m.New("managed_data_item", attrs{"instance_id": id, "originating_application": p.program, "data_item": item})
}
