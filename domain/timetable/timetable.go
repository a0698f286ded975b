// Package timetable lists the steps of a business day, in the order in which they run.
package timetable

import (
	"cmp"
	"slices"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/settings"
)

// Name says what a step does. The texts are stored, in the books and in workflow histories.
type Name string

// The steps.
const (
	DayCycleOpen    Name = "day_cycle_open"
	DayCycleClose   Name = "day_cycle_close"
	MoneySettlement Name = "money_settlement"
	NightCycle      Name = "night_cycle"
	TradeSummary    Name = "trade_summary"
	EndOfDay        Name = "end_of_day"
)

var titles = map[Name]string{
	DayCycleOpen:    "Open the CNS day cycle",
	DayCycleClose:   "Close the CNS day cycle",
	MoneySettlement: "Settle money",
	NightCycle:      "Run the CNS night cycle",
	TradeSummary:    "Publish a trade summary",
	EndOfDay:        "End the day",
}

// Title says what the step does, in an operator's words.
func (n Name) Title() string { return titles[n] }

// Step is one entry of a day's timetable. It sees the inputs received up to At, and no others.
type Step struct {
	Name Name             `json:"step"`
	At   calendar.Instant `json:"at"`
	// Settles is the settlement day that a CNS step works for.
	Settles calendar.Date `json:"settles,omitempty"`
}

// Date returns the business day that the step belongs to.
func (s Step) Date() calendar.Date { return s.At.Date() }

// For returns the timetable of a business day.
func For(day calendar.Date, cal *calendar.Calendar, rules settings.Rules) []Step {
	var steps []Step
	add := func(name Name, at calendar.TimeOfDay, settles calendar.Date) {
		steps = append(steps, Step{name, day.At(at), settles})
	}
	times := rules.Times

	// Steps of one instant run in the order in which they are added here.
	if cal.IsSettlementDay(day) {
		add(DayCycleOpen, times.DayCycleOpen, day)
		add(DayCycleClose, times.DayCycleClose, day)
		add(MoneySettlement, times.MoneySettlement, day)
	}
	if next := cal.NextBusinessDay(day); cal.IsSettlementDay(next) {
		add(NightCycle, times.NightCycle, next)
	}
	for _, at := range times.Summaries {
		add(TradeSummary, at, 0)
	}
	steps = append(steps, Step{Name: EndOfDay, At: day.End()})

	slices.SortStableFunc(steps, func(x, y Step) int { return cmp.Compare(x.At, y.At) })
	return slices.Compact(steps)
}
