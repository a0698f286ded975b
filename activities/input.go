package activities

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/reject"
	"github.com/novate-clearing/novate/internal/input"
	"github.com/novate-clearing/novate/internal/store"
)

// HandleInputs handles the journal's rows that were received by the given
// time, in order, as far as the next step that is still to run.
func (a *Activities) HandleInputs(ctx context.Context, by calendar.Instant) error {
	for {
		// Mostly nothing is waiting, and there is no need to queue for the lock to learn it.
		var waiting bool
		err := a.store.View(ctx, func(tx *store.Tx) error {
			gate, err := a.gate(ctx, tx, by)
			if err != nil {
				return err
			}
			books, err := tx.Books(ctx)
			if waiting = len(books.Touched) > 0 && by > books.LastReceipt; err == nil && !waiting {
				waiting, err = tx.Waiting(ctx, gate)
			}
			return err
		})
		if err != nil || !waiting {
			return err
		}
		if handled, err := a.handleNext(ctx, by); err != nil || !handled {
			return err
		}
	}
}

// gate lets in what was received by a time, but nothing past the next step.
// Between days it lets in only reference data and settings, up to the next opening.
func (a *Activities) gate(ctx context.Context, tx *store.Tx, by calendar.Instant) (store.Gate, error) {
	day, next, err := a.openDay(ctx, tx)
	if next == 0 {
		return store.Gate{ReceivedBy: min(by, day.Start()-1)}, err
	}
	return store.Gate{ReceivedBy: min(by, next), Events: true}, err
}

// handle takes rows in their order, with a day-cycle pass after each instant.
// take takes one or more from the start of those that are left, and returns how many.
func (d *desk) handle(ctx context.Context, rows []input.Row, take func([]input.Row) (int, error)) error {
	opening := d.Day.Start()
	for len(rows) > 0 {
		// A row that waited for the day to open counts as received then.
		d.check.Now = max(rows[0].ReceivedAt, opening)
		taken, err := take(rows)
		if err != nil {
			return err
		}
		if err := d.queueNotices(ctx); err != nil {
			return err
		}
		if rows = rows[taken:]; len(d.Touched) == 0 {
			continue
		}
		var next calendar.Instant
		if len(rows) > 0 {
			next = rows[0].ReceivedAt
		} else if next, err = d.nextReceipt(ctx); err != nil {
			return err
		}
		if next != d.check.Now {
			if err := d.passTouched(ctx); err != nil {
				return err
			}
		}
	}
	return nil
}

// nextReceipt returns when the next input was received. On a paused clock one may yet come at this instant.
func (d *desk) nextReceipt(ctx context.Context) (calendar.Instant, error) {
	next, err := d.tx.NextReceipt(ctx)
	if err != nil || next != 0 {
		return next, err
	}
	clock, err := d.tx.Clock(ctx)
	if clock.Paused {
		return clock.Now, err
	}
	return 0, err
}

// finishInstant runs the pass that waited for the latest input's instant to end.
func (d *desk) finishInstant(ctx context.Context) error {
	if len(d.Touched) == 0 {
		return nil
	}
	d.check.Now = d.LastReceipt
	if err := d.passTouched(ctx); err != nil {
		return err
	}
	return d.flush(ctx)
}

// take handles the first row, or all the reference rows that came with it, and returns how many.
func (d *desk) take(ctx context.Context, batch store.BatchID, rows []input.Row) (int, error) {
	row, place := rows[0], len(d.rows)-len(rows)
	if c := d.presumedNew(place); c != nil {
		// One that is refused here may be a resend, so it takes the long way.
		err := d.admit(ctx, c.Lot())
		if err == nil {
			return 1, d.bookTrade(ctx, c, false)
		}
		if _, refused := errors.AsType[*reject.Error](err); !refused {
			return 1, err
		}
	}
	if row.Kind == input.Trades {
		return 1, d.refuse(batch, row, d.takeTrade(ctx, place))
	}
	if !slices.Contains(input.Reference, row.Kind) {
		return 1, d.refuse(batch, row, d.takeOne(ctx, batch, row))
	}
	if i := slices.IndexFunc(rows, func(r input.Row) bool { return r.Kind != row.Kind }); i >= 0 {
		rows = rows[:i]
	}
	return len(rows), d.takeReference(ctx, batch, rows)
}

func (d *desk) takeOne(ctx context.Context, batch store.BatchID, row input.Row) error {
	switch row.Kind {
	case input.Holdings:
		return d.takeHolding(ctx, row)
	case input.BondTrades:
		return d.takeBondTrade(ctx, batch, row)
	case input.ETFOrders:
		return d.takeOrder(ctx, batch, row)
	case input.ETFDecisions:
		return d.takeDecision(ctx, batch, row)
	case input.Quotes:
		return d.takeQuote(ctx, row)
	case input.Deposits:
		return d.takeDeposit(ctx, row)
	case input.SFT:
		return d.takeFinancing(ctx, row)
	case input.Charges:
		return d.takeCharge(ctx, row)
	case input.Defaults:
		return d.takeDefault(ctx, row)
	case input.Settings:
		return d.takeSettings(ctx, row)
	case input.Instructions:
		return d.takeInstruction(ctx, row)
	case input.DeliverOrders:
		return d.takeDeliverOrder(ctx, row)
	}
	return unknownKind(row.Kind)
}

func unknownKind(kind input.Kind) error {
	return fmt.Errorf("the journal holds %s, which this version cannot handle", kind)
}

// refuse records err as the row's rejection if it is one, and returns any other error.
func (d *desk) refuse(batch store.BatchID, row input.Row, err error) error {
	refusal, ok := errors.AsType[*reject.Error](err)
	if !ok {
		return err
	}
	d.rejects = append(d.rejects, store.Reject{Batch: batch, File: row.File, Line: row.Line, Code: refusal.CodeIn(d.check.FirstEdition), Message: refusal.Error()})
	return nil
}
