package starter

import (
	"context"
	"errors"
	"fmt"
	"iter"

	"go.temporal.io/sdk/client"
	"go.temporal.io/sdk/temporal"

	"github.com/novate-clearing/novate/domain/access"
	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/closeout"
	"github.com/novate-clearing/novate/domain/settlement"
	"github.com/novate-clearing/novate/internal/input"
	"github.com/novate-clearing/novate/internal/store"
	"github.com/novate-clearing/novate/workflows"
)

// Replay drives business days on a simulated clock. It hands in a day's inputs,
// then advances that day's workflow past them. After a crash it goes on from
// wherever the books stand.
type Replay struct {
	*House
	Calendar *calendar.Calendar
	// Inputs are in order of receipt, and the same on every run.
	Inputs iter.Seq2[input.Row, error]
	// Through is the last day. If it is zero, the replay goes on while an input
	// is still to come or a contract to fall due.
	Through calendar.Date
}

// Days clears one business day after another, and yields the totals of each.
func (r Replay) Days(ctx context.Context) iter.Seq2[settlement.Totals, error] {
	return func(yield func(settlement.Totals, error) bool) {
		feed, err := r.newFeed(ctx)
		if err != nil {
			yield(settlement.Totals{}, err)
			return
		}
		defer feed.stop()

		for day := r.Installation.FirstDay; ; day = r.Calendar.NextBusinessDay(day) {
			last, err := r.lastDay(ctx, feed)
			if err == nil && day > last {
				return
			}
			var totals settlement.Totals
			if err == nil {
				totals, err = r.clear(ctx, day, feed)
			}
			if !yield(totals, err) || err != nil {
				return
			}
		}
	}
}

// lastDay returns the day that the replay must reach, as far as is known now.
func (r Replay) lastDay(ctx context.Context, feed *feed) (calendar.Date, error) {
	if r.Through != 0 {
		return r.Through, nil
	}
	due, err := store.Get(ctx, r.Store, (*store.Tx).LastDue)
	return r.Calendar.BusinessDayFrom(max(due, feed.row.ReceivedAt.Date())), err
}

func (r Replay) clear(ctx context.Context, day calendar.Date, feed *feed) (totals settlement.Totals, err error) {
	var ended bool
	err = r.Store.View(ctx, func(tx *store.Tx) error {
		if ended, err = tx.DayEnded(ctx, day); ended {
			totals, err = tx.Totals(ctx, day)
		}
		return err
	})
	if err != nil {
		return totals, err
	}
	var run client.WorkflowRun
	if !ended {
		if run, err = r.start(ctx, day); err != nil {
			return totals, err
		}
	}
	// A heavy day's first steps run while its later inputs are still on their way in.
	advance := func(to calendar.Instant) error {
		if ended {
			return nil
		}
		return r.advance(ctx, run, to)
	}
	if err := feed.through(ctx, day.End(), advance); err != nil || ended {
		return totals, err
	}
	if err := run.Get(ctx, &totals); err != nil {
		return totals, fmt.Errorf("%s stopped: %w", day, cause(err))
	}
	return totals, r.awaitEnded(ctx, day)
}

// start starts a day's workflow, or finds the one that an interrupted run left open.
func (r Replay) start(ctx context.Context, day calendar.Date) (client.WorkflowRun, error) {
	options := r.startOptions(workflows.DayID(day), "Business day "+day.String()+", replayed", workflows.OnDay(day))
	run, err := r.Temporal.ExecuteWorkflow(ctx, options, workflows.BusinessDay, workflows.Day{Date: day, Clock: workflows.Clock{Replay: true}})
	if err != nil {
		return nil, fmt.Errorf("start %s: %w", workflows.DayID(day), err)
	}
	return run, r.checkOwn(ctx, run)
}

// advance has no error for a day that has ended or failed, as its result will say.
func (r Replay) advance(ctx context.Context, run client.WorkflowRun, to calendar.Instant) error {
	return unlessGone(r.Temporal.SignalWorkflow(ctx, run.GetID(), run.GetRunID(), workflows.SignalAdvance, to))
}

// awaitEnded lets the pended orders and close-outs that ended on a day finish their histories before the worker can stop.
func (r Replay) awaitEnded(ctx context.Context, day calendar.Date) error {
	var ids []string
	err := r.Store.View(ctx, func(tx *store.Tx) error {
		orders, err := tx.Orders(ctx, store.OrderFilter{Viewer: access.House, Day: day})
		if err != nil {
			return err
		}
		for _, o := range orders {
			if o.Deadline != 0 {
				ids = append(ids, o.WorkflowID())
			}
		}
		closeouts, err := tx.Closeouts(ctx)
		for _, c := range closeouts {
			if c.LossDay == day {
				ids = append(ids, closeout.WorkflowID(c.Member))
			}
		}
		return err
	})
	for _, id := range ids {
		if err := r.Temporal.GetWorkflow(ctx, id, "").Get(ctx, nil); err != nil {
			return err
		}
	}
	return err
}

// Abandon ends the workflows of a replay whose books are about to be thrown
// away, which would otherwise stay open in an outside Temporal for good.
func (r Replay) Abandon(ctx context.Context, day calendar.Date) error {
	ids, failed := r.waiting(ctx)
	for _, id := range append(ids, workflows.DayID(day)) {
		about, err := r.Temporal.DescribeWorkflowExecution(ctx, id, "")
		if info := about.GetWorkflowExecutionInfo(); err == nil && info.GetTaskQueue() == r.Queue() {
			err = r.Temporal.TerminateWorkflow(ctx, id, info.GetExecution().GetRunId(), "the replay was abandoned")
		}
		failed = errors.Join(failed, unlessGone(err))
	}
	return failed
}

// cause strips the layers of workflow and activity from a failure.
func cause(err error) error {
	if failed, ok := errors.AsType[*temporal.ActivityError](err); ok {
		if app, ok := errors.AsType[*temporal.ApplicationError](failed); ok {
			return fmt.Errorf("%s: %s", failed.ActivityType().GetName(), app.Message())
		}
	}
	return err
}
