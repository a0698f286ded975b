package store

import (
	"cmp"
	"context"
	"errors"
	"time"

	"github.com/novate-clearing/novate/domain/calendar"
)

// Clock is the time that live books go by. It is PostgreSQL's, so that every
// process of an installation stamps by the same one.
type Clock struct {
	Now calendar.Instant
	// Offset is how far a sandbox is from real time.
	Offset time.Duration
	// SetTo is the time that a sandbox was last set to: zero on the real clock.
	SetTo calendar.Instant
	// Paused keeps a sandbox at SetTo.
	Paused bool
}

// Clock returns the zero Clock for books that are not live.
func (t *Tx) Clock(ctx context.Context) (c Clock, err error) {
	_, err = found(t.tx.QueryRow(ctx, `select house_time(), time_offset, set_to, paused from clock`).Scan(&c.Now, &c.Offset, &c.SetTo, &c.Paused))
	return c, err
}

// SetClock sets a sandbox's clock to a time, or starts the real one if that is zero.
func (t *Tx) SetClock(ctx context.Context, to calendar.Instant, paused bool) error {
	// An interval in days would stretch with daylight saving, so it is kept in seconds.
	return t.exec(ctx, `
		insert into clock (time_offset, set_to, paused)
		values (make_interval(secs => coalesce(extract(epoch from $1::timestamptz - statement_timestamp()), 0)), $1, $2)
		on conflict (one) do update set (time_offset, set_to, paused) = (excluded.time_offset, $1, $2)`, to, paused)
}

// Stamp returns the time of receipt of an input that this transaction commits.
// No step due at or after it can begin until the transaction ends.
func (t *Tx) Stamp(ctx context.Context) (calendar.Instant, error) {
	return one[calendar.Instant](ctx, t, `
		update clock
		set stamped = greatest(house_time(), sealed + '1 us', case when paused then stamped else stamped + '1 us' end)
		returning stamped`)
}

// StampAt is Stamp for an input that reached the house earlier, by another
// door. It keeps that time unless the books have already gone past it.
func (t *Tx) StampAt(ctx context.Context, received calendar.Instant) (calendar.Instant, error) {
	books, err := t.LockBooks(ctx)
	if err != nil {
		return 0, err
	}
	return one[calendar.Instant](ctx, t, `select greatest(least($1, house_time()), sealed + '1 us', $2::timestamptz + '1 us') from clock for update`,
		received, books.LastReceipt)
}

// ErrNothingToMend refuses StampMend.
var ErrNothingToMend = errors.New("no step has failed, so there is nothing to mend: send the rows in the ordinary way")

// StampMend is Stamp for an input that mends a failed step. It goes just before an input
// that the books cannot get past, or else takes the step's own time.
func (t *Tx) StampMend(ctx context.Context) (calendar.Instant, error) {
	if _, err := t.LockBooks(ctx); err != nil {
		return 0, err
	}
	step, err := t.NextStep(ctx)
	if err != nil {
		return 0, err
	}
	failing, err := t.Failing(ctx)
	if err != nil || step.Failure == "" && failing.Cause == "" {
		return 0, cmp.Or(err, ErrNothingToMend)
	}
	stuck, err := t.NextReceipt(ctx)
	if err != nil {
		return 0, err
	}
	if stuck != 0 && stuck <= step.At {
		return stuck - 1, nil
	}
	clock, err := t.Clock(ctx)
	if err != nil || step.At >= clock.Now {
		return 0, cmp.Or(err, ErrNothingToMend)
	}
	return step.At, nil
}

// Seal waits for the inputs that are being committed, and has all later ones stamped after a time.
func (t *Tx) Seal(ctx context.Context, at calendar.Instant) error {
	return t.exec(ctx, `update clock set sealed = greatest(sealed, $1)`, at)
}
