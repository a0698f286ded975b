// Package calendar knows which days trade and which settle, and holds the
// dates and times of clearing, all of them New York's. It never reads a clock.
//
// The holidays are exact from June 1995, when T+3 began, as far as they are
// known today. Earlier years lack their one-off closures, and outside 1970 to
// 2200 every weekday is open.
package calendar

import (
	"slices"
	"sync"
	"time"
)

// Calendar tells trading, settlement and business days apart. It is immutable,
// and every method takes constant time. A result beyond the range of Date stops
// at the end of that range.
type Calendar struct {
	trading, settlement, business openDays
}

var standard = sync.OnceValue(func() *Calendar { return build(nil, nil) })

// New returns the calendar of the NYSE and the Federal Reserve, with further
// days that do not trade and further days that do not settle.
func New(noTrading, noSettlement []Date) *Calendar {
	if len(noTrading)+len(noSettlement) == 0 {
		return standard()
	}
	return build(noTrading, noSettlement)
}

func build(noTrading, noSettlement []Date) *Calendar {
	noTrading = slices.Concat(exchangeHolidays(), unscheduledClosures, noTrading)
	noSettlement = slices.Concat(exchangeHolidays(), bankHolidays(), noSettlement)
	c := &Calendar{trading: weekdaysExcept(noTrading), settlement: weekdaysExcept(noSettlement)}
	c.business = weekdaysExcept(slices.DeleteFunc(noTrading, c.IsSettlementDay))
	return c
}

// IsTradingDay reports whether the NYSE is open on d.
func (c *Calendar) IsTradingDay(d Date) bool { return c.trading.has(d) }

// IsSettlementDay reports whether securities and money move on d.
func (c *Calendar) IsSettlementDay(d Date) bool { return c.settlement.has(d) }

// IsBusinessDay reports whether d trades, settles or both.
func (c *Calendar) IsBusinessDay(d Date) bool { return c.business.has(d) }

// NextBusinessDay returns the first business day after d.
func (c *Calendar) NextBusinessDay(d Date) Date { return c.business.add(d, 1) }

// NextSettlementDay returns the first settlement day after d.
func (c *Calendar) NextSettlementDay(d Date) Date { return c.settlement.add(d, 1) }

// BusinessDayFrom returns the first business day on or after d.
func (c *Calendar) BusinessDayFrom(d Date) Date {
	return c.business.nth(c.business.before(int64(d)))
}

// AddSettlementDays returns the nth settlement day after d, or before d when n
// is negative. It returns d itself, whatever kind of day that is, when n is zero.
func (c *Calendar) AddSettlementDays(d Date, n int) Date { return c.settlement.add(d, n) }

// AddTradingDays is AddSettlementDays for trading days.
func (c *Calendar) AddTradingDays(d Date, n int) Date { return c.trading.add(d, n) }

// AddBusinessDays is AddSettlementDays for business days.
func (c *Calendar) AddBusinessDays(d Date, n int) Date { return c.business.add(d, n) }

// The first trade date of each shortened settlement cycle.
var (
	firstT3 = NewDate(1995, time.June, 7)
	firstT2 = NewDate(2017, time.September, 5)
	firstT1 = NewDate(2024, time.May, 28)
)

// RegularWay returns the day on which a trade settles unless it names another.
func (c *Calendar) RegularWay(tradeDate Date) Date {
	cycle := 5
	switch {
	case tradeDate >= firstT1:
		cycle = 1
	case tradeDate >= firstT2:
		cycle = 2
	case tradeDate >= firstT3:
		cycle = 3
	}
	return c.settlement.add(tradeDate, cycle)
}
