package verify

import (
	"math"
	"testing"

	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/readback"
)

// How far a part may be from arithmetic. The looser limits are for arcs that were drawn as facets.
const (
	volumeShare         = 1e-4
	facetedVolumeShare  = 0.005
	roundNetVolumeShare = 5e-4 // some round cutters are measured by their facets
	boxGap              = 0.01 // mm
	facetedBoxGap       = 0.5
)

// Parts checks the class, volume, NetVolume, extents, steel and air of each expected part.
func Parts(t testing.TB, file *readback.File, expected []*testmodel.Expected) {
	t.Helper()
	for _, want := range expected {
		product := file.ByID(int64(want.ID))
		if !product.Is("IfcProduct") {
			t.Errorf("%s is %v, want a product", want.Name, product)
			continue
		}
		if want.Entity != "" && product.Entity() != want.Entity {
			t.Errorf("%s is an %s, want %s", want.Name, product.Entity(), want.Entity)
		}
		body := product.Body()
		checkVolume(t, body, product.Property("NetVolume"), want)
		checkBox(t, body, want)
		checkProbes(t, body, want)
	}
}

func checkVolume(t testing.TB, body *readback.Body, stated readback.Value, want *testmodel.Expected) {
	t.Helper()
	if want.Volume == 0 {
		return
	}
	share := volumeShare
	if want.Round && body.Faceted() {
		share = facetedVolumeShare
	}
	drawnShare := share
	if want.Dome {
		drawnShare *= 2
	}
	if volume := body.Volume(); !within(volume, want.Volume, drawnShare) {
		t.Errorf("%s has the volume %.9g, want %.9g", want.Name, volume, want.Volume)
	}
	if want.Round {
		share = max(share, roundNetVolumeShare)
	}
	if stated.Exists() && !within(stated.Number(), want.Volume, share) {
		t.Errorf("%s has the NetVolume %.9g, want %.9g", want.Name, stated.Number(), want.Volume)
	}
}

func checkBox(t testing.TB, body *readback.Body, want *testmodel.Expected) {
	t.Helper()
	if want.Box == nil {
		return
	}
	gap := boxGap
	if want.Round {
		gap = facetedBoxGap
	}
	box := body.Box(want.Frame())
	if !(box.Min.Distance(vec(want.Box[:3])) < gap && box.Max.Distance(vec(want.Box[3:])) < gap) {
		t.Errorf("%s has the box %.3f, want %.3f", want.Name, box, want.Box)
	}
}

func checkProbes(t testing.TB, body *readback.Body, want *testmodel.Expected) {
	t.Helper()
	for _, point := range want.Steel {
		if !body.Contains(want.Frame().Point(vec(point[:]))) {
			t.Errorf("%s has air at %v, want steel", want.Name, point)
		}
	}
	for _, point := range want.Air {
		if body.Contains(want.Frame().Point(vec(point[:]))) {
			t.Errorf("%s has steel at %v, want air", want.Name, point)
		}
	}
}

func vec(xyz []float64) geom.Vec { return geom.V(xyz[0], xyz[1], xyz[2]) }

func within(got, want, share float64) bool { return math.Abs(got-want) <= share*math.Abs(want) }
