package cis2

import "time"

// Time reads a date_and_time or a calendar_date.
func (in Instance) Time() time.Time {
	date, clock := in, in.Model.None()
	if in.Is("date_and_time") {
		date, clock = in.Ref("date_component"), in.Ref("time_component")
	}
	part := func(of Instance, name string, least, most float64) int {
		value := of.Get(name).Or(0)
		if value < least || value > most {
			of.Get(name).Fail("a possible part of a date")
			return int(least)
		}
		return int(value)
	}
	zone := clock.OptionalRef("zone")
	offset := 3600*part(zone, "hour_offset", 0, 23) + 60*part(zone, "minute_offset", 0, 59)
	if zone.Text("sense") == "behind" {
		offset = -offset
	}
	return time.Date(part(date, "year_component", 1, 9999), time.Month(part(date, "month_component", 1, 12)), part(date, "day_component", 1, 31),
		part(clock, "hour_component", 0, 24), part(clock, "minute_component", 0, 59), part(clock, "second_component", 0, 60), 0, time.FixedZone("", offset))
}
