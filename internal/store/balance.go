package store

import (
	"context"

	"github.com/novate-clearing/novate/domain/balance"
	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/member"
)

// SaveBalanceOrders records orders for the days on which they are due.
func (t *Tx) SaveBalanceOrders(ctx context.Context, orders []balance.Order) error {
	var c copier
	for _, o := range orders {
		c.row(7)
		c.date(o.Date)
		c.text(string(o.Deliverer))
		c.text(string(o.Receiver))
		c.text(string(o.Security))
		c.bigint(int64(o.Quantity))
		c.bigint(int64(o.Amount))
		c.text(string(o.Kind))
	}
	return t.copy(ctx, "balance_orders (settlement_date, deliverer, receiver, cusip, quantity, amount_cents, kind)", &c)
}

// ReissueBalanceOrders puts CLOSEOUT in a defaulter's place in the orders that
// are still guaranteed after the money settlement of a day, and returns them.
func (t *Tx) ReissueBalanceOrders(ctx context.Context, defaulter member.ID, settled calendar.Date) ([]balance.Order, error) {
	return list(ctx, t, func(o *balance.Order) []any {
		return []any{&o.Date, &o.Deliverer, &o.Receiver, &o.Security, &o.Quantity, &o.Amount, &o.Kind}
	}, `with reissued as (
	      update balance_orders
	      set deliverer = case deliverer when $1 then $2 else deliverer end, receiver = case receiver when $1 then $2 else receiver end
	      where settlement_date > coalesce($3::date, '-infinity') and kind <> $4 and $1 in (deliverer, receiver)
	      returning *)
	    select settlement_date, deliverer, receiver, cusip, quantity, amount_cents, kind from reissued order by number`,
		defaulter, member.Closeout, settled, balance.TradeForTrade)
}

// MoveBalanceOrders has each order that is due after a day fall due on what settles makes of the day that it was issued for.
func (t *Tx) MoveBalanceOrders(ctx context.Context, after calendar.Date, settles func(calendar.Date) calendar.Date) error {
	type days struct{ issuedFor, due calendar.Date }
	all, err := list(ctx, t, func(d *days) []any { return []any{&d.issuedFor, &d.due} }, `
		select distinct coalesce(moved_from, settlement_date), settlement_date from balance_orders
		where settlement_date > coalesce($1::date, '-infinity')`, replan, after)
	for _, d := range all {
		if to := settles(d.issuedFor); err == nil && to != d.due {
			err = t.exec(ctx, `
				update balance_orders set moved_from = $1, settlement_date = $3
				where settlement_date = $2 and coalesce(moved_from, settlement_date) = $1`, replan, d.issuedFor, d.due, to)
		}
	}
	return err
}
