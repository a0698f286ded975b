package activities_test

import (
	"context"
	"fmt"
	"reflect"
	"slices"

	"golang.org/x/sync/errgroup"

	"github.com/novate-clearing/novate/activities"
	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/cns"
	"github.com/novate-clearing/novate/domain/timetable"
)

// take runs the activities of a step, or of a run of intraday checks, as the workflows do. A new step needs a case here.
func (h *house) take(steps ...timetable.Step) (err error) {
	switch step := steps[0]; step.Name {
	case timetable.ETFCycleOpen:
		_, err = call(h, h.do.OpenETFCycle, step)
	case timetable.ETFCycleClose:
		_, err = call(h, h.do.CloseETFCycle, step)
	case timetable.SameDayCutoff:
		_, err = call(h, h.do.CutOffSameDayOrders, step)
	case timetable.DayCycleOpen:
		if _, err = h.pass(step); err == nil {
			err = run(h, h.do.OpenDayCycle, step)
		}
	case timetable.DayCycleClose:
		_, err = call(h, h.do.CloseDayCycle, step)
	case timetable.MarginPublish:
		_, err = call(h, h.do.PublishMargin, step)
	case timetable.MarginDue:
		_, err = call(h, h.do.CollectMargin, step)
	case timetable.IntradayCheck:
		_, err = call(h, h.do.CheckIntraday, steps)
	case timetable.BacktestSlice:
		_, err = call(h, h.do.TakeSlice, step)
	case timetable.MoneySettlement:
		_, err = call(h, h.do.SettleMoney, step)
	case timetable.BondComparison:
		_, err = call(h, h.do.CompareBonds, step)
	case timetable.NightCycle:
		err = h.night(step)
	case timetable.TradeSummary:
		_, err = call(h, h.do.PublishTradeSummary, step)
	case timetable.EndOfDay:
		_, err = call(h, h.do.EndDay, step)
	default:
		h.t.Fatalf("the test house does not know the step %s: add it to take", step.Name)
	}
	return err
}

func (h *house) night(step timetable.Step) error {
	tally, err := h.pass(step)
	if err != nil {
		return err
	}
	if _, err := call(h, h.do.IssueBalanceOrders, step); err != nil {
		return err
	}
	_, err = call(h, forStep(h.do.FinishNightCycle, step), tally)
	return err
}

func (h *house) pass(step timetable.Step) (total cns.Tally, err error) {
	var groups []activities.Group
	if groups, err = call(h, h.do.GroupSecurities, step); err != nil {
		return total, err
	}
	for _, group := range groups {
		tally, err := call(h, forStep(h.do.NetAndAllocate, step), group)
		if err != nil {
			return total, err
		}
		total.Add(tally)
	}
	return total, nil
}

// runTo opens the days and takes the steps that are due by a time. It stops at one that fails.
func (h *house) runTo(when string) (err error) {
	h.t.Helper()
	end := h.instant(when)
	for {
		switch {
		case len(h.steps) == 0 && h.nextDay.Start() <= end:
			if h.steps, err = call(h, h.do.OpenDay, h.nextDay); err != nil {
				return err
			}
			h.nextDay = h.calendar.NextBusinessDay(h.nextDay)
		case len(h.steps) > 0 && h.steps[0].At <= end:
			due := h.together(end)
			if err := h.take(due...); err != nil {
				return fmt.Errorf("%s at %s: %w", h.steps[0].Name, h.steps[0].At, err)
			}
			h.steps = h.steps[len(due):]
		default:
			return nil
		}
	}
}

// together returns the next step, or all the intraday checks that come next and are due by a time.
func (h *house) together(by calendar.Instant) []timetable.Step {
	n := slices.IndexFunc(h.steps, func(s timetable.Step) bool { return s.Name != timetable.IntradayCheck || s.At > by })
	return h.steps[:max(n, 1)]
}

func (h *house) mustRun(when string) {
	h.t.Helper()
	h.check(h.runTo(when))
}

// call runs an activity. Every other run of it must return the same.
func call[A, R any](h *house, activity func(context.Context, A) (R, error), argument A) (R, error) {
	var result, twin R
	var runs errgroup.Group
	runs.Go(func() (err error) {
		result, err = activity(h.t.Context(), argument)
		return err
	})
	if h.stutter {
		runs.Go(func() (err error) {
			twin, err = activity(h.t.Context(), argument)
			return err
		})
	}
	if err := runs.Wait(); err != nil {
		return result, err
	}
	agrees := func(other R, err error) error {
		if err == nil && !reflect.DeepEqual(other, result) {
			err = fmt.Errorf("for %+v, one run returned %+v and another %+v", argument, result, other)
		}
		return err
	}
	h.reruns = append(h.reruns, func() error { return agrees(activity(h.t.Context(), argument)) })
	if h.stutter {
		return result, agrees(twin, nil)
	}
	return result, nil
}

// run is call for an activity without a result.
func run[A any](h *house, activity func(context.Context, A) error, argument A) error {
	_, err := call(h, func(ctx context.Context, a A) (struct{}, error) { return struct{}{}, activity(ctx, a) }, argument)
	return err
}

// forStep fits an activity that takes more than its step to call.
func forStep[A, R any](activity func(context.Context, timetable.Step, A) (R, error), step timetable.Step) func(context.Context, A) (R, error) {
	return func(ctx context.Context, argument A) (R, error) { return activity(ctx, step, argument) }
}
