package starter

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"time"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/internal/store"
)

// ErrClock is in the chain of every refusal to set the clock.
var ErrClock = errors.New("cannot set the clock")

// SetClock moves a sandbox's clock forward. What falls due runs as after an outage.
func (h *House) SetClock(ctx context.Context, to calendar.Instant) error {
	// A signal is stamped by the clock's offset, so those that are in must be read before it changes.
	if err := (courier{h}).Collect(ctx); err != nil {
		return err
	}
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

// CatchUp returns when every step has run that was due before the time that a
// sandbox was set to. Relay carries on if the caller stops waiting.
func (h *House) CatchUp(ctx context.Context) error {
	ctx, cancel := h.whileOpen(ctx, math.MaxInt64)
	defer cancel()
	clock, err := store.Get(ctx, h.Store, (*store.Tx).Clock)
	if err != nil {
		return err
	}
	err = poll(ctx, 20*time.Millisecond, func() (bool, error) {
		if err := h.unlessStuck(ctx); err != nil {
			return true, err
		}
		if err := h.tellTime(ctx); err != nil {
			return false, err
		}
		step, err := store.Get(ctx, h.Store, (*store.Tx).NextStep)
		if step.Halted {
			return true, failed(step)
		}
		if err != nil || step.At != 0 {
			return step.At >= clock.SetTo, err
		}
		next, err := h.Activities.FindNextDay(ctx)
		return next.Date.Start() > clock.SetTo, err
	})
	if err != nil {
		return err
	}
	// An input that fails is tried until it is stuck, and one that hangs is left to Relay.
	return poll(ctx, time.Second, func() (bool, error) {
		trying, cancel := context.WithTimeout(ctx, patience)
		defer cancel()
		if h.Activities.HandleInputs(trying, clock.SetTo) == nil {
			return true, nil
		}
		if step, err := store.Get(ctx, h.Store, (*store.Tx).NextStep); err != nil || step.Failure != "" {
			return true, cmp.Or(err, failed(step))
		}
		return false, h.unlessStuck(ctx)
	})
}
