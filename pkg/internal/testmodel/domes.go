package testmodel

import (
	"math"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
)

// domes holds the solids that need many facets.
func domes(m *Model) {
	m.balls()
	m.curvedFaces()
}

func (m *Model) balls() {
	ball := m.New("sphere", attrs{"radius": 30, "centre": v(10, 20, 40)})
	m.Show("sphere", m.shaped(ball), 36000*math.Pi).Domed().In(-20, -10, 10, 40, 50, 70)

	egg := m.New("ellipsoid", attrs{"position": across, "semi_axis_1": 50, "semi_axis_2": 30, "semi_axis_3": 20})
	m.Show("ellipsoid", m.shaped(egg), 40000*math.Pi).Domed().In(-20, -50, -30, 20, 50, 30)

	ring := m.New("torus", attrs{"position": m.axis(v(0, 0, 5), geom.Y), "major_radius": 40, "minor_radius": 10})
	m.Show("torus", m.shaped(ring), Disc(10)*80*math.Pi).Domed().In(-50, -10, -45, 50, 10, 55)
}

// rim writes a circular edge about a frame's z, and returns its loops: anticlockwise, and clockwise.
func (m *Model) rim(frame geom.Frame, radius float64) (along, against ref) {
	vertex := m.New("vertex_point", attrs{"vertex_geometry": frame.Point(v(radius, 0, 0))})
	edge := m.New("edge_curve", attrs{
		"edge_start": vertex, "edge_end": vertex, "same_sense": true,
		"edge_geometry": m.New("circle", attrs{"position": frame, "radius": radius}),
	})
	loop := func(forward bool) ref {
		oriented := m.New("oriented_edge", attrs{"edge_element": edge, "orientation": forward})
		return m.New("edge_loop", attrs{"edge_list": list{oriented}})
	}
	return loop(true), loop(false)
}

func (m *Model) curvedFaces() {
	brep := func(faces ...ref) ref {
		return m.shaped(m.New("manifold_solid_brep", attrs{"outer": m.shell(faces...)}))
	}
	cylinder := func(radius float64) ref {
		return m.New("cylindrical_surface", attrs{"position": geom.World, "radius": radius})
	}
	low, lowBack := m.rim(geom.World, 30)
	high, highBack := m.rim(At(0, 0, 50), 30)
	bore, boreBack := m.rim(At(0, 0, 10), 20)
	mouth, mouthBack := m.rim(At(0, 0, 50), 20)
	wall, base := m.face(cylinder(30), true, low, highBack), m.face(m.Plane(geom.World), false, lowBack)
	cup := brep(wall, base, m.face(m.Plane(At(0, 0, 50)), true, mouthBack, high),
		m.face(cylinder(20), false, boreBack, mouth), m.face(m.Plane(At(0, 0, 10)), true, bore))
	m.Show("cup", cup, 50*Disc(30)-40*Disc(20)).Rounded().In(-30, -30, 0, 30, 30, 50).AirAt(0, 0, 20)

	point := m.New("conical_surface", attrs{"position": geom.World, "radius": 30, "semi_angle": math.Atan(0.75)})
	tip := m.New("vertex_loop", attrs{"loop_vertex": m.New("vertex_point", attrs{"vertex_geometry": v(0, 0, -40)})})
	dome := m.New("spherical_surface", attrs{"position": At(0, 0, 10), "radius": 50})
	pin := brep(wall, m.face(point, true, lowBack, tip), m.face(dome, true, high))
	head := math.Pi * 10 * 10 * (50 - 10/3.0)
	m.Show("pointed pin", pin, frustum(40, 30, 0)+50*Disc(30)+head).Rounded().In(-30, -30, -40, 30, 30, 60)

	startFrame, endFrame := Axes(v(40, 0, 0), geom.Y, geom.Z), Axes(v(0, 40, 0), v(-1, 0, 0), geom.Z)
	start, startBack := m.rim(startFrame, 10)
	end, endBack := m.rim(endFrame, 10)
	tube := m.New("toroidal_surface", attrs{"position": geom.World, "major_radius": 40, "minor_radius": 10})
	elbow := brep(m.face(tube, true, start, endBack),
		m.face(m.Plane(startFrame), false, startBack), m.face(m.Plane(endFrame), true, end))
	m.Show("elbow", elbow, Disc(10)*20*math.Pi).Domed().In(0, 0, -10, 50, 50, 10)

	// An arc of radius 50 over a chord of 96, turned about that chord. Its segment's moment gives the volume.
	spindle := m.New("degenerate_toroidal_surface", attrs{
		"position": geom.World, "major_radius": 14, "minor_radius": 50, "select_outer": false,
	})
	end = m.New("vertex_loop", attrs{"loop_vertex": m.New("vertex_point", attrs{"vertex_geometry": v(0, 0, 48)})})
	segment := 2500*math.Acos(0.28) - 14*48
	m.Show("spindle", brep(m.face(spindle, true, end)), 2*math.Pi*(96*96*96/12.0-14*segment)).
		Domed().In(-36, -36, -48, 36, 36, 48)
}
