package activities

import (
	"cmp"
	"context"
	"errors"
	"strings"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/etf"
	"github.com/novate-clearing/novate/domain/reject"
	"github.com/novate-clearing/novate/domain/security"
	"github.com/novate-clearing/novate/internal/input"
	"github.com/novate-clearing/novate/internal/store"
)

func (d *desk) hours() etf.Hours { return etf.HoursOn(d.Day, d.rules.Times) }

func (d *desk) orderChecker(ctx context.Context) etf.Checker {
	return etf.Checker{
		Checker: d.checker(ctx), Hours: d.hours(), Rules: d.rules.ETF,
		Market: func(fund security.ID, basket etf.BasketName, tradeDate calendar.Date) (etf.Market, error) {
			return d.tx.Market(ctx, fund, basket, tradeDate, d.check.Now)
		},
	}
}

func (d *desk) takeOrder(ctx context.Context, batch store.BatchID, row input.Row) error {
	r, unreadable := input.Order(row)
	if r.Key == (etf.Key{}) {
		return unreadable
	}
	o, closed := d.orderChecker(ctx).Take(r, row.ReceivedAt)
	if unreadable != nil {
		o.Fingerprint = strings.Join(row.Cells, "\t")
	}
	earlier, err := d.tx.Order(ctx, r.Key)
	switch {
	case err != nil:
		return err
	case earlier != nil && earlier.Fingerprint == o.Fingerprint:
		return nil
	case earlier != nil:
		if err := d.tx.SaveDuplicate(ctx, o); err != nil {
			return err
		}
		return reject.New(reject.DuplicateID, "order_id", r.ID,
			"this agent used that id on "+earlier.Day.String()+" with other terms, and an id is used once whatever the outcome; use a new one")
	case closed != nil || unreadable != nil:
		return d.rejectOrder(ctx, batch, o, cmp.Or(closed, unreadable))
	case d.hours().Holds(row.ReceivedAt):
		d.parked = append(d.parked, store.Parked{Batch: batch, Row: row})
		return d.tx.SaveOrder(ctx, o, batch)
	}
	return d.checkOrder(ctx, batch, o, r)
}

// rejectOrder keeps the order with the code of err, if that is a refusal, and returns err.
func (d *desk) rejectOrder(ctx context.Context, batch store.BatchID, o *etf.Order, err error) error {
	if refusal, ok := errors.AsType[*reject.Error](err); ok {
		o.Reject(refusal.CodeIn(d.check.FirstEdition))
		return cmp.Or(d.tx.SaveOrder(ctx, o, batch), err)
	}
	return err
}

func (d *desk) checkOrder(ctx context.Context, batch store.BatchID, o *etf.Order, r etf.Request) error {
	original, err := d.original(ctx, o)
	if err != nil {
		return err
	}
	if err := d.orderChecker(ctx).Check(o, r, original); err != nil {
		return d.rejectOrder(ctx, batch, o, err)
	}
	if o.Status != etf.Pended {
		return d.acceptOrder(ctx, batch, o, original)
	}
	d.notices = append(d.notices, etf.PendedNotices(o, d.rules.ETF)...)
	return d.tx.SaveOrder(ctx, o, batch)
}

// original returns the order that o amends, or nil.
func (d *desk) original(ctx context.Context, o *etf.Order) (*etf.Order, error) {
	if o == nil || o.Action == etf.New {
		return nil, nil
	}
	return d.tx.Order(ctx, o.OriginalKey())
}

func (d *desk) acceptOrder(ctx context.Context, batch store.BatchID, o, original *etf.Order) error {
	booking := o.Accept(original, d.hours().Cycle(d.check.Now))
	for _, c := range booking.Contracts {
		if err := d.book(ctx, c); err != nil {
			return err
		}
	}
	d.items = append(d.items, booking.Fees...)
	if original != nil {
		if err := d.tx.SaveOrder(ctx, original, batch); err != nil {
			return err
		}
	}
	return d.tx.SaveOrder(ctx, o, batch)
}

func (d *desk) takeDecision(ctx context.Context, batch store.BatchID, row input.Row) error {
	key, decision, err := input.Decision(row)
	if err != nil {
		return err
	}
	if _, err := d.members.Active("agent", key.Agent); err != nil {
		return err
	}
	o, err := d.tx.Order(ctx, key)
	if err != nil {
		return err
	}
	original, err := d.original(ctx, o)
	if err != nil {
		return err
	}
	switch accept, err := etf.Decide(key, o, decision, original); {
	case err != nil:
		return err
	case accept:
		return d.acceptOrder(ctx, batch, o, original)
	default:
		return d.tx.SaveOrder(ctx, o, batch)
	}
}
