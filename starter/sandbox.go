package starter

import (
	"context"
	"errors"
	"fmt"
	"sync"
	"time"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/internal/store"
	"github.com/novate-clearing/novate/workflows"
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
	clock, err := store.Get(ctx, h.Store, (*store.Tx).Clock)
	if err != nil {
		return err
	}
	err = poll(ctx, 20*time.Millisecond, func() (bool, error) {
		if err := h.tellTime(ctx, clock); err != nil {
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
	return h.Activities.HandleInputs(ctx, clock.SetTo)
}

// told is the last setting of the clock that this process passed on, and to which day.
type told struct {
	sync.Mutex
	setTo calendar.Instant
	day   calendar.Date
}

// tellTime tells the open workflows that a sandbox's clock has been set, unless it has told them already.
func (h *House) tellTime(ctx context.Context, clock store.Clock) error {
	if clock.SetTo == 0 {
		return nil
	}
	h.told.Lock()
	defer h.told.Unlock()
	// A running clock's later days read the offset as they start; a paused one's must each be advanced.
	if clock.SetTo < h.told.setTo || clock.SetTo == h.told.setTo && !clock.Paused {
		return nil
	}
	step, err := store.Get(ctx, h.Store, (*store.Tx).NextStep)
	if err != nil || step.At == 0 || clock.SetTo == h.told.setTo && step.Date() == h.told.day {
		return err
	}
	if err := h.signalTime(ctx, step.Date(), clock); err != nil {
		return err
	}
	h.told.setTo, h.told.day = clock.SetTo, step.Date()
	return nil
}

func (h *House) signalTime(ctx context.Context, day calendar.Date, clock store.Clock) error {
	if clock.Paused {
		// Inputs may still come at this very instant, so its own steps wait.
		return unlessGone(h.Temporal.SignalWorkflow(ctx, workflows.DayID(day), "", workflows.SignalAdvance, clock.Now-1))
	}
	ids, err := h.waiting(ctx)
	if err != nil {
		return err
	}
	for _, id := range append(ids, workflows.DayID(day)) {
		if err := unlessGone(h.Temporal.SignalWorkflow(ctx, id, "", workflows.SignalOffset, clock.Offset)); err != nil {
			return err
		}
	}
	return nil
}
