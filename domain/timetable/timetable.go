// Package timetable lists the steps of a business day, in the order in which they run.
package timetable

import (
	"cmp"
	"slices"
	"strings"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/etf"
	"github.com/novate-clearing/novate/domain/settings"
)

// Name says what a step does. The texts are stored, in the books and in workflow histories.
type Name string

// The steps.
const (
	ETFCycleOpen    Name = "etf_cycle_open"
	ETFCycleClose   Name = "etf_cycle_close"
	SameDayCutoff   Name = "same_day_cutoff"
	MarginPublish   Name = "margin_publish"
	MarginDue       Name = "margin_due"
	IntradayCheck   Name = "intraday_check"
	BacktestSlice   Name = "backtest_slice"
	DayCycleOpen    Name = "day_cycle_open"
	DayCycleClose   Name = "day_cycle_close"
	MoneySettlement Name = "money_settlement"
	BondComparison  Name = "bond_comparison"
	NightCycle      Name = "night_cycle"
	TradeSummary    Name = "trade_summary"
	EndOfDay        Name = "end_of_day"
)

var titles = map[Name]string{
	ETFCycleOpen:    "Open the %s ETF cycle",
	ETFCycleClose:   "Close the %s ETF cycle",
	SameDayCutoff:   "Cut off same-day orders",
	MarginPublish:   "Publish the Clearing Fund requirements",
	MarginDue:       "Recompute the requirements and collect deficits",
	IntradayCheck:   "Mark portfolios to market",
	BacktestSlice:   "Take a backtesting slice",
	DayCycleOpen:    "Open the CNS day cycle",
	DayCycleClose:   "Close the CNS day cycle",
	MoneySettlement: "Settle money",
	BondComparison:  "Compare bonds for the end of the day",
	NightCycle:      "Run the CNS night cycle",
	TradeSummary:    "Publish a trade summary",
	EndOfDay:        "End the day",
}

// Step is one entry of a day's timetable. It sees the inputs received up to At, and no others.
type Step struct {
	Name Name             `json:"step"`
	At   calendar.Instant `json:"at"`
	// Settles is the settlement day that a CNS step works for.
	Settles calendar.Date `json:"settles,omitempty"`
	// Cycle is the one that an ETF step opens or closes.
	Cycle etf.Cycle `json:"cycle,omitempty"`
}

// Title says when the step is due and what it does, in an operator's words.
func (s Step) Title() string {
	return s.At.HourMinute() + " " + strings.Replace(titles[s.Name], "%s", string(s.Cycle), 1)
}

// Date returns the business day that the step belongs to.
func (s Step) Date() calendar.Date { return s.At.Date() }

// For returns the timetable of a business day.
func For(day calendar.Date, cal *calendar.Calendar, rules settings.Rules) []Step {
	var steps []Step
	add := func(when bool, at calendar.TimeOfDay, step Step) {
		if step.At = day.At(at); when {
			steps = append(steps, step)
		}
	}
	const always = true
	times, settles, next := rules.Times, cal.IsSettlementDay(day), cal.NextBusinessDay(day)

	// Steps of one instant run in the order in which they are added here.
	add(always, times.ETFOpen, Step{Name: ETFCycleOpen, Cycle: etf.Intraday})
	add(settles, times.DayCycleOpen, Step{Name: DayCycleOpen, Settles: day})
	add(always, times.MarginPublish, Step{Name: MarginPublish})
	add(always, times.MarginDue, Step{Name: MarginDue})
	every := calendar.TimeOfDay(times.IntradayEvery.Seconds())
	for at := times.MarginDue + every; at <= times.MarketClose; at += every {
		add(always, at, Step{Name: IntradayCheck})
	}
	add(settles, times.SameDayCutoff, Step{Name: SameDayCutoff})
	for _, at := range times.Slices {
		add(cal.IsTradingDay(day), at, Step{Name: BacktestSlice})
	}
	add(always, times.ETFPrimaryOpen, Step{Name: ETFCycleClose, Cycle: etf.Intraday})
	add(always, times.ETFPrimaryOpen, Step{Name: ETFCycleOpen, Cycle: etf.Primary})
	add(settles, times.DayCycleClose, Step{Name: DayCycleClose, Settles: day})
	add(settles, times.MoneySettlement, Step{Name: MoneySettlement, Settles: day})
	add(always, times.ETFPrimaryClose, Step{Name: ETFCycleClose, Cycle: etf.Primary})
	add(always, times.ComparisonCutoff, Step{Name: BondComparison})
	add(cal.IsSettlementDay(next), times.NightCycle, Step{Name: NightCycle, Settles: next})
	add(always, times.ETFSupplementalOpen, Step{Name: ETFCycleOpen, Cycle: etf.Supplemental})
	add(always, times.ETFClose, Step{Name: ETFCycleClose, Cycle: etf.Supplemental})
	for _, at := range times.Summaries {
		add(always, at, Step{Name: TradeSummary})
	}
	steps = append(steps, Step{Name: EndOfDay, At: day.End()})

	slices.SortStableFunc(steps, func(x, y Step) int { return cmp.Compare(x.At, y.At) })
	return slices.Compact(steps)
}
