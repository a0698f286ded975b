package workflows

import (
	"fmt"

	"go.temporal.io/sdk/workflow"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/settlement"
	"github.com/novate-clearing/novate/domain/timetable"
)

// Day is the input of BusinessDay.
type Day struct {
	Date  calendar.Date `json:"date"`
	Clock Clock         `json:"clock"`
}

// DayID returns the id of a business day's workflow.
func DayID(day calendar.Date) string { return "day/" + day.String() }

// Position is where a day's workflow stands. It answers QueryStatus.
type Position struct {
	// Step is the one being waited for or taken: zero until the day has opened.
	Step timetable.Step `json:"step,omitzero"`
	// Waiting says that the step's time has not come, by the workflow's clock.
	Waiting bool `json:"waiting"`
}

// BusinessDay walks one day's timetable. A step starts when its time has come
// and the one before it has ended.
func BusinessDay(ctx workflow.Context, in Day) (settlement.Totals, error) {
	d := &businessDay{Day: in, wait: waiter{clock: in.Clock, advanced: in.Date.Start()}}
	ctx = withActivities(ctx, in.Clock)
	if err := workflow.SetQueryHandler(ctx, QueryStatus, func() (Position, error) { return d.position, nil }); err != nil {
		return settlement.Totals{}, err
	}
	if err := d.run(ctx); err != nil {
		_ = setStatus(ctx, "failed") // the cause matters more than its label
		return settlement.Totals{}, err
	}
	return d.totals, setStatus(ctx, "ended")
}

type businessDay struct {
	Day
	wait     waiter
	position Position
	etfCycle *openCycle
	dayCycle *openCycle
	totals   settlement.Totals
}

func (d *businessDay) run(ctx workflow.Context) error {
	if err := d.wait.until(ctx, d.Date.Start(), "00:00 Open the day"); err != nil {
		return err
	}
	var steps []timetable.Step
	if err := workflow.ExecuteActivity(titled(ctx, "00:00 Open the day"), do.OpenDay, d.Date).Get(ctx, &steps); err != nil {
		return err
	}
	if err := setStatus(ctx, "open"); err != nil {
		return err
	}
	for len(steps) > 0 {
		title := steps[0].Title()
		d.position = Position{Step: steps[0], Waiting: true}
		if err := d.wait.until(ctx, steps[0].At, title); err != nil {
			return err
		}
		d.position.Waiting = false
		taken := d.together(ctx, steps)
		if len(taken) > 1 {
			title += ", to " + taken[len(taken)-1].At.HourMinute()
		}
		if err := d.take(titled(ctx, title), taken); err != nil {
			return fmt.Errorf("%s: %w", title, err)
		}
		steps = steps[len(taken):]
	}
	return nil
}

// together returns the first step, with the intraday checks that follow it if it
// is one and they are due too: most find nothing, and need no activity of their own.
func (d *businessDay) together(ctx workflow.Context, steps []timetable.Step) []timetable.Step {
	n := 0
	for n < len(steps) && steps[n].Name == timetable.IntradayCheck && d.wait.passed(ctx, steps[n].At) {
		n++
	}
	return steps[:max(n, 1)]
}

func (d *businessDay) take(ctx workflow.Context, steps []timetable.Step) (err error) {
	step := steps[0]
	switch step.Name {
	case timetable.MarginPublish:
		return workflow.ExecuteActivity(ctx, do.PublishMargin, step).Get(ctx, nil)
	case timetable.MarginDue:
		return workflow.ExecuteActivity(ctx, do.CollectMargin, step).Get(ctx, nil)
	case timetable.IntradayCheck:
		return workflow.ExecuteActivity(ctx, do.CheckIntraday, steps).Get(ctx, nil)
	case timetable.BacktestSlice:
		return workflow.ExecuteActivity(ctx, do.TakeSlice, step).Get(ctx, nil)
	case timetable.ETFCycleOpen:
		d.etfCycle, err = startETFCycle(ctx, Cycle{step, d.Clock})
		return err
	case timetable.ETFCycleClose:
		return d.etfCycle.close(ctx, step)
	case timetable.SameDayCutoff:
		return workflow.ExecuteActivity(ctx, do.CutOffSameDayOrders, step).Get(ctx, nil)
	case timetable.DayCycleOpen:
		d.dayCycle, err = startDayCycle(ctx, Cycle{step, d.Clock})
		return err
	case timetable.DayCycleClose:
		return d.dayCycle.close(ctx, step)
	case timetable.MoneySettlement:
		return workflow.ExecuteActivity(ctx, do.SettleMoney, step).Get(ctx, nil)
	case timetable.BondComparison:
		return workflow.ExecuteActivity(ctx, do.CompareBonds, step).Get(ctx, nil)
	case timetable.NightCycle:
		return runNightCycle(ctx, Cycle{step, d.Clock})
	case timetable.TradeSummary:
		return workflow.ExecuteActivity(ctx, do.PublishTradeSummary, step).Get(ctx, nil)
	case timetable.EndOfDay:
		return workflow.ExecuteActivity(ctx, do.EndDay, step).Get(ctx, &d.totals)
	}
	// A panic fails the task and not the day, which goes on once a newer worker takes it.
	panic("this worker does not know the step " + step.Name)
}
