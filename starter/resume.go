package starter

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"go.temporal.io/api/workflowservice/v1"

	"github.com/novate-clearing/novate/internal/store"
)

// ErrStopped is in the chain of the news that a step has failed.
var ErrStopped = errors.New("the day has stopped")

func failed(step store.TimedStep) error {
	return fmt.Errorf("%w at %s: %s; mend the cause, and run novate resume", ErrStopped, step.Title(), step.Failure)
}

// Resume runs the open day again from its first step that is not done. If that step is
// due, it returns nil only once the step is done. Where nothing is amiss it changes nothing.
func (h *House) Resume(ctx context.Context) error {
	if h.Installation.Replay() {
		return ErrReplay
	}
	if err := h.retryFailing(ctx); err != nil {
		return err
	}
	if err := h.renewWaiting(ctx); err != nil {
		return err
	}
	stuck, due, err := h.turn(ctx)
	if err != nil {
		return err
	}
	if err := h.restartDay(ctx, stuck, due); err != nil || !due {
		return err
	}
	return h.awaitMove(ctx, stuck)
}

// restartDay leaves alone a workflow that is doing what the books need, since a heavy step would lose its work.
func (h *House) restartDay(ctx context.Context, stuck store.TimedStep, due bool) error {
	runs, err := h.openRuns(ctx)
	if err != nil {
		return err
	}
	stands, err := h.standing(ctx, runs)
	if err != nil {
		return err
	}
	if stuck.Failure == "" && (stands == working || stands == waitsForTime && !due) {
		return nil
	}
	// Children go first, so that their ids are free by the time the Schedule can start another run.
	for _, run := range slices.Backward(runs) {
		if err := unlessGone(h.Temporal.TerminateWorkflow(ctx, run.GetWorkflowId(), run.GetRunId(), "the day was resumed")); err != nil {
			return err
		}
	}
	if err := h.Store.Update(ctx, func(tx *store.Tx) error { return tx.FailStep(ctx, stuck.Step, "", false) }); err != nil {
		return err
	}
	h.told.forget()
	if err := h.runDueDays(ctx); err != nil {
		// Nothing will try the step, so its failure stands.
		ctx := context.WithoutCancel(ctx)
		return errors.Join(err, h.Store.Update(ctx, func(tx *store.Tx) error { return tx.FailStep(ctx, stuck.Step, stuck.Failure, stuck.Halted) }))
	}
	return nil
}

// awaitMove waits a minute for the books to get past a step that is due.
func (h *House) awaitMove(ctx context.Context, stuck store.TimedStep) error {
	giveUp := time.Now().Add(time.Minute)
	ctx, cancel := h.whileOpen(ctx, 2*time.Minute)
	defer cancel()
	return poll(ctx, 250*time.Millisecond, func() (bool, error) {
		switch step, due, err := h.turn(ctx); {
		case err != nil || step.Step != stuck.Step || !due:
			return true, err
		case step.Failure != "":
			return true, failed(step)
		case time.Now().Before(giveUp):
			return false, h.unlessStuck(ctx)
		}
		what := "the next day has not opened"
		if stuck.At != 0 {
			what = stuck.Title() + " is not done"
		}
		return true, fmt.Errorf("%w, or is slow: after a minute %s; see that a worker is running, and follow it with novate status", ErrStopped, what)
	})
}

// renewWaiting makes the open workflows of pended orders and close-outs those that the books wait for.
func (h *House) renewWaiting(ctx context.Context) error {
	// A decision that the books have lost may still be in the history that a new run would hide.
	if err := (courier{h}).Collect(ctx); err != nil {
		return err
	}
	if err := h.endStrays(ctx); err != nil {
		return err
	}
	if err := h.Store.Update(ctx, func(tx *store.Tx) error { return tx.ForgetWorkflows(ctx) }); err != nil {
		return err
	}
	return courier{h}.Wake(ctx)
}

// endStrays ends the workflows of orders and defaults that the books have lost.
func (h *House) endStrays(ctx context.Context) error {
	request := &workflowservice.ListWorkflowExecutionsRequest{
		Query: fmt.Sprintf("TaskQueue = '%s' AND ExecutionStatus = 'Running' AND WorkflowType IN ('PendedOrder', 'Closeout')", h.Queue()),
	}
	for {
		page, err := h.Temporal.ListWorkflow(ctx, request)
		if err != nil {
			return err
		}
		wanted, err := h.waiting(ctx)
		if err != nil {
			return err
		}
		for _, open := range page.GetExecutions() {
			run := open.GetExecution()
			if slices.Contains(wanted, run.GetWorkflowId()) {
				continue
			}
			if err := unlessGone(h.Temporal.TerminateWorkflow(ctx, run.GetWorkflowId(), run.GetRunId(), "the books do not wait for it")); err != nil {
				return err
			}
		}
		if request.NextPageToken = page.GetNextPageToken(); len(request.NextPageToken) == 0 {
			return nil
		}
	}
}
