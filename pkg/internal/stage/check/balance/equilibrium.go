package balance

import (
	"math"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
)

const (
	// roundedShare is the share of the forces at a place that may be left over. Exporters give as few as three digits.
	roundedShare = 0.02
	// noiseShare is the share of a set's largest force that may be left over anywhere.
	noiseShare = 0.001
)

// Imbalance is what is left over at a node or on a member in one set of results.
type Imbalance struct {
	On            steel.Carrier
	Set           *steel.ResultSet
	Force, Moment float64 // 0 if that balances
	Share         float64 // of the forces or moments there
}

// Place returns the identity of the node or the member.
func (i Imbalance) Place() steel.Identity {
	if i.On.Node != nil {
		return i.On.Node.Identity
	}
	return i.On.Member.Identity
}

// Weighing is the outcome of all the sums.
type Weighing struct {
	Balanced   int // a node or a member counts once in each set
	Imbalances []Imbalance
}

// signs turn the results at a member's start and end into the forces that act on it there.
type signs [2]float64

var (
	sectionForces = signs{-1, 1}
	// senses holds how programs give those results: on either face of a cut, on the member, or on the node.
	senses = []signs{sectionForces, {1, 1}, {-1, -1}, {1, -1}}
)

// Weigh sums the loads and the results of each member and node. CIS/2 does not say in which sense results are given,
// so it takes the one in which most of them balance.
func (f *Frame) Weigh() (best Weighing) {
	for n, sense := range senses {
		var weighing Weighing
		for _, set := range f.sets {
			if terms := f.termsOf(set); len(terms) > 0 {
				newScales(f, set, terms, sense).weigh(&weighing)
			}
		}
		if n == 0 || weighing.Balanced > best.Balanced {
			best = weighing
		}
		if len(best.Imbalances) == 0 {
			break
		}
	}
	return best
}

// scales weighs one set of results.
type scales struct {
	frame *Frame
	set   *steel.ResultSet
	terms []steel.Term
	sense signs
	noise float64 // a force

	members   []*steel.AnalysisMember
	ends      map[*steel.AnalysisMember][2]*result
	reactions map[*steel.Node]*result
	nodes     []*steel.Node
	joints    map[*steel.Node]*tally
}

// tally is a sum of forces about one point, with the size of what went into it.
type tally struct {
	sum           wrench
	force, moment float64 // the largest
	arm           float64 // the longest length over which a force makes a moment
	count         int
}

func (t *tally) add(w wrench) {
	t.sum = t.sum.plus(w, 1)
	t.force = max(t.force, w.force.Length())
	t.moment = max(t.moment, w.moment.Length())
	t.count++
}

func newScales(f *Frame, set *steel.ResultSet, terms []steel.Term, sense signs) *scales {
	s := &scales{
		frame: f, set: set, terms: terms, sense: sense,
		ends:      map[*steel.AnalysisMember][2]*result{},
		reactions: map[*steel.Node]*result{},
		joints:    map[*steel.Node]*tally{},
	}
	for _, serial := range set.Results {
		switch r := &f.results[serial]; {
		case r.on.Node != nil:
			s.reactions[r.on.Node] = r
		case r.on.Member != nil:
			ends, isKnown := s.ends[r.on.Member]
			if !isKnown {
				s.members = append(s.members, r.on.Member)
			}
			ends[r.end] = r
			s.ends[r.on.Member] = ends
			s.noise = max(s.noise, noiseShare*max(r.value.force.Length(), r.value.moment.Length()/r.on.Member.Length))
		}
	}
	return s
}

func (s *scales) weigh(into *Weighing) {
	for _, m := range s.members {
		s.weighMember(m, into)
	}
	for _, node := range s.nodes {
		if joint := s.joints[node]; joint.count == s.frame.degree[node] {
			s.weighNode(node, joint, into)
		}
	}
}

// weighMember sums a member's loads with the forces on its ends. Only one that balances is passed on to its nodes.
func (s *scales) weighMember(m *steel.AnalysisMember, into *Weighing) {
	on, ends := steel.Carrier{Member: m}, s.ends[m]
	load := s.frame.loadOn(on, s.terms)
	if ends[0] == nil || ends[1] == nil || load.isUnclear {
		return
	}
	t := tally{arm: m.Length / 2}
	t.add(load.sum)
	var forces [2]wrench
	for n, r := range ends {
		sign := s.sense[n]
		if r.isSectionForce {
			sign = sectionForces[n]
		}
		forces[n] = wrench{}.plus(r.value, sign)
		t.add(forces[n].about(pivotOf(on), m.Ends[n].At))
	}
	s.allowForWeight(m, &t)
	if s.set.Theory == steel.SecondOrder || m.Behaviour == steel.Cable { // Its forces act on its deflected shape.
		t.sum.moment = geom.Vec{}
	}
	_, isWhole := s.leftOver(t)
	t.sum = onlyGiven(t.sum, m.Frame, ends)
	if s.record(on, t, into) && isWhole {
		s.passOn(m, forces)
	}
}

// onlyGiven drops the components of a member's sum for which its results are unset, and so perhaps not exported.
func onlyGiven(sum wrench, axes geom.Frame, ends [2]*result) (kept wrench) {
	for n, axis := range [...]geom.Vec{axes.X, axes.Y, axes.Z} {
		if ends[0].given[n] || ends[1].given[n] {
			kept.force = kept.force.Add(axis.Scale(sum.force.Dot(axis)))
		}
		if ends[0].given[3+n] || ends[1].given[3+n] {
			kept.moment = kept.moment.Add(axis.Scale(sum.moment.Dot(axis)))
		}
	}
	return kept
}

// allowForWeight takes an upward force that is left over as the member's own weight, if it is about that in a case
// that may hold it. Programs add the weight without exporting it as a load.
func (s *scales) allowForWeight(m *steel.AnalysisMember, t *tally) {
	const doubt = 0.25 // of the weight: engineers add a share for connections, and sections lack their fillets
	weight := s.frame.weightOf(m)
	for _, term := range s.terms {
		mayWeigh := term.Case.Duration == steel.Permanent || term.Case.Duration == steel.UnknownDuration
		expected := term.Factor * weight
		if mayWeigh && (weight == 0 || math.Abs(t.sum.force.Z-expected) <= doubt*math.Abs(expected)) {
			if len(m.Makeup.Sections) > 1 { // The weight of a tapered member is off its middle.
				t.moment += math.Abs(t.sum.force.Z) * t.arm / roundedShare
			}
			t.sum.force.Z = 0
			return
		}
	}
}

// leftOver returns what a sum has beyond rounding, and whether that is nothing.
func (s *scales) leftOver(t tally) (left Imbalance, balances bool) {
	if force := t.sum.force.Length(); force > roundedShare*t.force+s.noise {
		left.Force = force
		left.Share = force / t.force
	}
	if moment := t.sum.moment.Length(); moment > roundedShare*t.moment+s.noise*t.arm {
		left.Moment = moment
		left.Share = max(left.Share, moment/t.moment)
	}
	return left, left.Share == 0
}

// record counts a sum, and tells whether it balances.
func (s *scales) record(on steel.Carrier, t tally, into *Weighing) bool {
	left, balances := s.leftOver(t)
	if balances {
		into.Balanced++
		return true
	}
	left.On, left.Set = on, s.set
	into.Imbalances = append(into.Imbalances, left)
	return false
}
