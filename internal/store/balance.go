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

// MoveBalanceOrders has the orders of one day fall due on another.
func (t *Tx) MoveBalanceOrders(ctx context.Context, from, to calendar.Date) error {
	return t.exec(ctx, `update balance_orders set settlement_date = $2 where settlement_date = $1`, from, to)
}
