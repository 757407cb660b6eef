package testmodel

import (
	"fmt"
	"io"
	"math/rand/v2"
)

// Stadium writes an analysis model of about so many bytes: a lattice of members, each loaded, with results at both
// ends for three cases.
func Stadium(out io.Writer, size int64) error {
	return large(out, "Stadium", size, func(m *Model, random *rand.Rand) func(int) {
		s := &stadium{
			m:      m,
			random: random,
			model:  m.Model("Stadium", "space_frame"),
			steel:  m.Steel("S355", 7850),
			pinned: m.Support("FFFTTT"),
			method: m.New("analysis_method_static", attrs{"analysis_type": "elastic_1st_order"}),
			cases: [...]ref{
				m.Case("Dead", "_permanent", "dead"),
				m.Case("Live", "_variable_long_term", "live"),
				m.Case("Wind", "_variable_short_term", "wind"),
			},
		}
		for _, name := range largeSections {
			s.sections = append(s.sections, m.Section("", name, 10, nil))
		}
		return s.addMember
	})
}

const (
	nodesPerRow   = 20
	nodesPerLevel = nodesPerRow * nodesPerRow
	resultsPerSet = 2000
)

// neighbours holds how far back in the list a node's neighbours are, along x, y and z.
var neighbours = []int{1, nodesPerRow, nodesPerLevel}

type stadium struct {
	m                            *Model
	random                       *rand.Rand
	model, steel, pinned, method ref
	sections, nodes              []ref
	cases                        [3]ref
	results                      [3][]ref // of each case, that are in no set yet
}

func (s *stadium) addNode() {
	n := len(s.nodes)
	var support ref
	if n < nodesPerLevel {
		support = s.pinned
	}
	at := v(float64(n%nodesPerRow)*4000, float64(n/nodesPerRow%nodesPerRow)*3000, float64(n/nodesPerLevel)*3500)
	s.nodes = append(s.nodes, s.m.Node(s.model, fmt.Sprint("N", n), at, support))
}

// addMember joins the latest node to one of its neighbours.
func (s *stadium) addMember(n int) {
	m := s.m
	if n%len(neighbours) == 0 {
		s.addNode()
	}
	latest := len(s.nodes) - 1
	other := latest - neighbours[n%len(neighbours)]
	if other < 0 {
		return
	}
	element := m.Element(s.model, fmt.Sprint("E", n), s.sections[n%len(s.sections)], s.steel, v(0.6, 0, 0.8))
	ends := m.Connect(element, s.nodes[other], s.nodes[latest])
	m.Idealize(m.Member(fmt.Sprint("M", n), "undefined"), element)
	load := m.Spread(0, 2500, down(s.random.Float64()), down(s.random.Float64()))
	m.Load("element", lineLoad, fmt.Sprint("L", n), s.cases[n%len(s.cases)], element, load)
	for c := range s.cases {
		s.addResults(n, c, ends)
	}
}

func (s *stadium) addResults(member, loadCase int, ends []ref) {
	for _, end := range ends {
		forces := attrs{}
		for _, name := range []string{"fx", "fy", "fz", "mx", "my", "mz"} {
			forces["reaction_force_"+name] = float64(s.random.IntN(2e8)-1e8) / 1e3
		}
		s.results[loadCase] = append(s.results[loadCase], s.m.New("analysis_result_element_node", attrs{
			"analysis_result_name":    fmt.Sprint("E", member, " case ", loadCase),
			"results_for_analysis":    s.method,
			"result_for_element_node": end,
			"result_values":           s.m.New("reaction_force", forces),
		}))
	}
	if len(s.results[loadCase]) >= resultsPerSet {
		s.m.New("analysis_results_set_basic", attrs{
			"results_set_name":  fmt.Sprint("Case ", loadCase, " to E", member),
			"component_results": s.results[loadCase],
			"basic_load_case":   s.cases[loadCase],
		})
		s.results[loadCase] = nil
	}
}
