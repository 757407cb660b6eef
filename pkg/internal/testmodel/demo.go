package testmodel

import (
	"fmt"
	"math"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/cis2file"
)

// The demo's bay. Its columns are HEB200 with their webs along x.
const bayX, bayY, bayZ = 4000.0, 2600.0, 2400.0

type platform struct {
	*Model
	steel   ref
	columns [4]cis2file.Placed // the shafts
}

// demo is a small platform, detailed and analysed.
func demo(m *Model) {
	p := &platform{Model: m, steel: m.Steel("S355", 7850)}
	grid := m.grid("grid_orthogonal", "Grid", geom.Y, bayX, bayY)
	m.New("grid_level", attrs{"name": "Ground", "position": geom.World, "parent_grid": grid})
	m.New("grid_level", attrs{"name": "Platform", "position": At(0, 0, bayZ), "parent_grid": grid})
	feet := [4]geom.Vec{v(0, 0, 0), v(bayX, 0, 0), v(0, bayY, 0), v(bayX, bayY, 0)}
	p.addColumns(feet)
	girders, joists := p.addGirders(), p.addJoists()
	p.addExtras()
	p.addAnalysis(feet, append(girders, joists...))
}

func (p *platform) addColumns(feet [4]geom.Vec) {
	shaft, base := p.Bar(p.Section("", "HEB200", 5, nil), bayZ-25, p.steel), p.Plate(25, p.steel, -190, -190, 190, -190, 190, 190, -190, 190)
	anchors := []geom.Vec{v(0, 145, 145), v(0, -145, 145), v(0, 145, -145), v(0, -145, -145)}
	holes, rods := p.Holes("circular", 25, attrs{"hole_radius": 14}, anchors...), p.Bolts(24, 160, anchors...)
	weld, top := p.Weld(8, v(0, -100, 0), v(0, 100, 0)), Axes(v(25, 0, 0), geom.Z, v(-1, 0, 0))
	for n, foot := range feet {
		frame := Axes(foot, geom.X, geom.Z)
		assembly := p.Assembly(fmt.Sprint("C", n+1), "column", frame, p.Root)
		p.columns[n] = p.Locate("c1", shaft, At(25, 0, 0), assembly, true)
		p.Expect("column", p.columns[n].Ref, frame.At(v(25, 0, 0)), (bayZ-25)*(6000+170*9+4*Spandrel(18))).As("IfcColumn").Rounded()
		plate := p.Locate("bp1", base, At(12.5, 0, 0), assembly, false)
		p.Feature(holes, top.At(v(12.5, 0, 0)), plate)
		p.Joint("Anchor bolts", rods, top, assembly)
		welds := list{p.Joint("Flange weld", weld, At(25, 0, 100), assembly), p.Joint("Flange weld", weld, At(25, 0, -100), assembly)}
		p.New("located_part_joint", attrs{"part_joint_label": "Base", "logically_joined_parts": list{p.columns[n].Ref, plate.Ref}, "required_joints": welds})
	}
}

