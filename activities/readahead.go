package activities

import (
	"context"
	"fmt"
	"slices"
	"sync"
	"time"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/contract"
	"github.com/novate-clearing/novate/domain/trade"
	"github.com/novate-clearing/novate/internal/input"
	"github.com/novate-clearing/novate/internal/store"
)

// unpacked is a batch of the journal, ready to be handled.
type unpacked struct {
	id         store.BatchID
	receivedAt calendar.Instant
	rows       []input.Row
	// valid has the contract of each row that is a valid trade unless its id is taken, under ref.
	valid []*contract.Contract
	ref   *reference

	ready chan struct{}
	err   error
}

// holds goes by more than the id, which books that have been restored give out again.
func (u *unpacked) holds(batch store.Batch) bool {
	return u != nil && u.id == batch.ID && u.err == nil && u.receivedAt == batch.ReceivedAt && len(u.rows) == batch.Rows
}

// readAhead unpacks and validates the next batch on one core while PostgreSQL
// stores this one on another. It keeps this one too, since a step may fall in
// the middle of it. The journal never changes, so neither can go stale.
type readAhead struct {
	sync.Mutex
	current, next *unpacked
}

// heavyBatch is the size from which reading ahead pays.
const heavyBatch = 1000

// unpackFor returns a batch's rows. Those that are to be refused are not looked into, and need not even be readable.
func (a *Activities) unpackFor(ctx context.Context, d *desk, batch store.Batch, refused bool) (*unpacked, error) {
	if !refused {
		return a.unpack(ctx, d, batch)
	}
	if current, _ := a.ahead.kept(); current.holds(batch) {
		return current, nil
	}
	stored, err := d.tx.Batch(ctx, batch.ID)
	if err != nil {
		return nil, err
	}
	u := &unpacked{id: batch.ID}
	if u.rows, err = input.Unpack(stored.Body, stored.Rows, stored.ReceivedAt); err != nil {
		u.rows = slices.Repeat([]input.Row{{ReceivedAt: stored.ReceivedAt}}, stored.Rows)
	}
	return u, nil
}

func (r *readAhead) kept() (current, next *unpacked) {
	r.Lock()
	defer r.Unlock()
	return r.current, r.next
}

func (r *readAhead) keep(current, next *unpacked) {
	r.Lock()
	defer r.Unlock()
	r.current, r.next = current, next
}

func (a *Activities) unpack(ctx context.Context, d *desk, batch store.Batch) (*unpacked, error) {
	current, u := a.ahead.kept()
	if current.holds(batch) {
		return current, nil
	}
	a.ahead.keep(nil, nil)
	if u != nil && u.id == batch.ID {
		select {
		case <-u.ready:
		case <-ctx.Done():
			return nil, ctx.Err()
		}
	}
	if !u.holds(batch) {
		u = &unpacked{id: batch.ID, ref: d.reference}
		if err := u.read(ctx, d.tx, d.check); err != nil {
			return nil, fmt.Errorf("batch %d of the journal: %w", batch.ID, err)
		}
	}
	if batch.Rows >= heavyBatch {
		a.ahead.keep(u, a.readNext(ctx, batch.ID+1, d.reference, d.check))
	}
	return u, nil
}

// readNext outlives the transaction. If the batch is not there yet, it is read in its turn.
func (a *Activities) readNext(ctx context.Context, id store.BatchID, ref *reference, check contract.Checker) *unpacked {
	u := &unpacked{id: id, ref: ref, ready: make(chan struct{})}
	go func() {
		defer close(u.ready)
		// Whoever waits for this holds the books, and so may hold up every other connection.
		ctx, cancel := context.WithTimeout(context.WithoutCancel(ctx), 2*time.Second)
		defer cancel()
		var batch store.Batch
		batch, u.err = store.Get(ctx, a.store, func(tx *store.Tx, ctx context.Context) (store.Batch, error) { return tx.Batch(ctx, id) })
		if u.err == nil {
			u.err = u.prepare(batch, check)
		}
	}()
	return u
}

func (u *unpacked) read(ctx context.Context, tx *store.Tx, check contract.Checker) error {
	batch, err := tx.Batch(ctx, u.id)
	if err != nil {
		return err
	}
	return u.prepare(batch, check)
}

func (u *unpacked) prepare(batch store.Batch, check contract.Checker) (err error) {
	if u.rows, err = input.Unpack(batch.Body, batch.Rows, batch.ReceivedAt); err != nil {
		return err
	}
	u.receivedAt = batch.ReceivedAt
	u.valid = make([]*contract.Contract, len(u.rows))
	// Rows that a panic leaves unvalidated are read again in their turn, like those with a fault.
	_ = guarded(func() error {
		u.validate(check)
		return nil
	})
	return nil
}

func (u *unpacked) validate(check contract.Checker) {
	opening := check.Today.Start()
	for i, row := range u.rows {
		if row.Kind != input.Trades {
			continue
		}
		// A row with a fault is read again in its turn, to be rejected.
		if s, err := input.Trade(row); err == nil && !s.Amends() {
			check.Now = max(row.ReceivedAt, opening)
			u.valid[i], _ = trade.Validate(&s, &check)
		}
	}
}
