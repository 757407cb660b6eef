package analysis

import (
	"slices"

	"github.com/cis2ifc/cis2ifc/pkg/internal/assume"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/report/note"
	"github.com/cis2ifc/cis2ifc/pkg/internal/steel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

const (
	// straightShare is how much of a line's length its chord, or its run along a member, must have: all but rounding.
	straightShare = 0.999
	// leastPerLength keeps a division by the length that a load is per finite.
	leastPerLength = 1e-9
	// lineSlackMM is the slack of a line's ends. They are cut to their element already, so it only closes hairlines.
	lineSlackMM = 0.1
)

// lineLoad is a load along a straight line, as the source gives it.
type lineLoad struct {
	ends             [2]geom.Vec
	values           [2]steel.Value
	local, projected bool
	isCurved         bool // It follows its member, and its ends are distances along that.
}

func (r *reader) readLineLoad(in store.Instance) []*steel.Load {
	links := r.readCarriers(in)
	line := r.readLine(in, links)
	switch {
	case r.store.Failed():
		return nil
	case links.isSurface():
		return r.readLineOnSurface(in, links, line)
	}
	return r.readLineOnCurves(in, links, line)
}

func (r *reader) readLine(in store.Instance, links chain) lineLoad {
	path := r.source.ReadPath(in.ReadRef("curve_definition"))
	line := lineLoad{
		ends:      [2]geom.Vec{path[0].From, path[len(path)-1].To},
		local:     readIsLocal(in),
		projected: readIsProjected(in),
	}
	per := r.source.ReadPerLength(in, assume.LineLoadPer)
	for n, name := range []string{"start_load_value", "end_load_value"} {
		value := readValue(in.ReadRef(name), steel.Force)
		value.Effect = steel.LineForce
		value.Along = value.Along.Scale(1 / per)
		value.Around = value.Around.Scale(1 / per)
		line.values[n] = value
	}
	line.isCurved = line.length() < straightShare*path.Length()
	if line.isCurved && !r.followsAxis(&line, path, links) || per <= leastPerLength || line.length() < r.shortest {
		in.Fail("its line is not straight, or has no length")
	}
	if r.source.Chosen.Of(assume.LineLoadPer) == assume.Source {
		in.Note(note.AnalysisMeaning, "a line load, which CIS/2 gives as a force, is taken per %.6g mm: "+
			"one of the source's length units; %s", per/r.mm, assume.LineLoadPer.Hint)
	}
	return line
}

// followsAxis tells whether a curve in the model's coordinates is a stretch of a chain. If so, it gives the line the
// ends that it has along that.
func (r *reader) followsAxis(line *lineLoad, path geom.Path, links chain) bool {
	if len(links) == 0 || links.isSurface() {
		return false
	}
	middle, _ := path.At(path.Length() / 2)
	var distances []float64
	for _, p := range []geom.Vec{line.ends[0], line.ends[1], middle} {
		for _, l := range links {
			along, gap := l.member.Axis().Nearest(l.element.Model.Point(p))
			if l.reversed {
				along = l.member.Length - along
			}
			if gap <= r.slack(links) {
				distances = append(distances, l.start+along)
				break
			}
		}
	}
	if len(distances) <= len(line.ends) {
		return false
	}
	line.ends = [2]geom.Vec{{X: distances[0]}, {X: distances[1]}}
	return true
}

func (line lineLoad) length() float64 { return line.ends[0].Distance(line.ends[1]) }

// readLineOnCurves gives each element its part of the load.
func (r *reader) readLineOnCurves(in store.Instance, links chain, line lineLoad) (loads []*steel.Load) {
	if !line.isCurved {
		line.ends = [2]geom.Vec{r.alongChain(in, links, line.ends[0]), r.alongChain(in, links, line.ends[1])}
	}
	if line.local {
		line.values = [2]steel.Value{r.inMemberAxes(in, line.values[0]), r.inMemberAxes(in, line.values[1])}
	}
	if line.ends[0].X > line.ends[1].X {
		slices.Reverse(line.ends[:])
		slices.Reverse(line.values[:])
	}
	first, last := line.ends[0].X, line.ends[1].X
	if last-first < straightShare*line.length() {
		in.Fail("its line does not run along its member's x")
		return nil
	}
	beyond := last - first
	for _, l := range links {
		from, to := max(first, l.start), min(last, l.end())
		if to-from >= r.shortest {
			beyond -= to - from
			loads = append(loads, r.stretchOf(line, l, from, to))
		}
	}
	r.warnIfFarOff(in, links[0], line.ends[:]...)
	if len(loads) == 0 {
		in.Fail("its line is not on its member")
	} else if beyond > r.slack(links) {
		in.Note(note.AnalysisInexact, "part of a line load lies beyond its member, and is left out")
	}
	return loads
}

// stretchOf returns the part of a load between two distances along its chain, which are both on one link.
func (r *reader) stretchOf(line lineLoad, l link, from, to float64) *steel.Load {
	samples := make([]steel.Sample, 2)
	for n, x := range []float64{from, to} {
		share := (x - line.ends[0].X) / (line.ends[1].X - line.ends[0].X)
		value := line.values[0].Toward(line.values[1], share)
		given := line.ends[0].Toward(line.ends[1], share)
		samples[n] = l.sampleAt(l.position(x, lineSlackMM*r.mm), value, given, line.local)
	}
	if l.reversed {
		slices.Reverse(samples)
	}
	load := l.newLoad(steel.AlongLine, line.local, samples...)
	load.Projected = line.projected
	load.Whole = samples[0].Local.X == 0 && samples[1].Local.X == l.member.Length
	return load
}
