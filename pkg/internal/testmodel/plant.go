package testmodel

import (
	"fmt"
	"io"
	"math/rand/v2"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/cis2file"
)

type meter struct {
	io.Writer
	size int64
}

func (m *meter) Write(data []byte) (int, error) {
	m.size += int64(len(data))
	return m.Writer.Write(data)
}

// large writes a model that grows by steps until it is about so many bytes.
func large(out io.Writer, name string, size int64, start func(*Model, *rand.Rand) (step func(n int))) error {
	counted := &meter{Writer: out}
	m := &Model{File: cis2file.New(counted, name, cis2file.Style{})}
	m.Root.Ref = m.New("structure", attrs{"item_name": name})
	step := start(m, rand.New(rand.NewPCG(1, 2)))
	for n := 0; counted.size < size*98/100; n++ {
		step(n)
	}
	return m.Close()
}

var plantSections = []string{"W12x26", "W16x36", "W18x50", "W21x62", "W24x76", "IPE300", "IPE400", "HEA300", "UB457x191x67", "C12x20.7"}

// plantDesign is a beam and its fittings, which several assemblies repeat.
type plantDesign struct {
	mark              string
	length            float64
	beam, tab, stiff  ref
	notch, skew, rows ref
	flange, bolts     ref
}

// Plant writes a detailed model. Each beam has a cope, a skew, holes, two plates, two angles, bolts, welds and
// GUIDs, and every fourth is of a new design.
func Plant(out io.Writer, size int64) error {
	return large(out, "Plant", size, func(m *Model, random *rand.Rand) func(int) {
		steel, weld := m.Steel("S355", 7850), m.Weld(6, v(0, 0, 0), v(0, 0, -200))
		clip := m.Bar(m.Section("", "L4x3 1/2x5/16", 1, nil), 200, steel)
		program := m.New("managed_application_installation", attrs{"application_name": "Detailing program", "application_version": "1"})
		manage := func(item ref) {
			id := fmt.Sprintf("%08x-%04x-4%03x-a%03x-%012x", random.Uint32(), random.IntN(1<<16), random.IntN(1<<12), random.IntN(1<<12), random.Int64N(1<<48))
			m.New("managed_data_item", attrs{"instance_id": id, "originating_application": program, "data_item": item})
		}
		var d plantDesign
		return func(n int) {
			if n%4 == 0 {
				d = m.newPlantDesign(n/4, steel, random)
			}
			frame := Axes(v(float64(n%40)*9000, float64(n/40%60)*2500, float64(n/2400)*4500), geom.Z, geom.X.Turn(geom.Z, float64(n%4)*0.01))
			assembly := m.Assembly(fmt.Sprint("B", n), "beam", frame, m.Root)
			beam := m.Locate("w"+d.mark, d.beam, At(12.7, 0, 0), assembly, true)
			tab := m.Locate("p"+d.mark, d.tab, Axes(v(d.length/2, 10, -60), geom.Z, geom.X), assembly, false)
			parts := []ref{assembly.Ref, beam.Ref, tab.Ref, m.Locate("s"+d.mark, d.stiff, At(d.length/3, 8, -30), assembly, false).Ref}
			m.Feature(d.notch, geom.World, beam)
			m.Feature(d.skew, At(d.length, 0, 0), beam)
			m.Feature(d.flange, Axes(v(d.length/4, 0, 0), geom.X, v(0, 0, -1)), beam)
			m.Feature(d.rows, At(-6, 60, -10), tab)
			for _, x := range []float64{50, d.length - 150} {
				m.Feature(d.rows, Axes(v(x, 20, -90), geom.Z, v(0, -1, 0)), beam)
				angle := m.Locate("a1", clip, Axes(v(x+50, 6, -260), geom.Y, geom.Z), assembly, false)
				bolts := m.Joint("Bolts", d.bolts, Axes(v(x+12.7, 14, -90), geom.Z, v(0, -1, 0)), assembly)
				m.New("located_part_joint", attrs{"logically_joined_parts": list{beam.Ref, angle.Ref}, "required_joints": list{bolts}})
				parts = append(parts, angle.Ref, bolts, m.Joint("Weld", weld, At(x/3+d.length/3, 6, -40), assembly))
			}
			for _, part := range parts {
				manage(part)
			}
		}
	})
}

