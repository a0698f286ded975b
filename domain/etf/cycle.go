package etf

import (
	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/settings"
)

// Cycle is one of the day's three windows for orders.
type Cycle string

// The cycles of SR-NSCC-2017-019.
const (
	Intraday     Cycle = "intraday"
	Primary      Cycle = "primary"
	Supplemental Cycle = "supplemental"
)

// Hours are one business day's times for orders.
type Hours struct {
	open             calendar.Instant
	primaryOpen      calendar.Instant
	primaryClose     calendar.Instant
	supplementalOpen calendar.Instant
	close            calendar.Instant
}

// HoursOn returns the hours of a business day.
func HoursOn(day calendar.Date, t settings.Times) Hours {
	return Hours{day.At(t.ETFOpen), day.At(t.ETFPrimaryOpen), day.At(t.ETFPrimaryClose), day.At(t.ETFSupplementalOpen), day.At(t.ETFClose)}
}

// Cycle returns the cycle that takes an order received at a time: blank if none does.
func (h Hours) Cycle(at calendar.Instant) Cycle {
	switch {
	case at < h.open || at > h.close:
		return ""
	case at <= h.primaryOpen:
		return Intraday
	case at <= h.primaryClose:
		return Primary
	default:
		return Supplemental
	}
}

// Holds reports whether an order received at a time waits for the supplemental cycle to open.
func (h Hours) Holds(at calendar.Instant) bool { return at > h.primaryClose && at < h.supplementalOpen }
