package testmodel

import (
	"fmt"
	"math"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/cis2file"
)

// The demo's bay. Its columns are HEB200 with their webs along x.
const bayX, bayY, bayZ = 4000.0, 2600.0, 2400.0

var (
	feet    = []geom.Vec{v(0, 0, 0), v(bayX, 0, 0), v(0, bayY, 0), v(bayX, bayY, 0)}
	girderY = []float64{0, bayY}
	joistX  = []float64{1310, 2690}
)

// platform holds the main parts, as they are written.
type platform struct {
	m                        *Model
	steel                    ref
	columns, girders, joists []cis2file.Placed
}

// demo is a small platform, detailed and analysed.
func demo(m *Model) {
	p := &platform{m: m, steel: m.Steel("S355", 7850)}
	grid := m.grid("grid_orthogonal", "Grid", geom.Y, bayX, bayY)
	m.addLevel(grid, "Ground", 0)
	m.addLevel(grid, "Platform", bayZ)
	p.addColumns()
	p.addGirders()
	p.addJoists()
	p.addBrace()
	p.addDeck()
	p.addHandrail()
	p.addAnalysis()
}

func (p *platform) bar(section string, cardinal int, length float64) ref {
	return p.m.Bar(p.m.Section("", section, cardinal, nil), length, p.steel)
}

// addColumns has each welded to a base plate with anchor bolts.
func (p *platform) addColumns() {
	m := p.m
	shaft := p.bar("HEB200", 5, bayZ-25)
	base := m.Plate(25, p.steel, -190, -190, 190, -190, 190, 190, -190, 190)
	anchors := []geom.Vec{v(0, 145, 145), v(0, -145, 145), v(0, 145, -145), v(0, -145, -145)}
	holes := m.Holes("circular", 25, attrs{"hole_radius": 14}, anchors...)
	rods := m.Bolts(24, 160, anchors...)
	weld := m.Weld(8, v(0, -100, 0), v(0, 100, 0))
	top := Axes(v(25, 0, 0), geom.Z, v(-1, 0, 0))
	girderHoles := 4 * 15 * Disc(11)
	volume := (bayZ-25)*(6000+170*9+4*Spandrel(18)) - girderHoles
	for n, foot := range feet {
		frame := Axes(foot, geom.X, geom.Z)
		assembly := m.Assembly(fmt.Sprint("C", n+1), "column", frame, m.Root)
		column := m.Locate("c1", shaft, At(25, 0, 0), assembly, true)
		p.columns = append(p.columns, column)
		m.Expect("column", column.Ref, frame.At(v(25, 0, 0)), volume).As("IfcColumn").Rounded()
		plate := m.Locate("bp1", base, At(12.5, 0, 0), assembly, false)
		m.Feature(holes, top.At(v(12.5, 0, 0)), plate)
		m.Joint("Anchor bolts", rods, top, assembly)
		flangeWeld := func(z float64) ref { return m.Joint("Flange weld", weld, At(25, 0, z), assembly) }
		m.Join("Base", column, plate, flangeWeld(100), flangeWeld(-100))
	}
}

// addGirders has cellular beams with bolted end plates.
func (p *platform) addGirders() {
	const length = bayX - 240
	m := p.m
	girder := m.Part("part_prismatic_simple_castellated", p.steel, attrs{
		"profile":                m.Section("", "IPE360", 8, nil),
		"cut_length":             length,
		"part_castellation_type": "circular",
		"end_post_width_1":       380,
		"castellation_spacing":   460,
		"castellation_height":    240,
	})
	endPlate := m.Plate(20, p.steel, -95, -380, 95, -380, 95, 0, -95, 0)
	layout := []geom.Vec{v(0, 55, -70), v(0, -55, -70), v(0, 55, -290), v(0, -55, -290)}
	plateHoles := m.Holes("circular", 20, boltHole, layout...)
	bolts := m.Bolts(20, 62, layout...)
	flangeHoles := m.Holes("circular", 15, boltHole, layout...)
	for n, y := range girderY {
		assembly := m.Assembly(fmt.Sprint("G", n+1), "beam", At(120, y, bayZ), m.Root)
		p.girders = append(p.girders, m.Locate("g1", girder, geom.World, assembly, true))
		for end, outward := range []geom.Vec{v(-1, 0, 0), geom.X} {
			face := Axes(v(length*float64(end), 0, 0), geom.Z, outward)
			plate := m.Locate("ep1", endPlate, face.At(v(10, 0, 0)), assembly, false)
			column := p.columns[2*n+end]
			m.Feature(plateHoles, At(-10, 0, 0), plate)
			m.Feature(flangeHoles, Axes(v(bayZ-25, 0, -100*outward.X), geom.X, v(0, 0, outward.X)), column)
			m.Join("End plate", plate, column, m.Joint("Bolts", bolts, face, assembly))
		}
	}
}

