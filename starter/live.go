package starter

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"time"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/internal/store"
	"github.com/novate-clearing/novate/workflows"
)

// Relay handles the inputs that had to wait for a step, and sends the wake-ups
// that a crash or an outage left unsent, until ctx ends. Any number may run.
func (h *House) Relay(ctx context.Context, log *slog.Logger) {
	var last string
	_ = poll(ctx, 250*time.Millisecond, func() (bool, error) {
		// A fault that lasts is logged once.
		switch err := h.relay(ctx); {
		case err == nil:
			last = ""
		case ctx.Err() == nil && err.Error() != last:
			last = err.Error()
			log.Error("cannot relay inputs and wake-ups; trying again", "error", err)
		}
		return false, nil
	})
}

func (h *House) relay(ctx context.Context) error {
	clock, err := store.Get(ctx, h.Store, (*store.Tx).Clock)
	if err != nil {
		return err
	}
	if err := h.Activities.HandleInputs(ctx, clock.Now); err != nil {
		return err
	}
	ctx, cancel := context.WithTimeout(ctx, 5*time.Second)
	defer cancel()
	return courier{h}.Wake(ctx)
}

// ErrClock is in the chain of every refusal to set the clock.
var ErrClock = errors.New("cannot set the clock")

// SetClock moves a sandbox's clock forward. What falls due runs as after an outage.
func (h *House) SetClock(ctx context.Context, to calendar.Instant) error {
	var paused bool
	err := h.Store.Update(ctx, func(tx *store.Tx) error {
		// Holding the clock keeps two settings from crossing.
		if err := tx.Seal(ctx, 0); err != nil {
			return err
		}
		switch clock, err := tx.Clock(ctx); {
		case err != nil:
			return err
		case clock.SetTo == 0:
			return fmt.Errorf("%w: these books are not a sandbox; start one in a new state folder with novate serve --clock", ErrClock)
		case to < clock.Now:
			return fmt.Errorf("%w back to %s: it is %s in this sandbox; give a later time, or use a new state folder", ErrClock, to, clock.Now)
		default:
			paused = clock.Paused
			return tx.SetClock(ctx, to, clock.Paused)
		}
	})
	if err != nil {
		return err
	}
	// A paused sandbox has no midnights to move, and an open day is followed by any that are due.
	if step, err := store.Get(ctx, h.Store, (*store.Tx).NextStep); err != nil || paused && step.At != 0 {
		return err
	}
	return h.Schedule(ctx)
}

// CatchUp returns when every step that is due by a sandbox's clock has run. It
// tells the open workflows the time, since the clock may have been set.
func (h *House) CatchUp(ctx context.Context) error {
	clock, err := store.Get(ctx, h.Store, (*store.Tx).Clock)
	if err != nil {
		return err
	}
	var told calendar.Date
	return poll(ctx, 20*time.Millisecond, func() (bool, error) {
		step, err := store.Get(ctx, h.Store, (*store.Tx).NextStep)
		if err != nil {
			return false, err
		}
		if step.At == 0 {
			next, err := h.Activities.FindNextDay(ctx)
			return !next.Due, err
		}
		if step.Date() != told {
			told = step.Date()
			err = h.tellTime(ctx, told, clock)
		}
		return step.At >= clock.Now, err
	})
}

func (h *House) tellTime(ctx context.Context, day calendar.Date, clock store.Clock) error {
	if clock.Paused {
		// Inputs may still come at this very instant, so its own steps wait.
		return unlessGone(h.Temporal.SignalWorkflow(ctx, workflows.DayID(day), "", workflows.SignalAdvance, clock.Now-1))
	}
	pended, err := store.Get(ctx, h.Store, (*store.Tx).AwaitingSignal)
	if err != nil {
		return err
	}
	ids := []string{workflows.DayID(day)}
	for _, key := range pended {
		ids = append(ids, key.WorkflowID())
	}
	for _, id := range ids {
		if err := unlessGone(h.Temporal.SignalWorkflow(ctx, id, "", workflows.SignalOffset, clock.Ahead)); err != nil {
			return err
		}
	}
	return nil
}
