// Package fund is the Clearing Fund from day to day: what members deposit, what
// is demanded of them, and how their past requirements turned out. Package
// margin works out the requirement itself.
package fund

import (
	"fmt"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/margin"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/reject"
	"github.com/novate-clearing/novate/domain/settings"
)

// Deposit is cash that a member pays in or, when negative, takes out.
type Deposit struct {
	Member member.ID
	Amount money.Amount
}

// Account is one member's standing with the fund.
type Account struct {
	Deposit money.Amount
	// Demanded is the latest requirement to have fallen due, with the calls made since.
	Demanded money.Amount
	// Published is a figure that has been published since then, if any.
	Published money.Amount
}

// Change deposits or withdraws. A withdrawal must leave all that has been asked for.
func (a *Account) Change(amount money.Amount) error {
	least := max(a.Demanded, a.Published)
	if amount < 0 && a.Deposit.Plus(amount) < least {
		return reject.New(reject.InsufficientDeposit, "amount", amount.String(), fmt.Sprintf(
			"the deposit is %s and must not fall below %s; withdraw at most %s", a.Deposit, least, max(a.Deposit-least, 0)))
	}
	a.Deposit = a.Deposit.Plus(amount)
	return nil
}

// ChargeKind names a charge that is set, and not computed each day.
type ChargeKind string

// The first two stand until they are replaced. The others are for one month.
const (
	Domination          ChargeKind = "domination"
	Special             ChargeKind = "special"
	Backtesting         ChargeKind = "backtesting"
	IntradayBacktesting ChargeKind = "intraday_backtesting"
)

// Charge is one of a member's set charges.
type Charge struct {
	Member member.ID
	Kind   ChargeKind
	Amount money.Amount
	Reason string
}

// Charges are one member's, by kind.
type Charges map[ChargeKind]Charge

// Record starts the member's record for a requirement.
func (c Charges) Record() *margin.Record {
	return &margin.Record{
		Backtesting: c[Backtesting].Amount, IntradayBacktesting: c[IntradayBacktesting].Amount,
		Domination: c[Domination].Amount, Special: c[Special].Amount,
		Reasons: margin.Reasons{
			Backtesting: c[Backtesting].Reason, IntradayBacktesting: c[IntradayBacktesting].Reason,
			Domination: c[Domination].Reason, Special: c[Special].Reason,
		},
	}
}

// Month returns the first day of the month for which a charge set on a day holds, or zero if it has no end.
func (k ChargeKind) Month(day calendar.Date) calendar.Date {
	if k == Domination || k == Special {
		return 0
	}
	return MonthOf(day, 0)
}

// MonthOf returns the first day of the month that is some months after that of a day.
func MonthOf(day calendar.Date, months int) calendar.Date {
	first := day.Time().AddDate(0, 0, 1-day.Time().Day())
	return calendar.NewDate(first.AddDate(0, months, 0).Date())
}

// Call is a demand for more margin during the day.
type Call struct {
	Member member.ID
	At     calendar.Instant
	Amount money.Amount
}

// Observation is a portfolio at one moment, to be judged once its exit prices are known.
type Observation struct {
	Member member.ID
	// At is when the portfolio was taken.
	At       calendar.Instant
	Intraday bool
	// Cover is what the backtest holds the loss against, and Cushion what the coverage component holds the fall against.
	Cover   money.Amount
	Cushion money.Amount

	// Deficiency is the backtest's, and Shortfall the coverage component's.
	Deficiency money.Amount
	Shortfall  money.Amount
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
		o.Shortfall = max(fall.Minus(o.Cushion), 0)
	}
}
