package store

import (
	"context"

	"github.com/novate-clearing/novate/domain/balance"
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
