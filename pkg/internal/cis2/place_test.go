package cis2_test

import (
	"testing"
	"time"

	"github.com/cis2ifc/cis2ifc/pkg/internal/cis2"
	"github.com/cis2ifc/cis2ifc/pkg/internal/geom"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/cis2file"
	"github.com/cis2ifc/cis2ifc/pkg/internal/testmodel/verify"
)

func TestFramesStandInTheirParents(t *testing.T) {
	model, systems := reading(t, func(m *testmodel.Model) []cis2file.Ref {
		turned := m.System(testmodel.Axes(xyz(100, 0, 0), geom.Z, geom.Y), 0)
		middle := m.System(testmodel.At(10, 0, 5), turned)
		ownParent := m.System(geom.World, m.System(geom.World, 0)+3) // after its own point and placement
		stride := testmodel.At(9e9, 0, 0)
		far := m.System(stride, m.System(stride, m.System(stride, 0)))
		return []cis2file.Ref{m.System(testmodel.At(0, 2, 0), middle), middle, m.System(geom.World, ownParent), far}
	})
	wantFault(t, model, "", func() {
		verify.Vec(t, "the grandchild's origin", model.ReadFrame(systems[0]).Origin, xyz(98, 10, 5))
		verify.Vec(t, "the remembered child's origin", model.ReadFrame(systems[1]).Origin, xyz(100, 10, 5))
		verify.Vec(t, "its x", model.ReadFrame(systems[1]).X, geom.Y)
	})
	wantFault(t, model, "its own parent", func() { model.ReadFrame(systems[2]) })
	wantFault(t, model, "beyond 10,000 km", func() { model.ReadFrame(systems[3]) })
}

func TestTimesKeepTheirZone(t *testing.T) {
	model, times := reading(t, func(m *testmodel.Model) []cis2file.Ref {
		at := func(month int, sense string) cis2file.Ref {
			offset := given{"hour_offset": 3, "minute_offset": 30, "sense": sense}
			zone := m.New("coordinated_universal_time_offset", offset)
			clock := given{"hour_component": 10, "minute_component": 40, "second_component": 7, "zone": zone}
			date := m.New("calendar_date", given{"year_component": 2007, "month_component": month, "day_component": 23})
			return m.New("date_and_time", given{"date_component": date, "time_component": m.New("local_time", clock)})
		}
		return []cis2file.Ref{at(1, "ahead"), at(1, "behind"), at(13, "ahead")}
	})
	for n, want := range []string{"2007-01-23 07:10:07", "2007-01-23 14:10:07"} {
		if got := cis2.ReadTime(times[n]).UTC().Format(time.DateTime); got != want {
			t.Errorf("the time is %s UTC, want %s", got, want)
		}
	}
	wantFault(t, model, "a possible part of a date", func() { cis2.ReadTime(times[2]) })
}
