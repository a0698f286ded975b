package fund

import (
	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/margin"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/settings"
)

// Observation is a portfolio at one moment, to be judged once its exit prices are known.
type Observation struct {
	Member member.ID
	// At is when the portfolio was taken.
	At       calendar.Instant
	Intraday bool
	// Cover is what the backtest holds the loss against, and Cushion what the coverage component holds the fall against.
	Cover   money.Amount
	Cushion money.Amount

	// Deficiency is the backtest's, and CoverageDeficiency the coverage component's.
	Deficiency         money.Amount
	CoverageDeficiency money.Amount
}

// ReviewedSince returns the first day whose observations a review on a day looks at.
func ReviewedSince(rules settings.Margin, day calendar.Date) calendar.Date {
	return calendar.NewDate(day.Time().AddDate(0, -rules.Backtesting.Months, 1).Date())
}

// Observe observes the start-of-day portfolio of a requirement. Neither
// backtesting charge counts as cover, or it would undo the reason for itself.
func Observe(rules settings.Margin, r margin.Requirement, at calendar.Instant) Observation {
	c := r.Charges
	c.Backtesting, c.IntradayBacktesting = 0, 0
	return Observation{Member: r.Member, At: at, Cover: c.Total(rules), Cushion: c.Volatility.Plus(c.MRD).Plus(r.Domination)}
}

// ObserveSlice observes an intraday portfolio, which the day's calls so far help to cover.
func ObserveSlice(rules settings.Margin, id member.ID, at calendar.Instant, day margin.Charges, called money.Amount) Observation {
	day.IntradayBacktesting = 0
	return Observation{Member: id, At: at, Intraday: true, Cover: day.Total(rules).Plus(called)}
}

// Judge holds the outcome against what was collected. loss is from contract value, and fall from market value.
func (o *Observation) Judge(loss, fall money.Amount) {
	o.Deficiency = max(loss.Minus(o.Cover), 0)
	if !o.Intraday {
		o.CoverageDeficiency = max(fall.Minus(o.Cushion), 0)
	}
}