// addGirders has cellular beams with bolted end plates.
func (p *platform) addGirders() (girders []ref) {
	const length = bayX - 240
	girder := p.Part("part_prismatic_simple_castellated", p.steel, attrs{"profile": p.Section("", "IPE360", 8, nil), "cut_length": length,
		"part_castellation_type": "circular", "end_post_width_1": 380, "castellation_spacing": 460, "castellation_height": 240})
	endPlate := p.Plate(20, p.steel, -95, -380, 95, -380, 95, 0, -95, 0)
	layout := []geom.Vec{v(0, 55, -70), v(0, -55, -70), v(0, 55, -290), v(0, -55, -290)}
	holes, bolts := p.Holes("circular", 20, attrs{"hole_radius": 11}, layout...), p.Bolts(20, 62, layout...)
	flangeHoles := p.Holes("circular", 15, attrs{"hole_radius": 11}, layout...)
	for n, y := range []float64{0, bayY} {
		assembly := p.Assembly(fmt.Sprint("G", n+1), "beam", At(120, y, bayZ), p.Root)
		girders = append(girders, p.Locate("g1", girder, geom.World, assembly, true).Ref)
		for end, outward := range []geom.Vec{v(-1, 0, 0), geom.X} {
			face := Axes(v(length*float64(end), 0, 0), geom.Z, outward)
			plate, column := p.Locate("ep1", endPlate, face.At(v(10, 0, 0)), assembly, false), p.columns[2*n+end]
			p.Feature(holes, At(-10, 0, 0), plate)
			p.Feature(flangeHoles, Axes(v(bayZ-25, 0, -100*outward.X), geom.X, v(0, 0, outward.X)), column)
			p.New("located_part_joint", attrs{"part_joint_label": "End plate", "logically_joined_parts": list{plate.Ref, column.Ref},
				"required_joints": list{p.Joint("Bolts", bolts, face, assembly)}})
		}
	}
	for _, e := range p.expected {
		e.Volume -= 4 * 15 * Disc(11)
	}
	return girders
}

// addJoists has coped beams on clip angles, with studs.
func (p *platform) addJoists() (joists []ref) {
	const length = bayY - 28
	joist, clip := p.Bar(p.Section("", "IPE200", 8, nil), length, p.steel), p.Bar(p.Section("", "L80x80x8", 1, nil), 110, p.steel)
	rows := []geom.Vec{v(0, 0, 0), v(0, 0, -55)}
	holes, bolts := p.Holes("circular", 8, attrs{"hole_radius": 9}, rows...), p.Bolts(16, 40, rows...)
	stud := p.New("fastener_mechanism", attrs{"fasteners": list{p.New("fastener_simple_shear_connector", attrs{"item_name": "Stud", "nominal_diameter": 19, "nominal_length": 100})}})
	studs := p.New("joint_system_mechanical", attrs{"place_of_assembly": "shop_process", "layout_points": list{v(0, 0, 0), v(0, 0, 350), v(0, 0, 700)}, "mechanism": stud})
	cope := attrs{"notch_length": 85, "notch_depth": 35, "notch_radius": 12}
	for n, x := range []float64{1310, 2690} {
		assembly := p.Assembly(fmt.Sprint("J", n+1), "beam", Axes(v(x, 14, bayZ), geom.Z, geom.Y), p.Root)
		main := p.Locate("j1", joist, geom.World, assembly, true)
		joists = append(joists, main.Ref)
		for end, face := range []string{"start", "end"} {
			p.Feature(p.EndCut("notch", "top", face, cope), geom.World, main)
			heel := Axes(v(-10, 2.8, -50), geom.Y, v(0, 0, -1))
			if end == 1 {
				heel = Axes(v(length+10, 2.8, -160), geom.Y, geom.Z)
			}
			angle := p.Locate("a1", clip, heel, assembly, false)
			drill := Axes(v(35+(length-70)*float64(end), 10.8, -77.5), geom.Z, v(0, -1, 0))
			p.Feature(holes, heel.Local(drill), angle)
			p.Feature(holes, drill.At(v(8, 0, 0)), main)
			p.Joint("Bolts", bolts, drill, assembly)
		}
		p.Joint("Studs", studs, Axes(v(250, 0, 0), geom.X, geom.Z), assembly)
	}
	return joists
}

