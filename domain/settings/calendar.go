package settings

import "github.com/novate-clearing/novate/domain/calendar"

// Calendar holds the closures that the built-in calendar does not know.
type Calendar struct {
	NoTrading    []calendar.Date
	NoSettlement []calendar.Date
}

func (c *Calendar) keys() []key {
	return []key{
		{"calendar.no_trading", bind(&c.NoTrading, nil, setOf(date)), rulebook, "Further days on which the exchange is shut. They still settle, unless listed below too."},
		{"calendar.no_settlement", bind(&c.NoSettlement, nil, setOf(date)), assumed, "Further days on which nothing settles, beyond NYSE and Federal Reserve holidays."},
	}
}

// NewCalendar returns the calendar with these rules' closures.
func (r Rules) NewCalendar() *calendar.Calendar {
	return calendar.New(r.Calendar.NoTrading, r.Calendar.NoSettlement)
}
