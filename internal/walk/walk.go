// Package walk takes books through their days without Temporal, by calling the
// activities in the order in which the workflows do. It serves where no history is wanted.
package walk

import (
	"context"
	"encoding/json"
	"fmt"
	"slices"

	"github.com/novate-clearing/novate/activities"
	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/cns"
	"github.com/novate-clearing/novate/domain/timetable"
)

// Attempt runs an activity once, and returns its result as a history would hold it.
type Attempt func(context.Context) (json.RawMessage, error)

// Walker walks one installation's books.
type Walker struct {
	Do *activities.Activities
	// Around, unless nil, runs each activity, as often as it likes.
	Around func(context.Context, Attempt) (json.RawMessage, error)
	// Steps are those left of the open day.
	Steps []timetable.Step
}

// To opens the days and takes the steps that are due by a time. It stops at one that fails.
func (w *Walker) To(ctx context.Context, end calendar.Instant) error {
	for {
		if len(w.Steps) == 0 {
			next, err := w.Do.FindNextDay(ctx)
			if err != nil || next.Date.Start() > end {
				return err
			}
			if w.Steps, err = call(ctx, w, w.Do.OpenDay, next.Date); err != nil {
				return err
			}
		}
		if w.Steps[0].At > end {
			return nil
		}
		checks := slices.IndexFunc(w.Steps, func(s timetable.Step) bool { return s.Name != timetable.IntradayCheck || s.At > end })
		due := w.Steps[:max(checks, 1)]
		if err := w.Take(ctx, due...); err != nil {
			return fmt.Errorf("%s %s: %w", due[0].Date(), due[0].Title(), err)
		}
		w.Steps = w.Steps[len(due):]
	}
}

// Take runs the activities of a step, or of a run of intraday checks.
func (w *Walker) Take(ctx context.Context, steps ...timetable.Step) (err error) {
	switch step := steps[0]; step.Name {
	case timetable.ETFCycleOpen:
		_, err = call(ctx, w, w.Do.OpenETFCycle, step)
	case timetable.ETFCycleClose:
		_, err = call(ctx, w, w.Do.CloseETFCycle, step)
	case timetable.SameDayCutoff:
		_, err = call(ctx, w, w.Do.CutOffSameDayOrders, step)
	case timetable.DayCycleOpen:
		err = w.openDayCycle(ctx, step)
	case timetable.DayCycleClose:
		_, err = call(ctx, w, w.Do.CloseDayCycle, step)
	case timetable.MarginPublish:
		_, err = call(ctx, w, w.Do.PublishMargin, step)
	case timetable.MarginDue:
		_, err = call(ctx, w, w.Do.CollectMargin, step)
	case timetable.IntradayCheck:
		_, err = call(ctx, w, w.Do.CheckIntraday, steps)
	case timetable.BacktestSlice:
		_, err = call(ctx, w, w.Do.TakeSlice, step)
	case timetable.MoneySettlement:
		_, err = call(ctx, w, w.Do.SettleMoney, step)
	case timetable.BondComparison:
		_, err = call(ctx, w, w.Do.CompareBonds, step)
	case timetable.NightCycle:
		err = w.nightCycle(ctx, step)
	case timetable.TradeSummary:
		_, err = call(ctx, w, w.Do.PublishTradeSummary, step)
	case timetable.EndOfDay:
		_, err = call(ctx, w, w.Do.EndDay, step)
	default:
		err = fmt.Errorf("this version does not know the step %s", step.Name)
	}
	return err
}

func (w *Walker) openDayCycle(ctx context.Context, step timetable.Step) error {
	if _, err := w.pass(ctx, step); err != nil {
		return err
	}
	_, err := call(ctx, w, func(ctx context.Context, step timetable.Step) (struct{}, error) {
		return struct{}{}, w.Do.OpenDayCycle(ctx, step)
	}, step)
	return err
}

func (w *Walker) nightCycle(ctx context.Context, step timetable.Step) error {
	tally, err := w.pass(ctx, step)
	if err != nil {
		return err
	}
	if _, err := call(ctx, w, w.Do.IssueBalanceOrders, step); err != nil {
		return err
	}
	_, err = call(ctx, w, forStep(w.Do.FinishNightCycle, step), tally)
	return err
}

func (w *Walker) pass(ctx context.Context, step timetable.Step) (total cns.Tally, err error) {
	groups, err := call(ctx, w, w.Do.GroupSecurities, step)
	if err != nil {
		return total, err
	}
	for _, group := range groups {
		tally, err := call(ctx, w, forStep(w.Do.NetAndAllocate, step), group)
		if err != nil {
			return total, err
		}
		total.Add(tally)
	}
	return total, nil
}

func call[A, R any](ctx context.Context, w *Walker, activity func(context.Context, A) (R, error), argument A) (result R, err error) {
	if w.Around == nil {
		return activity(ctx, argument)
	}
	text, err := w.Around(ctx, func(ctx context.Context) (json.RawMessage, error) {
		result, err := activity(ctx, argument)
		if err != nil {
			return nil, err
		}
		return json.Marshal(result)
	})
	if err == nil {
		err = json.Unmarshal(text, &result)
	}
	return result, err
}

// forStep fits an activity that takes more than its step to call.
func forStep[A, R any](activity func(context.Context, timetable.Step, A) (R, error), step timetable.Step) func(context.Context, A) (R, error) {
	return func(ctx context.Context, argument A) (R, error) { return activity(ctx, step, argument) }
}
