package fund

import (
	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/margin"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/money"
)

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
