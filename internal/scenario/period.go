package scenario

import (
	"fmt"
	"time"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/internal/input"
	"github.com/novate-clearing/novate/internal/tabular"
)

// A replay runs every business day between its events, so a mistyped century would keep it busy for hours.
const (
	mostYears = 30
	year      = 8766 * time.Hour // 365.25 days
)

// period is the stretch of time that the events read so far cover.
type period struct {
	earliest, latest calendar.Instant
	// first is the event that was read first, which the others must be near.
	first      calendar.Instant
	firstPlace string
}

// stamp moves an event's time of receipt from its first cell to ReceivedAt.
func (p *period) stamp(row *input.Row) *tabular.Fault {
	text := row.Cells[0]
	row.Cells = row.Cells[1:]
	at, err := calendar.ParseInstant(text)
	var remedy string
	switch {
	case err == nil:
		remedy = p.include(at, row)
	case row.Fault != "":
		remedy = row.Fault
	default:
		remedy = "write the time of receipt, such as 2026-03-02 14:30:00; it is New York time unless an offset follows"
	}
	if remedy != "" {
		return &tabular.Fault{File: row.File, Line: row.Line, Column: input.ReceivedAt.Name, Value: text, Remedy: remedy}
	}
	row.ReceivedAt = at
	return nil
}

// include stretches the period to a row's time, or says why not.
func (p *period) include(at calendar.Instant, row *input.Row) (remedy string) {
	switch {
	case p.first == 0:
		*p = period{earliest: at, latest: at, first: at, firstPlace: fmt.Sprintf("%s line %d", row.File, row.Line)}
	case at < p.first.Add(-mostYears*year) || at > p.first.Add(mostYears*year):
		return fmt.Sprintf("this is more than %d years from %s, on %s; correct the year of one of them", mostYears, p.first.Date(), p.firstPlace)
	}
	p.earliest, p.latest = min(p.earliest, at), max(p.latest, at)
	return ""
}
