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

// BusinessDay walks one day's timetable. A step starts when its time has come
// and the one before it has ended.
func BusinessDay(ctx workflow.Context, in Day) (settlement.Totals, error) {
	d := &businessDay{Day: in, wait: waiter{clock: in.Clock, advanced: in.Date.Start()}}
	ctx = withActivities(ctx, in.Clock)
	if err := d.run(ctx); err != nil {
		_ = setStatus(ctx, "failed") // the cause matters more than its label
		return settlement.Totals{}, err
	}
	return d.totals, setStatus(ctx, "ended")
}

type businessDay struct {
	Day
	wait     waiter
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
	for _, step := range steps {
		title := step.Title()
		if err := d.wait.until(ctx, step.At, title); err != nil {
			return err
		}
		if err := d.take(titled(ctx, title), step); err != nil {
			return fmt.Errorf("%s: %w", title, err)
		}
	}
	return nil
}

func (d *businessDay) take(ctx workflow.Context, step timetable.Step) (err error) {
	switch step.Name {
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
