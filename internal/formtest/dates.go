package formtest

import (
	"strconv"
	"time"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/internal/tabular"
)

func (f *File) date(cell string) time.Time {
	t, err := time.Parse(time.DateOnly, cell)
	must(f.tb, err)
	return t
}

// moment returns a time in New York's zone.
func (f *File) moment(cell string) time.Time {
	at, err := calendar.ParseInstant(cell)
	must(f.tb, err)
	return at.Time()
}

func dated(dateLayout, timeLayout string) func(*File) {
	return func(f *File) {
		typed(tabular.Date, func(cell string) string { return f.date(cell).Format(dateLayout) })(f)
		typed(tabular.Time, func(cell string) string { return f.moment(cell).Format(timeLayout) })(f)
	}
}

func inUTC(f *File) {
	typed(tabular.Time, func(cell string) string { return f.moment(cell).UTC().Format(time.RFC3339) })(f)
}

// serials writes dates and times as a spreadsheet stores them: in days, by the clock on the wall.
func serials(f *File) {
	serial := func(t time.Time) string {
		const day, unixEpoch = 24 * 60 * 60, 25569
		_, offset := t.Zone()
		return strconv.FormatFloat(unixEpoch+float64(t.Unix()+int64(offset))/day, 'f', -1, 64)
	}
	typed(tabular.Date, func(cell string) string { return serial(f.date(cell)) })(f)
	typed(tabular.Time, func(cell string) string { return serial(f.moment(cell)) })(f)
}
