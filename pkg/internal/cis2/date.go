package cis2

import (
	"time"

	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// ReadTime reads a date_and_time or a calendar_date.
func ReadTime(in store.Instance) time.Time {
	date, clock := in, in.Store.None()
	if in.Is("date_and_time") {
		date, clock = in.ReadRef("date_component"), in.ReadRef("time_component")
	}
	part := func(of store.Instance, name string, least, most float64) int {
		value := of.Get(name).ReadNumberOr(0)
		if value < least || value > most {
			of.Get(name).Fail("a possible part of a date")
			return int(least)
		}
		return int(value)
	}
	zone := clock.ReadOptionalRef("zone")
	offset := 3600*part(zone, "hour_offset", 0, 23) + 60*part(zone, "minute_offset", 0, 59)
	if zone.Text("sense") == "behind" {
		offset = -offset
	}
	return time.Date(part(date, "year_component", 1, 9999), time.Month(part(date, "month_component", 1, 12)), part(date, "day_component", 1, 31),
		part(clock, "hour_component", 0, 24), part(clock, "minute_component", 0, 59), part(clock, "second_component", 0, 60), 0, time.FixedZone("", offset))
}
