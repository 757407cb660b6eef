package cis2

import (
	"time"

	"github.com/cis2ifc/cis2ifc/pkg/internal/store"
)

// ReadTime reads a date_and_time or a calendar_date.
func ReadTime(in store.Instance) time.Time {
	date, clock := in, in.Store.None()
	if in.Is("date_and_time") {
		date = in.ReadRef("date_component")
		clock = in.ReadRef("time_component")
	}
	zone := readZone(clock.ReadOptionalRef("zone"))
	year := readDatePart(date, "year_component", 1, 9999)
	month := readDatePart(date, "month_component", 1, 12)
	day := readDatePart(date, "day_component", 1, 31)
	hour := readDatePart(clock, "hour_component", 0, 24)
	minute := readDatePart(clock, "minute_component", 0, 59)
	second := readDatePart(clock, "second_component", 0, 60) // with a leap second
	return time.Date(year, time.Month(month), day, hour, minute, second, 0, zone)
}

// readZone reads an offset from UTC. None is UTC itself.
func readZone(in store.Instance) *time.Location {
	hours := readDatePart(in, "hour_offset", 0, 23)
	minutes := readDatePart(in, "minute_offset", 0, 59)
	seconds := 3600*hours + 60*minutes
	if in.Text("sense") == "behind" {
		seconds = -seconds
	}
	return time.FixedZone("", seconds)
}

func readDatePart(in store.Instance, name string, least, most float64) int {
	value := in.Get(name).ReadNumberOr(0)
	if value < least || value > most {
		in.Get(name).Fail("a possible part of a date")
		return int(least)
	}
	return int(value)
}