// addJoists has coped beams on clip angles, with studs.
func (p *platform) addJoists() {
	const length = bayY - 28
	m := p.m
	joist := p.bar("IPE200", 8, length)
	clip := p.bar("L80x80x8", 1, 110)
	rows := []geom.Vec{v(0, 0, 0), v(0, 0, -55)}
	holes := m.Holes("circular", 8, attrs{"hole_radius": 9}, rows...)
	bolts := m.Bolts(16, 40, rows...)
	studs := p.studs()
	cope := attrs{"notch_length": 85, "notch_depth": 35, "notch_radius": 12}
	ends := []struct {
		face  string
		heel  geom.Frame // of the clip
		boltX float64
	}{
		{"start", Axes(v(-10, 2.8, -50), geom.Y, v(0, 0, -1)), 35},
		{"end", Axes(v(length+10, 2.8, -160), geom.Y, geom.Z), length - 35},
	}
	for n, x := range joistX {
		assembly := m.Assembly(fmt.Sprint("J", n+1), "beam", Axes(v(x, 14, bayZ), geom.Z, geom.Y), m.Root)
		main := m.Locate("j1", joist, geom.World, assembly, true)
		p.joists = append(p.joists, main)
		for _, end := range ends {
			m.Feature(m.EndCut("notch", "top", end.face, cope), geom.World, main)
			angle := m.Locate("a1", clip, end.heel, assembly, false)
			drill := Axes(v(end.boltX, 10.8, -77.5), geom.Z, v(0, -1, 0))
			m.Feature(holes, end.heel.Local(drill), angle)
			m.Feature(holes, drill.At(v(8, 0, 0)), main)
			m.Joint("Bolts", bolts, drill, assembly)
		}
		m.Joint("Studs", studs, Axes(v(250, 0, 0), geom.X, geom.Z), assembly)
	}
}

func (p *platform) studs() ref {
	sizes := attrs{"item_name": "Stud", "nominal_diameter": 19, "nominal_length": 100}
	stud := p.m.New("fastener_simple_shear_connector", sizes)
	return p.m.New("joint_system_mechanical", attrs{
		"place_of_assembly": "shop_process",
		"layout_points":     list{v(0, 0, 0), v(0, 0, 350), v(0, 0, 700)},
		"mechanism":         p.m.New("fastener_mechanism", attrs{"fasteners": list{stud}}),
	})
}

// addBrace has an angle that is bolted to two gussets.
func (p *platform) addBrace() {
	m := p.m
	from, to := v(0, 150, 250), v(0, bayY-150, bayZ-450)
	frame := geom.Upright(from, to.Sub(from))
	brace := m.Assembly("X1", "brace", frame, m.Root)
	angle := m.Locate("x1", p.bar("L70x70x7", 4, from.Distance(to)), At(0, -5, 0), brace, true)
	gusset := m.Plate(10, p.steel, 0, 0, 330, 0, 330, 260, 170, 380, 0, 380)
	m.Locate("gp1", gusset, frame.Local(At(0, 4.5, 50)), brace, false)
	m.Locate("gp1", gusset, frame.Local(Axes(v(0, bayY-4.5, bayZ-250), v(0, 0, -1), geom.X)), brace, false)
	m.Feature(m.EndCut("skewed_end", "top", "start", attrs{"skew_angle_1": -0.5, "skew_angle_2": 0}), geom.World, angle)
	for _, x := range []float64{60, from.Distance(to) - 140} {
		first := Axes(v(x, -12, 0), geom.Z, geom.Y).At(v(0, -70, 0))
		m.Joint("Bolts", m.Bolts(16, 45, v(0, 0, 0), v(0, 70, 0)), first, brace)
	}
}

