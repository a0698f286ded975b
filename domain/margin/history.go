package margin

import (
	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/security"
	"github.com/novate-clearing/novate/domain/settings"
)

// History is the closes of a window of trading days. It keeps one close for each
// security and day, so its size does not depend on how many are added.
type History struct {
	days []calendar.Date
	// slots gives, for each calendar day from the first, the first of days that is not before it.
	slots      []int32
	volumeDays int
	series     map[security.ID]*series
}

// series is one security's closes, a slot for each day of the window. A slot
// holds the newest close since the day before it, and the first any older one too.
type series struct {
	dates  []calendar.Date // zero where the slot is empty
	prices []money.Price
	// volumes covers only the window's last days.
	volumes []money.Quantity
}

// NewHistory returns an empty window that ends with the last trading day on or before end.
func NewHistory(cal *calendar.Calendar, rules settings.Margin, end calendar.Date) *History {
	return newHistory(cal, cal.AddTradingDays(end+1, -rules.VaR.Returns-1), end, rules.MLA.ADV.Days)
}

func newHistory(cal *calendar.Calendar, from, end calendar.Date, volumeDays int) *History {
	h := &History{series: map[security.ID]*series{}}
	for day := from; day <= end; day++ {
		h.slots = append(h.slots, int32(len(h.days)))
		if cal.IsTradingDay(day) {
			h.days = append(h.days, day)
		}
	}
	h.volumeDays = min(volumeDays, len(h.days))
	return h
}

// From returns the window's first day. A security needs a close on or before it to take the VaR charge.
func (h *History) From() calendar.Date { return h.days[0] }

// To returns the window's last day.
func (h *History) To() calendar.Date { return h.days[len(h.days)-1] }

// Add takes closes in any order, and ignores those after the window. Of two for
// one security and date, the later counts.
func (h *History) Add(c security.Close) {
	if c.Date > h.To() {
		return
	}
	s := h.series[c.Security]
	if s == nil {
		n := len(h.days)
		s = &series{make([]calendar.Date, n), make([]money.Price, n), make([]money.Quantity, h.volumeDays)}
		h.series[c.Security] = s
	}
	slot := int(h.slots[max(c.Date-h.From(), 0)])
	if c.Date < s.dates[slot] {
		return
	}
	s.dates[slot], s.prices[slot] = c.Date, c.Price
	if recent := slot - (len(h.days) - h.volumeDays); recent >= 0 && c.Date == h.days[slot] {
		s.volumes[recent] = c.Volume
	}
}

// returns gives the simple daily returns, oldest first. A missing close repeats the one before.
func (s *series) returns() []float64 {
	returns := make([]float64, len(s.prices)-1)
	last := s.prices[0]
	for i, price := range s.prices[1:] {
		if s.dates[i+1] == 0 {
			continue
		}
		if last > 0 {
			returns[i] = float64(price)/float64(last) - 1
		}
		last = price
	}
	return returns
}

// adv is the average daily volume in dollars, over the days that have one. It is zero with none.
func (s *series) adv() float64 {
	var traded, days float64
	prices := s.prices[len(s.prices)-len(s.volumes):]
	for i, volume := range s.volumes {
		if volume > 0 {
			traded += float64(prices[i]) / float64(money.DollarPrice) * float64(volume)
			days++
		}
	}
	return traded / max(days, 1)
}

// span gives the dates of the oldest and the newest close kept, and how many slots are filled.
func (s *series) span() (first, last calendar.Date, filled int) {
	for _, date := range s.dates {
		if date == 0 {
			continue
		}
		if filled++; filled == 1 {
			first = date
		}
		last = date
	}
	return first, last, filled
}