// addExtras has a brace on gussets, a strip of deck and a hoop of handrail.
func (p *platform) addExtras() {
	from, to := v(0, 150, 250), v(0, bayY-150, bayZ-450)
	frame := geom.Upright(from, to.Sub(from))
	brace := p.Assembly("X1", "brace", frame, p.Root)
	angle := p.Locate("x1", p.Bar(p.Section("", "L70x70x7", 4, nil), from.Distance(to), p.steel), At(0, -5, 0), brace, true)
	gusset := p.Plate(10, p.steel, 0, 0, 330, 0, 330, 260, 170, 380, 0, 380)
	p.Locate("gp1", gusset, frame.Local(At(0, 4.5, 50)), brace, false)
	p.Locate("gp1", gusset, frame.Local(Axes(v(0, bayY-4.5, bayZ-250), v(0, 0, -1), geom.X)), brace, false)
	p.Feature(p.EndCut("skewed_end", "top", "start", attrs{"skew_angle_1": -0.5, "skew_angle_2": 0}), geom.World, angle)
	for _, x := range []float64{60, from.Distance(to) - 140} {
		p.Joint("Bolts", p.Bolts(16, 45, v(0, 0, 0), v(0, 70, 0)), Axes(v(x, -12, 0), v(0, 0, 1), geom.Y).At(v(0, -70, 0)), brace)
	}

	rib := p.Polyline(v(0.5, 0, 0), v(0.5, 35, 0), v(50, 65, 0), v(50, 135, 0), v(0.5, 165, 0), v(0.5, 200, 0))
	deck := p.Part("part_sheet_profiled+part_sheet_bounded_simple", p.steel, attrs{"sheet_thickness": 1, "sheet_profile": rib, "cut_y_dimension": 1000, "cut_z_dimension": 1600})
	p.Locate("d1", deck, geom.World, p.Assembly("D1", "deck", Axes(v(1200, bayY-150, bayZ), geom.X, geom.Z), p.Root), true)

	side := func(x float64) geom.Frame { return Axes(v(x, 0, 850), geom.Y, v(-1, 0, 0)) }
	hoop := p.Chain("composite_curve", p.Polyline(v(0, 0, 0), v(0, 0, 850)), p.Arc(side(200), 200, 0, math.Pi/2), p.Polyline(v(200, 0, 1050), v(3000, 0, 1050)),
		p.Arc(side(3000), 200, math.Pi/2, math.Pi), p.Polyline(v(3200, 0, 850), v(3200, 0, 0)))
	rail := p.Part("part_prismatic_simple_curved", p.steel, attrs{"profile": p.Section("", "CHS48.3x4", 5, nil), "cut_length": 4500 + 200*math.Pi, "axis_definition": hoop})
	p.Locate("r1", rail, geom.World, p.Assembly("R1", "handrail", At(400, bayY, bayZ), p.Root), true)
}

func (p *platform) addAnalysis(feet [4]geom.Vec, beams []ref) {
	frame, fixed := p.File.Model("Platform", "space_frame"), p.Support("FFFFFF")
	sections := map[string]ref{}
	element := func(name, section string, part ref, up geom.Vec, nodes ...ref) ref {
		if sections[section] == 0 {
			sections[section] = p.Section("", section, 10, nil)
		}
		made := p.Element(frame, name, sections[section], p.steel, up)
		p.Connect(made, nodes...)
		p.New("element_mapping", attrs{"mapped_element": made, "represented_part": part})
		return made
	}
	var rows [2][4]ref
	for n, y := range []float64{0, bayY} {
		for k, x := range []float64{0, 1310, 2690, bayX} {
			if rows[n][k] = p.Node(frame, fmt.Sprint("N", 4*n+k+1), v(x, y, bayZ-180), 0); k > 0 {
				element(fmt.Sprint("G", n+1, "-", k), "IPE360", beams[n], geom.Z, rows[n][k-1], rows[n][k])
			}
		}
	}
	for n, foot := range feet {
		element(fmt.Sprint("C", n+1), "HEB200", p.columns[n].Ref, geom.X, p.Node(frame, fmt.Sprint("Foot ", n+1), foot, fixed), rows[n/2][3*(n%2)])
	}
	live := p.Case("Imposed", "_variable_long_term", "live")
	for n := range 2 {
		joist := element(fmt.Sprint("J", n+1), "IPE200", beams[2+n], geom.Z, rows[0][n+1], rows[1][n+1])
		p.Load("element", "distributed_curve_line", "Floor", live, joist, p.Spread(0, bayY, down(7), down(7)))
	}
}
