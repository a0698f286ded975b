package starter

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/internal/input"
	"github.com/novate-clearing/novate/internal/store"
)

// Why a day cannot go on, or has no need to be mended.
var (
	ErrFailed        = errors.New("the day has stopped")
	ErrNothingToMend = errors.New("no step has failed, so there is nothing to mend: send the rows in the ordinary way")
)

func failed(step store.TimedStep) error {
	return fmt.Errorf("%w at %s: %s; mend the cause, and run novate resume", ErrFailed, step.Title(), step.Failure)
}

// Resume runs the open day again from its first step that is not done, and
// waits a while for that step's outcome. Where nothing is amiss it changes nothing.
func (h *House) Resume(ctx context.Context) error {
	if h.Installation.Replay() {
		return ErrReplay
	}
	var stuck store.TimedStep
	var clock store.Clock
	err := h.Store.Update(ctx, func(tx *store.Tx) (err error) {
		if clock, err = tx.Clock(ctx); err != nil {
			return err
		}
		if stuck, err = tx.StepInTurn(ctx); err != nil {
			return err
		}
		return tx.FailStep(ctx, stuck.Step, "", false)
	})
	if err != nil {
		return err
	}
	if err := h.runDueDays(ctx); err != nil || stuck.At == 0 || stuck.At >= clock.Now {
		return err
	}
	giveUp := time.Now().Add(time.Minute)
	return poll(ctx, 250*time.Millisecond, func() (bool, error) {
		switch step, err := store.Get(ctx, h.Store, (*store.Tx).StepInTurn); {
		case err != nil || step.Step != stuck.Step || time.Now().After(giveUp):
			return true, err
		case step.Failure != "":
			return true, failed(step)
		}
		// A new run of a paused sandbox's day has not heard the time.
		if clock.Paused {
			return false, h.signalTime(ctx, stuck.Date(), clock)
		}
		return false, nil
	})
}

// mendable lists the kinds that may go ahead of a failed step. A backdated order or decision would get round a deadline.
var mendable = slices.Concat(input.Reference, []input.Kind{input.Quotes, input.Trades})

func mayMend(d Delivery) error {
	switch {
	case !d.Sender.IsOperator():
		return fmt.Errorf("%w: only an operator mends a failed step", ErrNotAllowed)
	case !slices.Contains(mendable, d.Kind):
		return fmt.Errorf("%w: %s cannot go ahead of a failed step; only %s can", ErrNotAllowed, d.Kind, mendable)
	case d.Reason == "":
		return fmt.Errorf("%w: give a reason for the audit trail", ErrNotAllowed)
	}
	return nil
}

// stampMending gives an input the failed step's own time. The step then sees it, and so does an audit.
func stampMending(tx *store.Tx, ctx context.Context) (calendar.Instant, error) { //nolint:revive // a method's order, like Stamp
	if _, err := tx.LockBooks(ctx); err != nil {
		return 0, err
	}
	step, err := tx.StepInTurn(ctx)
	if err == nil && step.Failure == "" {
		err = ErrNothingToMend
	}
	return step.At, err
}
