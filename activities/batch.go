package activities

import (
	"cmp"
	"context"
	"errors"
	"slices"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/internal/input"
	"github.com/novate-clearing/novate/internal/store"
)

// care is how an attempt goes about a batch. Each is slower than the one before, which is tried first.
type care int

const (
	// presuming takes every trade for new.
	presuming care = iota
	// lookingUp asks about every trade's id.
	lookingUp
	// sifting looks for the rows that fail.
	sifting
)

// errRowFault asks for an attempt that sifts.
var errRowFault = errors.New("one of the rows fails")

// mostTries bounds the savepoints of a transaction, and the locks that they gather.
const mostTries = 200

// handleNext handles what it may of the next batch, and reports whether that was anything.
func (a *Activities) handleNext(ctx context.Context, by calendar.Instant) (handled bool, err error) {
	// The rest would only wait for the books' lock, each on a connection that an operator may need.
	select {
	case a.handling <- struct{}{}:
		defer func() { <-a.handling }()
	case <-ctx.Done():
		return false, ctx.Err()
	}
	how := presuming
	if a.resending.Load() {
		how = lookingUp
	}
	for {
		handled, err = a.supervise(ctx, &attempt{by: by, how: how})
		switch {
		case errors.Is(err, store.ErrKnownTrade) && how < lookingUp:
			how = lookingUp
		case errors.Is(err, errRowFault):
			how = sifting
		case !errors.Is(err, errSetAside):
			return handled, err
		}
	}
}

func (a *Activities) handleBatch(ctx context.Context, at *attempt) (handled bool, err error) {
	err = a.work(ctx, func(d *desk) error {
		gate, err := a.gate(ctx, d.tx, at.by)
		if err != nil {
			return err
		}
		var batch store.Batch
		if batch, handled, err = d.tx.NextBatch(ctx, gate); err != nil {
			return err
		}
		if cmp.Or(batch.NextAt, at.by) > d.LastReceipt {
			err = d.finishInstant(ctx)
		}
		if err != nil || !handled {
			return err
		}
		d.scripted, d.closed = batch.Scripted, !gate.Events
		if batch.SetAside && len(batch.Refusals) == 0 {
			return d.setAside(ctx, batch.Submission, func(r store.Refusal) (int64, error) { return d.tx.RefuseUnhandled(ctx, batch.Submission, r) })
		}
		defer at.hold(batch, d.tx)()
		return guarded(func() error { return a.takeBatch(ctx, d, batch, gate.ReceivedBy, at.how) })
	})
	return handled, err
}

// takeBatch takes the next run of a batch's rows: ones that have been refused, or ones that have not.
func (a *Activities) takeBatch(ctx context.Context, d *desk, batch store.Batch, by calendar.Instant, how care) error {
	end, refusal := batch.Run()
	u, err := a.unpackFor(ctx, d, batch, refusal != nil)
	if err != nil {
		return err
	}
	from := batch.Handled
	if i := slices.IndexFunc(u.rows[from:end], func(r input.Row) bool { return r.ReceivedAt > by }); i >= 0 {
		end = from + i
	}
	if refusal == nil && d.check.FirstEdition && !d.installation.Replay() {
		if end, refusal, err = d.refuseOversize(ctx, u, from, end); err != nil {
			return err
		}
	}
	if refusal != nil {
		if err := d.rejectSpan(ctx, u, from, end, *refusal); err != nil {
			return err
		}
		return d.flush(ctx)
	}
	if how == sifting || a.sifting.Load() == int64(batch.ID) {
		a.sifting.Store(int64(batch.ID))
		return d.siftSpan(ctx, u, from, end)
	}
	err = guarded(func() error {
		if err := d.takeSpan(ctx, u, from, end, how); err != nil {
			return err
		}
		a.resending.Store(d.trades.lookedUp == allRows && d.trades.known > (end-from)/10)
		return d.flush(ctx)
	})
	if _, ofRow := refusalFor(err); ofRow {
		return errRowFault
	}
	return err
}

func (d *desk) siftSpan(ctx context.Context, u *unpacked, first, end int) error {
	return d.sift(ctx, sieve{
		rows: u.rows[first:end], span: 1, tries: mostTries,
		take: func(from, to int) error { return d.takeSpan(ctx, u, first+from, first+to, sifting) },
		reject: func(place int, r store.Refusal) error {
			r.First, r.Last = first+place, first+place
			if err := d.tx.SaveRefusal(ctx, u.id, r); err != nil {
				return err
			}
			return d.rejectSpan(ctx, u, r.First, r.Last+1, r)
		},
	})
}

func (d *desk) takeSpan(ctx context.Context, u *unpacked, from, to int, how care) error {
	d.trades = tradeDesk{valid: u.valid[from:to], validUnder: u.ref, wary: how >= lookingUp}
	return d.handleSpan(ctx, u, from, to, func(rows []input.Row) (int, error) { return d.take(ctx, u.id, rows) })
}

func (d *desk) rejectSpan(ctx context.Context, u *unpacked, from, to int, r store.Refusal) error {
	return d.handleSpan(ctx, u, from, to, func(rows []input.Row) (int, error) {
		d.rejectUnseen(u.id, rows[0], r)
		return 1, nil
	})
}

// handleSpan moves a batch past some of its rows, and handles them.
func (d *desk) handleSpan(ctx context.Context, u *unpacked, from, to int, take func([]input.Row) (int, error)) error {
	progress := store.Batch{ID: u.id, Handled: to}
	if to < len(u.rows) {
		progress.NextAt = u.rows[to].ReceivedAt
	}
	if err := d.tx.SaveProgress(ctx, progress); err != nil {
		return err
	}
	d.rows, d.LastReceipt = u.rows[from:to], max(d.LastReceipt, u.rows[to-1].ReceivedAt)
	return d.handle(ctx, d.rows, take)
}
