package starter

import (
	"context"
	"errors"
	"fmt"
	"iter"
	"time"

	"github.com/novate-clearing/novate/domain/access"
	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/internal/input"
	"github.com/novate-clearing/novate/internal/store"
	"github.com/novate-clearing/novate/internal/telemetry"
)

// Delivery is live inputs of one kind, which are committed together or not at all.
type Delivery struct {
	Sender access.Caller
	Kind   input.Kind
	Rows   iter.Seq2[input.Row, error]
	Reason string
	// Key, if the sender gives one, makes a second delivery with it a resend.
	Key string
	// Mends puts an operator's rows ahead of a step that has failed.
	Mends bool
}

// Why a delivery is refused whole. A bad reference file is refused with tabular.Faults.
var (
	ErrNotAllowed = errors.New("not allowed")
	ErrTooMany    = fmt.Errorf("more than %d rows: send them in several parts", input.MaxUploadRows)
	ErrEmpty      = errors.New("there are no rows: send a header and at least one row")
	ErrKeyReused  = errors.New("this idempotency key was used for other rows: use a new key for each submission")
	ErrReplay     = errors.New("these books hold a replay, which takes no inputs: serve another state folder to run live")
)

// patience is how long a delivery waits to be handled before it is answered as waiting.
const patience = 10 * time.Second

// Receive commits a delivery with its time of receipt, and then handles it if
// the books have reached that time. Once it returns nil the rows are safe, handled or not.
func (h *House) Receive(ctx context.Context, d Delivery) (s store.Submission, resend bool, err error) {
	if h.Installation.Replay() {
		return s, false, ErrReplay
	}
	stamp := (*store.Tx).Stamp
	if d.Mends {
		if stamp, err = (*store.Tx).StampMend, h.mayMend(ctx, d); err != nil {
			return s, false, err
		}
	}
	batches, digest, err := h.screen(ctx, d)
	if err != nil {
		return s, false, err
	}
	s = store.Submission{Kind: d.Kind, Sender: d.Sender, Reason: d.Reason, Key: d.Key, Digest: digest, Mends: d.Mends, Trace: telemetry.Bookmark(ctx)}
	s, fresh, err := h.commit(ctx, s, batches, stamp)
	if err != nil {
		return s, false, err
	}
	h.await(ctx, s)
	return s, !fresh, nil
}

// screen checks what would refuse a delivery whole, and packs its rows.
func (h *House) screen(ctx context.Context, d Delivery) (batches []store.Batch, digest []byte, err error) {
	check, err := h.screener(ctx, d)
	if err != nil {
		return nil, nil, err
	}
	var batch input.Batch
	var count int
	sum := newDigest(d)
	seal := func() {
		batches = append(batches, pack(&batch))
		batch.Reset()
	}
	for row, err := range d.Rows {
		if count++; count > input.MaxUploadRows {
			return nil, nil, ErrTooMany
		}
		if err == nil {
			err = check.row(row)
		}
		if err != nil {
			return nil, nil, err
		}
		if batch.Full() {
			seal()
		}
		batch.Add(row)
		sum.add(row)
	}
	if count == 0 {
		return nil, nil, ErrEmpty
	}
	seal()
	return batches, sum.value(), check.end()
}

func pack(batch *input.Batch) store.Batch {
	return store.Batch{ReceivedAt: batch.First, Rows: batch.Rows, Body: batch.Pack()}
}

// stamper gives a submission its time of receipt.
type stamper func(*store.Tx, context.Context) (calendar.Instant, error)

// commit puts inputs in the journal. A replay's batches come with their
// times and no submission; live ones take the time that stamp gives.
func (h *House) commit(ctx context.Context, s store.Submission, batches []store.Batch, stamp stamper) (_ store.Submission, fresh bool, err error) {
	fresh = true
	err = h.Store.Update(ctx, func(tx *store.Tx) (err error) {
		if stamp != nil {
			if s, fresh, err = submit(ctx, tx, s, stamp); err != nil || !fresh {
				return err
			}
		}
		for _, b := range batches {
			b.ReceivedAt = max(b.ReceivedAt, s.ReceivedAt)
			if err := tx.Append(ctx, b, s); err != nil {
				return err
			}
		}
		return nil
	})
	return s, fresh, err
}

// await handles a submission, waiting a little for a step that comes before it.
// It gives up in silence: the rows are safe, and Relay handles them in their turn.
func (h *House) await(ctx context.Context, s store.Submission) {
	ctx, cancel := h.whileOpen(ctx, patience)
	defer cancel()
	_ = poll(ctx, 20*time.Millisecond, func() (done bool, err error) {
		if err := h.Activities.HandleInputs(ctx, s.ReceivedAt); err != nil {
			return false, err
		}
		counts, err := store.Get(ctx, h.Store, func(tx *store.Tx, ctx context.Context) (store.Counts, error) { return tx.Counts(ctx, s.ID) })
		if err != nil || counts.Handled == counts.Rows {
			return true, err
		}
		// There is nothing to wait for while the day is halted, or on one on which the house is closed.
		if step, err := store.Get(ctx, h.Store, (*store.Tx).NextStep); err != nil || step.Halted {
			return true, err
		}
		next, err := h.Activities.FindNextDay(ctx)
		return !next.Due, err
	})
	if s.Kind == input.ETFOrders || s.Kind == input.ETFDecisions {
		ctx, cancel := context.WithTimeout(ctx, time.Second)
		defer cancel()
		_ = courier{h}.Wake(ctx)
	}
}

// poll tries until it is done, fails, or ctx ends.
func poll(ctx context.Context, every time.Duration, try func() (done bool, err error)) error {
	for {
		if done, err := try(); done || err != nil {
			return err
		}
		if err := sleep(ctx, every); err != nil {
			return err
		}
	}
}

func sleep(ctx context.Context, d time.Duration) error {
	select {
	case <-ctx.Done():
	case <-time.After(d):
	}
	return ctx.Err()
}