func (p *platform) addDeck() {
	m := p.m
	rib := m.Polyline(v(0.5, 0, 0), v(0.5, 35, 0), v(50, 65, 0), v(50, 135, 0), v(0.5, 165, 0), v(0.5, 200, 0))
	deck := m.Part("part_sheet_profiled+part_sheet_bounded_simple", p.steel, attrs{
		"sheet_thickness": 1, "sheet_profile": rib, "cut_y_dimension": 1000, "cut_z_dimension": 1600,
	})
	assembly := m.Assembly("D1", "deck", Axes(v(1200, bayY-150, bayZ), geom.X, geom.Z), m.Root)
	m.Locate("d1", deck, geom.World, assembly, true)
}

func (p *platform) addHandrail() {
	m := p.m
	bend := func(x float64) geom.Frame { return Axes(v(x, 0, 850), geom.Y, v(-1, 0, 0)) }
	hoop := m.Chain("composite_curve",
		m.Polyline(v(0, 0, 0), v(0, 0, 850)),
		m.Arc(bend(200), 200, 0, math.Pi/2),
		m.Polyline(v(200, 0, 1050), v(3000, 0, 1050)),
		m.Arc(bend(3000), 200, math.Pi/2, math.Pi),
		m.Polyline(v(3200, 0, 850), v(3200, 0, 0)),
	)
	rail := m.Part("part_prismatic_simple_curved", p.steel, attrs{
		"profile": m.Section("", "CHS48.3x4", 5, nil), "cut_length": 4500 + 200*math.Pi, "axis_definition": hoop,
	})
	m.Locate("r1", rail, geom.World, m.Assembly("R1", "handrail", At(400, bayY, bayZ), m.Root), true)
}

func (p *platform) addAnalysis() {
	m := p.m
	frame := m.Model("Platform", "space_frame")
	fixed := m.Support("FFFFFF")
	sections := map[string]ref{}
	element := func(name, section string, part cis2file.Placed, up geom.Vec, nodes ...ref) ref {
		if sections[section] == 0 {
			sections[section] = m.Section("", section, 10, nil)
		}
		made := m.Element(frame, name, sections[section], p.steel, up)
		m.Connect(made, nodes...)
		m.New("element_mapping", attrs{"mapped_element": made, "represented_part": part.Ref})
		return made
	}
	var rows [2][4]ref // the nodes along each girder
	for n, y := range girderY {
		for k, x := range []float64{0, joistX[0], joistX[1], bayX} {
			rows[n][k] = m.Node(frame, fmt.Sprint("N", 4*n+k+1), v(x, y, bayZ-180), 0)
			if k > 0 {
				element(fmt.Sprint("G", n+1, "-", k), "IPE360", p.girders[n], geom.Z, rows[n][k-1], rows[n][k])
			}
		}
	}
	for n, head := range []ref{rows[0][0], rows[0][3], rows[1][0], rows[1][3]} {
		foot := m.Node(frame, fmt.Sprint("Foot ", n+1), feet[n], fixed)
		element(fmt.Sprint("C", n+1), "HEB200", p.columns[n], geom.X, foot, head)
	}
	live := m.Case("Imposed", "_variable_long_term", "live")
	for n, part := range p.joists {
		joist := element(fmt.Sprint("J", n+1), "IPE200", part, geom.Z, rows[0][n+1], rows[1][n+1])
		m.Load("element", lineLoad, "Floor", live, joist, m.Spread(0, bayY, down(7), down(7)))
	}
}
