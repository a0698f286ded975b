package starter

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/novate-clearing/novate/internal/store"
)

// ErrStopped is in the chain of the news that a step has failed.
var ErrStopped = errors.New("the day has stopped")

func failed(step store.TimedStep) error {
	return fmt.Errorf("%w at %s: %s; mend the cause, and run novate resume", ErrStopped, step.Title(), step.Failure)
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
		if stuck, err = tx.NextStep(ctx); err != nil {
			return err
		}
		return tx.FailStep(ctx, stuck.Step, "", false)
	})
	if err != nil {
		return err
	}
	if err := h.runDueDays(ctx); err != nil {
		// Nothing will try the step, so its failure stands.
		ctx := context.WithoutCancel(ctx)
		return errors.Join(err, h.Store.Update(ctx, func(tx *store.Tx) error { return tx.FailStep(ctx, stuck.Step, stuck.Failure, stuck.Halted) }))
	}
	if stuck.At == 0 || stuck.At >= clock.Now {
		return nil
	}
	giveUp := time.Now().Add(time.Minute)
	return poll(ctx, 250*time.Millisecond, func() (bool, error) {
		switch step, err := store.Get(ctx, h.Store, (*store.Tx).NextStep); {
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
