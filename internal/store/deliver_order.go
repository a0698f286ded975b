package store

import (
	"context"
	"time"

	"github.com/jackc/pgx/v5"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/cns"
	"github.com/novate-clearing/novate/domain/member"
)

const deliverOrderColumns = "deliverer, order_id, settlement_date, receiver, cusip, quantity"

func deliverOrderFields(o *cns.DeliverOrder) []any {
	return []any{&o.Deliverer, &o.ID, &o.Date, &o.Receiver, &o.Security, &o.Quantity}
}

func (s shelf) loadOrders(batch *pgx.Batch, day calendar.Date, in Range) {
	var o cns.DeliverOrder
	queueEach(batch, deliverOrderFields(&o), func() {
		book := s.book(o.Security)
		book.Orders = append(book.Orders, new(o))
	}, `select `+deliverOrderColumns+` from deliver_orders
	    where settlement_date = $1 and cusip between $2 and $3 and status = 'open' order by id`, day, in.From, in.To)
}

// DeliverOrders returns the keys and terms of the accepted orders that have one of the keys.
func (t *Tx) DeliverOrders(ctx context.Context, keys []cns.DeliverOrderKey) (map[cns.DeliverOrderKey]*cns.DeliverOrder, error) {
	deliverers, ids := make([]string, len(keys)), make([]string, len(keys))
	for i, k := range keys {
		deliverers[i], ids[i] = string(k.Deliverer), k.ID
	}
	orders := make(map[cns.DeliverOrderKey]*cns.DeliverOrder, len(keys))
	var o cns.DeliverOrder
	// The limit keeps the plan to one probe per key, however stale the statistics are.
	return orders, t.each(ctx, deliverOrderFields(&o), func() error {
		orders[o.DeliverOrderKey] = new(o)
		return nil
	}, `select `+deliverOrderColumns+` from unnest($1::text[], $2::text[]) k (sender, name), lateral (
		select * from deliver_orders where deliverer = k.sender and order_id = k.name limit 1) o`, replan, deliverers, ids)
}

// SaveDeliverOrders adds orders, which must be in order of receipt, or records
// that they completed. An upsert probes the key, where a join would be planned
// on statistics that have never seen today's orders.
func (t *Tx) SaveDeliverOrders(ctx context.Context, orders []*cns.DeliverOrder) error {
	if len(orders) == 0 {
		return nil
	}
	var deliverers, ids, receivers, securities, cycles []string
	var dates []time.Time
	var quantities []int64
	for _, o := range orders {
		deliverers, ids = append(deliverers, string(o.Deliverer)), append(ids, o.ID)
		dates, receivers = append(dates, o.Date.Time()), append(receivers, string(o.Receiver))
		securities, quantities = append(securities, string(o.Security)), append(quantities, int64(o.Quantity))
		cycles = append(cycles, string(o.Completed))
	}
	return t.exec(ctx, `
		insert into deliver_orders as o (`+deliverOrderColumns+`, status)
		select `+deliverOrderColumns+`, coalesce(nullif(cycle, ''), 'open')
		from unnest($1::text[], $2::text[], $3::date[], $4::text[], $5::text[], $6::bigint[], $7::text[])
		     with ordinality n (`+deliverOrderColumns+`, cycle, place)
		order by place
		on conflict (deliverer, order_id) do update set status = excluded.status where o.status = 'open'`,
		deliverers, ids, dates, receivers, securities, quantities, cycles)
}

// DropDeliverOrders ends the orders that were due by a day and are still open.
func (t *Tx) DropDeliverOrders(ctx context.Context, day calendar.Date) error {
	return t.exec(ctx, `update deliver_orders set status = 'dropped' where settlement_date <= $1 and status = 'open'`, replan, day)
}

// DropDeliverOrdersOf ends the open orders from or to a member.
func (t *Tx) DropDeliverOrdersOf(ctx context.Context, id member.ID) error {
	return t.exec(ctx, `update deliver_orders set status = 'dropped' where $1 in (deliverer, receiver) and status = 'open'`, replan, id)
}
