package activities

import (
	"context"
	"math"
	"time"

	"github.com/novate-clearing/novate/internal/input"
	"github.com/novate-clearing/novate/internal/store"
)

// parkedError is a failure at a row that had waited for a step. Its submission is what holds up that step.
type parkedError struct {
	error
	batch store.BatchID
	// began is when the transaction did.
	began time.Time
}

func (e parkedError) Unwrap() error { return e.error }

// takeParked takes rows that have waited for a step. One that fails, or has been set aside, is rejected alone.
func (d *desk) takeParked(ctx context.Context, parked []store.Parked, take func(store.Parked) error) error {
	if len(parked) == 0 {
		return nil
	}
	refusals, err := d.parkedRefusals(ctx, parked)
	if err != nil {
		return err
	}
	rows := make([]input.Row, len(parked))
	for i, p := range parked {
		rows[i] = p.Row
	}
	return d.sift(ctx, sieve{
		rows: rows, span: len(rows), tries: math.MaxInt,
		take: func(from, to int) (err error) {
			d.rows = rows[from:to]
			for i := from; i < to && err == nil; i++ {
				p := parked[i]
				if r, refused := refusals[p.Batch]; refused {
					err = d.rejectParked(ctx, p, r)
				} else {
					err = d.refuse(p.Batch, p.Row, take(p))
				}
			}
			return err
		},
		reject: func(place int, r store.Refusal) error { return d.rejectParked(ctx, parked[place], r) },
		blame:  func(place int, failure error) error { return parkedError{failure, parked[place].Batch, d.began} },
	})
}

// parkedRefusals carries out an order to set aside the submission of some of the rows, and returns the refusals by batch.
func (d *desk) parkedRefusals(ctx context.Context, parked []store.Parked) (map[store.BatchID]store.Refusal, error) {
	ordered, err := d.tx.OrderedAside(ctx, parked)
	if err != nil {
		return nil, err
	}
	for _, id := range ordered {
		if err := d.setAside(ctx, id, func(r store.Refusal) (int64, error) { return d.tx.RefuseParked(ctx, id, parked, r) }); err != nil {
			return nil, err
		}
	}
	return d.tx.ParkedRefusals(ctx, parked)
}

// rejectParked also forgets a held order, so that its id is as free as that of any row that was not handled.
func (d *desk) rejectParked(ctx context.Context, p store.Parked, r store.Refusal) error {
	if d.rejectUnseen(p.Batch, p.Row, r); p.Row.Kind != input.ETFOrders {
		return nil
	}
	order, err := input.Order(p.Row)
	if err != nil {
		return err
	}
	return d.tx.ForgetHeldOrder(ctx, order.Key)
}

// noteParked records a step's failure against the submission that caused it.
func (a *Activities) noteParked(ctx context.Context, failure parkedError) {
	batch, err := store.Get(ctx, a.store, func(tx *store.Tx, ctx context.Context) (store.Batch, error) {
		return tx.BatchState(ctx, failure.batch)
	})
	if err == nil {
		a.noteAttempt(ctx, batch, failure, time.Since(failure.began))
	}
}
