package activities

import (
	"context"
	"fmt"
	"time"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/internal/store"
)

// reach handles every input that was received by a time, even one whose commit
// is still under way, and makes sure that no other can be stamped so early.
func (a *Activities) reach(ctx context.Context, at calendar.Instant) error {
	clock, err := store.Get(ctx, a.store, (*store.Tx).Clock)
	if err != nil {
		return err
	}
	// A replay has no clock: its driver hands the inputs in before it advances.
	if clock.Now != 0 {
		if err := a.seal(ctx, at, at.Time().Sub(clock.Now.Time())); err != nil {
			return err
		}
	}
	return a.HandleInputs(ctx, at)
}

// atDeadline does work that the day's own step at a deadline would otherwise do, if the books stand at that step.
func (a *Activities) atDeadline(ctx context.Context, deadline calendar.Instant, do func(*desk, context.Context) error) error {
	if err := a.reach(ctx, deadline); err != nil {
		return err
	}
	return a.work(ctx, func(d *desk) error {
		step, err := d.tx.NextStep(ctx)
		if err != nil || step.At != deadline {
			return err
		}
		// The books may have come to the deadline since the inputs were handled.
		if behind, err := d.behind(ctx, deadline); err != nil || behind {
			return err
		}
		d.check.Now = deadline
		if err := do(d, ctx); err != nil {
			return err
		}
		return d.flush(ctx)
	})
}

// behind reports whether an input that was received by a time has yet to be handled.
func (d *desk) behind(ctx context.Context, at calendar.Instant) (bool, error) {
	return d.tx.Waiting(ctx, store.Gate{ReceivedBy: at, Events: true})
}

// seal first waits out any lead that Temporal's clock has over the database's,
// which would otherwise cut a deadline short.
func (a *Activities) seal(ctx context.Context, at calendar.Instant, early time.Duration) error {
	const mostSkew = time.Minute
	if early > mostSkew {
		return fmt.Errorf("it is not yet %s by the house's clock", at)
	}
	select {
	case <-time.After(early):
	case <-ctx.Done():
		return ctx.Err()
	}
	if err := a.courier.Collect(ctx); err != nil {
		return err
	}
	return a.store.Update(ctx, func(tx *store.Tx) error { return tx.Seal(ctx, at) })
}

// NextDay is the business day that has to run next, and the clock that it goes by.
type NextDay struct {
	Date calendar.Date `json:"date"`
	// Due says that the day has begun.
	Due    bool          `json:"due"`
	Offset time.Duration `json:"offset,omitempty"`
	Paused bool          `json:"paused,omitempty"`
}

// FindNextDay returns the day that is open, or else the one after the last to end.
func (a *Activities) FindNextDay(ctx context.Context) (next NextDay, err error) {
	err = a.store.View(ctx, func(tx *store.Tx) error {
		clock, err := tx.Clock(ctx)
		if err != nil {
			return err
		}
		day, _, err := a.openDay(ctx, tx)
		next = NextDay{Date: day, Due: day.Start() <= clock.Now, Offset: clock.Offset, Paused: clock.Paused}
		return err
	})
	return next, err
}

// openDay returns the open day and the time of its next step. Between days it
// returns the next one, and zero.
func (a *Activities) openDay(ctx context.Context, tx *store.Tx) (calendar.Date, calendar.Instant, error) {
	books, err := tx.Books(ctx)
	if err != nil {
		return 0, 0, err
	}
	step, err := tx.NextStep(ctx)
	if err != nil || step.At != 0 {
		return books.Day, step.At, err
	}
	ref, err := a.reference(ctx, tx, books)
	if err != nil {
		return 0, 0, err
	}
	return ref.dayAfter(books.Day), 0, nil
}