func (m *Model) newPlantDesign(n int, steel ref, random *rand.Rand) plantDesign {
	length, width, pitch := 3000+float64(random.IntN(600000))/100, 110+float64(random.IntN(4000))/100, 60+float64(random.IntN(20))
	rows := []geom.Vec{v(0, 0, -20), v(0, 0, -20-pitch), v(0, 0, -20-2*pitch)}
	return plantDesign{
		mark: fmt.Sprint(n), length: length, beam: m.Bar(m.Section("", plantSections[n%len(plantSections)], 8, nil), length, steel),
		tab: m.Plate(12, steel, 0, 0, width, 0, width, -230, 0, -230), stiff: m.Plate(10, steel, 0, -20, 20, 0, width/2, 0, width/2, -240, 20, -240, 0, -220),
		notch: m.EndCut("notch", "top", "start", attrs{"notch_length": width, "notch_depth": 45, "notch_radius": 12}),
		skew:  m.EndCut("skewed_end", "bottom", "end", attrs{"skew_angle_1": -random.Float64() / 5, "skew_angle_2": 0}),
		rows:  m.Holes("circular", 40, attrs{"hole_radius": 11}, rows...), bolts: m.Bolts(20, 60, rows...),
		flange: m.Holes("circular", 30, attrs{"hole_radius": 9}, v(0, 45, 0), v(0, 45, 80), v(0, -45, 0), v(0, -45, 80)),
	}
}

// Stadium writes an analysis model: a lattice of members, each loaded, with results at both ends for three cases.
func Stadium(out io.Writer, size int64) error {
	return large(out, "Stadium", size, func(m *Model, random *rand.Rand) func(int) {
		frame, steel, pinned := m.Model("Stadium", "space_frame"), m.Steel("S355", 7850), m.Support("FFFTTT")
		method := m.New("analysis_method_static", attrs{"analysis_type": "elastic_1st_order"})
		cases := []ref{m.Case("Dead", "_permanent", "dead"), m.Case("Live", "_variable_long_term", "live"), m.Case("Wind", "_variable_short_term", "wind")}
		var sections, nodes []ref
		for _, name := range plantSections {
			sections = append(sections, m.Section("", name, 10, nil))
		}
		results := make([][]ref, len(cases))
		return func(n int) {
			if n%3 == 0 {
				k := n / 3
				support := map[bool]ref{true: pinned}[k < 400]
				nodes = append(nodes, m.Node(frame, fmt.Sprint("N", k), v(float64(k%20)*4000, float64(k/20%20)*3000, float64(k/400)*3500), support))
			}
			other := len(nodes) - 1 - []int{1, 20, 400}[n%3]
			if other < 0 {
				return
			}
			element := m.Element(frame, fmt.Sprint("E", n), sections[n%len(sections)], steel, v(0.6, 0, 0.8))
			ends := m.Connect(element, nodes[other], nodes[len(nodes)-1])
			m.New("assembly_map", attrs{"represented_assembly": m.Member(fmt.Sprint("M", n), "undefined"), "representing_elements": list{element}})
			m.Load("element", "distributed_curve_line", fmt.Sprint("L", n), cases[n%3], element, m.Spread(0, 2500, down(random.Float64()), down(random.Float64())))
			for c := range cases {
				for _, end := range ends {
					values := attrs{}
					for _, name := range []string{"fx", "fy", "fz", "mx", "my", "mz"} {
						values["reaction_force_"+name] = float64(random.IntN(2e8)-1e8) / 1e3
					}
					results[c] = append(results[c], m.New("analysis_result_element_node", attrs{"analysis_result_name": fmt.Sprint("E", n, " case ", c),
						"results_for_analysis": method, "result_for_element_node": end, "result_values": m.New("reaction_force", values)}))
				}
				if len(results[c]) >= 2000 {
					m.New("analysis_results_set_basic", attrs{"results_set_name": fmt.Sprint("Case ", c, " to E", n), "component_results": results[c], "basic_load_case": cases[c]})
					results[c] = nil
				}
			}
		}
	})
}
